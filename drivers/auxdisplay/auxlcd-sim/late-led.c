// SPDX-License-Identifier: GPL-2.0-only
/*
 * An LED driver that registers its LED, stalls, and then fails its probe, like
 * a real driver whose second channel does not respond. The failure frees the
 * LED, which a consumer may have looked up in the meantime.
 */

#include <linux/delay.h>
#include <linux/leds.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "sim.h"

#define SIM_LATE_LED_NAME	"auxlcd-sim-led"

static void sim_late_led_set(struct led_classdev *led, enum led_brightness brightness)
{
}

static int sim_late_led_probe(struct platform_device *pdev)
{
	struct sim_panel *panel = dev_get_drvdata(pdev->dev.parent);
	unsigned int stall_ms = READ_ONCE(panel->state.stall_ms);
	struct led_init_data init = {};
	struct led_classdev *led;
	int ret;

	if (!stall_ms)
		return -ENODEV;

	led = devm_kzalloc(&pdev->dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->brightness_set = sim_late_led_set;
	init.fwnode = device_get_named_child_node(panel->dev, "led");
	ret = devm_led_classdev_register_ext(&pdev->dev, led, &init);
	fwnode_handle_put(init.fwnode);
	if (ret)
		return ret;

	msleep(stall_ms);
	return -ENODEV;
}

struct platform_driver sim_late_led_driver = {
	.probe = sim_late_led_probe,
	.driver.name = SIM_LATE_LED_NAME,
};

static void sim_late_led_remove(void *pdev)
{
	platform_device_unregister(pdev);
}

/* The device has no fwnode, so fw_devlink does not defer the probe of its consumers. */
int sim_late_led_add(struct sim_panel *panel)
{
	struct fwnode_handle *node = device_get_named_child_node(panel->dev, "led");
	struct platform_device *pdev;

	if (!node)
		return 0;
	fwnode_handle_put(node);

	pdev = platform_device_register_data(panel->dev, SIM_LATE_LED_NAME, PLATFORM_DEVID_NONE,
					     NULL, 0);
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);

	return devm_add_action_or_reset(panel->dev, sim_late_led_remove, pdev);
}
