// SPDX-License-Identifier: GPL-2.0-only
/* Selects the bus implementation for a display. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "backpack.h"
#include "serial.h"

static struct auxlcd_bus *auxlcd_bus_create_expander(struct device *dev, const char *board)
{
	struct auxlcd_backpack map;
	bool needs_spi;
	int ret;

	ret = auxlcd_backpack_read(&map, dev, board);
	if (ret)
		return ERR_PTR(ret);

	needs_spi = map.expander == AUXLCD_MCP23S17;
	if (needs_spi != auxlcd_serial_is_spi(dev))
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "backpack: is not for this bus\n"));

	if (map.expander == AUXLCD_PCF8574)
		return auxlcd_pcf8574_create(dev, &map);
	return auxlcd_mcp23xxx_create(dev, &map);
}

struct auxlcd_bus *auxlcd_bus_create(struct device *dev, const struct auxlcd_model *model)
{
	u8 interface = AUXLCD_PARALLEL;

	if (auxlcd_serial_is_spi(dev))
		interface = AUXLCD_SPI;
	else if (device_property_present(dev, "i2c-port") || i2c_verify_client(dev))
		interface = AUXLCD_I2C;

	if (model->chip->interfaces & interface)
		return interface == AUXLCD_PARALLEL ? auxlcd_gpio_create(dev) :
						      auxlcd_native_create(dev);
	if (model->chip->interfaces & AUXLCD_PARALLEL)
		return auxlcd_bus_create_expander(dev, model->backpack);

	return ERR_PTR(dev_err_probe(dev, -EINVAL, "i2c-port: must be given for this chip\n"));
}
