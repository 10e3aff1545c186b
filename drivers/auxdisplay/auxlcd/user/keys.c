// SPDX-License-Identifier: GPL-2.0-only
/* A board's keys as an input device. They are polled: no interrupt line is wired. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/input.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>

#include "../display.h"

#define AUXLCD_KEYS_POLL_MS	50

static void auxlcd_keys_poll(struct input_dev *input)
{
	struct auxlcd *lcd = input_get_drvdata(input);
	struct auxlcd_bus *bus = lcd->panel.bus;
	int pressed = bus->ops->read_keys(bus);
	unsigned int i;

	/* An error releases every key, and starts the display's recovery. */
	if (pressed < 0) {
		WRITE_ONCE(lcd->panel.was_reset, true);
		auxlcd_update_queue_background(lcd, 0);
		pressed = 0;
	}

	for (i = 0; i < bus->key_count; i++)
		input_report_key(input, bus->keycodes[i], pressed & BIT(i));
	input_sync(input);
}

static void auxlcd_keys_put_parent(void *parent)
{
	put_device(parent);
}

/*
 * In a device tree, the keys are a node of their own, which gives the input device
 * a stable path. Returns that node's device, NULL if the tree has none, or an ERR_PTR().
 */
static struct device *auxlcd_keys_get_parent(struct device *dev)
{
	struct device_node *node = of_parse_phandle(dev_of_node(dev), "keys", 0);
	struct platform_device *pdev;
	int ret;

	if (!node)
		return dev_of_node(dev) ? NULL : dev;

	/* The node comes without a driver, so nothing would end a deferred probe. */
	pdev = of_find_device_by_node(node);
	of_node_put(node);
	if (!pdev)
		return dev;

	ret = devm_add_action_or_reset(dev, auxlcd_keys_put_parent, &pdev->dev);
	return ret ? ERR_PTR(ret) : &pdev->dev;
}

static void auxlcd_keys_unregister(void *input)
{
	input_unregister_device(input);
}

int auxlcd_keys_register(struct auxlcd *lcd)
{
	const struct auxlcd_bus *bus = lcd->panel.bus;
	struct input_dev *input;
	struct device *parent;
	unsigned int i;
	int ret;

	if (!IS_REACHABLE(CONFIG_INPUT) || !bus->key_count)
		return 0;

	parent = auxlcd_keys_get_parent(lcd->dev);
	if (IS_ERR_OR_NULL(parent))
		return PTR_ERR_OR_ZERO(parent);

	input = input_allocate_device();
	if (!input)
		return -ENOMEM;

	input->name = "auxlcd-keys";
	/* The IDs of gpio-keys-polled, which hwdb rules for these keys match */
	input->id = (struct input_id){ BUS_HOST, 0x0001, 0x0001, 0x0100 };
	input->dev.parent = parent;
	input_set_drvdata(input, lcd);
	for (i = 0; i < bus->key_count; i++)
		input_set_capability(input, EV_KEY, bus->keycodes[i]);

	ret = input_setup_polling(input, auxlcd_keys_poll);
	if (!ret) {
		input_set_poll_interval(input, AUXLCD_KEYS_POLL_MS);
		ret = input_register_device(input);
	}
	if (ret) {
		input_free_device(input);
		return ret;
	}

	/* The input core's devres would belong to the parent, which has no driver. */
	return devm_add_action_or_reset(lcd->dev, auxlcd_keys_unregister, input);
}
