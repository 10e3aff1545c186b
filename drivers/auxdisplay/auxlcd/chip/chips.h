/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_CHIPS_H
#define _AUXLCD_CHIPS_H

#include <linux/mod_devicetable.h>
#include <linux/types.h>

#include "steps.h"

/**
 * struct auxlcd_chip - a kind of controller
 * @timing: its execution times
 * @power_on_ms: its wait after power is applied
 * @native_i2c: it is on I2C, and has no parallel bus
 * @extended: it has the ST7032's second instruction table
 */
struct auxlcd_chip {
	struct auxlcd_timing timing;
	u32 power_on_ms;
	bool native_i2c;
	bool extended;
};

/**
 * struct auxlcd_backpack - how a PCF8574 is wired; each is a bit of its port, or 0
 * @data: D4 to D7
 * @rs: RS
 * @rw: R/W
 * @enable: E
 * @light: the backlight
 * @light_low: which is on while that bit is low
 */
struct auxlcd_backpack {
	u8 data[4];
	u8 rs;
	u8 rw;
	u8 enable;
	u8 light;
	bool light_low;
};

/**
 * struct auxlcd_model - what a compatible string or an I2C name implies
 * @controller: the chip's name
 * @chip: the chip
 * @backpack: the board that it is on, or NULL
 * @supply_uv: its supply, or 0
 * @columns: a module's width, or 0
 * @rows: a module's height, or 0
 * @split: the module's one row is wired as two lines
 * @rom: the name of the module's ROM, or NULL
 * @generic: the node may be one for charlcd, so the extras are off by default
 */
struct auxlcd_model {
	const char *controller;
	const struct auxlcd_chip *chip;
	const struct auxlcd_backpack *backpack;
	u32 supply_uv;
	u8 columns;
	u8 rows;
	bool split;
	const char *rom;
	bool generic;
};

extern const struct auxlcd_backpack auxlcd_common_backpack;
extern const struct of_device_id auxlcd_of_match[];
extern const struct i2c_device_id auxlcd_i2c_ids[];

#endif
