/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A bus sends batches of steps to the panel. Documentation/contributing/design.md says how
 * to add one.
 */
#ifndef _AUXLCD_BUS_H
#define _AUXLCD_BUS_H

#include <linux/types.h>

#include "../model.h"
#include "../chip/steps.h"

struct auxlcd_bus;
struct auxlcd_serial;
struct device;
struct i2c_client;
struct spi_device;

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
 * @light: switch the backlight's channels, given as a bit mask; required if the bus has any
 * @read_keys: return a bit for each key that is down; required if the bus has keys
 * @set_settle: for GPIO lines: allow this long for each edge from now on
 * @release: optional: leave the hardware as other software expects it, until the next @idle
 * @enter_panic: optional: abandon any batch in progress, and make @send work without
 *	sleeping or locking from now on
 * @bf: optional: BF polling
 *
 * The functions return 0 or an error. -ESTALE means that the hardware answers but has
 * been reset, so a retry can follow at once. Only the update thread calls them, or a
 * panic. All but @enter_panic may sleep.
 */
struct auxlcd_bus_ops {
	int (*idle)(struct auxlcd_bus *bus);
	int (*send)(struct auxlcd_bus *bus, unsigned int controller,
		    const struct auxlcd_step *step, unsigned int count);
	int (*read)(struct auxlcd_bus *bus, unsigned int controller, bool rs, u8 *value);
	int (*light)(struct auxlcd_bus *bus, u8 channels);
	int (*read_keys)(struct auxlcd_bus *bus);
	void (*set_settle)(struct auxlcd_bus *bus, u32 settle_ns);
	void (*release)(struct auxlcd_bus *bus);
	int (*enter_panic)(struct auxlcd_bus *bus);
	const struct auxlcd_bf_ops *bf;
};

/**
 * struct auxlcd_bus - the state common to all buses
 * @ops: the operations
 * @params: parameters for building batches
 * @serial: the I2C or SPI transport, or NULL on GPIO lines
 * @controllers: number of controllers on the bus
 * @readable: the device tree allows reads
 * @light_channels: backlight switches on the bus: 0, 1, or 3 for red, green and blue
 * @was_reset: a read of the keys has failed, so the board may have lost power
 * @key_count: number of keys on the board
 * @keycodes: their input event codes
 */
struct auxlcd_bus {
	const struct auxlcd_bus_ops *ops;
	struct auxlcd_bus_params params;
	struct auxlcd_serial *serial;
	unsigned int controllers;
	bool readable;
	u8 light_channels;
	bool was_reset;
	u8 key_count;
	const u16 *keycodes;
};

/* These return a bus that is managed by the display's device, or an ERR_PTR(). */
struct auxlcd_bus *auxlcd_gpio_create(struct device *dev);
struct auxlcd_bus *auxlcd_i2c_create(struct device *dev, struct i2c_client *client,
				     const struct auxlcd_model *model);
struct auxlcd_bus *auxlcd_spi_create(struct spi_device *spi, const struct auxlcd_model *model);

#endif
