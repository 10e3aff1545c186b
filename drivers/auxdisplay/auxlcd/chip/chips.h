/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_CHIPS_H
#define _AUXLCD_CHIPS_H

#include <linux/bits.h>
#include <linux/mod_devicetable.h>
#include <linux/types.h>

#include "image.h"
#include "steps.h"

/* A controller's interfaces */
#define AUXLCD_PARALLEL		BIT(0)
#define AUXLCD_I2C		BIT(1)
#define AUXLCD_SPI		BIT(2)

/**
 * struct auxlcd_chip_ops - how a controller differs from the HD44780; all are optional
 * @function_set: return the function set instruction for @target, without the DL bit
 * @sync: replaces the HD44780's resynchronisation; must fit in an empty batch
 * @diff: append the steps for the chip's own registers, as auxlcd_diff() does for the rest
 */
struct auxlcd_chip_ops {
	u8 (*function_set)(const struct auxlcd_image *target);
	void (*sync)(struct auxlcd_steps *steps, struct auxlcd_image *shadow);
	bool (*diff)(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
		     const struct auxlcd_image *target);
};

/**
 * struct auxlcd_chip - a type of controller
 * @ops: its differences, or NULL
 * @timing: execution times
 * @power_on_ms: delay from power-on to the first instruction
 * @interfaces: the AUXLCD_PARALLEL, AUXLCD_I2C and AUXLCD_SPI bits that the driver supports
 * @max_lines: 3 or 4 if it has a mode with so many DDRAM lines, else 0
 * @contrast: its default contrast, or 0 if it has no instruction for that
 * @roms: a bit for each enum auxlcd_rom that an instruction selects; 0 if the ROM is fixed
 * @roms_8bit: those among @roms that need an 8-bit bus
 * @function_set_blanks: the display must be off for a function set
 * @untestable_bf: return home does not set BF for long enough to test the flag
 * @glass_wiring: it takes the properties "rotation" and "sequential-segments"
 * @oled: the pixels emit light, and wear while they do
 */
struct auxlcd_chip {
	const struct auxlcd_chip_ops *ops;
	struct auxlcd_timing timing;
	u32 power_on_ms;
	u8 interfaces;
	u8 max_lines;
	u8 contrast;
	u8 roms;
	u8 roms_8bit;
	bool function_set_blanks;
	bool untestable_bf;
	bool glass_wiring;
	bool oled;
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
 * @sequential_segments: default for the "sequential-segments" property
 * @rotation: default for the "rotation" property
 * @refresh_off_by_default: the node may have been written for charlcd, which has no refresh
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
	bool sequential_segments;
	u8 rotation;
	bool refresh_off_by_default;
};

extern const struct auxlcd_chip_ops auxlcd_st7032_ops;
extern const struct auxlcd_chip_ops auxlcd_st7036_ops;
extern const struct auxlcd_chip_ops auxlcd_us2066_ops;
extern const struct auxlcd_chip_ops auxlcd_ws0010_ops;

extern const struct of_device_id auxlcd_of_match[];
extern const struct i2c_device_id auxlcd_i2c_ids[];
extern const struct of_device_id auxlcd_spi_of_match[];
extern const struct spi_device_id auxlcd_spi_ids[];

#endif
