// SPDX-License-Identifier: GPL-2.0-only
/*
 * The platform driver's files new_device and delete_device, for a display on GPIO lines that no
 * node describes. Each such display is a platform device with a GPIO lookup table. It has no
 * properties, and so can never allow a read of the bus.
 */

#include <linux/cleanup.h>
#include <linux/idr.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "main.h"
#include "wiring.h"

/**
 * struct auxlcd_added - a display from new_device
 * @node: link in auxlcd_added_list
 * @pdev: its device, whose platform data points here
 * @id: the number in the device's name
 * @name: that name
 * @error: the result of its last probe
 * @wiring: its lines
 */
struct auxlcd_added {
	struct list_head node;
	struct platform_device *pdev;
	int id;
	char name[sizeof("auxlcd.2147483647")];
	int error;
	struct auxlcd_wiring wiring;
};

static DEFINE_IDA(auxlcd_added_ida);
static DEFINE_MUTEX(auxlcd_added_lock);
static LIST_HEAD(auxlcd_added_list);

/* By the number of controllers, less one. The file "size" changes the size afterwards. */
static const struct auxlcd_model auxlcd_added_models[] = {
	{ "hd44780u", &auxlcd_generic_chip, .rom = "a00", .columns = 16, .rows = 2 },
	{ "hd44780u", &auxlcd_generic_chip, .rom = "a00", .columns = 40, .rows = 4 },
};

static struct auxlcd_added *to_added(struct device *dev)
{
	return *(struct auxlcd_added **)dev_get_platdata(dev);
}

static ssize_t wiring_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return auxlcd_wiring_emit(&to_added(dev)->wiring, buf);
}
static DEVICE_ATTR_RO(wiring);

static struct attribute *auxlcd_added_attrs[] = {
	&dev_attr_wiring.attr,
	NULL
};
ATTRIBUTE_GROUPS(auxlcd_added);

static const struct device_type auxlcd_added_type = {
	.groups = auxlcd_added_groups,
};

/* For a platform device that has no node. */
int auxlcd_added_probe(struct device *dev)
{
	struct auxlcd_added *added;
	int ret;

	/* driver_override can offer this driver any device. */
	if (dev->type != &auxlcd_added_type)
		return -ENODEV;

	added = to_added(dev);
	ret = auxlcd_wiring_check(&added->wiring, dev);
	if (!ret)
		ret = auxlcd_probe(dev, &auxlcd_added_models[added->wiring.controllers - 1],
				   auxlcd_gpio_create(dev));
	WRITE_ONCE(added->error, ret);
	return ret;
}

static int auxlcd_added_register(struct auxlcd_added *added)
{
	struct platform_device *pdev = platform_device_alloc("auxlcd", added->id);
	int ret;

	if (!pdev)
		return -ENOMEM;

	added->error = -ENOENT;
	pdev->dev.type = &auxlcd_added_type;
	ret = platform_device_add_data(pdev, &added, sizeof(added));
	if (!ret)
		ret = platform_device_add(pdev);
	if (ret) {
		platform_device_put(pdev);
		return ret;
	}

	/* Adding the device has probed it, unless drivers_autoprobe is off. */
	if (READ_ONCE(added->error) == -ENOENT && device_attach(&pdev->dev) < 0)
		dev_err(&pdev->dev, "cannot be probed\n");

	ret = READ_ONCE(added->error);
	if (!ret) {
		added->pdev = pdev;
		return 0;
	}

	if (ret == -EPROBE_DEFER) {
		dev_err(&pdev->dev, "a GPIO chip is not ready; try again\n");
		ret = -EAGAIN;
	}
	platform_device_unregister(pdev);
	return ret;
}

static void auxlcd_added_free(struct auxlcd_added *added)
{
	auxlcd_wiring_free(&added->wiring);
	kfree(added);
}

static int auxlcd_added_attach(struct auxlcd_added *added)
{
	int ret;

	guard(mutex)(&auxlcd_added_lock);
	added->id = ida_alloc(&auxlcd_added_ida, GFP_KERNEL);
	if (added->id < 0)
		return added->id;

	snprintf(added->name, sizeof(added->name), "auxlcd.%d", added->id);
	added->wiring.lookup->dev_id = added->name;
	gpiod_add_lookup_table(added->wiring.lookup);
	ret = auxlcd_added_register(added);
	if (ret) {
		gpiod_remove_lookup_table(added->wiring.lookup);
		ida_free(&auxlcd_added_ida, added->id);
		return ret;
	}

	list_add_tail(&added->node, &auxlcd_added_list);
	return 0;
}

static void auxlcd_added_delete(struct auxlcd_added *added)
{
	lockdep_assert_held(&auxlcd_added_lock);

	list_del(&added->node);
	platform_device_unregister(added->pdev);
	gpiod_remove_lookup_table(added->wiring.lookup);
	ida_free(&auxlcd_added_ida, added->id);
	auxlcd_added_free(added);
}

static ssize_t new_device_store(struct device_driver *driver, const char *buf, size_t count)
{
	struct auxlcd_added *added = kzalloc(sizeof(*added), GFP_KERNEL);
	int ret;

	if (!added)
		return -ENOMEM;

	ret = auxlcd_wiring_parse(&added->wiring, buf, count);
	if (!ret)
		ret = auxlcd_added_attach(added);
	if (ret) {
		auxlcd_added_free(added);
		return ret;
	}
	return count;
}
static DRIVER_ATTR_WO(new_device);

static ssize_t delete_device_store(struct device_driver *driver, const char *buf, size_t count)
{
	struct auxlcd_added *added;

	guard(mutex)(&auxlcd_added_lock);
	list_for_each_entry(added, &auxlcd_added_list, node) {
		if (sysfs_streq(buf, added->name)) {
			auxlcd_added_delete(added);
			return count;
		}
	}

	pr_err("auxlcd: delete_device: takes a name that new_device has given, such as auxlcd.0\n");
	return -ENODEV;
}
static DRIVER_ATTR_WO(delete_device);

static struct attribute *auxlcd_new_device_attrs[] = {
	&driver_attr_new_device.attr,
	&driver_attr_delete_device.attr,
	NULL
};

const struct attribute_group auxlcd_new_device_group = {
	.attrs = auxlcd_new_device_attrs,
};

/* Call once the driver, and so new_device, is gone. */
void auxlcd_added_delete_all(void)
{
	struct auxlcd_added *added, *next;

	guard(mutex)(&auxlcd_added_lock);
	list_for_each_entry_safe(added, next, &auxlcd_added_list, node)
		auxlcd_added_delete(added);
}
