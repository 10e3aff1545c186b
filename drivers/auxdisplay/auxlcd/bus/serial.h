/* SPDX-License-Identifier: GPL-2.0-only */
/* What I2C and SPI have in common: messages of bytes to an expander or a controller. */
#ifndef _AUXLCD_SERIAL_H
#define _AUXLCD_SERIAL_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "bus.h"

/* For an expander that has no registers */
#define AUXLCD_NO_REGISTER	(-1)

/* The first byte of a message to a controller says whether instructions or data follow. */
#define AUXLCD_CONTROL_INSTRUCTIONS	0x00
#define AUXLCD_CONTROL_DATA		0x40

struct gpio_desc;
struct i2c_adapter;

/**
 * struct auxlcd_serial_ops - transfers on I2C or SPI
 * @write: send the first @length bytes of the message buffer
 * @read_reg: for an expander: return a register's value, or an error
 * @write_reg: for an expander: write a register
 *
 * The last two leave the message buffer alone.
 */
struct auxlcd_serial_ops {
	int (*write)(struct auxlcd_serial *serial, unsigned int length);
	int (*read_reg)(struct auxlcd_serial *serial, int reg);
	int (*write_reg)(struct auxlcd_serial *serial, u8 reg, u8 value);
};

/**
 * struct auxlcd_serial - an I2C or SPI transport
 * @ops: the transfers
 * @dev: the I2C client or SPI device; no other is addressed
 * @adapter: the I2C adapter, or NULL on SPI
 * @location: the bus and address, for the log
 * @rs: a controller's RS line on SPI
 * @message: bytes queued for the next transfer
 * @sent_at: when the last message ended
 * @byte_ns: minimum time of a byte on the wire; 0 if the clock rate is unknown
 * @max_length: size of @message
 * @length: bytes in @message
 * @gap_bytes: the least overhead before the next message's payload, in bytes
 * @can_read_port: @ops->read_reg works with AUXLCD_NO_REGISTER
 * @can_use_registers: the register operations work
 * @single_byte: on I2C, use the shortest possible messages; needs no lock
 */
struct auxlcd_serial {
	const struct auxlcd_serial_ops *ops;
	struct device *dev;
	struct i2c_adapter *adapter;
	const char *location;
	struct gpio_desc *rs;
	u8 *message;
	ktime_t sent_at;
	u32 byte_ns;
	u16 max_length;
	u16 length;
	u8 gap_bytes;
	bool can_read_port;
	bool can_use_registers;
	bool single_byte;
};

int auxlcd_serial_flush(struct auxlcd_serial *serial, u32 wait_us);

/* The buses that a transport can carry. Neither function does a transfer. */
struct auxlcd_bus *auxlcd_native_create(struct device *dev, struct auxlcd_serial *serial);
struct auxlcd_bus *auxlcd_backpack_create(struct device *dev, struct auxlcd_serial *serial,
					  const char *name);

#endif
