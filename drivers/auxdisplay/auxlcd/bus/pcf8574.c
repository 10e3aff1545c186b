// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8574: a port and no registers. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/limits.h>

#include "expander.h"

/* Two full I2C messages. This bounds a bit-banged adapter's busy-waiting. */
#define AUXLCD_PCF8574_STEPS	16

static const struct auxlcd_bus_ops auxlcd_pcf8574_ops = {
	.idle = auxlcd_expander_idle,
	.send = auxlcd_expander_send,
	.read = auxlcd_expander_read,
	.light = auxlcd_expander_light,
};

struct auxlcd_bus *auxlcd_pcf8574_create(struct device *dev, const struct auxlcd_expander *port)
{
	struct auxlcd_expander *exp;

	if (port->bus.readable && !port->bus.serial->can_read_port)
		return dev_err_ptr_probe(dev, -EINVAL, "bus-readable: the adapter cannot read\n");

	exp = devm_kmemdup(dev, port, sizeof(*exp), GFP_KERNEL);
	if (!exp)
		return ERR_PTR(-ENOMEM);

	exp->reset_levels = U8_MAX;
	exp->port = U8_MAX;
	exp->bus.ops = &auxlcd_pcf8574_ops;
	exp->bus.params.max_steps = AUXLCD_PCF8574_STEPS;
	return &exp->bus;
}
