// SPDX-License-Identifier: GPL-2.0-only
/*
 * Controllers with a built-in I2C interface. A message is a control byte followed by
 * instructions or by data. The controller ACKs even while busy, so steps share a
 * message only if a byte on the wire takes at least as long as the step's wait.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "i2c.h"

#define AUXLCD_CONTROL_INSTRUCTIONS	0x00
#define AUXLCD_CONTROL_DATA		0x40

/* A control byte and 16 characters. An AiP31068 has been seen to fail at 40 bytes. */
#define AUXLCD_NATIVE_I2C_MAX		17

static u8 auxlcd_native_i2c_control(const struct auxlcd_step *step)
{
	return step->kind == AUXLCD_STEP_DATA ? AUXLCD_CONTROL_DATA : AUXLCD_CONTROL_INSTRUCTIONS;
}

static int auxlcd_native_i2c_send(struct auxlcd_bus *bus, unsigned int controller,
				  const struct auxlcd_step *step, unsigned int count)
{
	struct auxlcd_i2c *i2c = container_of(bus, struct auxlcd_i2c, bus);
	unsigned int max_length = bus->single_byte ? 2 : i2c->max_length;
	u32 byte_us = i2c->byte_ns / NSEC_PER_USEC;
	int ret = 0;

	for (; count && !ret; count--, step++) {
		u8 control = auxlcd_native_i2c_control(step);

		if (!i2c->length)
			i2c->message[i2c->length++] = control;
		i2c->message[i2c->length++] = step->value;

		/* The next message's address and control byte count towards the wait. */
		if (count == 1 || step->wait_us > 2 * byte_us)
			ret = auxlcd_i2c_flush_and_wait(i2c, step->wait_us);
		else if (step->wait_us > byte_us || i2c->length == max_length ||
			 auxlcd_native_i2c_control(step + 1) != control)
			ret = auxlcd_i2c_flush(i2c);
	}
	return ret;
}

static const struct auxlcd_bus_ops auxlcd_native_i2c_ops = {
	.send = auxlcd_native_i2c_send,
};

struct auxlcd_bus *auxlcd_native_i2c_create(struct device *dev)
{
	struct auxlcd_i2c *i2c;
	int ret;

	if (device_property_read_bool(dev, "bus-readable"))
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "bus-readable: this chip cannot be read\n"));

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return ERR_PTR(-ENOMEM);

	ret = auxlcd_i2c_init(i2c, dev);
	if (ret)
		return ERR_PTR(ret);

	if (i2c->max_length < 2)
		return ERR_PTR(dev_err_probe(dev, -EOPNOTSUPP,
					     "the adapter cannot write two bytes at a time\n"));

	i2c->max_length = min_t(u8, i2c->max_length, AUXLCD_NATIVE_I2C_MAX);
	i2c->bus.ops = &auxlcd_native_i2c_ops;
	i2c->bus.params.eight_bit = true;
	i2c->bus.params.transfer_us = i2c->byte_ns / NSEC_PER_USEC;
	return &i2c->bus;
}
