/* SPDX-License-Identifier: GPL-2.0-only */
/* The match data of the bus drivers' ID tables. */
#ifndef _AUXLCD_MODEL_H
#define _AUXLCD_MODEL_H

#include "chip/chips.h"

/**
 * struct auxlcd_model - what a compatible string or a device name implies
 * @controller: the controller's name
 * @chip: the controller's type
 * @backpack: name of the board with the port expander, or NULL if not implied
 * @led_driver: name of the backlight's LED driver, or NULL
 * @led_address: that LED driver's I2C address
 * @supply_uv: supply voltage, or 0 if not implied
 * @contrast: the level that the maker recommends, or 0 for the default of @chip
 * @columns: module width, or 0 if not implied
 * @rows: module height, or 0 if not implied
 * @split: the module's single row is wired as two DDRAM lines
 * @rom: name of the character ROM, or NULL if not implied
 * @sequential_segments: default for the "sequential-segments" property
 * @rotation: default for the "rotation" property
 * @refresh_off_by_default: the node may have been written for charlcd, which has no refresh
 */
struct auxlcd_model {
	const char *controller;
	const struct auxlcd_chip *chip;
	const char *backpack;
	const char *led_driver;
	u8 led_address;
	u32 supply_uv;
	u8 contrast;
	u8 columns;
	u8 rows;
	bool split;
	const char *rom;
	bool sequential_segments;
	u8 rotation;
	bool refresh_off_by_default;
};

#define AUXLCD_MODEL(...)	(&(const struct auxlcd_model){ __VA_ARGS__ })
#define AUXLCD_OF(name, ...)	{ .compatible = name, .data = AUXLCD_MODEL(__VA_ARGS__) }

#endif
