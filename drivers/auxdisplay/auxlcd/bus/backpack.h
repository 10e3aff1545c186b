/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_BACKPACK_H
#define _AUXLCD_BACKPACK_H

#include <linux/types.h>

struct device;

enum auxlcd_expander_type {
	AUXLCD_PCF8574,
	AUXLCD_MCP23008,
	AUXLCD_MCP23017,
	AUXLCD_MCP23S17,
};

/**
 * struct auxlcd_backpack - a board with a port expander; pins are bit masks of a port
 * @name: the value of the "backpack" property
 * @data: D4 to D7
 * @rs: RS
 * @rw: R/W, or 0 if it is tied to ground
 * @enable: E
 * @light: the backlight switch, or that of its blue; 0 if there is none
 * @light_low: the backlight's pins are active low
 * @expander: the chip
 * @red: the switch of the backlight's red, or 0
 * @green: the switch of its green
 * @key_count: number of keys, on the lowest pins; a pressed key reads low
 * @keycodes: their input event codes
 *
 * On an MCP23x17, the pins from @data to @light are on port B, and the rest on port A.
 */
struct auxlcd_backpack {
	const char *name;
	u8 data[4];
	u8 rs;
	u8 rw;
	u8 enable;
	u8 light;
	bool light_low;
	enum auxlcd_expander_type expander;
	u8 red;
	u8 green;
	u8 key_count;
	const u16 *keycodes;
};

int auxlcd_backpack_read(struct auxlcd_backpack *map, struct device *dev, const char *name);

#endif
