/* SPDX-License-Identifier: GPL-2.0-only */
/* A bus sends batches of steps to the panel. Documentation/design.md says how to add one. */
#ifndef _AUXLCD_BUS_H
#define _AUXLCD_BUS_H

#include <linux/types.h>

#include "../chip/chips.h"
#include "../chip/steps.h"

struct auxlcd_bus;
struct device;

/**
 * struct auxlcd_bf_ops - operations of a bus that is fast enough to poll the busy flag (BF)
 * @send_step: send one step, leaving the step's wait to the caller
 * @set_direction: set the data lines' direction for reading BF or for writing data; the
 *	other operations do so on demand, but a caller can do it early, during a wait
 * @read: read BF into *@busy, and the time of the sample into *@when
 */
struct auxlcd_bf_ops {
	int (*send_step)(struct auxlcd_bus *bus, unsigned int controller,
			 const struct auxlcd_step *step);
	int (*set_direction)(struct auxlcd_bus *bus, bool reading);
	int (*read)(struct auxlcd_bus *bus, unsigned int controller, bool *busy,
		    ktime_t *when);
};

/**
 * struct auxlcd_bus_ops - bus operations
 * @idle: optional: drive every line to the controllers low, from any state; always the first
 *	operation after an error
 * @send: send a batch of @count steps, and return after the last step's wait
 * @read: read BF and the address counter, or with @rs a byte of CGRAM or DDRAM; required if
 *	the bus is readable
 * @light: switch the backlight; required if the bus sets has_light
 * @enter_panic: optional: abandon any batch in progress, and make @send work without
 *	sleeping or locking from now on
 * @bf: optional: BF polling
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
 * struct auxlcd_bus - the state common to all buses
 * @ops: the operations
 * @params: parameters for building batches; the panel fills in those of the chip
 * @location: on I2C, the address and the adapter, for the log; else NULL
 * @controllers: number of controllers on the bus
 * @readable: the device tree allows reads
 * @has_light: the bus also switches the backlight
 * @single_byte: on I2C, use the shortest possible messages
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

/* These return a device-managed bus, or an ERR_PTR(). */
struct auxlcd_bus *auxlcd_bus_create(struct device *dev, const struct auxlcd_model *model);
struct auxlcd_bus *auxlcd_gpio_create(struct device *dev, const struct auxlcd_model *model);
struct auxlcd_bus *auxlcd_native_i2c_create(struct device *dev, const struct auxlcd_model *model);
struct auxlcd_bus *auxlcd_pcf8574_create(struct device *dev, const struct auxlcd_model *model);

#endif
