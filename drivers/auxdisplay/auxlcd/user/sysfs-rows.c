// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files lineN and fieldsN, each of which is one row of the screen. */

#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sysfs.h"

/* The text may contain NUL (glyph 0), so sysfs_emit() cannot be used. */
static ssize_t row_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int y = auxlcd_sysfs_index(attr);
	struct auxlcd *lcd = to_auxlcd(dev);
	struct auxlcd_screen shown;
	size_t length = 0;

	guard(mutex)(&lcd->lock);
	if (lcd->screen.marquees & BIT(y)) {
		length = lcd->user->marquee.rows[y].length;
		memcpy(buf, lcd->user->marquee.rows[y].bytes, length);
	} else if (y < lcd->screen.geometry.rows) {
		auxlcd_display_snapshot(lcd, &shown);
		length = auxlcd_row_read(&shown, y, buf);
	}
	buf[length] = '\n';
	return length + 1;
}

static int auxlcd_sysfs_set_row(struct auxlcd *lcd, unsigned int y, const u8 *bytes,
				size_t length, bool as_fields)
{
	struct auxlcd_screen *screen = &lcd->screen;
	struct auxlcd_fields fields = {};
	u8 *text;
	int ret;

	guard(mutex)(&lcd->lock);
	if (auxlcd_is_going_away(lcd) || y >= screen->geometry.rows)
		return -ENODEV;

	text = kmalloc(min_t(size_t, length, AUXLCD_ROW_MAX), GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	auxlcd_display_warn_utf16(lcd, bytes, length);
	ret = auxlcd_row_clean(text, bytes, length);
	if (ret >= 0) {
		fields.field[0] = (struct auxlcd_row){ text, ret, screen->encoding };
		ret = as_fields ? auxlcd_fields_arrange(&fields, screen) : 0;
	}
	if (ret) {
		kfree(text);
		return ret;
	}

	/* Flush an incomplete character, which could overwrite or scroll the new text. */
	if (screen->y == y || screen->autowrap || screen->scroll_pending)
		auxlcd_parser_flush_partial(&lcd->parser, screen);
	auxlcd_display_clear_boot_message(lcd);
	auxlcd_marquee_replace(lcd, y, &fields);
	return 0;
}

static ssize_t line_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	int ret = auxlcd_sysfs_set_row(to_auxlcd(dev), auxlcd_sysfs_index(attr), buf, count, false);

	return auxlcd_sysfs_finish(to_auxlcd(dev), ret, count);
}

static ssize_t fields_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	int ret = auxlcd_sysfs_set_row(to_auxlcd(dev), auxlcd_sysfs_index(attr), buf, count, true);

	return auxlcd_sysfs_finish(to_auxlcd(dev), ret, count);
}

#define AUXLCD_LINE(name, y)	AUXLCD_ATTR(name, row_show, line_store, y)
#define AUXLCD_FIELD(name, y)	AUXLCD_ATTR(name, row_show, fields_store, y)

/*
 * A file created after probe belongs to root until udev handles another uevent, and
 * sysfs cannot copy ownership. So each row that a resize can add has hidden files,
 * such as .line1, from the start, and the resize adds line1 as a symlink to that file.
 */
static struct attribute *auxlcd_sysfs_rows_attrs[] = {
	AUXLCD_LINE("line0", 0), AUXLCD_FIELD("fields0", 0),
	AUXLCD_LINE("line1", 1), AUXLCD_FIELD("fields1", 1),
	AUXLCD_LINE("line2", 2), AUXLCD_FIELD("fields2", 2),
	AUXLCD_LINE("line3", 3), AUXLCD_FIELD("fields3", 3),
	AUXLCD_LINE(".line1", 1), AUXLCD_FIELD(".fields1", 1),
	AUXLCD_LINE(".line2", 2), AUXLCD_FIELD(".fields2", 2),
	AUXLCD_LINE(".line3", 3), AUXLCD_FIELD(".fields3", 3),
	NULL
};

/* sysfs_remove_link() removes by name, so it works on a file as on a symlink. */
void auxlcd_sysfs_remove_row(struct device *dev, unsigned int y)
{
	sysfs_remove_link(&dev->kobj, auxlcd_sysfs_rows_attrs[2 * y]->name);
	sysfs_remove_link(&dev->kobj, auxlcd_sysfs_rows_attrs[2 * y + 1]->name);
}

static int auxlcd_sysfs_link_row(struct device *dev, const struct attribute *attr)
{
	char hidden[AUXLCD_WORD_MAX];

	snprintf(hidden, sizeof(hidden), ".%s", attr->name);
	return compat_only_sysfs_link_entry_to_kobj(&dev->kobj, &dev->kobj, hidden, attr->name);
}

int auxlcd_sysfs_add_row(struct device *dev, unsigned int y)
{
	int ret = auxlcd_sysfs_link_row(dev, auxlcd_sysfs_rows_attrs[2 * y]);

	if (ret)
		return ret;
	return auxlcd_sysfs_link_row(dev, auxlcd_sysfs_rows_attrs[2 * y + 1]);
}

static umode_t auxlcd_sysfs_rows_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	unsigned int rows = to_auxlcd(kobj_to_dev(kobj))->screen.geometry.rows;

	return index < 2 * rows || attr->name[0] == '.' ? attr->mode : 0;
}

const struct attribute_group auxlcd_sysfs_rows_group = {
	.attrs = auxlcd_sysfs_rows_attrs,
	.is_visible = auxlcd_sysfs_rows_visible,
};
