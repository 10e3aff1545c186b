/* SPDX-License-Identifier: GPL-2.0-only */
/* A way to the panel. Documentation/design.md says how to add one. */
#ifndef _AUXLCD_BUS_H
#define _AUXLCD_BUS_H

#include <linux/types.h>

#include "../chip/chips.h"
#include "../chip/steps.h"

struct auxlcd_bus;
struct device;

/**
 * struct auxlcd_bf_ops - for a bus that is quick enough to poll the busy flag
 * @send_step: send one step, and return without its wait
 * @set_direction: get ready to read the flag, or to send data; the other operations do
 *	this as they need to, but a caller with time to spare can do it ahead
 * @read: read the flag into *@busy, and the time at which it was so into *@when
 */
struct auxlcd_bf_ops {
	int (*send_step)(struct auxlcd_bus *bus, unsigned int controller,
		    const struct auxlcd_step *step);
	int (*set_direction)(struct auxlcd_bus *bus, bool reading);
	int (*read)(struct auxlcd_bus *bus, unsigned int controller, bool *busy,
		      ktime_t *when);
};

/**
 * struct auxlcd_bus_ops - what a bus can do
 * @idle: optional: take every line to the controllers low, from any state; after
 *	an error, nothing else is called before this
 * @send: send @count steps, and return when the last one's wait is over
 * @read: read the status, or with @rs the RAM; needed only if the bus is readable
 * @light: switch the backlight; needed only if the bus has one
 * @enter_panic: optional, for a panic: drop what is under way, and from now on @send
 *	without sleeping and without a lock
 * @bf: optional
 *
 * The functions return 0 or an error. One thread at a time calls them, and all
 * but @enter_panic may sleep.
 */
struct auxlcd_bus_ops {
	int (*idle)(struct auxlcd_bus *bus);
	int (*send)(struct auxlcd_bus *bus, unsigned int controller,
		    const struct auxlcd_step *step, unsigned int count);
	int (*read)(struct auxlcd_bus *bus, unsigned int controller, bool rs, u8 *value);
	int (*light)(struct auxlcd_bus *bus, bool on);
	int (*enter_panic)(struct auxlcd_bus *bus);
	const struct auxlcd_bf_ops *bf;
};

/**
 * struct auxlcd_bus - the part of a bus that the panel sees
 * @ops: its operations
 * @params: how to make lists for it; the panel fills in what depends on the chip
 * @location: on I2C, the address and the adapter, for the log; else NULL
 * @controllers: how many it reaches
 * @readable: the device tree allows reads
 * @has_light: it carries the backlight's switch
 * @single_byte: on I2C, send as little as possible in a message
 */
struct auxlcd_bus {
	const struct auxlcd_bus_ops *ops;
	struct auxlcd_bus_params params;
	const char *location;
	unsigned int controllers;
	bool readable;
	bool has_light;
	bool single_byte;
};

/* These return a bus that lasts as long as @dev is bound, or an ERR_PTR(). */
struct auxlcd_bus *auxlcd_bus_create(struct device *dev, const struct auxlcd_model *model);
struct auxlcd_bus *auxlcd_gpio_create(struct device *dev, const struct auxlcd_model *model);
struct auxlcd_bus *auxlcd_native_i2c_create(struct device *dev, const struct auxlcd_model *model);
struct auxlcd_bus *auxlcd_pcf8574_create(struct device *dev, const struct auxlcd_model *model);

#endif
