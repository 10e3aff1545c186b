/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_EXPANDER_H
#define _AUXLCD_EXPANDER_H

#include <linux/container_of.h>
#include <linux/types.h>

#include "serial.h"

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
 * @light: the backlight switch, which on an RGB board is blue; 0 if there is none
 * @light_low: the backlight's pins are active low
 * @expander: the type of expander
 * @red: an RGB backlight's red switch, or 0
 * @green: an RGB backlight's green switch, or 0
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

/**
 * struct auxlcd_expander - a panel on an 8-bit port of an expander
 * @bus: the common state
 * @map: which port pin carries which signal
 * @check: optional: called before each message is begun; an error cancels it
 * @port_register: the register that each message starts with, or 0 if the expander has none
 * @reset_levels: the pins that the expander drives high after it has lost power
 * @port: the last port byte that was queued or sent
 */
struct auxlcd_expander {
	struct auxlcd_bus bus;
	struct auxlcd_backpack map;
	int (*check)(struct auxlcd_expander *exp);
	u8 port_register;
	u8 reset_levels;
	u8 port;
};

static inline struct auxlcd_expander *to_auxlcd_expander(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_expander, bus);
}

/* These copy @port, fill in the fields that depend on the expander, and return its bus. */
struct auxlcd_bus *auxlcd_pcf8574_create(struct device *dev, const struct auxlcd_expander *port);
struct auxlcd_bus *auxlcd_mcp23xxx_create(struct device *dev, const struct auxlcd_expander *port);

u8 auxlcd_expander_nibble(const struct auxlcd_backpack *map, u8 nibble);

/* These implement the bus operations of the same names. */
int auxlcd_expander_idle(struct auxlcd_bus *bus);
int auxlcd_expander_send(struct auxlcd_bus *bus, unsigned int controller,
			 const struct auxlcd_step *step, unsigned int count);
int auxlcd_expander_read(struct auxlcd_bus *bus, unsigned int controller, bool rs, u8 *value);
int auxlcd_expander_light(struct auxlcd_bus *bus, u8 channels);

#endif
