// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files columns, rows and size. Writing to size resizes the display. */

#include <linux/kstrtox.h>
#include <linux/string.h>

#include "../panel/geometry.h"
#include "sysfs.h"

static struct auxlcd_geometry auxlcd_size_get(struct device *dev)
{
	struct auxlcd *lcd = to_auxlcd(dev);

	guard(mutex)(&lcd->lock);
	return lcd->screen.geometry;
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", auxlcd_size_get(dev).columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", auxlcd_size_get(dev).rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t size_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_geometry size = auxlcd_size_get(dev);

	return sysfs_emit(buf, "%ux%u%s\n", size.columns, size.rows, size.split ? " split" : "");
}

/* "20x4", or "16x1 split" */
static int auxlcd_size_parse(char *text, struct auxlcd_geometry *size)
{
	const char *columns = strsep(&text, "xX");
	const char *rows = strsep(&text, " \t");

	if (!rows || kstrtou8(columns, 10, &size->columns) || kstrtou8(rows, 10, &size->rows))
		return -EINVAL;

	size->split = text;
	if (text && strcasecmp(skip_spaces(text), "split"))
		return -EINVAL;
	return 0;
}

/* Validate a requested size, and fill in the rest of it. */
static int auxlcd_size_complete(const struct auxlcd *lcd, struct auxlcd_geometry *size)
{
	unsigned int columns = size->columns;

	if (!size->rows || size->rows > AUXLCD_MAX_ROWS || !columns ||
	    columns > auxlcd_geometry_max_columns(size->rows))
		return -EINVAL;

	size->controllers = lcd->bus->controllers;
	if (auxlcd_geometry_complete(size, lcd->model->chip, lcd->stride) ||
	    size->columns != columns)
		return -EINVAL;
	return 0;
}

static void auxlcd_size_remove_rows(struct device *dev, unsigned int from, unsigned int to)
{
	for (; from < to; from++)
		auxlcd_sysfs_remove_row(dev, from);
}

/* Rows that remain keep their sysfs files, and so their ownership and open descriptors. */
static int auxlcd_size_set(struct device *dev, const struct auxlcd_geometry *size)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	unsigned int old_rows, y;
	int ret;

	guard(mutex)(&lcd->user->size_lock);
	if (auxlcd_is_going_away(lcd))
		return -ENODEV;

	old_rows = auxlcd_size_get(dev).rows;
	for (y = old_rows; y < size->rows; y++) {
		ret = auxlcd_sysfs_add_row(dev, y);
		if (ret) {
			auxlcd_size_remove_rows(dev, old_rows, y + 1);
			return ret;
		}
	}

	scoped_guard(mutex, &lcd->lock) {
		/* If an unbind or a shutdown has begun meanwhile, keep its message. */
		if (!auxlcd_is_going_away(lcd))
			auxlcd_display_resize(lcd, size);
	}
	auxlcd_size_remove_rows(dev, size->rows, old_rows);
	return 0;
}

static ssize_t size_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	struct auxlcd_geometry size = {};
	char text[AUXLCD_WORD_MAX];
	int ret;

	ret = auxlcd_size_parse(auxlcd_sysfs_word(text, buf, count), &size);
	if (!ret)
		ret = auxlcd_size_complete(lcd, &size);
	if (!ret)
		ret = auxlcd_size_set(dev, &size);
	return auxlcd_sysfs_finish(lcd, ret, count);
}
static DEVICE_ATTR_RW(size);

static struct attribute *auxlcd_sysfs_size_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_size.attr,
	NULL
};

const struct attribute_group auxlcd_sysfs_size_group = {
	.attrs = auxlcd_sysfs_size_attrs,
};
