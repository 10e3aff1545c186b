// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files for the display's content: lineN, fieldsN, notice, glyphN and cgram. */

#include <linux/cleanup.h>
#include <linux/string.h>

#include "../text/glyph.h"
#include "sysfs.h"

/* A numbered attribute, whose show and store functions are shared. */
struct auxlcd_attribute {
	struct device_attribute attr;
	unsigned int index;
};

#define AUXLCD_ATTR(_kind, _index)						\
	struct auxlcd_attribute auxlcd_attr_##_kind##_index = {			\
		__ATTR(_kind##_index, 0644, _kind##_show, _kind##_store), _index }

static unsigned int auxlcd_sysfs_index(struct device_attribute *attr)
{
	return container_of(attr, struct auxlcd_attribute, attr)->index;
}

/* The text may contain NUL (glyph 0), so sysfs_emit() cannot be used. */
static ssize_t row_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	size_t length = auxlcd_marquee_read(to_auxlcd(dev), auxlcd_sysfs_index(attr), buf);

	buf[length] = '\n';
	return length + 1;
}

static ssize_t auxlcd_sysfs_store_row(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count, bool as_fields)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	int ret;

	ret = auxlcd_marquee_write(lcd, auxlcd_sysfs_index(attr), buf, count, as_fields);
	if (ret)
		return ret;

	return auxlcd_sysfs_store_result(auxlcd_update_flush(lcd), count);
}

static ssize_t line_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	return auxlcd_sysfs_store_row(dev, attr, buf, count, false);
}

static ssize_t fields_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	return auxlcd_sysfs_store_row(dev, attr, buf, count, true);
}

#define AUXLCD_ROW_ATTR(_name, _store, _index)					\
	{ { .attr = { .name = _name, .mode = 0644 }, .show = row_show, .store = _store }, _index }
#define AUXLCD_LINE_ATTR(_name, _index)		AUXLCD_ROW_ATTR(_name, line_store, _index)
#define AUXLCD_FIELDS_ATTR(_name, _index)	AUXLCD_ROW_ATTR(_name, fields_store, _index)

static struct auxlcd_attribute auxlcd_row_attrs[][2] = {
	{ AUXLCD_LINE_ATTR("line0", 0), AUXLCD_FIELDS_ATTR("fields0", 0) },
	{ AUXLCD_LINE_ATTR("line1", 1), AUXLCD_FIELDS_ATTR("fields1", 1) },
	{ AUXLCD_LINE_ATTR("line2", 2), AUXLCD_FIELDS_ATTR("fields2", 2) },
	{ AUXLCD_LINE_ATTR("line3", 3), AUXLCD_FIELDS_ATTR("fields3", 3) },
};

/*
 * A file created after probe belongs to root until udev handles another uevent, and
 * sysfs cannot copy ownership. So each row that a resize can add has hidden files,
 * such as .line1, from the start, and the resize adds line1 as a symlink to that file.
 */
static struct auxlcd_attribute auxlcd_hidden_row_attrs[][2] = {
	[1] = { AUXLCD_LINE_ATTR(".line1", 1), AUXLCD_FIELDS_ATTR(".fields1", 1) },
	[2] = { AUXLCD_LINE_ATTR(".line2", 2), AUXLCD_FIELDS_ATTR(".fields2", 2) },
	[3] = { AUXLCD_LINE_ATTR(".line3", 3), AUXLCD_FIELDS_ATTR(".fields3", 3) },
};

/* sysfs_remove_link() removes by name, so it works on a file as on a symlink. */
void auxlcd_sysfs_remove_row(struct device *dev, unsigned int y)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(auxlcd_row_attrs[y]); i++)
		sysfs_remove_link(&dev->kobj, auxlcd_row_attrs[y][i].attr.attr.name);
}

int auxlcd_sysfs_add_row(struct device *dev, unsigned int y)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < ARRAY_SIZE(auxlcd_row_attrs[y]) && !ret; i++) {
		const char *hidden = auxlcd_hidden_row_attrs[y][i].attr.attr.name;

		ret = compat_only_sysfs_link_entry_to_kobj(&dev->kobj, &dev->kobj, hidden,
							   hidden + 1);
	}
	if (ret)
		auxlcd_sysfs_remove_row(dev, y);
	return ret;
}

static ssize_t notice_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	size_t length = auxlcd_notice_read(to_auxlcd(dev), buf);

	buf[length] = '\n';
	return length + 1;
}

static ssize_t notice_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	int ret;

	ret = auxlcd_notice_write(lcd, buf, count);
	if (ret)
		return ret;

	return auxlcd_sysfs_store_result(auxlcd_update_flush(lcd), count);
}
static DEVICE_ATTR_RW(notice);

static ssize_t glyph_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int offset = auxlcd_sysfs_index(attr) * AUXLCD_GLYPH_ROWS;
	struct auxlcd *lcd = to_auxlcd(dev);

	guard(mutex)(&lcd->lock);
	return sysfs_emit(buf, "%8phN\n", &lcd->screen.glyphs[offset]);
}

static ssize_t glyph_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	unsigned int slot = auxlcd_sysfs_index(attr);
	struct auxlcd *lcd = to_auxlcd(dev);
	u8 rows[AUXLCD_GLYPH_ROWS];
	int ret;

	ret = auxlcd_glyph_parse(buf, count, rows);
	if (ret && ret != -ENODATA)
		return ret;

	scoped_guard(mutex, &lcd->lock) {
		if (ret == -ENODATA)
			auxlcd_screen_undefine(&lcd->screen, slot);
		else
			auxlcd_screen_define(&lcd->screen, slot * sizeof(rows), rows,
					     sizeof(rows));
	}
	return auxlcd_sysfs_store_result(auxlcd_update_flush(lcd), count);
}

static AUXLCD_ATTR(glyph, 0);
static AUXLCD_ATTR(glyph, 1);
static AUXLCD_ATTR(glyph, 2);
static AUXLCD_ATTR(glyph, 3);
static AUXLCD_ATTR(glyph, 4);
static AUXLCD_ATTR(glyph, 5);
static AUXLCD_ATTR(glyph, 6);
static AUXLCD_ATTR(glyph, 7);

/* sysfs keeps @offset and @count within the file's size. */
static ssize_t cgram_read(struct file *file, struct kobject *kobj,
			  const struct bin_attribute *attr, char *buf,
			  loff_t offset, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(kobj_to_dev(kobj));

	guard(mutex)(&lcd->lock);
	memcpy(buf, &lcd->screen.glyphs[offset], count);
	return count;
}

static ssize_t cgram_write(struct file *file, struct kobject *kobj,
			   const struct bin_attribute *attr, char *buf,
			   loff_t offset, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(kobj_to_dev(kobj));
	struct auxlcd_screen *screen = &lcd->screen;
	unsigned int slot = (unsigned int)offset / AUXLCD_GLYPH_ROWS;

	scoped_guard(mutex, &lcd->lock) {
		auxlcd_screen_define(screen, offset, buf, count);

		/* A saved file has zeros for the slots that were free. */
		for (; slot * AUXLCD_GLYPH_ROWS < offset + count; slot++)
			if (!memchr_inv(&screen->glyphs[slot * AUXLCD_GLYPH_ROWS], 0,
					AUXLCD_GLYPH_ROWS))
				auxlcd_screen_undefine(screen, slot);
	}
	return auxlcd_sysfs_store_result(auxlcd_update_flush(lcd), count);
}

static const BIN_ATTR_RW(cgram, HD44780_CGRAM_SIZE);

static struct attribute *auxlcd_sysfs_content_attrs[] = {
	&auxlcd_attr_glyph0.attr.attr,
	&auxlcd_attr_glyph1.attr.attr,
	&auxlcd_attr_glyph2.attr.attr,
	&auxlcd_attr_glyph3.attr.attr,
	&auxlcd_attr_glyph4.attr.attr,
	&auxlcd_attr_glyph5.attr.attr,
	&auxlcd_attr_glyph6.attr.attr,
	&auxlcd_attr_glyph7.attr.attr,
	&auxlcd_row_attrs[0][0].attr.attr, &auxlcd_row_attrs[0][1].attr.attr,
	&auxlcd_row_attrs[1][0].attr.attr, &auxlcd_row_attrs[1][1].attr.attr,
	&auxlcd_row_attrs[2][0].attr.attr, &auxlcd_row_attrs[2][1].attr.attr,
	&auxlcd_row_attrs[3][0].attr.attr, &auxlcd_row_attrs[3][1].attr.attr,
	&auxlcd_hidden_row_attrs[1][0].attr.attr, &auxlcd_hidden_row_attrs[1][1].attr.attr,
	&auxlcd_hidden_row_attrs[2][0].attr.attr, &auxlcd_hidden_row_attrs[2][1].attr.attr,
	&auxlcd_hidden_row_attrs[3][0].attr.attr, &auxlcd_hidden_row_attrs[3][1].attr.attr,
	&dev_attr_notice.attr,
	NULL
};

static const struct bin_attribute *const auxlcd_sysfs_bin_attrs[] = {
	&bin_attr_cgram,
	NULL
};

static umode_t auxlcd_sysfs_content_visible(struct kobject *kobj, struct attribute *attr,
					    int index)
{
	struct device_attribute *dattr = container_of(attr, struct device_attribute, attr);
	struct auxlcd *lcd = to_auxlcd(kobj_to_dev(kobj));

	if (dattr->show == row_show && attr->name[0] != '.' &&
	    auxlcd_sysfs_index(dattr) >= lcd->screen.geometry.rows)
		return 0;
	return attr->mode;
}

const struct attribute_group auxlcd_sysfs_content_group = {
	.attrs = auxlcd_sysfs_content_attrs,
	.bin_attrs = auxlcd_sysfs_bin_attrs,
	.is_visible = auxlcd_sysfs_content_visible,
};
