// SPDX-License-Identifier: GPL-2.0-only
/* Selects the bus implementation for a display. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "bus.h"

/**
 * struct auxlcd_bus_type - a bus implementation, and the displays that it matches
 * @on_i2c: the display is an I2C client, or has an "i2c-port" property
 * @native_i2c: the controller has a built-in I2C interface
 * @create: constructor
 */
struct auxlcd_bus_type {
	bool on_i2c;
	bool native_i2c;
	struct auxlcd_bus *(*create)(struct device *dev, const struct auxlcd_model *model);
};

static const struct auxlcd_bus_type auxlcd_bus_types[] = {
	{ .create = auxlcd_gpio_create },
#if IS_ENABLED(CONFIG_I2C)
	{ .on_i2c = true, .create = auxlcd_pcf8574_create },
	{ .on_i2c = true, .native_i2c = true, .create = auxlcd_native_i2c_create },
#endif
};

struct auxlcd_bus *auxlcd_bus_create(struct device *dev, const struct auxlcd_model *model)
{
	bool on_i2c = device_property_present(dev, "i2c-port") || i2c_verify_client(dev);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(auxlcd_bus_types); i++) {
		const struct auxlcd_bus_type *type = &auxlcd_bus_types[i];

		if (type->on_i2c == on_i2c && type->native_i2c == model->chip->native_i2c)
			return type->create(dev, model);
	}

	if (on_i2c)
		dev_err_probe(dev, -EINVAL, "i2c-port: needs a kernel with CONFIG_I2C\n");
	else
		dev_err_probe(dev, -EINVAL, "i2c-port: must be given for this chip\n");
	return ERR_PTR(-EINVAL);
}
