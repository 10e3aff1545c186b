/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_PWM_H
#define _AUXLCD_PWM_H

#include <linux/types.h>

struct device;
struct pwm_device;

struct pwm_device *auxlcd_pwm_get_optional(struct device *dev, const char *name);
int auxlcd_pwm_set(struct pwm_device *pwm, unsigned int duty, unsigned int scale);
void auxlcd_pwm_stop(struct pwm_device *pwm);

#endif
