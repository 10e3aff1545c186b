// SPDX-License-Identifier: GPL-2.0-only
/* Selects the bus implementation for a display. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "backpack.h"
#include "bus.h"

static struct auxlcd_bus *auxlcd_bus_create_i2c(struct device *dev,
						const struct auxlcd_model *model)
{
	struct auxlcd_backpack map;
	int ret;

	if (model->chip->native_i2c)
		return auxlcd_native_i2c_create(dev);

	ret = auxlcd_backpack_read(&map, dev, model->backpack);
	if (ret)
		return ERR_PTR(ret);

	if (map.expander == AUXLCD_PCF8574)
		return auxlcd_pcf8574_create(dev, &map);
	return auxlcd_mcp230xx_create(dev, &map);
}

struct auxlcd_bus *auxlcd_bus_create(struct device *dev, const struct auxlcd_model *model)
{
	bool on_i2c = device_property_present(dev, "i2c-port") || i2c_verify_client(dev);

	if (on_i2c && IS_ENABLED(CONFIG_I2C))
		return auxlcd_bus_create_i2c(dev, model);
	if (!on_i2c && !model->chip->native_i2c)
		return auxlcd_gpio_create(dev);

	if (on_i2c)
		dev_err_probe(dev, -EINVAL, "i2c-port: needs a kernel with CONFIG_I2C\n");
	else
		dev_err_probe(dev, -EINVAL, "i2c-port: must be given for this chip\n");
	return ERR_PTR(-EINVAL);
}
