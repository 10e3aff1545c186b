// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C drivers. Neither auto-detects: they bind only to an address given by the
 * device tree or through new_device.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "lifecycle.h"
#include "bus/i2c.h"

/* For a display that is itself the I2C client. */
static int auxlcd_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(auxlcd_i2c_ids, client);

	if (id)
		return auxlcd_bind(&client->dev, (const struct auxlcd_model *)id->driver_data);
	return auxlcd_bind(&client->dev, device_get_match_data(&client->dev));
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

/*
 * For a client that a separate display node references with "i2c-port". Binding
 * reserves the address, and lets a device link unbind the display when the adapter
 * is removed.
 */
static int auxlcd_port_probe(struct i2c_client *client)
{
	struct auxlcd_i2c_port *port = devm_kzalloc(&client->dev, sizeof(*port), GFP_KERNEL);

	i2c_set_clientdata(client, port);
	return port ? 0 : -ENOMEM;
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
