// SPDX-License-Identifier: GPL-2.0-only
/* An LED class device for each colour channel of the backlight. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/property.h>

#include "../display.h"

/**
 * struct auxlcd_colour_led - one channel
 * @cdev: its LED
 * @lcd: its display
 * @index: its place among the backlight's colours
 */
struct auxlcd_colour_led {
	struct led_classdev cdev;
	struct auxlcd *lcd;
	unsigned int index;
};

/* LED triggers call this in any context. */
static void auxlcd_colour_led_set(struct led_classdev *cdev, enum led_brightness level)
{
	struct auxlcd_colour_led *led = container_of(cdev, struct auxlcd_colour_led, cdev);

	auxlcd_colours_set(&led->lcd->panel.backlight.colours, led->index, level);
	auxlcd_update_queue_background(led->lcd, 1);
}

static enum led_brightness auxlcd_colour_led_get(struct led_classdev *cdev)
{
	struct auxlcd_colour_led *led = container_of(cdev, struct auxlcd_colour_led, cdev);

	return auxlcd_colours_get(&led->lcd->panel.backlight.colours, led->index);
}

int auxlcd_colour_leds_register(struct auxlcd *lcd)
{
	static const char *const default_names[][AUXLCD_MAX_COLOURS] = {
		{ "auxlcd:red:backlight", "auxlcd:green:backlight", "auxlcd:blue:backlight" },
		{ "auxlcd::backlight-1", "auxlcd::backlight-2", "auxlcd::backlight-3" },
	};
	const struct auxlcd_colours *colours = &lcd->panel.backlight.colours;
	const char *names[AUXLCD_MAX_COLOURS] = {};
	struct auxlcd_colour_led *leds;
	unsigned int i;
	int ret = 0;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !colours->count)
		return 0;

	leds = devm_kcalloc(lcd->dev, colours->count, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	device_property_read_string_array(lcd->dev, "backlight-names", names, colours->count);
	for (i = 0; i < colours->count && !ret; i++) {
		leds[i].lcd = lcd;
		leds[i].index = i;
		leds[i].cdev.name = names[i] ?: default_names[colours->mono][i];
		leds[i].cdev.max_brightness = colours->max;
		leds[i].cdev.brightness_set = auxlcd_colour_led_set;
		leds[i].cdev.brightness_get = auxlcd_colour_led_get;
		ret = auxlcd_led_classdev_register(lcd->dev, &leds[i].cdev);
	}
	return ret;
}
