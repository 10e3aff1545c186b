// SPDX-License-Identifier: GPL-2.0-only
/* A board's keys as an input device. They are polled: no interrupt line is wired. */

#include <linux/bits.h>
#include <linux/input.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>

#include "private.h"

#define AUXLCD_KEYS_POLL_MS	50

static void auxlcd_keys_read(struct kthread_work *work)
{
	struct auxlcd_user *user = container_of(work, struct auxlcd_user, keys_work);
	struct auxlcd_bus *bus = user->lcd->bus;
	unsigned int i;
	int pressed;

	pressed = auxlcd_is_running(user->lcd) ? bus->ops->read_keys(bus) : 0;

	/* An error releases every key, and starts the display's recovery. */
	if (pressed < 0) {
		bus->was_reset = true;
		auxlcd_update_queue_background(user->lcd, 0);
		pressed = 0;
	}

	for (i = 0; i < bus->key_count; i++)
		input_report_key(user->keys, bus->keycodes[i], pressed & BIT(i));
	input_sync(user->keys);
}

/* The update thread does the read. Preempted here, it would hold the bus and delay a frame. */
static void auxlcd_keys_poll(struct input_dev *input)
{
	struct auxlcd *lcd = input_get_drvdata(input);

	auxlcd_update_call(lcd, &lcd->user->keys_work);
}

/*
 * In a device tree, the keys are a node of their own, which gives the input device a
 * stable path. Returns a reference to the parent, or NULL if the tree has no such node.
 */
static struct device *auxlcd_keys_get_parent(struct device *dev)
{
	struct device_node *node = of_parse_phandle(dev_of_node(dev), "keys", 0);
	struct platform_device *pdev;

	if (!node)
		return dev_of_node(dev) ? NULL : get_device(dev);

	/* Do not defer: the node has no driver, so nothing would trigger another probe. */
	pdev = of_find_device_by_node(node);
	of_node_put(node);
	return pdev ? &pdev->dev : get_device(dev);
}

static int auxlcd_keys_add(struct auxlcd *lcd, struct device *parent)
{
	struct input_dev *input = input_allocate_device();
	unsigned int i;
	int ret;

	if (!input)
		return -ENOMEM;

	input->name = "auxlcd-keys";
	/* The IDs of gpio-keys-polled, which hwdb rules for these keys match */
	input->id = (struct input_id){ BUS_HOST, 0x0001, 0x0001, 0x0100 };
	input->dev.parent = parent;
	input_set_drvdata(input, lcd);
	for (i = 0; i < lcd->bus->key_count; i++)
		input_set_capability(input, EV_KEY, lcd->bus->keycodes[i]);

	lcd->user->keys = input;
	kthread_init_work(&lcd->user->keys_work, auxlcd_keys_read);
	ret = input_setup_polling(input, auxlcd_keys_poll);
	if (!ret) {
		input_set_poll_interval(input, AUXLCD_KEYS_POLL_MS);
		ret = input_register_device(input);
	}
	if (ret) {
		lcd->user->keys = NULL;
		input_free_device(input);
	}
	return ret;
}

int auxlcd_keys_register(struct auxlcd *lcd)
{
	struct device *parent;
	int ret;

	if (!IS_REACHABLE(CONFIG_INPUT) || !lcd->bus->key_count)
		return 0;

	parent = auxlcd_keys_get_parent(lcd->dev);
	ret = parent ? auxlcd_keys_add(lcd, parent) : 0;
	put_device(parent);
	return ret;
}

void auxlcd_keys_unregister(struct auxlcd *lcd)
{
	if (IS_REACHABLE(CONFIG_INPUT) && lcd->user->keys)
		input_unregister_device(lcd->user->keys);
}
