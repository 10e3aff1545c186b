/* SPDX-License-Identifier: GPL-2.0-only */
/* The kinds of output. Each function adds its output to @light, if the display has one. */
#ifndef _AUXLCD_OUTPUTS_H
#define _AUXLCD_OUTPUTS_H

#include "../bus/bus.h"
#include "backlight.h"

/**
 * struct auxlcd_light_lines - the output that is GPIO lines, a PWM, or both
 * @output: the common state
 * @channel: its one channel, whose level is the luminance
 * @atomic_gpios: a bit for each of @gpios that can be set in a panic
 * @gpios: on/off lines, or NULL
 * @pwm: the PWM that dims the backlight, or NULL
 */
struct auxlcd_light_lines {
	struct auxlcd_light_output output;
	struct auxlcd_light_channel channel;
	u8 atomic_gpios;
	struct gpio_descs *gpios;
	struct pwm_device *pwm;
};

int auxlcd_light_add_lines(struct auxlcd_backlight *light, struct device *dev,
			   struct auxlcd_light_lines *lines);
int auxlcd_light_add_switch(struct auxlcd_backlight *light, struct device *dev,
			    struct auxlcd_bus *bus);
int auxlcd_light_add_external_leds(struct auxlcd_backlight *light, struct device *dev);
int auxlcd_light_add_led_driver(struct auxlcd_backlight *light, struct device *dev,
				struct auxlcd_bus *bus, const struct auxlcd_model *model);

#endif
