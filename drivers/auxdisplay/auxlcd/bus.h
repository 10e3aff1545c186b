/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_BUS_H
#define _AUXLCD_BUS_H

#include <linux/types.h>

#include "image.h"

struct device;
struct gpio_desc;

/**
 * struct auxlcd_bus - the parallel bus, on GPIO lines
 * @lines: the data lines, lowest first, and then the enables
 * @rs: register select
 * @rw: read/write, or NULL
 * @width: data lines, 4 or 8
 * @enables: enable lines, one for each controller
 * @rs_high: the level of @rs
 * @sleeps: some line is on a chip that sleeps, such as an I2C expander
 */
struct auxlcd_bus {
	struct gpio_desc *lines[8 + AUXLCD_MAX_CONTROLLERS];
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	u8 width;
	u8 enables;
	bool rs_high;
	bool sleeps;
};

int auxlcd_bus_init(struct auxlcd_bus *bus, struct device *dev);
int auxlcd_bus_idle(struct auxlcd_bus *bus);
int auxlcd_bus_write(struct auxlcd_bus *bus, unsigned int enable, bool rs,
		     u8 value);

#endif
