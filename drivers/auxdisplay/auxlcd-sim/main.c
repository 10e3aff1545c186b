// SPDX-License-Identifier: GPL-2.0-only
/* Simulated HD44780-family LCD module: probe. */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "sim.h"

#define SIM_STANDALONE_NAME	"sim0"

static bool standalone;
module_param(standalone, bool, 0444);
MODULE_PARM_DESC(standalone, "Make a module with one I2C bus and one GPIO chip, without a device tree");

static struct platform_device *sim_standalone;

static void sim_remove_files(void *dir)
{
	debugfs_remove(dir);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_panel *panel;
	struct dentry *dir;
	int ret;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	panel->dev = dev;
	mutex_init(&panel->wire);
	spin_lock_init(&panel->lock);
	sim_panel_reset(&panel->state);
	platform_set_drvdata(pdev, panel);

	dir = debugfs_create_dir(dev_name(dev), NULL);
	sim_control_add(panel, dir);
	sim_report_add(panel, dir);

	ret = devm_add_action_or_reset(dev, sim_remove_files, dir);
	if (ret)
		return ret;

	ret = sim_gpio_add(panel);
	if (ret)
		return ret;

	ret = sim_i2c_add(panel);
	if (ret)
		return ret;

	ret = sim_spi_add(panel);
	if (ret)
		return ret;

	ret = sim_crash_add(panel);
	if (ret)
		return ret;

	ret = sim_late_led_add(panel);
	if (ret)
		return ret;

	ret = sim_sensor_add(panel);
	if (ret)
		return ret;

	return sim_analog_add(panel);
}

static void sim_shutdown(struct platform_device *pdev)
{
	sim_spi_shutdown(platform_get_drvdata(pdev));
	sim_report_log(platform_get_drvdata(pdev));
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "auxlcd,sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static const struct platform_device_id sim_ids[] = {
	{ .name = SIM_STANDALONE_NAME },
	{ }
};

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.id_table = sim_ids,
	.driver = {
		.name = "auxlcd-sim",
		.of_match_table = sim_of_match,
	},
};

static struct platform_driver *const sim_drivers[] = { &sim_driver, &sim_late_led_driver };

static int __init sim_standalone_add(void)
{
	struct device *other;

	/* The device tree may already have created a device with this name. */
	other = bus_find_device_by_name(&platform_bus_type, NULL, SIM_STANDALONE_NAME);
	if (other) {
		put_device(other);
		return -EEXIST;
	}

	sim_standalone = platform_device_register_simple(SIM_STANDALONE_NAME,
							 PLATFORM_DEVID_NONE, NULL, 0);
	return PTR_ERR_OR_ZERO(sim_standalone);
}

static int __init sim_init(void)
{
	int ret;

	if (standalone) {
		ret = sim_standalone_add();
		if (ret)
			return ret;
	}

	ret = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (ret)
		platform_device_unregister(sim_standalone);
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	platform_device_unregister(sim_standalone);
}
module_exit(sim_exit);

MODULE_AUTHOR("The auxlcd project");
MODULE_DESCRIPTION("Simulated HD44780-family LCD module, for tests");
MODULE_LICENSE("GPL");
