// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backlight made of other kernel drivers' LED class devices, often red, green and blue.
 * Users set the colour through those LEDs; the backlight level scales them all.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/leds.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/workqueue.h>

#include "../bus/supplier.h"
#include "outputs.h"

/* A Display-o-Tron HAT has six zones of three colours. */
#define AUXLCD_MAX_LEDS		18

struct auxlcd_external_leds {
	struct auxlcd_light_output output;
	struct auxlcd_light_channel channels[AUXLCD_MAX_LEDS];
	struct led_classdev *cdevs[AUXLCD_MAX_LEDS];
};

#define to_external(ptr)	container_of(ptr, struct auxlcd_external_leds, output)

/* A brightness that differs from the one last set here was set by a user. */
static void auxlcd_external_poll(struct auxlcd_light_output *output)
{
	unsigned int i;

	for (i = 0; i < output->count; i++) {
		const struct led_classdev *cdev = to_external(output)->cdevs[i];
		bool blinking = cdev->blink_delay_on || cdev->blink_delay_off;
		unsigned int now = READ_ONCE(cdev->brightness);

		if (now != output->channels[i].level && !blinking)
			auxlcd_backlight_set_channel(&output->channels[i], now);
	}
}

static int auxlcd_external_set_one(struct led_classdev *cdev, unsigned int brightness)
{
	int ret;

	/*
	 * After a resume, the LED core restores the old level from this work, which
	 * could overwrite the new one. The core has no function that waits for it; its
	 * own sysfs code flushes the work in the same way.
	 */
	flush_work(&cdev->set_brightness_work);

	/* Only the synchronous call reports errors, but not every LED supports it. */
	ret = led_set_brightness_sync(cdev, brightness);
	if (ret != -EBUSY && ret != -ENOTSUPP)
		return ret;

	led_set_brightness(cdev, brightness);
	return 0;
}

/* Go on after an error: an LED that kept its old brightness would look like a user's choice. */
static int auxlcd_external_set(struct auxlcd_light_output *output)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < output->count; i++)
		ret = auxlcd_external_set_one(to_external(output)->cdevs[i],
					      output->channels[i].level) ?: ret;
	return ret;
}

static const struct auxlcd_light_ops auxlcd_external_ops = {
	.set = auxlcd_external_set,
	.poll = auxlcd_external_poll,
	.external = true,
};

/* Some drivers, such as the SN3193's, set no fwnode on an LED: look those up by label. */
static struct led_classdev *auxlcd_external_find(struct device *dev, unsigned int index)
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

int auxlcd_light_add_external_leds(struct auxlcd_backlight *light, struct device *dev)
{
	int count = device_property_count_u32(dev, "leds"), i, ret;
	struct auxlcd_external_leds *leds;

	if (!device_property_present(dev, "leds"))
		return 0;
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		return dev_err_probe(dev, -ENODEV, "leds: needs a kernel with CONFIG_LEDS_CLASS\n");
	if (count < 1 || count > AUXLCD_MAX_LEDS)
		return dev_err_probe(dev, -EINVAL, "leds: must list 1 to %u LEDs\n",
				     AUXLCD_MAX_LEDS);

	leds = devm_kzalloc(dev, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	auxlcd_backlight_add(light, &leds->output, &auxlcd_external_ops, leds->channels, count, 0);
	for (i = 0; i < count; i++) {
		struct led_classdev *cdev = auxlcd_external_find(dev, i);

		if (IS_ERR(cdev))
			return dev_err_probe(dev, PTR_ERR(cdev), "leds: entry %u must be an LED\n",
					     i);

		/* The LED's driver frees @cdev on unbind, so the display must be unbound first. */
		ret = auxlcd_supplier_link(dev, cdev->dev->parent, "leds");
		if (ret)
			return ret;

		leds->cdevs[i] = cdev;
		leds->channels[i].full = cdev->max_brightness;
		leds->channels[i].level = cdev->brightness;
	}
	return 0;
}
