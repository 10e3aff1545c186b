// SPDX-License-Identifier: GPL-2.0-only
/* The SPI driver. */

#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "main.h"

static const struct of_device_id auxlcd_spi_of_match[] = {
	AUXLCD_OF("piface,control-and-display", "hd44780u", &auxlcd_generic_chip,
		  .backpack = "piface", .rom = "a00", .columns = 16, .rows = 2),
	AUXLCD_OF("sitronix,st7036", "st7036", &auxlcd_st7036, .rom = "st7032"),
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_spi_of_match);

/* The SPI core names a device after its compatible, and loads modules by that name. */
static const struct spi_device_id auxlcd_spi_ids[] = {
	{ "control-and-display" },
	{ "st7036" },
	{ }
};
MODULE_DEVICE_TABLE(spi, auxlcd_spi_ids);

static int auxlcd_spi_probe(struct spi_device *spi)
{
	const struct auxlcd_model *model = device_get_match_data(&spi->dev);

	if (!model)
		return -ENODEV;

	return auxlcd_probe(&spi->dev, model, auxlcd_spi_create(spi, model));
}

static struct spi_driver auxlcd_spi_driver = {
	.probe = auxlcd_spi_probe,
	.id_table = auxlcd_spi_ids,
	.driver = {
		.name = "auxlcd",
		.of_match_table = auxlcd_spi_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
};

int auxlcd_spi_register(void)
{
	return spi_register_driver(&auxlcd_spi_driver);
}

void auxlcd_spi_unregister(void)
{
	spi_unregister_driver(&auxlcd_spi_driver);
}
