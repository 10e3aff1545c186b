// SPDX-License-Identifier: GPL-2.0-only
/* The backlight level, shared by sysfs, escape sequences and the LED class device. */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/limits.h>

#include "../display.h"

#define AUXLCD_FLASH_JIFFIES	(4 * HZ)

/* LED triggers call this in any context. */
static void auxlcd_led_brightness_set(struct led_classdev *led, enum led_brightness level)
{
	struct auxlcd *lcd = container_of(led, struct auxlcd, user.led);

	if (level)
		WRITE_ONCE(lcd->light.on_level, level);
	WRITE_ONCE(lcd->light.level, level);
	/* Delay by a jiffy, or the "cpu" trigger would loop: it fires when the thread wakes. */
	auxlcd_update_queue_background(lcd, 1);
}

/* As with any LED, a level of zero also removes the trigger. */
void auxlcd_led_set(struct auxlcd *lcd, u8 level)
{
	struct led_classdev *led = &lcd->user.led;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS)) {
		auxlcd_led_brightness_set(led, level);
		return;
	}
	if (!level)
		led_trigger_remove(led);
	led_set_brightness(led, level);
}

/*
 * Act on the backlight bits among the AUXLCD_ACTION_* @actions. The caller must not
 * hold the display's lock, since ending a trigger waits for an RCU grace period.
 */
void auxlcd_led_request(struct auxlcd *lcd, unsigned int actions)
{
	struct auxlcd_light *light = &lcd->light;

	if (!actions || !auxlcd_display_has_backlight(lcd))
		return;

	guard(mutex)(&lcd->user.led_lock);
	if (lcd->user.led_removed)
		return;

	if (actions & AUXLCD_ACTION_FLASH) {
		kthread_cancel_delayed_work_sync(&lcd->user.flash_work);
		WRITE_ONCE(light->flashing, true);
		kthread_queue_delayed_work(lcd->update.worker, &lcd->user.flash_work,
					   AUXLCD_FLASH_JIFFIES);
	}
	if (actions & AUXLCD_ACTION_LIGHT_OFF)
		auxlcd_led_set(lcd, 0);
	if (actions & AUXLCD_ACTION_LIGHT_ON && !READ_ONCE(light->level))
		auxlcd_led_set(lcd, READ_ONCE(light->on_level));
}

static void auxlcd_led_end_flash(struct kthread_work *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, user.flash_work.work);

	WRITE_ONCE(lcd->light.flashing, false);
	auxlcd_update_schedule(lcd);
}

void auxlcd_led_init(struct auxlcd *lcd)
{
	mutex_init(&lcd->user.led_lock);
	kthread_init_delayed_work(&lcd->user.flash_work, auxlcd_led_end_flash);
}

/* End a flash, and take no more requests: an open file may outlive the LED. */
void auxlcd_led_exit(struct auxlcd *lcd)
{
	guard(mutex)(&lcd->user.led_lock);
	lcd->user.led_removed = true;
	kthread_cancel_delayed_work_sync(&lcd->user.flash_work);
	WRITE_ONCE(lcd->light.flashing, false);
}

/*
 * led_classdev_unregister() removes the trigger before the sysfs files, so a write
 * in between could leave a new trigger running on freed memory.
 */
static void auxlcd_led_disable_sysfs(void *data)
{
	struct led_classdev *led = data;

	guard(mutex)(&led->led_access);
	led_sysfs_disable(led);
}

/* Like devm_led_classdev_register(), without that race. */
int auxlcd_led_classdev_register(struct device *dev, struct led_classdev *led)
{
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		return 0;

	return devm_led_classdev_register(dev, led) ?:
	       devm_add_action_or_reset(dev, auxlcd_led_disable_sysfs, led);
}

int auxlcd_led_register(struct auxlcd *lcd)
{
	struct led_classdev *led = &lcd->user.led;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !auxlcd_display_has_backlight(lcd))
		return 0;

	led->name = devm_kasprintf(lcd->dev, GFP_KERNEL, "%s::backlight",
				   dev_name(lcd->dev));
	if (!led->name)
		return -ENOMEM;

	led->brightness = lcd->light.level;
	led->max_brightness = U8_MAX;
	led->brightness_set = auxlcd_led_brightness_set;
	return auxlcd_led_classdev_register(lcd->dev, led);
}
