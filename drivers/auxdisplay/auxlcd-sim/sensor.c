// SPDX-License-Identifier: GPL-2.0-only
/* A temperature sensor like a board's own, which QEMU's machine lacks, for status pages. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/hwmon.h>
#include <linux/property.h>

#include "sim.h"

static umode_t sim_sensor_is_visible(const void *data, enum hwmon_sensor_types type, u32 attr,
				     int channel)
{
	return 0444;
}

static int sim_sensor_read(struct device *dev, enum hwmon_sensor_types type, u32 attr,
			   int channel, long *value)
{
	u32 millicelsius;
	int ret;

	ret = device_property_read_u32(dev->parent, "temperature-millicelsius", &millicelsius);
	if (!ret)
		*value = millicelsius;
	return ret;
}

static const struct hwmon_ops sim_sensor_ops = {
	.is_visible = sim_sensor_is_visible,
	.read = sim_sensor_read,
};

static const struct hwmon_channel_info *const sim_sensor_channels[] = {
	HWMON_CHANNEL_INFO(temp, HWMON_T_INPUT),
	NULL
};

static const struct hwmon_chip_info sim_sensor_chip = {
	.ops = &sim_sensor_ops,
	.info = sim_sensor_channels,
};

int sim_sensor_add(struct sim_panel *panel)
{
	struct device *hwmon;

	if (!IS_REACHABLE(CONFIG_HWMON) ||
	    !device_property_present(panel->dev, "temperature-millicelsius"))
		return 0;

	hwmon = devm_hwmon_device_register_with_info(panel->dev, "cpu_thermal", NULL,
						     &sim_sensor_chip, NULL);
	return PTR_ERR_OR_ZERO(hwmon);
}
