// SPDX-License-Identifier: GPL-2.0-only
/*
 * Controllers with an I2C or SPI interface of their own. A message is a control byte
 * followed by instructions or by data. The controller gives no sign of being busy, so
 * steps share a message only if a byte on the wire takes as long as the step's wait.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "serial.h"

static u8 auxlcd_native_control(const struct auxlcd_step *step)
{
	return step->kind == AUXLCD_STEP_DATA ? AUXLCD_CONTROL_DATA : AUXLCD_CONTROL_INSTRUCTIONS;
}

static int auxlcd_native_send(struct auxlcd_bus *bus, unsigned int controller,
			      const struct auxlcd_step *step, unsigned int count)
{
	struct auxlcd_serial *serial = bus->serial;
	unsigned int max_length = READ_ONCE(serial->single_byte) ? 2 : serial->max_length;
	u32 byte_us = serial->byte_ns / NSEC_PER_USEC, gap_us = serial->gap_bytes * byte_us;
	int ret = 0;

	for (; count && !ret; count--, step++) {
		u8 control = auxlcd_native_control(step);

		if (!serial->length)
			serial->message[serial->length++] = control;
		serial->message[serial->length++] = step->value;

		if (count == 1)
			ret = auxlcd_serial_flush(serial, step->wait_us);
		else if (step->wait_us > byte_us || serial->length == max_length ||
			 auxlcd_native_control(step + 1) != control)
			/* The start of the next message counts towards the wait. */
			ret = auxlcd_serial_flush(serial, max(step->wait_us, gap_us) - gap_us);
	}
	return ret;
}

static const struct auxlcd_bus_ops auxlcd_native_ops = {
	.send = auxlcd_native_send,
};

struct auxlcd_bus *auxlcd_native_create(struct device *dev, struct auxlcd_serial *serial)
{
	struct auxlcd_bus *bus;

	if (device_property_read_bool(dev, "bus-readable"))
		return dev_err_ptr_probe(dev, -EINVAL,
					 "bus-readable: this controller is write-only\n");
	if (serial->max_length < 2)
		return dev_err_ptr_probe(dev, -EOPNOTSUPP,
					 "the adapter cannot write two bytes at a time\n");

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return ERR_PTR(-ENOMEM);

	bus->ops = &auxlcd_native_ops;
	bus->serial = serial;
	bus->controllers = 1;
	bus->params.eight_bit = true;
	bus->params.max_steps = AUXLCD_MAX_STEPS;
	bus->params.transfer_us = serial->byte_ns / NSEC_PER_USEC;
	return bus;
}
