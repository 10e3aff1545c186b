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

/* Parse ten or eleven rows. In the 5x10 font, a glyph takes an even slot and the next. */
static int auxlcd_sysfs_parse_tall(struct auxlcd *lcd, unsigned int slot, const char *buf,
				   size_t count, u8 rows[2 * AUXLCD_GLYPH_ROWS])
{
	unsigned int height;

	lockdep_assert_held(&lcd->lock);

	if (slot % 2 || !auxlcd_screen_is_tall(&lcd->screen) || lcd->model->chip->double_height)
		return -EINVAL;

	for (height = AUXLCD_TALL_GLYPH_ROWS - 1; height <= AUXLCD_TALL_GLYPH_ROWS; height++) {
		memset(rows, 0, 2 * AUXLCD_GLYPH_ROWS);
		if (!auxlcd_glyph_parse(buf, count, rows, height))
			return 0;
	}
	return -EINVAL;
}

static int auxlcd_sysfs_set_glyph(struct auxlcd *lcd, unsigned int slot, const char *buf,
				  size_t count)
{
	unsigned int size = AUXLCD_GLYPH_ROWS;
	u8 rows[2 * AUXLCD_GLYPH_ROWS];
	int ret;

	guard(mutex)(&lcd->lock);
	ret = auxlcd_glyph_parse(buf, count, rows, size);
	if (ret == -ENODATA) {
		auxlcd_screen_undefine(&lcd->screen, slot);
		return 0;
	}
	if (ret) {
		size = sizeof(rows);
		ret = auxlcd_sysfs_parse_tall(lcd, slot, buf, count, rows);
	}
	if (!ret)
		auxlcd_screen_define(&lcd->screen, slot * AUXLCD_GLYPH_ROWS, rows, size);
	return ret;
}

static ssize_t glyph_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	int ret = auxlcd_sysfs_set_glyph(to_auxlcd(dev), auxlcd_sysfs_index(attr), buf, count);

	return auxlcd_sysfs_finish(to_auxlcd(dev), ret, count);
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
