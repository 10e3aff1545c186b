/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_I2C_H
#define _AUXLCD_I2C_H

#include <linux/types.h>

#include "bus.h"

#define AUXLCD_I2C_PORT		"auxlcd,i2c-port"

/* An SMBus command byte and block: fits every known adapter, and takes 3 ms at 100 kHz. */
#define AUXLCD_I2C_MAX		33

struct i2c_client;

/**
 * struct auxlcd_i2c_port - driver data of an "auxlcd,i2c-port" client
 * @claimed: a display uses the client
 */
struct auxlcd_i2c_port {
	atomic_t claimed;
};

/**
 * struct auxlcd_i2c - state shared by the I2C buses
 * @bus: the common state
 * @client: the only client that the bus addresses
 * @byte_ns: minimum time of a byte on the wire; 0 if the clock rate is unknown
 * @max_length: maximum message length
 * @length: bytes in @message
 * @message: bytes queued for the next transfer
 */
struct auxlcd_i2c {
	struct auxlcd_bus bus;
	struct i2c_client *client;
	u32 byte_ns;
	u8 max_length;
	u8 length;
	u8 message[AUXLCD_I2C_MAX];
};

int auxlcd_i2c_init(struct auxlcd_i2c *i2c, struct device *dev);
int auxlcd_i2c_flush(struct auxlcd_i2c *i2c);
int auxlcd_i2c_flush_and_wait(struct auxlcd_i2c *i2c, u32 wait_us);

#endif
