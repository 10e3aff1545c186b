/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_CHIPS_H
#define _AUXLCD_CHIPS_H

#include <linux/types.h>

#include "image.h"
#include "steps.h"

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
 * @timing: its waits
 * @serial: the driver uses the chip's own I2C or SPI interface, not a parallel bus
 * @max_lines: 3 or 4 if it has a mode with that many DDRAM lines, else 0
 * @contrast: its default contrast, or 0 if it has no instruction for that
 * @roms: a bit for each enum auxlcd_rom that an instruction selects; 0 if the ROM is fixed
 * @roms_8bit: those among @roms that need an 8-bit bus
 * @function_set_blanks: the display must be off for a function set
 * @double_height: function set's font bit doubles the height of the 5x8 font
 * @untestable_bf: return home does not set BF for long enough to test the flag
 * @glass_wiring: it takes the properties "rotation" and "sequential-segments"
 * @oled: the pixels emit light, and wear while they do
 */
struct auxlcd_chip {
	const struct auxlcd_chip_ops *ops;
	struct auxlcd_timing timing;
	bool serial;
	u8 max_lines;
	u8 contrast;
	u8 roms;
	u8 roms_8bit;
	bool function_set_blanks;
	bool double_height;
	bool untestable_bf;
	bool glass_wiring;
	bool oled;
};

extern const struct auxlcd_chip_ops auxlcd_st7032_ops;
extern const struct auxlcd_chip_ops auxlcd_st7036_ops;
extern const struct auxlcd_chip_ops auxlcd_us2066_ops;
extern const struct auxlcd_chip_ops auxlcd_ws0010_ops;

extern const struct auxlcd_chip auxlcd_generic_chip, auxlcd_standard_chip;
extern const struct auxlcd_chip auxlcd_aip31068, auxlcd_nt7603, auxlcd_st7066u;
extern const struct auxlcd_chip auxlcd_st7032, auxlcd_st7036, auxlcd_us2066, auxlcd_ws0010;

struct auxlcd_timing auxlcd_chip_timing(const struct auxlcd_chip *chip,
					const struct auxlcd_bus_params *bus,
					const struct auxlcd_timing *asked);

#endif
