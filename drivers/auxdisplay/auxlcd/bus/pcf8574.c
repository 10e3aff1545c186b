// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8574: a port and no registers. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/limits.h>

#include "expander.h"

static const struct auxlcd_bus_ops auxlcd_pcf8574_ops = {
	.idle = auxlcd_expander_idle,
	.send = auxlcd_expander_send,
	.read = auxlcd_expander_read,
	.light = auxlcd_expander_light,
};

struct auxlcd_bus *auxlcd_pcf8574_create(struct device *dev, const struct auxlcd_backpack *map)
{
	struct auxlcd_expander *exp;
	struct auxlcd_bus *bus;
	int ret;

	exp = devm_kzalloc(dev, sizeof(*exp), GFP_KERNEL);
	if (!exp)
		return ERR_PTR(-ENOMEM);

	ret = auxlcd_expander_init(exp, dev, map);
	if (ret)
		return ERR_PTR(ret);

	bus = &exp->serial.bus;
	if (bus->readable && !exp->serial.can_read_port)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "bus-readable: the adapter cannot read\n"));

	exp->reset_levels = U8_MAX;
	exp->port = U8_MAX;
	bus->ops = &auxlcd_pcf8574_ops;
	return bus;
}
