/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_BACKLIGHT_H
#define _AUXLCD_BACKLIGHT_H

#include <linux/types.h>

#include "external-leds.h"
#include "colours.h"
#include "led-driver.h"

struct auxlcd_config;
struct device;
struct gpio_descs;
struct pwm_device;

/**
 * struct auxlcd_backlight - the backlight's outputs; each is optional
 * @gpios: on/off lines
 * @atomic_gpios: a bit for each of @gpios that can be set in a panic
 * @pwm: the PWM that dims the backlight
 * @leds: other drivers' LEDs
 * @chip: an LED driver on the module, or NULL
 * @colours: the channels of @chip, or those of an RGB backlight that the bus switches
 */
struct auxlcd_backlight {
	struct gpio_descs *gpios;
	u8 atomic_gpios;
	struct pwm_device *pwm;
	struct auxlcd_leds *leds;
	struct auxlcd_light_chip *chip;
	struct auxlcd_colours colours;
};

static inline bool auxlcd_backlight_present(const struct auxlcd_backlight *light)
{
	return light->gpios || light->pwm || light->leds || light->chip;
}

int auxlcd_backlight_init(struct auxlcd_backlight *light, struct device *dev,
			  struct auxlcd_bus *bus, const struct auxlcd_config *config);
u8 auxlcd_backlight_channels(struct auxlcd_backlight *light, u8 level);
int auxlcd_backlight_apply_chip(struct auxlcd_backlight *light);
int auxlcd_backlight_apply(struct auxlcd_backlight *light, u8 level);
void auxlcd_backlight_stop(struct auxlcd_backlight *light);
void auxlcd_backlight_panic(struct auxlcd_backlight *light);

#endif
