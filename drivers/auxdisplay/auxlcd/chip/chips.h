/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_CHIPS_H
#define _AUXLCD_CHIPS_H

#include <linux/mod_devicetable.h>
#include <linux/types.h>

#include "steps.h"

/**
 * struct auxlcd_chip - a type of controller
 * @timing: execution times
 * @power_on_ms: delay from power-on to the first instruction
 * @native_i2c: the controller has an I2C interface instead of the parallel bus
 * @extended: the controller has the ST7032's extended instruction table
 */
struct auxlcd_chip {
	struct auxlcd_timing timing;
	u32 power_on_ms;
	bool native_i2c;
	bool extended;
};

/**
 * struct auxlcd_model - what a compatible string or an I2C device name implies
 * @controller: the controller's name
 * @chip: the controller's type
 * @backpack: name of the board with the port expander, or NULL if not implied
 * @light_chip: name of the backlight's chip, or NULL
 * @light_address: that chip's I2C address
 * @supply_uv: supply voltage, or 0 if not implied
 * @columns: module width, or 0 if not implied
 * @rows: module height, or 0 if not implied
 * @split: the module's single row is wired as two DDRAM lines
 * @rom: name of the character ROM, or NULL if not implied
 * @generic: the node may have been written for charlcd, so refresh is off by default
 */
struct auxlcd_model {
	const char *controller;
	const struct auxlcd_chip *chip;
	const char *backpack;
	const char *light_chip;
	u8 light_address;
	u32 supply_uv;
	u8 columns;
	u8 rows;
	bool split;
	const char *rom;
	bool generic;
};

extern const struct of_device_id auxlcd_of_match[];
extern const struct i2c_device_id auxlcd_i2c_ids[];

#endif
