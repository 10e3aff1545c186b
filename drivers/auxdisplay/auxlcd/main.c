// SPDX-License-Identifier: GPL-2.0-only
/* Driver for HD44780-family character LCDs: the module, and its platform driver. */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "main.h"

#define AUXLCD_DEM(number, ...)	\
	AUXLCD_OF("display-elektronik,dem" #number, __VA_ARGS__, .rom = "a00", .columns = 16)

const struct of_device_id auxlcd_of_match[] = {
	AUXLCD_OF("hit,hd44780", "hd44780", &auxlcd_generic_chip, .refresh_off_by_default = true),
	AUXLCD_OF("hit,hd44780u", "hd44780u", &auxlcd_generic_chip),
	AUXLCD_OF("novatek,nt7603", "nt7603", &auxlcd_nt7603),
	AUXLCD_OF("samsung,s6a0069", "s6a0069", &auxlcd_standard_chip),
	AUXLCD_OF("sitronix,st7032", "st7032", &auxlcd_st7032, .rom = "st7032"),
	AUXLCD_OF("sitronix,st7036", "st7036", &auxlcd_st7036, .rom = "st7032"),
	AUXLCD_OF("sitronix,st7066u", "st7066u", &auxlcd_st7066u),
	AUXLCD_OF("solomon,ssd1311", "ssd1311", &auxlcd_us2066, .rom = "us2066-b"),
	AUXLCD_OF("sunplus,splc780d1", "splc780d1", &auxlcd_standard_chip),
	AUXLCD_OF("sunplus,splc783a1", "splc783a1", &auxlcd_standard_chip),
	AUXLCD_OF("winstar,ws0010", "ws0010", &auxlcd_ws0010, .rom = "a00"),
	AUXLCD_OF("wisechip,us2066", "us2066", &auxlcd_us2066, .rom = "us2066-b"),
	AUXLCD_OF("wuxi-icore,aip31068", "aip31068", &auxlcd_aip31068),
	AUXLCD_DEM(16102, "s6a0069", &auxlcd_standard_chip, .rows = 1, .split = true),
	AUXLCD_DEM(16210, "nt7603", &auxlcd_nt7603, .rows = 2),
	/* Made with either chip; the ST7066U has the stricter timing. */
	AUXLCD_DEM(16221, "splc783a1/st7066u", &auxlcd_st7066u, .rows = 2),
	AUXLCD_DEM(16226, "splc780d1", &auxlcd_standard_chip, .rows = 2),
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_of_match);

static int auxlcd_platform_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct auxlcd_model *model = device_get_match_data(dev);

	if (!model)
		return IS_ENABLED(CONFIG_GPIOLIB) ? auxlcd_added_probe(dev) : -ENODEV;

	if (device_property_present(dev, "i2c-port")) {
		if (!IS_ENABLED(CONFIG_I2C))
			return dev_err_probe(dev, -EINVAL,
					     "i2c-port: needs a kernel with CONFIG_I2C\n");
		return auxlcd_i2c_probe_port(dev, model);
	}

	if (model->chip->serial)
		return dev_err_probe(dev, -EINVAL, "i2c-port: is required for this controller\n");
	return auxlcd_probe(dev, model, auxlcd_gpio_create(dev));
}

static const struct attribute_group *auxlcd_platform_groups[] = {
	IS_ENABLED(CONFIG_GPIOLIB) ? &auxlcd_new_device_group : NULL,
	NULL
};

static struct platform_driver auxlcd_platform_driver = {
	.probe = auxlcd_platform_probe,
	.driver = {
		.name = "auxlcd",
		.groups = auxlcd_platform_groups,
		.of_match_table = auxlcd_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
};

static int __init auxlcd_init(void)
{
	int ret;

	ret = IS_ENABLED(CONFIG_I2C) ? auxlcd_i2c_register() : 0;
	if (ret)
		return ret;

	ret = IS_ENABLED(CONFIG_SPI_MASTER) ? auxlcd_spi_register() : 0;
	if (ret)
		goto unregister_i2c;

	ret = platform_driver_register(&auxlcd_platform_driver);
	if (ret)
		goto unregister_spi;
	return 0;

unregister_spi:
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		auxlcd_spi_unregister();
unregister_i2c:
	if (IS_ENABLED(CONFIG_I2C))
		auxlcd_i2c_unregister();
	return ret;
}
module_init(auxlcd_init);

static void __exit auxlcd_exit(void)
{
	platform_driver_unregister(&auxlcd_platform_driver);
	if (IS_ENABLED(CONFIG_GPIOLIB))
		auxlcd_added_delete_all();
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		auxlcd_spi_unregister();
	if (IS_ENABLED(CONFIG_I2C))
		auxlcd_i2c_unregister();
}
module_exit(auxlcd_exit);

MODULE_AUTHOR("The auxlcd project");
MODULE_DESCRIPTION("HD44780-family character LCD driver");
MODULE_LICENSE("GPL");
/* Inside a kernel tree, the driver has the kernel's version. */
#ifdef AUXLCD_VERSION
MODULE_VERSION(AUXLCD_VERSION);
#endif
