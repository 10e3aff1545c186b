// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files for a display's status and settings. */

#include <linux/err.h>
#include <linux/limits.h>
#include <linux/stddef.h>

#include "../bus/serial.h"
#include "../property.h"
#include "sysfs.h"

/**
 * struct auxlcd_setting - the file of a number or a switch in struct auxlcd
 * @attr: the attribute
 * @offset: the value's offset; it is a u32 for a number, a bool for a switch
 * @max: a number's highest value
 * @apply: optional: make a number take effect, and return 0 or an error
 */
struct auxlcd_setting {
	struct device_attribute attr;
	size_t offset;
	unsigned int max;
	int (*apply)(struct auxlcd *lcd, bool changed);
};

#define AUXLCD_SETTING(_name, _show, _store, _member, ...)			\
	struct auxlcd_setting auxlcd_attr_##_name = {				\
		__ATTR(_name, 0644, _show, _store), offsetof(struct auxlcd, _member), __VA_ARGS__ }
#define AUXLCD_SWITCH(_name, _member)	\
	AUXLCD_SETTING(_name, switch_show, switch_store, _member)
#define AUXLCD_NUMBER(_name, _member, _max, _apply)	\
	AUXLCD_SETTING(_name, number_show, number_store, settings._member, _max, _apply)
#define AUXLCD_DELAY(_name, _member, _max)					\
	AUXLCD_SETTING(_name, delay_show, number_store, settings.delays._member, _max,	\
		       auxlcd_apply_reinit)

#define to_setting(ptr)	container_of(ptr, struct auxlcd_setting, attr)

static void *auxlcd_setting_value(struct device *dev, struct device_attribute *attr)
{
	return (void *)to_auxlcd(dev) + to_setting(attr)->offset;
}

static ssize_t switch_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(*(bool *)auxlcd_setting_value(dev, attr)));
}

static ssize_t switch_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	int on = auxlcd_sysfs_switch(buf, count);

	if (on < 0)
		return on;

	guard(mutex)(&to_auxlcd(dev)->lock);
	WRITE_ONCE(*(bool *)auxlcd_setting_value(dev, attr), on);
	return count;
}

static ssize_t number_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(*(u32 *)auxlcd_setting_value(dev, attr)));
}

static ssize_t number_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	const struct auxlcd_setting *setting = to_setting(attr);
	int number = auxlcd_sysfs_number(buf, count, setting->max);
	u32 *value = auxlcd_setting_value(dev, attr);
	struct auxlcd *lcd = to_auxlcd(dev);
	bool changed;

	if (number < 0)
		return number;

	mutex_lock(&lcd->lock);
	changed = number != *value;
	WRITE_ONCE(*value, number);
	mutex_unlock(&lcd->lock);
	if (!setting->apply)
		return count;
	return setting->apply(lcd, changed) ?: count;
}

/* A delay reads as the wait that is in use, which may be longer than the one asked for. */
static ssize_t delay_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	size_t offset = to_setting(attr)->offset - offsetof(struct auxlcd, settings.delays);
	struct auxlcd *lcd = to_auxlcd(dev);
	struct auxlcd_timing used;

	guard(mutex)(&lcd->lock);
	used = auxlcd_chip_timing(lcd->model->chip, &lcd->bus->params, &lcd->settings.delays);
	return sysfs_emit(buf, "%u\n", *(u32 *)((void *)&used + offset));
}

static int auxlcd_apply_contrast(struct auxlcd *lcd, bool changed)
{
	return auxlcd_update_sync(lcd) ?: READ_ONCE(lcd->status.contrast_error);
}

static int auxlcd_apply_refresh(struct auxlcd *lcd, bool changed)
{
	auxlcd_update_restart_refresh(lcd);
	return auxlcd_update_sync(lcd);
}

/* Rewriting the same value, as scripts do, must not restart the intervals. */
static int auxlcd_apply_marquee(struct auxlcd *lcd, bool changed)
{
	guard(mutex)(&lcd->lock);
	if (changed)
		auxlcd_marquee_restart(lcd);
	return 0;
}

static int auxlcd_apply_reinit(struct auxlcd *lcd, bool changed)
{
	scoped_guard(mutex, &lcd->lock)
		lcd->reinit_pending |= changed;
	return auxlcd_update_flush(lcd);
}

static AUXLCD_SWITCH(autoscroll, screen.autoscroll);
static AUXLCD_SWITCH(autowrap, screen.autowrap);
static AUXLCD_SWITCH(refresh_resync, settings.refresh_resync);
static AUXLCD_NUMBER(contrast, contrast, U8_MAX, auxlcd_apply_contrast);
static AUXLCD_NUMBER(notice_ms, notice_ms, AUXLCD_MAX_PERIOD_MS, NULL);
static AUXLCD_NUMBER(refresh_interval_ms, refresh_ms, AUXLCD_MAX_PERIOD_MS, auxlcd_apply_refresh);
static AUXLCD_NUMBER(scroll_pause_ms, marquee_pause_ms, AUXLCD_MAX_PERIOD_MS, auxlcd_apply_marquee);
static AUXLCD_NUMBER(scroll_step_ms, marquee_step_ms, AUXLCD_MAX_PERIOD_MS, auxlcd_apply_marquee);
static AUXLCD_DELAY(bus_delay_ns, settle_ns, AUXLCD_MAX_SETTLE_NS);
static AUXLCD_DELAY(clear_delay_us, clear_us, AUXLCD_MAX_CLEAR_US);
static AUXLCD_DELAY(command_delay_us, command_us, AUXLCD_MAX_COMMAND_US);
static AUXLCD_DELAY(power_on_delay_ms, power_on_ms, AUXLCD_MAX_POWER_ON_MS);

static ssize_t controller_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_auxlcd(dev)->model->controller);
}
static DEVICE_ATTR_RO(controller);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", auxlcd_property_name(dev->parent, "label", ""));
}
static DEVICE_ATTR_RO(label);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_auxlcd(dev);

	guard(mutex)(&lcd->lock);
	if (!lcd->status.error)
		return sysfs_emit(buf, "ok\n");
	return sysfs_emit(buf, "%s error %pe\n", auxlcd_part_names[lcd->status.part],
			  ERR_PTR(lcd->status.error));
}
static DEVICE_ATTR_RO(state);

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_auxlcd(dev)->light.level));
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	int level = auxlcd_sysfs_number(buf, count, U8_MAX);
	struct auxlcd *lcd = to_auxlcd(dev);
	int ret;

	if (level < 0)
		return level;

	auxlcd_leds_set(lcd, level);
	ret = auxlcd_update_sync(lcd);
	if (ret)
		return ret;

	/* Unlike a write of text, this write also reports a backlight error. */
	return READ_ONCE(lcd->status.error) ?: count;
}
static DEVICE_ATTR_RW(backlight);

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
	if (rom < 0 || !(lcd->roms & BIT(rom)))
		return -EINVAL;

	scoped_guard(mutex, &lcd->lock)
		lcd->screen.rom = rom;
	return auxlcd_update_sync(lcd) ?: count;
}
static DEVICE_ATTR_RW(character_rom);

static ssize_t i2c_single_byte_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_auxlcd(dev)->bus->serial->single_byte));
}

static ssize_t i2c_single_byte_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct auxlcd_serial *serial = to_auxlcd(dev)->bus->serial;
	bool was_on = READ_ONCE(serial->single_byte);
	int on = auxlcd_sysfs_switch(buf, count);

	if (on < 0)
		return on;

	WRITE_ONCE(serial->single_byte, on);
	return auxlcd_apply_reinit(to_auxlcd(dev), on != was_on) ?: count;
}
static DEVICE_ATTR_RW(i2c_single_byte);

static struct attribute *auxlcd_sysfs_settings_attrs[] = {
	&auxlcd_attr_autoscroll.attr.attr,
	&auxlcd_attr_autowrap.attr.attr,
	&auxlcd_attr_bus_delay_ns.attr.attr,
	&auxlcd_attr_clear_delay_us.attr.attr,
	&auxlcd_attr_command_delay_us.attr.attr,
	&auxlcd_attr_contrast.attr.attr,
	&auxlcd_attr_notice_ms.attr.attr,
	&auxlcd_attr_power_on_delay_ms.attr.attr,
	&auxlcd_attr_refresh_interval_ms.attr.attr,
	&auxlcd_attr_refresh_resync.attr.attr,
	&auxlcd_attr_scroll_pause_ms.attr.attr,
	&auxlcd_attr_scroll_step_ms.attr.attr,
	&dev_attr_backlight.attr,
	&dev_attr_character_rom.attr,
	&dev_attr_controller.attr,
	&dev_attr_encoding.attr,
	&dev_attr_i2c_single_byte.attr,
	&dev_attr_label.attr,
	&dev_attr_state.attr,
	NULL
};

static umode_t auxlcd_sysfs_settings_visible(struct kobject *kobj, struct attribute *attr,
					     int index)
{
	const struct auxlcd *lcd = to_auxlcd(kobj_to_dev(kobj));
	const struct auxlcd_serial *serial = lcd->bus->serial;

	if (attr == &auxlcd_attr_bus_delay_ns.attr.attr && !lcd->bus->params.settle_ns)
		return 0;
	if (attr == &dev_attr_i2c_single_byte.attr && !(serial && serial->adapter))
		return 0;
	if (attr == &dev_attr_backlight.attr && list_empty(&lcd->light.outputs))
		return 0;
	if (attr == &auxlcd_attr_contrast.attr.attr && !lcd->has_contrast)
		return 0;
	if (attr == &dev_attr_label.attr && !device_property_present(lcd->dev, "label"))
		return 0;
	if (attr == &auxlcd_attr_refresh_resync.attr.attr && !lcd->model->chip->function_set_blanks)
		return 0;
	return attr->mode;
}

static const struct attribute_group auxlcd_sysfs_settings_group = {
	.attrs = auxlcd_sysfs_settings_attrs,
	.is_visible = auxlcd_sysfs_settings_visible,
};

const struct attribute_group *auxlcd_sysfs_groups[] = {
	&auxlcd_sysfs_settings_group,
	&auxlcd_sysfs_glyphs_group,
	&auxlcd_sysfs_notice_group,
	&auxlcd_sysfs_rows_group,
	/* After the rows, whose files a resize adds and removes */
	&auxlcd_sysfs_size_group,
	NULL
};
