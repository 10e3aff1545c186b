// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files glyphN and cgram. */

#include <linux/string.h>

#include "../text/glyph.h"
#include "sysfs.h"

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
	return auxlcd_update_flush(lcd) ?: count;
}

#define AUXLCD_GLYPH(n)	AUXLCD_ATTR("glyph" #n, glyph_show, glyph_store, n)

static struct attribute *auxlcd_sysfs_glyphs_attrs[] = {
	AUXLCD_GLYPH(0), AUXLCD_GLYPH(1), AUXLCD_GLYPH(2), AUXLCD_GLYPH(3),
	AUXLCD_GLYPH(4), AUXLCD_GLYPH(5), AUXLCD_GLYPH(6), AUXLCD_GLYPH(7),
	NULL
};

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
	return auxlcd_update_flush(lcd) ?: count;
}

static const BIN_ATTR_RW(cgram, HD44780_CGRAM_SIZE);

static const struct bin_attribute *const auxlcd_sysfs_bin_attrs[] = {
	&bin_attr_cgram,
	NULL
};

const struct attribute_group auxlcd_sysfs_glyphs_group = {
	.attrs = auxlcd_sysfs_glyphs_attrs,
	.bin_attrs = auxlcd_sysfs_bin_attrs,
};
