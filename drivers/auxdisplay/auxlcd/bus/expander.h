/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_EXPANDER_H
#define _AUXLCD_EXPANDER_H

#include <linux/container_of.h>
#include <linux/types.h>

#include "backpack.h"
#include "serial.h"

/**
 * struct auxlcd_expander - a panel on an 8-bit port of an expander
 * @serial: the state of I2C or SPI
 * @map: which port pin carries which signal
 * @check: optional: called before each message is begun; an error cancels it
 * @port_register: the register that each message starts with, or 0 if the chip has none
 * @reset_levels: the pins that the chip drives high after it has lost power
 * @port: the last port byte that was queued or sent
 */
struct auxlcd_expander {
	struct auxlcd_serial serial;
	struct auxlcd_backpack map;
	int (*check)(struct auxlcd_expander *exp);
	u8 port_register;
	u8 reset_levels;
	u8 port;
};

static inline struct auxlcd_expander *to_auxlcd_expander(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_expander, serial.bus);
}

int auxlcd_expander_init(struct auxlcd_expander *exp, struct device *dev,
			 const struct auxlcd_backpack *map);
u8 auxlcd_expander_nibble(const struct auxlcd_backpack *map, u8 nibble);

/* These implement the bus operations of the same names. */
int auxlcd_expander_idle(struct auxlcd_bus *bus);
int auxlcd_expander_send(struct auxlcd_bus *bus, unsigned int controller,
			 const struct auxlcd_step *step, unsigned int count);
int auxlcd_expander_read(struct auxlcd_bus *bus, unsigned int controller, bool rs, u8 *value);
int auxlcd_expander_light(struct auxlcd_bus *bus, u8 channels);

#endif
