// SPDX-License-Identifier: GPL-2.0-only
/* Probe, removal and power management, shared by the platform, I2C and SPI drivers. */

#include <linux/device.h>
#include <linux/err.h>

#include "lifecycle.h"
#include "display.h"

/* devres has already removed the device node and the LED, so only timers request updates. */
static void auxlcd_stop(void *data)
{
	struct auxlcd *lcd = data;

	auxlcd_notice_exit(lcd);
	auxlcd_message_unbind(lcd);
	auxlcd_update_stop(lcd);
	auxlcd_marquee_exit(lcd);
	auxlcd_led_exit(lcd);
}

static int auxlcd_start(struct device *dev, const struct auxlcd_model *model, struct auxlcd_bus *bus)
{
	struct auxlcd *lcd;
	int ret;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	lcd = auxlcd_create(dev, model, bus);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	dev_set_drvdata(dev, lcd);
	auxlcd_marquee_init(lcd);
	auxlcd_led_init(lcd);
	ret = auxlcd_notice_init(lcd) ?: devm_add_action_or_reset(dev, auxlcd_stop, lcd);
	if (ret)
		return ret;

	ret = auxlcd_led_register(lcd) ?: auxlcd_colour_leds_register(lcd) ?:
	      auxlcd_keys_register(lcd);
	if (ret)
		return ret;

	/* The thread initialises the panel, so boot does not wait for it. */
	auxlcd_message_boot(lcd);
	ret = auxlcd_update_start(lcd);
	if (ret)
		return dev_err_probe(dev, ret, "vdd-supply: cannot be enabled\n");

	ret = auxlcd_message_register(lcd);
	if (ret)
		return ret;

	return auxlcd_chardev_register(lcd);
}

int auxlcd_probe(struct device *dev, const struct auxlcd_model *model, struct auxlcd_bus *bus)
{
	void *resources = devres_open_group(dev, NULL, GFP_KERNEL);
	int ret;

	if (!resources)
		return -ENOMEM;

	/*
	 * When probe fails, the driver core drops the device links before it
	 * releases devres. Release the resources here, while the links still keep
	 * the suppliers bound.
	 */
	ret = auxlcd_start(dev, model, bus);
	if (ret)
		devres_release_group(dev, resources);
	else
		devres_remove_group(dev, resources);
	return ret;
}

static int auxlcd_suspend(struct device *dev)
{
	auxlcd_update_stop(dev_get_drvdata(dev));
	return 0;
}

static int auxlcd_resume(struct device *dev)
{
	return auxlcd_update_start(dev_get_drvdata(dev));
}

DEFINE_SIMPLE_DEV_PM_OPS(auxlcd_pm_ops, auxlcd_suspend, auxlcd_resume);
