// SPDX-License-Identifier: GPL-2.0-only
/* Driver for HD44780-family character LCDs. */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "lifecycle.h"

static int auxlcd_probe(struct platform_device *pdev)
{
	return auxlcd_bind(&pdev->dev, device_get_match_data(&pdev->dev));
}

static struct platform_driver auxlcd_driver = {
	.probe = auxlcd_probe,
	.driver = {
		.name = "auxlcd",
		.of_match_table = auxlcd_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
};

static int __init auxlcd_init(void)
{
	int ret;

	ret = auxlcd_i2c_register();
	if (ret)
		return ret;

	ret = auxlcd_spi_register();
	if (ret)
		goto unregister_i2c;

	ret = platform_driver_register(&auxlcd_driver);
	if (ret)
		goto unregister_spi;
	return 0;

unregister_spi:
	auxlcd_spi_unregister();
unregister_i2c:
	auxlcd_i2c_unregister();
	return ret;
}
module_init(auxlcd_init);

static void __exit auxlcd_exit(void)
{
	platform_driver_unregister(&auxlcd_driver);
	auxlcd_spi_unregister();
	auxlcd_i2c_unregister();
}
module_exit(auxlcd_exit);

MODULE_AUTHOR("The auxlcd project");
MODULE_DESCRIPTION("HD44780-family character LCD driver");
MODULE_LICENSE("GPL");
