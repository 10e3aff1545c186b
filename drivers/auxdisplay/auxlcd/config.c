// SPDX-License-Identifier: GPL-2.0-only
/* Parses and validates the device properties. Each error message names the property. */

#include <linux/device.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus/bus.h"
#include "property.h"
#include "config.h"
#include "panel/geometry.h"

#define AUXLCD_REFRESH_MS		10000
/* Overrides shorter datasheet times: real panels have taken up to 2.6 ms to clear. */
#define AUXLCD_MIN_CLEAR_US		3000U
/* 0.5 V from a 3.3 V PWM */
#define AUXLCD_CONTRAST			216

#define AUXLCD_SUPPLY_MIN_UV		2700000
#define AUXLCD_SUPPLY_MAX_UV		5500000
/* The booster doubles the supply; above this, that exceeds the ST703x's and LCD's limits. */
#define AUXLCD_BOOSTER_MAX_UV		3500000

/* *@value holds the default on entry. A default below @low makes the property required. */
static int auxlcd_config_number(struct device *dev, const char *name, u32 low,
				u32 high, u32 *value)
{
	bool malformed = device_property_present(dev, name) &&
			 (device_property_count_u32(dev, name) != 1 ||
			  device_property_read_u32(dev, name, value));

	if (malformed || *value < low || *value > high)
		return dev_err_probe(dev, -EINVAL,
				     "%s: must be a number from %u to %u\n",
				     name, low, high);
	return 0;
}

static int auxlcd_config_geometry(struct auxlcd_config *config, struct device *dev,
				  unsigned int controllers)
{
	u32 columns = config->model->columns, rows = config->model->rows;
	const char *fault;
	bool split;
	int ret;

	ret = auxlcd_config_number(dev, "display-height-chars", 1, AUXLCD_MAX_ROWS, &rows);
	if (ret)
		return ret;

	ret = auxlcd_config_number(dev, "display-width-chars", 1,
				   auxlcd_geometry_max_columns(rows), &columns);
	if (ret)
		return ret;

	if (device_property_present(dev, "internal-buffer-width")) {
		ret = auxlcd_config_number(dev, "internal-buffer-width", 1, AUXLCD_MAX_COLUMNS,
					   &config->stride);
		if (ret)
			return ret;
	}

	split = device_property_read_bool(dev, "split-line") || (config->model->split && rows == 1);
	config->geometry = (struct auxlcd_geometry){
		.columns = columns,
		.rows = rows,
		.controllers = controllers,
		.split = split,
	};
	fault = auxlcd_geometry_complete(&config->geometry, config->model->chip, config->stride);
	if (fault)
		return dev_err_probe(dev, -EINVAL, "%s\n", fault);
	return 0;
}

/* Work out the waits for @chip. No delay in @asked can shorten one. */
void auxlcd_config_waits(const struct auxlcd_chip *chip, const struct auxlcd_delays *asked,
			 struct auxlcd_delays *used)
{
	const struct auxlcd_timing *least = &chip->timing;

	used->command_us = max(asked->command_us, least->command_us);
	used->power_on_ms = max(asked->power_on_ms, chip->power_on_ms);

	/* Both execution times scale with the controller's oscillator. */
	used->clear_us = asked->clear_us ?: least->clear_us * used->command_us / least->command_us;
	used->clear_us = max3(used->clear_us, least->clear_us, AUXLCD_MIN_CLEAR_US);
}

/* Read a delay that may be absent, and warn if it is below @least, the chip's. */
static int auxlcd_config_delay(struct device *dev, const char *name, u32 least, u32 most,
			       u32 *value)
{
	int ret = auxlcd_config_number(dev, name, 0, most, value);

	if (!ret && device_property_present(dev, name) && *value < least)
		dev_warn(dev, "%s: too short for this chip, which needs %u\n", name, least);
	return ret;
}

static int auxlcd_config_delays(struct auxlcd_config *config, struct device *dev)
{
	const struct auxlcd_chip *chip = config->model->chip;
	struct auxlcd_delays *delays = &config->delays;

	return auxlcd_config_delay(dev, "command-delay-us", chip->timing.command_us,
				   AUXLCD_MAX_COMMAND_US, &delays->command_us) ?:
	       auxlcd_config_delay(dev, "clear-delay-us", chip->timing.clear_us,
				   AUXLCD_MAX_CLEAR_US, &delays->clear_us) ?:
	       auxlcd_config_delay(dev, "power-on-delay-ms", chip->power_on_ms,
				   AUXLCD_MAX_POWER_ON_MS, &delays->power_on_ms);
}

/* Whether the chip can have @rom. One that cannot select a ROM may have been made with any. */
bool auxlcd_config_allows_rom(const struct auxlcd_bus_params *params, enum auxlcd_rom rom)
{
	const struct auxlcd_chip *chip = params->chip;

	if (!params->eight_bit && chip->roms_8bit & BIT(rom))
		return false;
	return !chip->roms || chip->roms & BIT(rom);
}

static int auxlcd_config_rom(struct auxlcd_config *config, struct device *dev,
			     const struct auxlcd_bus_params *params)
{
	const char *name = auxlcd_property_name(dev, "character-rom", config->model->rom);
	int rom;

	if (!name)
		return 0;

	rom = match_string(auxlcd_rom_names, AUXLCD_ROMS, name);
	if (rom < 0)
		return dev_err_probe(dev, rom,
				     "character-rom: must be a00, a02, 0b, cyrillic, st7032 or us2066-b\n");
	if (!auxlcd_config_allows_rom(params, rom))
		return dev_err_probe(dev, -EINVAL,
				     "character-rom: this chip, on this bus, has no %s\n", name);

	config->rom = rom;
	config->rom_known = true;
	return 0;
}

/* How the module around the controller is built */
static int auxlcd_config_module(struct auxlcd_bus_params *params, struct device *dev,
				const struct auxlcd_model *model)
{
	u32 supply_uv = model->supply_uv ?: AUXLCD_SUPPLY_MAX_UV, rotation = model->rotation;
	int ret;

	ret = auxlcd_config_number(dev, "supply-microvolt", AUXLCD_SUPPLY_MIN_UV,
				   AUXLCD_SUPPLY_MAX_UV, &supply_uv);
	if (ret)
		return ret;

	params->booster = supply_uv <= AUXLCD_BOOSTER_MAX_UV;
	if (!model->chip->glass_wiring)
		return 0;

	if ((device_property_present(dev, "rotation") &&
	     device_property_read_u32(dev, "rotation", &rotation)) ||
	    (rotation && rotation != 180))
		return dev_err_probe(dev, -EINVAL, "rotation: must be 0 or 180\n");

	params->rotated = rotation;
	params->sequential_segments = model->sequential_segments ||
				      device_property_read_bool(dev, "sequential-segments");
	return 0;
}

static bool auxlcd_config_has_name(struct device *dev, const char *names, const char *name)
{
	return device_property_match_string(dev, names, name) >= 0;
}

static int auxlcd_config_analog(struct auxlcd_config *config, struct device *dev)
{
	int named, ret;

	config->backlight_pwm = auxlcd_config_has_name(dev, "pwm-names", "backlight");
	config->contrast_pwm = auxlcd_config_has_name(dev, "pwm-names", "contrast");
	config->contrast_iio = auxlcd_config_has_name(dev, "io-channel-names", "contrast");

	named = config->backlight_pwm + config->contrast_pwm;
	if (device_property_present(dev, "pwms") &&
	    device_property_string_array_count(dev, "pwm-names") != named)
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names: must be \"backlight\", \"contrast\" or both\n");
	if (device_property_present(dev, "io-channels") && !config->contrast_iio)
		return dev_err_probe(dev, -EINVAL,
				     "io-channel-names: must be \"contrast\"\n");
	if (config->contrast_pwm && config->contrast_iio)
		return dev_err_probe(dev, -EINVAL,
				     "io-channels: contrast must come from here or from pwms, not both\n");

	config->brightness = U8_MAX;
	config->contrast = config->model->chip->contrast ?: AUXLCD_CONTRAST;
	ret = auxlcd_config_number(dev, "default-brightness", 0, U8_MAX, &config->brightness);
	if (ret)
		return ret;

	ret = auxlcd_config_number(dev, "default-contrast", 0, U8_MAX, &config->contrast);
	if (ret)
		return ret;

	return auxlcd_config_number(dev, "contrast-max-raw", 0, S32_MAX,
				    &config->contrast_max_raw);
}

/* Fill in @config, and the chip's and the module's part of @bus->params. */
int auxlcd_config_read(struct auxlcd_config *config, struct device *dev,
		       const struct auxlcd_model *model, struct auxlcd_bus *bus)
{
	int ret;

	config->model = model;
	bus->params.chip = model->chip;
	if (device_property_present(dev, "label") &&
	    device_property_read_string(dev, "label", &config->label))
		return dev_err_probe(dev, -EINVAL, "label: must be a string\n");

	config->refresh_resync = device_property_read_bool(dev, "refresh-resync");
	config->refresh_ms = config->model->refresh_off_by_default ? 0 : AUXLCD_REFRESH_MS;
	ret = auxlcd_config_number(dev, "refresh-interval-ms", 0,
				   AUXLCD_MAX_PERIOD_MS, &config->refresh_ms);
	if (ret)
		return ret;

	ret = auxlcd_config_geometry(config, dev, bus->controllers);
	if (ret)
		return ret;

	ret = auxlcd_config_delays(config, dev);
	if (ret)
		return ret;

	ret = auxlcd_config_rom(config, dev, &bus->params);
	if (ret)
		return ret;

	ret = auxlcd_config_module(&bus->params, dev, model);
	if (ret)
		return ret;

	return auxlcd_config_analog(config, dev);
}
