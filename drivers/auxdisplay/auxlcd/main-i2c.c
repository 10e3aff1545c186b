// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C drivers. Neither auto-detects: they bind only to an address given by the
 * device tree or through new_device.
 */

#include <linux/cleanup.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/property.h>

#include "bus/supplier.h"
#include "main.h"

#define AUXLCD_I2C_PORT		"auxlcd,i2c-port"

#define AUXLCD_16X2(...)	\
	((kernel_ulong_t)AUXLCD_MODEL(__VA_ARGS__, .columns = 16, .rows = 2))
#define AUXLCD_BACKPACK(name)	\
	AUXLCD_16X2("hd44780u", &auxlcd_generic_chip, .backpack = name, .rom = "a00")
#define AUXLCD_AIP31068(chip, address)						\
	AUXLCD_16X2("aip31068", &auxlcd_aip31068, .led_driver = chip,		\
		    .led_address = address, .rom = "a00")
#define AUXLCD_ST703X(name, ...)	\
	AUXLCD_16X2(#name, &auxlcd_##name, .rom = "st7032", __VA_ARGS__)
#define AUXLCD_US2066(...)	\
	AUXLCD_16X2("us2066", &auxlcd_us2066, .rom = "us2066-b", __VA_ARGS__)

/* Device names for the I2C adapter's new_device file */
static const struct i2c_device_id auxlcd_i2c_ids[] = {
	{ "auxlcd-pcf8574", AUXLCD_BACKPACK("pcf8574") },
	{ "auxlcd-lcm1602", AUXLCD_BACKPACK("lcm1602") },
	{ "auxlcd-mjkdz", AUXLCD_BACKPACK("mjkdz") },
	{ "auxlcd-lcdxio", AUXLCD_BACKPACK("lcdxio") },
	{ "auxlcd-joyit", AUXLCD_BACKPACK("joyit") },
	{ "auxlcd-mcp23008", AUXLCD_BACKPACK("mcp23008") },
	{ "auxlcd-rgb-plate", AUXLCD_BACKPACK("rgb-plate") },
	{ "auxlcd-aip31068", AUXLCD_AIP31068(NULL, 0) },
	{ "auxlcd-pca9633", AUXLCD_AIP31068("pca9633", 0x62) },
	{ "auxlcd-pca9633-60", AUXLCD_AIP31068("pca9633", 0x60) },
	{ "auxlcd-sn3193", AUXLCD_AIP31068("sn3193", 0x6b) },
	{ "auxlcd-sn3193-42ma", AUXLCD_AIP31068("sn3193-42ma", 0x6b) },
	{ "auxlcd-sgm31323", AUXLCD_AIP31068("sgm31323", 0x30) },
	{ "auxlcd-dfrobot-v2", AUXLCD_AIP31068("dfrobot-v2", 0x2d) },
	{ "auxlcd-st7032", AUXLCD_ST703X(st7032, .supply_uv = 0) },
	{ "auxlcd-st7032-3v3", AUXLCD_ST703X(st7032, .supply_uv = 3300000) },
	{ "auxlcd-c0216ciz", AUXLCD_ST703X(st7032, .supply_uv = 3300000, .contrast = 156) },
	{ "auxlcd-st7036", AUXLCD_ST703X(st7036, .supply_uv = 0) },
	{ "auxlcd-st7036-3v3", AUXLCD_ST703X(st7036, .supply_uv = 3300000) },
	{ "auxlcd-c0220biz", AUXLCD_ST703X(st7036, .supply_uv = 3300000, .contrast = 196) },
	{ "auxlcd-us2066", AUXLCD_US2066(.rotation = 0) },
	{ "auxlcd-us2066-180", AUXLCD_US2066(.rotation = 180) },
	{ "auxlcd-us2066-seq", AUXLCD_US2066(.sequential_segments = true) },
	{ "auxlcd-ws0010", AUXLCD_16X2("ws0010", &auxlcd_ws0010, .rom = "a00") },
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_i2c_ids);

/* For a display that is itself the I2C client. */
static int auxlcd_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(auxlcd_i2c_ids, client);
	struct device *dev = &client->dev;
	const struct auxlcd_model *model;

	model = id ? (const void *)id->driver_data : device_get_match_data(dev);
	if (!model)
		return -ENODEV;

	return auxlcd_probe(dev, model, auxlcd_i2c_create(dev, client, model));
}

static struct i2c_driver auxlcd_i2c_driver = {
	.probe = auxlcd_i2c_probe,
	.id_table = auxlcd_i2c_ids,
	.driver = {
		.name = "auxlcd",
		.of_match_table = auxlcd_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
};

/* Protects each port's driver data, which is the device of the display that uses it. */
static DEFINE_MUTEX(auxlcd_ports_lock);

static void auxlcd_port_release(void *data)
{
	struct i2c_client *client = data;

	scoped_guard(mutex, &auxlcd_ports_lock)
		i2c_set_clientdata(client, NULL);
	put_device(&client->dev);
}

static int auxlcd_port_claim(struct i2c_client *client, struct device *dev)
{
	guard(mutex)(&auxlcd_ports_lock);
	if (i2c_get_clientdata(client))
		return dev_err_probe(dev, -EBUSY, "i2c-port: is in use by another display\n");

	i2c_set_clientdata(client, dev);
	return 0;
}

/* For a platform device whose "i2c-port" references the client. */
int auxlcd_i2c_probe_port(struct device *dev, const struct auxlcd_model *model)
{
	struct device_node *node = of_parse_phandle(dev_of_node(dev), "i2c-port", 0);
	bool valid = of_device_is_compatible(node, AUXLCD_I2C_PORT);
	struct i2c_client *client = valid ? of_find_i2c_device_by_node(node) : NULL;
	int ret;

	of_node_put(node);
	if (!valid)
		return dev_err_probe(dev, -EINVAL,
				     "i2c-port: must name an \"" AUXLCD_I2C_PORT "\" node\n");
	if (!client)
		return dev_err_probe(dev, -EPROBE_DEFER,
				     "i2c-port: the I2C adapter is not registered yet\n");

	ret = auxlcd_supplier_link(dev, &client->dev, "i2c-port");
	if (!ret)
		ret = auxlcd_port_claim(client, dev);
	if (ret) {
		put_device(&client->dev);
		return ret;
	}

	ret = devm_add_action_or_reset(dev, auxlcd_port_release, client);
	if (ret)
		return ret;
	return auxlcd_probe(dev, model, auxlcd_i2c_create(dev, client, model));
}

/*
 * Binding a port reserves its address, and lets a device link unbind the display when
 * the adapter is removed.
 */
static int auxlcd_port_probe(struct i2c_client *client)
{
	return 0;
}

static const struct of_device_id auxlcd_port_of_match[] = {
	{ .compatible = AUXLCD_I2C_PORT },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_port_of_match);

static struct i2c_driver auxlcd_port_driver = {
	.probe = auxlcd_port_probe,
	.driver = {
		.name = "auxlcd-port",
		.of_match_table = auxlcd_port_of_match,
	},
};

int auxlcd_i2c_register(void)
{
	int ret;

	ret = i2c_add_driver(&auxlcd_port_driver);
	if (ret)
		return ret;

	ret = i2c_add_driver(&auxlcd_i2c_driver);
	if (ret)
		i2c_del_driver(&auxlcd_port_driver);
	return ret;
}

void auxlcd_i2c_unregister(void)
{
	i2c_del_driver(&auxlcd_i2c_driver);
	i2c_del_driver(&auxlcd_port_driver);
}
