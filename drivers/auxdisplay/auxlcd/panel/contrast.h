/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_CONTRAST_H
#define _AUXLCD_CONTRAST_H

#include <linux/types.h>

struct device;

/**
 * struct auxlcd_contrast - the source of V0: at most one of @pwm and @channel
 * @pwm: a PWM behind an RC filter
 * @channel: a DAC or digital potentiometer
 * @max_raw: the value of @channel for the highest V0
 * @level: the level that was last applied
 * @valid: V0 is known to be at @level
 */
struct auxlcd_contrast {
	struct pwm_device *pwm;
	struct iio_channel *channel;
	u32 max_raw;
	u8 level;
	bool valid;
};

int auxlcd_contrast_init(struct auxlcd_contrast *contrast, struct device *dev);
int auxlcd_contrast_apply(struct auxlcd_contrast *contrast, u8 level);
void auxlcd_contrast_stop(struct auxlcd_contrast *contrast, bool unpowered);

#endif
