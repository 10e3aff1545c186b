// SPDX-License-Identifier: GPL-2.0-only
/* Driver for HD44780-family character LCDs. */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "bind.h"

static int auxlcd_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	void *resources = devres_open_group(dev, NULL, GFP_KERNEL);
	int ret;

	if (!resources)
		return -ENOMEM;

	/*
	 * When probe fails, the driver core drops the device links before it
	 * releases devres. Release the resources here, while the links still keep
	 * the suppliers bound.
	 */
	ret = auxlcd_bind(dev, device_get_match_data(dev));
	if (ret)
		devres_release_group(dev, resources);
	else
		devres_remove_group(dev, resources);
	return ret;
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

	ret = platform_driver_register(&auxlcd_driver);
	if (ret)
		auxlcd_i2c_unregister();
	return ret;
}
module_init(auxlcd_init);

static void __exit auxlcd_exit(void)
{
	platform_driver_unregister(&auxlcd_driver);
	auxlcd_i2c_unregister();
}
module_exit(auxlcd_exit);

MODULE_AUTHOR("The auxlcd project");
MODULE_DESCRIPTION("HD44780-family character LCD driver");
MODULE_LICENSE("GPL");
