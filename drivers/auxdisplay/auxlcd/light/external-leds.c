// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backlight made of other drivers' LED class devices, often red, green and blue.
 * Users set the colour through those LEDs; the backlight level scales them all.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/leds.h>
#include <linux/limits.h>
#include <linux/math64.h>
#include <linux/of.h>
#include <linux/overflow.h>
#include <linux/property.h>
#include <linux/workqueue.h>

#include "../bus/supplier.h"
#include "external-leds.h"

/* A Display-o-Tron HAT has six zones of three colours. */
#define AUXLCD_MAX_LEDS		18

/**
 * struct auxlcd_led_channel - one LED
 * @cdev: the LED class device
 * @full_brightness: the LED's brightness at the maximum backlight level
 * @last_brightness: the brightness that this driver last set; any other came from the user
 */
struct auxlcd_led_channel {
	struct led_classdev *cdev;
	unsigned int full_brightness;
	unsigned int last_brightness;
};

/**
 * struct auxlcd_leds - the LEDs of one backlight
 * @count: number of entries in @led
 * @luminance: the luminance last applied, or UINT_MAX if unknown
 * @led: the LEDs
 */
struct auxlcd_leds {
	unsigned int count;
	unsigned int luminance;
	struct auxlcd_led_channel led[];
};

/* Some drivers, such as the SN3193's, set no fwnode on an LED: look those up by label. */
static struct led_classdev *auxlcd_leds_find(struct device *dev, unsigned int index)
{
	struct led_lookup_data lookup = { .dev_id = dev_name(dev), .con_id = "backlight" };
	struct led_classdev *cdev = devm_of_led_get(dev, index);
	struct device_node *node;

	if (cdev != ERR_PTR(-EPROBE_DEFER))
		return cdev;

	node = of_parse_phandle(dev_of_node(dev), "leds", index);
	if (!of_property_read_string(node, "label", &lookup.provider)) {
		led_add_lookup(&lookup);
		cdev = devm_led_get(dev, "backlight");
		led_remove_lookup(&lookup);
	}
	of_node_put(node);
	return cdev;
}

static int auxlcd_leds_add(struct auxlcd_leds *leds, struct device *dev)
{
	struct led_classdev *cdev = auxlcd_leds_find(dev, leds->count);
	int ret;

	if (IS_ERR(cdev))
		return dev_err_probe(dev, PTR_ERR(cdev), "leds: entry %u must be an LED\n",
				     leds->count);

	/* The LED's driver frees @cdev on unbind, so the display must be unbound first. */
	ret = auxlcd_supplier_link(dev, cdev->dev->parent, "leds");
	if (ret)
		return ret;

	leds->led[leds->count].cdev = cdev;
	leds->led[leds->count].full_brightness = cdev->max_brightness;
	leds->led[leds->count].last_brightness = cdev->brightness;
	leds->count++;
	return 0;
}

struct auxlcd_leds *auxlcd_leds_get(struct device *dev)
{
	struct auxlcd_leds *leds;
	int count, ret;

	if (!device_property_present(dev, "leds"))
		return NULL;
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		return ERR_PTR(dev_err_probe(dev, -ENODEV,
					     "leds: needs a kernel with CONFIG_LEDS_CLASS\n"));

	count = device_property_count_u32(dev, "leds");
	if (count < 1 || count > AUXLCD_MAX_LEDS)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "leds: must list 1 to %u LEDs\n",
					     AUXLCD_MAX_LEDS));

	leds = devm_kzalloc(dev, struct_size(leds, led, count), GFP_KERNEL);
	if (!leds)
		return ERR_PTR(-ENOMEM);

	leds->luminance = UINT_MAX;
	while (leds->count < count) {
		ret = auxlcd_leds_add(leds, dev);
		if (ret)
			return ERR_PTR(ret);
	}
	return leds;
}

static bool auxlcd_leds_blinking(const struct led_classdev *cdev)
{
	return cdev->blink_delay_on || cdev->blink_delay_off;
}

static int auxlcd_leds_apply(struct led_classdev *cdev, unsigned int brightness)
{
	int ret;

	/*
	 * After a resume, the LED core restores the old level from this work, which
	 * could overwrite the new one. The core has no function that waits for it; its
	 * own sysfs code flushes the work in the same way.
	 */
	flush_work(&cdev->set_brightness_work);

	/* Only the synchronous call reports errors, but not every LED can take it. */
	ret = led_set_brightness_sync(cdev, brightness);
	if (ret != -EBUSY && ret != -ENOTSUPP)
		return ret;

	led_set_brightness(cdev, brightness);
	return 0;
}

/* Scale the LEDs by @luminance / @full. An unchanged @luminance leaves user settings alone. */
int auxlcd_leds_set(struct auxlcd_leds *leds, unsigned int luminance, unsigned int full)
{
	unsigned int i;
	int ret;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || luminance == leds->luminance)
		return 0;

	leds->luminance = UINT_MAX;
	for (i = 0; i < leds->count; i++) {
		struct auxlcd_led_channel *led = &leds->led[i];
		unsigned int now = READ_ONCE(led->cdev->brightness);

		if (now != led->last_brightness && !auxlcd_leds_blinking(led->cdev))
			led->full_brightness = now;

		/* Round up, so that an on/off LED stays on when dimmed. */
		led->last_brightness = DIV64_U64_ROUND_UP((u64)led->full_brightness * luminance,
							  full);
		ret = auxlcd_leds_apply(led->cdev, led->last_brightness);
		if (ret)
			return ret;
	}
	leds->luminance = luminance;
	return 0;
}
