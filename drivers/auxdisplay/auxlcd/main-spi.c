// SPDX-License-Identifier: GPL-2.0-only
/* The SPI driver. */

#include <linux/property.h>
#include <linux/spi/spi.h>

#include "lifecycle.h"

static int auxlcd_spi_probe(struct spi_device *spi)
{
	return auxlcd_bind(&spi->dev, device_get_match_data(&spi->dev));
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
