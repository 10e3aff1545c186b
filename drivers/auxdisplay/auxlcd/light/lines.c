// SPDX-License-Identifier: GPL-2.0-only
/* A backlight on GPIO lines, a PWM, or both. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/limits.h>

#include "../bus/pins.h"
#include "outputs.h"
#include "pwm.h"

#define AUXLCD_MAX_LIGHT_GPIOS	8

#define to_lines(ptr)	container_of(ptr, struct auxlcd_light_lines, output)

static int auxlcd_lines_set(struct auxlcd_light_output *output)
{
	struct auxlcd_light_lines *lines = to_lines(output);
	unsigned long levels = lines->channel.level ? ULONG_MAX : 0;
	int ret = 0;

	if (lines->gpios)
		ret = gpiod_set_array_value_cansleep(lines->gpios->ndescs, lines->gpios->desc,
						     NULL, &levels);
	if (!ret && lines->pwm)
		ret = auxlcd_pwm_set(lines->pwm, lines->channel.level, AUXLCD_MAX_LUMINANCE);
	return ret;
}

static void auxlcd_lines_stop(struct auxlcd_light_output *output)
{
	auxlcd_pwm_stop(to_lines(output)->pwm);
}

static void auxlcd_lines_panic(struct auxlcd_light_output *output)
{
	struct auxlcd_light_lines *lines = to_lines(output);
	unsigned int i;

	for (i = 0; i < AUXLCD_MAX_LIGHT_GPIOS; i++)
		if (lines->atomic_gpios & BIT(i))
			gpiod_set_value(lines->gpios->desc[i], 1);
}

static const struct auxlcd_light_ops auxlcd_lines_ops = {
	.set = auxlcd_lines_set,
	.stop = auxlcd_lines_stop,
	.panic = auxlcd_lines_panic,
};

int auxlcd_light_add_lines(struct auxlcd_backlight *light, struct device *dev,
			   struct auxlcd_light_lines *lines)
{
	enum gpiod_flags flags = light->level ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW;
	unsigned int i;

	lines->gpios = devm_gpiod_get_array_optional(dev, "backlight", flags);
	if (IS_ERR(lines->gpios))
		return dev_err_probe(dev, PTR_ERR(lines->gpios),
				     "backlight-gpios: must be free output lines\n");
	if (lines->gpios && lines->gpios->ndescs > AUXLCD_MAX_LIGHT_GPIOS)
		return dev_err_probe(dev, -EINVAL, "backlight-gpios: must list at most %u lines\n",
				     AUXLCD_MAX_LIGHT_GPIOS);

	for (i = 0; lines->gpios && i < lines->gpios->ndescs; i++)
		if (auxlcd_line_is_atomic(lines->gpios->desc[i]))
			lines->atomic_gpios |= BIT(i);

	lines->pwm = auxlcd_pwm_get_optional(dev, "backlight");
	if (IS_ERR(lines->pwm))
		return PTR_ERR(lines->pwm);

	if (lines->gpios || lines->pwm)
		auxlcd_backlight_add(light, &lines->output, &auxlcd_lines_ops, &lines->channel, 1,
				     AUXLCD_MAX_LUMINANCE);
	return 0;
}
