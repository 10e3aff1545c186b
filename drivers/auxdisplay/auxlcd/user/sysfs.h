/* SPDX-License-Identifier: GPL-2.0-only */
/* /sys/class/misc/lcd/. A write that changes the panel's output waits for the update. */
#ifndef _AUXLCD_SYSFS_H
#define _AUXLCD_SYSFS_H

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/sysfs.h>

#include "../display.h"

static inline struct auxlcd *to_auxlcd(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct auxlcd, user.misc);
}

/* The return value of a store of @count bytes whose update ended with @error. */
static inline ssize_t auxlcd_sysfs_store_result(int error, size_t count)
{
	if (error)
		return error;
	return count;
}

/* sysfs-value.c: parsers */
#define AUXLCD_WORD_MAX	16
char *auxlcd_sysfs_word(char text[AUXLCD_WORD_MAX], const char *buf, size_t count);
int auxlcd_sysfs_number(const char *buf, size_t count, unsigned int max, unsigned int *value);
int auxlcd_sysfs_choice(const char *buf, size_t count, const char *const *names,
			unsigned int choices);
int auxlcd_sysfs_switch(const char *buf, size_t count, bool *on);

/* sysfs-content.c: lineN, fieldsN, notice, glyphN and cgram */
extern const struct attribute_group auxlcd_sysfs_content_group;
int auxlcd_sysfs_add_row(struct device *dev, unsigned int y);
void auxlcd_sysfs_remove_row(struct device *dev, unsigned int y);

/* sysfs-i2c.c: i2c_single_byte and the delays */
extern const struct attribute_group auxlcd_sysfs_i2c_group;

/* sysfs-size.c: size, columns and rows */
extern const struct attribute_group auxlcd_sysfs_size_group;

/* sysfs-settings.c: every attribute group, including its own */
extern const struct attribute_group *auxlcd_sysfs_groups[];

#endif
