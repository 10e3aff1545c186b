// SPDX-License-Identifier: GPL-2.0-only
/* LED class devices: one for the backlight's level, and one for each of its colours. */

#include <linux/leds.h>
#include <linux/limits.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "private.h"

/**
 * struct auxlcd_led - one LED class device
 * @cdev: the device
 * @lcd: its display
 * @channel: its colour, or NULL if it is the whole backlight
 */
struct auxlcd_led {
	struct led_classdev cdev;
	struct auxlcd *lcd;
	struct auxlcd_light_channel *channel;
};

/* LED triggers call this in any context. */
static void auxlcd_led_brightness_set(struct led_classdev *cdev, enum led_brightness level)
{
	struct auxlcd_led *led = container_of(cdev, struct auxlcd_led, cdev);

	if (led->channel)
		auxlcd_backlight_set_channel(led->channel, level);
	else
		auxlcd_backlight_set(&led->lcd->light, level);
	/* Delay by a jiffy, or the "cpu" trigger would loop: it fires when the thread wakes. */
	auxlcd_update_queue_background(led->lcd, 1);
}

static enum led_brightness auxlcd_led_colour_get(struct led_classdev *cdev)
{
	return auxlcd_backlight_get_channel(container_of(cdev, struct auxlcd_led, cdev)->channel);
}

/*
 * Set the backlight's level through its LED, if it has one: a level of zero then also
 * removes the trigger. That waits for an RCU grace period, so the caller must not hold the
 * display's lock. The caller starts the update.
 */
void auxlcd_leds_set(struct auxlcd *lcd, u8 level)
{
	struct auxlcd_user *user = lcd->user;

	guard(mutex)(&user->led_lock);
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !user->led_count) {
		auxlcd_backlight_set(&lcd->light, level);
		return;
	}
	if (!level)
		led_trigger_remove(&user->leds->cdev);
	led_set_brightness(&user->leds->cdev, level);
}

/* Turn the backlight off, on or both, as the AUXLCD_ACTION_* bits in @actions say. */
void auxlcd_leds_act(struct auxlcd *lcd, unsigned int actions)
{
	if (actions & AUXLCD_ACTION_LIGHT_OFF)
		auxlcd_leds_set(lcd, 0);
	if (actions & AUXLCD_ACTION_LIGHT_ON && !READ_ONCE(lcd->light.level))
		auxlcd_leds_set(lcd, READ_ONCE(lcd->light.on_level));
}

static int auxlcd_leds_add(struct auxlcd *lcd, const char *name,
			   struct auxlcd_light_channel *channel)
{
	struct auxlcd_led *led = &lcd->user->leds[lcd->user->led_count];
	int ret;

	led->lcd = lcd;
	led->channel = channel;
	led->cdev.name = name;
	led->cdev.brightness = lcd->light.level;
	led->cdev.max_brightness = channel ? channel->full : U8_MAX;
	led->cdev.brightness_set = auxlcd_led_brightness_set;
	led->cdev.brightness_get = channel ? auxlcd_led_colour_get : NULL;
	ret = led_classdev_register(lcd->dev, &led->cdev);
	if (!ret)
		lcd->user->led_count++;
	return ret;
}

/* Call before the first update, while each channel's full level is still its highest. */
int auxlcd_leds_register(struct auxlcd *lcd)
{
	static const char *const default_names[][AUXLCD_MAX_COLOURS] = {
		{ "auxlcd:red:backlight", "auxlcd:green:backlight", "auxlcd:blue:backlight" },
		{ "auxlcd::backlight-1", "auxlcd::backlight-2", "auxlcd::backlight-3" },
	};
	const struct auxlcd_light_output *colours = lcd->light.colours;
	unsigned int count = colours ? colours->count : 0, i;
	const char *names[AUXLCD_MAX_COLOURS] = {}, *name;
	int ret;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || list_empty(&lcd->light.outputs))
		return 0;

	lcd->user->leds = kcalloc(1 + count, sizeof(*lcd->user->leds), GFP_KERNEL);
	name = devm_kasprintf(lcd->dev, GFP_KERNEL, "%s::backlight", dev_name(lcd->dev));
	if (!lcd->user->leds || !name)
		return -ENOMEM;

	ret = auxlcd_leds_add(lcd, name, NULL);
	device_property_read_string_array(lcd->dev, "backlight-names", names, count);
	for (i = 0; i < count && !ret; i++)
		ret = auxlcd_leds_add(lcd, names[i] ?: default_names[colours->mono][i],
				      &colours->channels[i]);
	return ret;
}

void auxlcd_leds_unregister(struct auxlcd *lcd)
{
	struct auxlcd_user *user = lcd->user;

	guard(mutex)(&user->led_lock);
	while (IS_REACHABLE(CONFIG_LEDS_CLASS) && user->led_count) {
		struct led_classdev *cdev = &user->leds[--user->led_count].cdev;

		/*
		 * led_classdev_unregister() removes the trigger before the sysfs files, so a
		 * write in between could leave a new trigger running on freed memory.
		 */
		scoped_guard(mutex, &cdev->led_access)
			led_sysfs_disable(cdev);
		led_classdev_unregister(cdev);
	}
	kfree(user->leds);
	user->leds = NULL;
}
