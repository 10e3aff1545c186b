// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files notice and timed_notice. */

#include <linux/slab.h>
#include <linux/string.h>

#include "../text/page.h"
#include "sysfs.h"

/* Replace the notice with @bytes, for @ms milliseconds; with 0 it has no time limit. */
static int auxlcd_notice_set(struct auxlcd *lcd, const u8 *bytes, size_t length, u32 ms)
{
	u8 *text;
	int ret;

	guard(mutex)(&lcd->lock);
	if (auxlcd_is_going_away(lcd))
		return -ENODEV;

	text = kmalloc(length, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	auxlcd_display_warn_utf16(lcd, bytes, length);
	ret = auxlcd_page_clean(text, bytes, length);
	if (ret < 0) {
		kfree(text);
		return ret;
	}

	kfree(lcd->notice.bytes);
	lcd->notice = (struct auxlcd_row){ text, ret, lcd->screen.encoding };
	if (!lcd->notice.length)
		lcd->notice_end = 0;
	else
		lcd->notice_end = ms ? ktime_add_ms(ktime_get(), ms) : KTIME_MAX;
	return 0;
}

static ssize_t notice_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	size_t length;

	guard(mutex)(&lcd->lock);
	length = ktime_get() < lcd->notice_end ? lcd->notice.length : 0;
	if (length)
		memcpy(buf, lcd->notice.bytes, length);
	buf[length] = '\n';
	return length + 1;
}

static ssize_t notice_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	int ret = auxlcd_notice_set(lcd, buf, count, READ_ONCE(lcd->settings.notice_ms));

	return auxlcd_sysfs_finish(lcd, ret, count);
}
static DEVICE_ATTR_RW(notice);

/* The time comes in the same write as the text, so that no other writer's notice can get it. */
static ssize_t timed_notice_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	size_t digits = strspn(buf, "0123456789");
	int ms = auxlcd_sysfs_number(buf, digits, AUXLCD_MAX_PERIOD_MS);
	int ret;

	if (ms < 0 || (buf[digits] != ' ' && buf[digits] != '\n'))
		return -EINVAL;

	ret = auxlcd_notice_set(lcd, buf + digits + 1, count - digits - 1, ms);
	return auxlcd_sysfs_finish(lcd, ret, count);
}
static DEVICE_ATTR_WO(timed_notice);

static struct attribute *auxlcd_sysfs_notice_attrs[] = {
	&dev_attr_notice.attr,
	&dev_attr_timed_notice.attr,
	NULL
};

const struct attribute_group auxlcd_sysfs_notice_group = {
	.attrs = auxlcd_sysfs_notice_attrs,
};
