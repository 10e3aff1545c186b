/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_DIMMER_H
#define _AUXLCD_DIMMER_H

#include <linux/types.h>

struct device;
struct pwm_device;

struct pwm_device *auxlcd_dimmer_get(struct device *dev, const char *name);
int auxlcd_dimmer_set(struct pwm_device *pwm, unsigned int duty,
		      unsigned int scale);
void auxlcd_dimmer_stop(struct pwm_device *pwm);

#endif
