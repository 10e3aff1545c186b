// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files for the display's content: lineN, glyphN and cgram. */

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
static ssize_t line_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	size_t length = auxlcd_marquee_read(to_auxlcd(dev), auxlcd_sysfs_index(attr), buf);

	buf[length] = '\n';
	return length + 1;
}

static ssize_t line_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	int ret;

	ret = auxlcd_marquee_write(lcd, auxlcd_sysfs_index(attr), buf, count);
	if (ret)
		return ret;

	return auxlcd_sysfs_store_result(auxlcd_update_sync_clear(lcd), count);
}

static AUXLCD_ATTR(line, 0);
static AUXLCD_ATTR(line, 1);
static AUXLCD_ATTR(line, 2);
static AUXLCD_ATTR(line, 3);

/*
 * A file created after probe belongs to root until udev handles another uevent, and
 * sysfs cannot copy ownership. So each row that a resize can add has a hidden file,
 * .lineN, from the start, and the resize adds lineN as a symlink to that file.
 */
#define AUXLCD_SPARE_ATTR(_kind, _index)					\
	struct auxlcd_attribute auxlcd_spare_##_kind##_index = {		\
		{ { .name = "." #_kind #_index, .mode = 0644 },			\
		  .show = _kind##_show, .store = _kind##_store }, _index }

static AUXLCD_SPARE_ATTR(line, 1);
static AUXLCD_SPARE_ATTR(line, 2);
static AUXLCD_SPARE_ATTR(line, 3);

static const struct attribute *const auxlcd_sysfs_spares[AUXLCD_MAX_ROWS] = {
	[1] = &auxlcd_spare_line1.attr.attr,
	[2] = &auxlcd_spare_line2.attr.attr,
	[3] = &auxlcd_spare_line3.attr.attr,
};

int auxlcd_sysfs_add_row(struct device *dev, unsigned int y)
{
	const char *spare = auxlcd_sysfs_spares[y]->name;

	return compat_only_sysfs_link_entry_to_kobj(&dev->kobj, &dev->kobj, spare, spare + 1);
}

/* sysfs_remove_link() removes by name, so it works whether lineN is a file or a symlink. */
void auxlcd_sysfs_remove_row(struct device *dev, unsigned int y)
{
	sysfs_remove_link(&dev->kobj, auxlcd_sysfs_spares[y]->name + 1);
}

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
	return auxlcd_sysfs_store_result(auxlcd_update_sync_clear(lcd), count);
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
	return auxlcd_sysfs_store_result(auxlcd_update_sync_clear(lcd), count);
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
	&auxlcd_attr_line0.attr.attr,
	&auxlcd_attr_line1.attr.attr,
	&auxlcd_attr_line2.attr.attr,
	&auxlcd_attr_line3.attr.attr,
	&auxlcd_spare_line1.attr.attr,
	&auxlcd_spare_line2.attr.attr,
	&auxlcd_spare_line3.attr.attr,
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

	if (dattr->show == line_show && attr->name[0] != '.' &&
	    auxlcd_sysfs_index(dattr) >= lcd->screen.geometry.rows)
		return 0;
	return attr->mode;
}

const struct attribute_group auxlcd_sysfs_content_group = {
	.attrs = auxlcd_sysfs_content_attrs,
	.bin_attrs = auxlcd_sysfs_bin_attrs,
	.is_visible = auxlcd_sysfs_content_visible,
};
