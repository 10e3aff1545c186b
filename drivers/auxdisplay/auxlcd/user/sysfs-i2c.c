// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sysfs files that cure garbled text on I2C, where a display may have no device
 * tree node to put the setting in. A change reinitialises the controller.
 */

#include <linux/cleanup.h>
#include <linux/stddef.h>

#include "sysfs.h"

/**
 * struct auxlcd_delay_attribute - the file of one delay
 * @attr: the attribute
 * @offset: of the delay in struct auxlcd_delays
 * @max: its highest value
 */
struct auxlcd_delay_attribute {
	struct device_attribute attr;
	size_t offset;
	unsigned int max;
};

#define AUXLCD_DELAY_ATTR(_name, _member, _max)					\
	struct auxlcd_delay_attribute auxlcd_attr_##_name = {			\
		__ATTR(_name, 0644, delay_show, delay_store),			\
		offsetof(struct auxlcd_delays, _member), _max }

static u32 *auxlcd_sysfs_delay(struct auxlcd_delays *delays, struct device_attribute *attr)
{
	return (void *)delays + container_of(attr, struct auxlcd_delay_attribute, attr)->offset;
}

static ssize_t delay_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	struct auxlcd_delays used;

	guard(mutex)(&lcd->lock);
	auxlcd_config_waits(lcd->panel.config.model->chip, &lcd->delays, &used);
	return sysfs_emit(buf, "%u\n", *auxlcd_sysfs_delay(&used, attr));
}

static ssize_t delay_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	unsigned int max = container_of(attr, struct auxlcd_delay_attribute, attr)->max, value;
	struct auxlcd *lcd = to_auxlcd(dev);
	u32 *delay = auxlcd_sysfs_delay(&lcd->delays, attr);
	int ret;

	ret = auxlcd_sysfs_number(buf, count, max, &value);
	if (ret)
		return ret;

	scoped_guard(mutex, &lcd->lock) {
		lcd->reinit_pending |= value != *delay;
		*delay = value;
	}
	return auxlcd_sysfs_store_result(auxlcd_update_flush(lcd), count);
}

static AUXLCD_DELAY_ATTR(command_delay_us, command_us, AUXLCD_MAX_COMMAND_US);
static AUXLCD_DELAY_ATTR(clear_delay_us, clear_us, AUXLCD_MAX_CLEAR_US);
static AUXLCD_DELAY_ATTR(power_on_delay_ms, power_on_ms, AUXLCD_MAX_POWER_ON_MS);

static ssize_t i2c_single_byte_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_auxlcd(dev)->i2c_single_byte));
}

static ssize_t i2c_single_byte_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	bool on;
	int ret;

	ret = auxlcd_sysfs_switch(buf, count, &on);
	if (ret)
		return ret;

	scoped_guard(mutex, &lcd->lock) {
		lcd->reinit_pending |= on != lcd->i2c_single_byte;
		WRITE_ONCE(lcd->i2c_single_byte, on);
	}
	return auxlcd_sysfs_store_result(auxlcd_update_flush(lcd), count);
}
static DEVICE_ATTR_RW(i2c_single_byte);

static struct attribute *auxlcd_sysfs_i2c_attrs[] = {
	&auxlcd_attr_clear_delay_us.attr.attr,
	&auxlcd_attr_command_delay_us.attr.attr,
	&auxlcd_attr_power_on_delay_ms.attr.attr,
	&dev_attr_i2c_single_byte.attr,
	NULL
};

static umode_t auxlcd_sysfs_i2c_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct auxlcd_serial *serial = to_auxlcd(kobj_to_dev(kobj))->panel.bus->serial;

	return serial && serial->adapter ? attr->mode : 0;
}

const struct attribute_group auxlcd_sysfs_i2c_group = {
	.attrs = auxlcd_sysfs_i2c_attrs,
	.is_visible = auxlcd_sysfs_i2c_visible,
};
