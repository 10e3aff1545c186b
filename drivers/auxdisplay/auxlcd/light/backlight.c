// SPDX-License-Identifier: GPL-2.0-only
/* The backlight's outputs: GPIOs, a PWM, other drivers' LEDs, and an LED chip. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/limits.h>

#include "../bus/pins.h"
#include "backlight.h"
#include "../config.h"
#include "pwm.h"

/*
 * CIE 1931 lightness, scaled from 0-100 to 0-255: luminance is proportional to
 * (level + offset)^3, and linear below the knee.
 */
#define AUXLCD_CIE_OFFSET	41
#define AUXLCD_CIE_KNEE		20

#define AUXLCD_MAX_LIGHT_GPIOS	8

static unsigned int auxlcd_backlight_cube(unsigned int level)
{
	level += AUXLCD_CIE_OFFSET;
	return level * level * level;
}

static unsigned int auxlcd_backlight_luminance(u8 level)
{
	if (level < AUXLCD_CIE_KNEE)
		return auxlcd_backlight_cube(AUXLCD_CIE_KNEE) * level /
		       AUXLCD_CIE_KNEE;
	return auxlcd_backlight_cube(level);
}

int auxlcd_backlight_init(struct auxlcd_backlight *light, struct device *dev,
			  struct auxlcd_bus *bus, const struct auxlcd_config *config)
{
	enum gpiod_flags flags = config->brightness ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW;
	unsigned int i;

	light->gpios = devm_gpiod_get_array_optional(dev, "backlight", flags);
	if (IS_ERR(light->gpios))
		return dev_err_probe(dev, PTR_ERR(light->gpios),
				     "backlight-gpios: must be free output lines\n");
	if (light->gpios && light->gpios->ndescs > AUXLCD_MAX_LIGHT_GPIOS)
		return dev_err_probe(dev, -EINVAL, "backlight-gpios: must list at most %u lines\n",
				     AUXLCD_MAX_LIGHT_GPIOS);

	for (i = 0; light->gpios && i < light->gpios->ndescs; i++)
		if (auxlcd_line_is_atomic(light->gpios->desc[i]))
			light->atomic_gpios |= BIT(i);

	light->leds = auxlcd_leds_get(dev);
	if (IS_ERR(light->leds))
		return PTR_ERR(light->leds);

	if (bus->light_channels > 1)
		auxlcd_colours_init(&light->colours, bus->light_channels, 1);

	if (IS_ENABLED(CONFIG_I2C))
		light->chip = auxlcd_light_chip_get(dev, bus, config->model, &light->colours);
	if (IS_ERR(light->chip))
		return PTR_ERR(light->chip);

	if (config->backlight_pwm)
		light->pwm = auxlcd_pwm_get(dev, "backlight");
	return PTR_ERR_OR_ZERO(light->pwm);
}

/* Scale the colours for @level. Returns a bit for each channel that the bus is to light. */
u8 auxlcd_backlight_channels(struct auxlcd_backlight *light, u8 level)
{
	if (light->colours.count)
		auxlcd_colours_update(&light->colours, auxlcd_backlight_luminance(level),
				      auxlcd_backlight_luminance(U8_MAX));
	if (light->colours.count && !light->chip)
		return auxlcd_colours_lit(&light->colours);
	return !!level;
}

/* Send the scaled colours to the module's LED driver, if it has one. */
int auxlcd_backlight_apply_chip(struct auxlcd_backlight *light)
{
	if (!IS_ENABLED(CONFIG_I2C) || !light->chip)
		return 0;
	return auxlcd_light_chip_apply(light->chip, &light->colours);
}

/* Set the GPIOs, the PWM and other drivers' LEDs. */
int auxlcd_backlight_apply(struct auxlcd_backlight *light, u8 level)
{
	unsigned int luminance = auxlcd_backlight_luminance(level);
	unsigned int full = auxlcd_backlight_luminance(U8_MAX);
	unsigned long levels = level ? ULONG_MAX : 0;
	int ret;

	if (light->gpios) {
		ret = gpiod_set_array_value_cansleep(light->gpios->ndescs, light->gpios->desc,
						     NULL, &levels);
		if (ret)
			return ret;
	}
	if (light->leds) {
		ret = auxlcd_leds_set(light->leds, luminance, full);
		if (ret)
			return ret;
	}
	if (light->pwm)
		return auxlcd_pwm_set(light->pwm, luminance, full);
	return 0;
}

void auxlcd_backlight_stop(struct auxlcd_backlight *light)
{
	auxlcd_colours_off(&light->colours);
	auxlcd_backlight_apply_chip(light);
	auxlcd_backlight_apply(light, 0);
	auxlcd_pwm_stop(light->pwm);
}

/* Turn on the backlight GPIOs that can be set without sleeping. */
void auxlcd_backlight_panic(struct auxlcd_backlight *light)
{
	unsigned int i;

	for (i = 0; light->gpios && i < light->gpios->ndescs; i++)
		if (light->atomic_gpios & BIT(i))
			gpiod_set_value(light->gpios->desc[i], 1);
}
