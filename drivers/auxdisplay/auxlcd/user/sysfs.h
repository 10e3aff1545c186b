/* SPDX-License-Identifier: GPL-2.0-only */
/* /sys/class/misc/lcd/. A write that changes the panel's output waits for the update. */
#ifndef _AUXLCD_SYSFS_H
#define _AUXLCD_SYSFS_H

#include <linux/sysfs.h>

#include "private.h"

static inline struct auxlcd *to_auxlcd(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct auxlcd_user, misc)->lcd;
}

/* End a store whose change returned @ret: on success, wait until the panel shows it. */
static inline ssize_t auxlcd_sysfs_finish(struct auxlcd *lcd, int ret, size_t count)
{
	if (!ret)
		ret = auxlcd_update_flush(lcd);
	return ret ?: count;
}

/* A numbered attribute, whose show and store functions are shared. */
struct auxlcd_attribute {
	struct device_attribute attr;
	unsigned int index;
};

/* An entry for a group's list of attributes */
#define AUXLCD_ATTR(_name, _show, _store, _index)				\
	(&(&(struct auxlcd_attribute){						\
		{ .attr = { .name = _name, .mode = 0644 }, .show = _show, .store = _store },	\
		_index })->attr.attr)

static inline unsigned int auxlcd_sysfs_index(struct device_attribute *attr)
{
	return container_of(attr, struct auxlcd_attribute, attr)->index;
}

/* sysfs-value.c: parsers */
#define AUXLCD_WORD_MAX	16
char *auxlcd_sysfs_word(char text[AUXLCD_WORD_MAX], const char *buf, size_t count);
int auxlcd_sysfs_number(const char *buf, size_t count, unsigned int max);
int auxlcd_sysfs_choice(const char *buf, size_t count, const char *const *names,
			unsigned int choices);
int auxlcd_sysfs_switch(const char *buf, size_t count);

/* sysfs-rows.c */
int auxlcd_sysfs_add_row(struct device *dev, unsigned int y);
void auxlcd_sysfs_remove_row(struct device *dev, unsigned int y);

/* One group from each other sysfs-*.c, and the list of all groups from sysfs-settings.c */
extern const struct attribute_group auxlcd_sysfs_glyphs_group, auxlcd_sysfs_notice_group;
extern const struct attribute_group auxlcd_sysfs_rows_group, auxlcd_sysfs_size_group;
extern const struct attribute_group *auxlcd_sysfs_groups[];

#endif
