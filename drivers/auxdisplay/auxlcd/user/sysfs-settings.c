// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files for a display's status and settings. */

#include <linux/cleanup.h>
#include <linux/err.h>
#include <linux/limits.h>

#include "sysfs.h"

/* Parse a period of up to a day, and pass it to @set. */
static ssize_t auxlcd_sysfs_store_period(struct device *dev, const char *buf, size_t count,
					 void (*set)(struct auxlcd *lcd, unsigned int ms))
{
	unsigned int ms;
	int ret;

	ret = auxlcd_sysfs_number(buf, count, AUXLCD_MAX_PERIOD_MS, &ms);
	if (ret)
		return ret;

	set(to_auxlcd(dev), ms);
	return count;
}

/* Parse a boolean into *@on, under the display's lock. */
static ssize_t auxlcd_sysfs_store_switch(struct device *dev, const char *buf, size_t count,
					 bool *on)
{
	bool value;
	int ret;

	ret = auxlcd_sysfs_switch(buf, count, &value);
	if (ret)
		return ret;

	guard(mutex)(&to_auxlcd(dev)->lock);
	WRITE_ONCE(*on, value);
	return count;
}

static ssize_t controller_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_auxlcd(dev)->panel.config.model->controller);
}
static DEVICE_ATTR_RO(controller);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_auxlcd(dev)->panel.config.label);
}
static DEVICE_ATTR_RO(label);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	const struct auxlcd_fault *fault = &lcd->update.fault;

	guard(mutex)(&lcd->lock);
	if (!fault->error)
		return sysfs_emit(buf, "ok\n");
	return sysfs_emit(buf, "%s error %pe\n", auxlcd_part_names[fault->part],
			  ERR_PTR(fault->error));
}
static DEVICE_ATTR_RO(state);

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_auxlcd(dev)->light.level));
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	unsigned int level;
	int ret;

	ret = auxlcd_sysfs_number(buf, count, U8_MAX, &level);
	if (ret)
		return ret;

	auxlcd_led_set(lcd, level);
	ret = auxlcd_update_sync(lcd);
	if (ret)
		return ret;

	guard(mutex)(&lcd->lock);
	return auxlcd_sysfs_store_result(lcd->update.fault.error, count);
}
static DEVICE_ATTR_RW(backlight);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_auxlcd(dev)->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	unsigned int level;
	int ret;

	ret = auxlcd_sysfs_number(buf, count, U8_MAX, &level);
	if (ret)
		return ret;

	WRITE_ONCE(lcd->contrast, level);
	ret = auxlcd_update_sync(lcd);
	if (ret)
		return ret;

	guard(mutex)(&lcd->lock);
	return auxlcd_sysfs_store_result(lcd->update.contrast_error, count);
}
static DEVICE_ATTR_RW(contrast);

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_auxlcd(dev)->update.period_ms));
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	ssize_t ret = auxlcd_sysfs_store_period(dev, buf, count, auxlcd_update_set_refresh);

	return ret < 0 ? ret : auxlcd_sysfs_store_result(auxlcd_update_sync(to_auxlcd(dev)), count);
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static ssize_t refresh_resync_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_auxlcd(dev)->panel.refresh_resync));
}

static ssize_t refresh_resync_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	return auxlcd_sysfs_store_switch(dev, buf, count, &to_auxlcd(dev)->panel.refresh_resync);
}
static DEVICE_ATTR_RW(refresh_resync);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr,
				   char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_auxlcd(dev)->user.marquee.step_ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	return auxlcd_sysfs_store_period(dev, buf, count, auxlcd_marquee_set_step);
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t scroll_pause_ms_show(struct device *dev, struct device_attribute *attr,
				    char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_auxlcd(dev)->user.marquee.pause_ms));
}

static ssize_t scroll_pause_ms_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	return auxlcd_sysfs_store_period(dev, buf, count, auxlcd_marquee_set_pause);
}
static DEVICE_ATTR_RW(scroll_pause_ms);

static ssize_t notice_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", auxlcd_notice_get_ms(to_auxlcd(dev)));
}

static ssize_t notice_ms_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	return auxlcd_sysfs_store_period(dev, buf, count, auxlcd_notice_set_ms);
}
static DEVICE_ATTR_RW(notice_ms);

/* Accepted names of each encoding; reads return the first. */
static const char *const auxlcd_encoding_names[][3] = {
	[AUXLCD_RAW] = { "raw" },
	[AUXLCD_UTF8] = { "utf-8", "utf8" },
	[AUXLCD_LATIN1] = { "latin-1", "latin1", "iso-8859-1" },
};

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_auxlcd(dev);

	guard(mutex)(&lcd->lock);
	return sysfs_emit(buf, "%s\n", auxlcd_encoding_names[lcd->screen.encoding][0]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	unsigned int encoding = 0;

	while (auxlcd_sysfs_choice(buf, count, auxlcd_encoding_names[encoding],
				   ARRAY_SIZE(*auxlcd_encoding_names)) < 0)
		if (++encoding == ARRAY_SIZE(auxlcd_encoding_names))
			return -EINVAL;

	guard(mutex)(&lcd->lock);
	if (encoding != lcd->screen.encoding)
		auxlcd_parser_flush_partial(&lcd->parser, &lcd->screen);
	lcd->screen.encoding = encoding;
	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t character_rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_auxlcd(dev);

	guard(mutex)(&lcd->lock);
	return sysfs_emit(buf, "%s\n", auxlcd_rom_names[lcd->screen.rom]);
}

static ssize_t character_rom_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	int rom;

	rom = auxlcd_sysfs_choice(buf, count, auxlcd_rom_names, AUXLCD_ROMS);
	if (rom < 0)
		return rom;
	if (!auxlcd_config_allows_rom(&lcd->panel.bus->params, rom))
		return -EINVAL;

	scoped_guard(mutex, &lcd->lock)
		lcd->screen.rom = rom;
	return auxlcd_sysfs_store_result(auxlcd_update_sync(lcd), count);
}
static DEVICE_ATTR_RW(character_rom);

static ssize_t autowrap_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_auxlcd(dev)->screen.autowrap));
}

static ssize_t autowrap_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	return auxlcd_sysfs_store_switch(dev, buf, count, &to_auxlcd(dev)->screen.autowrap);
}
static DEVICE_ATTR_RW(autowrap);

static ssize_t autoscroll_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_auxlcd(dev)->screen.autoscroll));
}

static ssize_t autoscroll_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	return auxlcd_sysfs_store_switch(dev, buf, count, &to_auxlcd(dev)->screen.autoscroll);
}
static DEVICE_ATTR_RW(autoscroll);

static struct attribute *auxlcd_sysfs_settings_attrs[] = {
	&dev_attr_autoscroll.attr,
	&dev_attr_autowrap.attr,
	&dev_attr_backlight.attr,
	&dev_attr_character_rom.attr,
	&dev_attr_contrast.attr,
	&dev_attr_controller.attr,
	&dev_attr_encoding.attr,
	&dev_attr_label.attr,
	&dev_attr_notice_ms.attr,
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_refresh_resync.attr,
	&dev_attr_scroll_pause_ms.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_state.attr,
	NULL
};

static umode_t auxlcd_sysfs_settings_visible(struct kobject *kobj, struct attribute *attr,
					     int index)
{
	const struct auxlcd *lcd = to_auxlcd(kobj_to_dev(kobj));

	if (attr == &dev_attr_backlight.attr && !auxlcd_display_has_backlight(lcd))
		return 0;
	if (attr == &dev_attr_contrast.attr && !auxlcd_display_has_contrast(lcd))
		return 0;
	if (attr == &dev_attr_label.attr && !lcd->panel.config.label)
		return 0;
	if (attr == &dev_attr_refresh_resync.attr &&
	    !lcd->panel.config.model->chip->function_set_blanks)
		return 0;
	return attr->mode;
}

static const struct attribute_group auxlcd_sysfs_settings_group = {
	.attrs = auxlcd_sysfs_settings_attrs,
	.is_visible = auxlcd_sysfs_settings_visible,
};

const struct attribute_group *auxlcd_sysfs_groups[] = {
	&auxlcd_sysfs_settings_group,
	&auxlcd_sysfs_i2c_group,
	&auxlcd_sysfs_content_group,
	/* After the content group, whose lineN and fieldsN files a resize adds and removes */
	&auxlcd_sysfs_size_group,
	NULL
};
