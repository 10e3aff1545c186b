/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_CONFIG_H
#define _AUXLCD_CONFIG_H

#include <linux/types.h>

#include "model.h"
#include "text/charset.h"
#include "text/screen.h"

#define AUXLCD_MAX_PERIOD_MS	(24 * 60 * 60 * 1000)
#define AUXLCD_MAX_COMMAND_US	10000
#define AUXLCD_MAX_CLEAR_US	500000U
#define AUXLCD_MAX_POWER_ON_MS	5000

struct auxlcd_bus;
struct device;

/**
 * struct auxlcd_delays - the waits that a user can lengthen; 0 asks for the default
 * @command_us: after each byte
 * @clear_us: after a clear or a home
 * @power_on_ms: before the first instruction
 */
struct auxlcd_delays {
	u32 command_us;
	u32 clear_us;
	u32 power_on_ms;
};

/**
 * struct auxlcd_config - the device properties, validated and with defaults applied
 * @model: what the compatible string or I2C device name implies
 * @label: the user's name for the display, or NULL
 * @geometry: the initial geometry
 * @stride: the node's internal-buffer-width, or 0
 * @rom: the initial character ROM; A00, the commonest, unless @rom_known
 * @rom_known: "character-rom" or @model specifies the ROM
 * @delays: the initial delays, as asked for
 * @refresh_ms: the initial refresh period, or 0
 * @brightness: the initial backlight level
 * @contrast: the initial contrast level
 * @contrast_max_raw: the IIO channel's maximum raw value, or 0 to query the channel
 * @refresh_resync: the initial value of the sysfs file of that name
 * @backlight_pwm: "pwms" has a backlight entry
 * @contrast_pwm: "pwms" has a contrast entry
 * @contrast_iio: "io-channels" has a contrast entry
 */
struct auxlcd_config {
	const struct auxlcd_model *model;
	const char *label;
	struct auxlcd_geometry geometry;
	u32 stride;
	enum auxlcd_rom rom;
	bool rom_known;
	struct auxlcd_delays delays;
	u32 refresh_ms;
	u32 brightness;
	u32 contrast;
	u32 contrast_max_raw;
	bool refresh_resync;
	bool backlight_pwm;
	bool contrast_pwm;
	bool contrast_iio;
};

int auxlcd_config_read(struct auxlcd_config *config, struct device *dev,
		       const struct auxlcd_model *model, struct auxlcd_bus *bus);
bool auxlcd_config_allows_rom(const struct auxlcd_bus_params *params, enum auxlcd_rom rom);
void auxlcd_config_waits(const struct auxlcd_chip *chip, const struct auxlcd_delays *asked,
			 struct auxlcd_delays *used);

#endif
