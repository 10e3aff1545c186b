// SPDX-License-Identifier: GPL-2.0-only
/* Reads a display's initial settings from its node. Each error message names the property. */

#include <linux/limits.h>
#include <linux/string.h>

#include "display.h"
#include "panel/geometry.h"
#include "property.h"

#define AUXLCD_REFRESH_MS		10000
#define AUXLCD_NOTICE_MS		3000
#define AUXLCD_MARQUEE_STEP_MS		500
#define AUXLCD_MARQUEE_PAUSE_MS		1000
/* 0.5 V from a 3.3 V PWM */
#define AUXLCD_CONTRAST			216

#define AUXLCD_SUPPLY_MIN_UV		2700000
#define AUXLCD_SUPPLY_MAX_UV		5500000
/* The booster doubles the supply; above this, that exceeds the ST703x's and LCD's limits. */
#define AUXLCD_BOOSTER_MAX_UV		3500000

static int auxlcd_config_geometry(struct auxlcd *lcd, struct device *dev)
{
	struct auxlcd_geometry geometry = { .controllers = lcd->bus->controllers };
	u32 columns = lcd->model->columns, rows = lcd->model->rows;
	const char *fault;
	int ret;

	ret = auxlcd_property_number(dev, "display-height-chars", 1, AUXLCD_MAX_ROWS, &rows);
	if (!ret)
		ret = auxlcd_property_number(dev, "display-width-chars", 1,
					     auxlcd_geometry_max_columns(rows), &columns);
	if (!ret && device_property_present(dev, "internal-buffer-width"))
		ret = auxlcd_property_number(dev, "internal-buffer-width", 1, AUXLCD_MAX_COLUMNS,
					     &lcd->stride);
	if (ret)
		return ret;

	geometry.columns = columns;
	geometry.rows = rows;
	geometry.split = device_property_read_bool(dev, "split-line") ||
			 (lcd->model->split && rows == 1);
	fault = auxlcd_geometry_complete(&geometry, lcd->model->chip, lcd->stride);
	if (fault)
		return dev_err_probe(dev, -EINVAL, "%s\n", fault);

	auxlcd_screen_init(&lcd->screen, &geometry);
	return 0;
}

/* If the ROM is unknown, text is raw codes, and the ROM is taken to be A00, the commonest. */
static int auxlcd_config_rom(struct auxlcd *lcd, struct device *dev)
{
	const char *name = auxlcd_property_name(dev, "character-rom", lcd->model->rom);
	const struct auxlcd_chip *chip = lcd->model->chip;
	int rom;

	/* A controller that cannot select a ROM may have been made with any ROM. */
	lcd->roms = chip->roms ?: U8_MAX;
	if (!lcd->bus->params.eight_bit)
		lcd->roms &= ~chip->roms_8bit;
	if (!name)
		return 0;

	rom = match_string(auxlcd_rom_names, AUXLCD_ROMS, name);
	if (rom < 0)
		return dev_err_probe(dev, rom,
				     "character-rom: must be a00, a02, 0b, cyrillic, st7032 or us2066-b\n");
	if (!(lcd->roms & BIT(rom)))
		return dev_err_probe(dev, -EINVAL,
				     "character-rom: this controller cannot select %s on this bus\n",
				     name);

	lcd->screen.rom = rom;
	lcd->screen.encoding = AUXLCD_UTF8;
	return 0;
}

/* Read an optional delay, and warn if it is below @least, the controller's minimum. */
static int auxlcd_config_delay(struct device *dev, const char *name, u32 least, u32 most,
			       u32 *value)
{
	int ret = auxlcd_property_number(dev, name, 0, most, value);

	if (!ret && device_property_present(dev, name) && *value < least)
		dev_warn(dev, "%s: too short for this chip, which needs %u\n", name, least);
	return ret;
}

static int auxlcd_config_delays(struct auxlcd *lcd, struct device *dev)
{
	const struct auxlcd_timing *least = &lcd->model->chip->timing;
	struct auxlcd_timing *delays = &lcd->settings.delays;
	int ret;

	if (!lcd->bus->params.settle_ns && device_property_present(dev, "bus-delay-ns"))
		dev_warn(dev, "bus-delay-ns: has no effect, as the bus is not on GPIO lines\n");

	ret = auxlcd_property_number(dev, "bus-delay-ns", 0, AUXLCD_MAX_SETTLE_NS,
				     &delays->settle_ns);
	if (!ret)
		ret = auxlcd_config_delay(dev, "command-delay-us", least->command_us,
					  AUXLCD_MAX_COMMAND_US, &delays->command_us);
	if (!ret)
		ret = auxlcd_config_delay(dev, "clear-delay-us", least->clear_us,
					  AUXLCD_MAX_CLEAR_US, &delays->clear_us);
	if (!ret)
		ret = auxlcd_config_delay(dev, "power-on-delay-ms", least->power_on_ms,
					  AUXLCD_MAX_POWER_ON_MS, &delays->power_on_ms);
	return ret;
}

static int auxlcd_config_settings(struct auxlcd_settings *settings, struct device *dev,
				  const struct auxlcd_model *model)
{
	int ret;

	settings->contrast = model->contrast ?: model->chip->contrast;
	if (!settings->contrast)
		settings->contrast = AUXLCD_CONTRAST;
	settings->refresh_ms = model->refresh_off_by_default ? 0 : AUXLCD_REFRESH_MS;
	settings->refresh_resync = device_property_read_bool(dev, "refresh-resync");
	settings->notice_ms = AUXLCD_NOTICE_MS;
	settings->marquee_step_ms = AUXLCD_MARQUEE_STEP_MS;
	settings->marquee_pause_ms = AUXLCD_MARQUEE_PAUSE_MS;

	ret = auxlcd_property_number(dev, "default-contrast", 0, U8_MAX, &settings->contrast);
	if (ret)
		return ret;
	return auxlcd_property_number(dev, "refresh-interval-ms", 0, AUXLCD_MAX_PERIOD_MS,
				      &settings->refresh_ms);
}

static int auxlcd_config_module(struct auxlcd_module *module, struct auxlcd *lcd)
{
	const struct auxlcd_model *model = lcd->model;
	u32 supply_uv = model->supply_uv ?: AUXLCD_SUPPLY_MAX_UV, rotation = model->rotation;
	struct device *dev = lcd->dev;

	if (model->chip->glass_wiring && device_property_present(dev, "rotation") &&
	    (device_property_read_u32(dev, "rotation", &rotation) || (rotation && rotation != 180)))
		return dev_err_probe(dev, -EINVAL, "rotation: must be 0 or 180\n");
	if (auxlcd_property_number(dev, "supply-microvolt", AUXLCD_SUPPLY_MIN_UV,
				   AUXLCD_SUPPLY_MAX_UV, &supply_uv))
		return -EINVAL;

	module->chip = model->chip;
	module->timing = auxlcd_chip_timing(model->chip, &lcd->bus->params, &lcd->settings.delays);
	module->booster = supply_uv <= AUXLCD_BOOSTER_MAX_UV;
	module->rotated = rotation;
	module->sequential_segments = model->sequential_segments ||
				      device_property_read_bool(dev, "sequential-segments");
	return 0;
}

static int auxlcd_config_analog(struct auxlcd *lcd, struct device *dev)
{
	bool backlight_pwm = auxlcd_property_lists(dev, "pwm-names", "backlight");
	bool contrast_pwm = auxlcd_property_lists(dev, "pwm-names", "contrast");
	bool contrast_iio = auxlcd_property_lists(dev, "io-channel-names", "contrast");
	u32 brightness = U8_MAX;

	if (device_property_present(dev, "pwms") &&
	    device_property_string_array_count(dev, "pwm-names") != backlight_pwm + contrast_pwm)
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names: must be \"backlight\", \"contrast\" or both\n");
	if (device_property_present(dev, "io-channels") && !contrast_iio)
		return dev_err_probe(dev, -EINVAL, "io-channel-names: must be \"contrast\"\n");
	if (contrast_pwm && contrast_iio)
		return dev_err_probe(dev, -EINVAL,
				     "io-channels: cannot be combined with a \"contrast\" PWM\n");
	if (auxlcd_property_number(dev, "default-brightness", 0, U8_MAX, &brightness))
		return -EINVAL;

	lcd->has_contrast = contrast_pwm || contrast_iio || lcd->model->chip->contrast;
	auxlcd_backlight_init(&lcd->light, brightness);
	return 0;
}

/* Fill in @module, and the screen, settings and backlight level of @lcd. */
int auxlcd_config_read(struct auxlcd *lcd, struct auxlcd_module *module)
{
	struct device *dev = lcd->dev;
	const char *label;
	int ret;

	if (device_property_present(dev, "label") &&
	    device_property_read_string(dev, "label", &label))
		return dev_err_probe(dev, -EINVAL, "label: must be a string\n");

	ret = auxlcd_config_geometry(lcd, dev);
	if (!ret)
		ret = auxlcd_config_rom(lcd, dev);
	if (!ret)
		ret = auxlcd_config_settings(&lcd->settings, dev, lcd->model);
	if (!ret)
		ret = auxlcd_config_delays(lcd, dev);
	if (!ret)
		ret = auxlcd_config_module(module, lcd);
	if (!ret)
		ret = auxlcd_config_analog(lcd, dev);
	return ret;
}
