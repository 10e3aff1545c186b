// SPDX-License-Identifier: GPL-2.0-only
/* A backlight that the panel's port expander switches, in one colour or three. */

#include <linux/container_of.h>
#include <linux/device.h>

#include "outputs.h"

struct auxlcd_light_switch {
	struct auxlcd_light_output output;
	struct auxlcd_light_channel channels[AUXLCD_MAX_COLOURS];
	struct auxlcd_bus *bus;
};

static int auxlcd_switch_set(struct auxlcd_light_output *output)
{
	struct auxlcd_bus *bus = container_of(output, struct auxlcd_light_switch, output)->bus;
	unsigned int lit = 0, i;

	for (i = 0; i < output->count; i++)
		lit |= output->channels[i].level << i;
	return bus->ops->light(bus, lit);
}

static const struct auxlcd_light_ops auxlcd_switch_ops = {
	.set = auxlcd_switch_set,
	.stage = AUXLCD_LIGHT_ON_BUS,
};

int auxlcd_light_add_switch(struct auxlcd_backlight *light, struct device *dev,
			    struct auxlcd_bus *bus)
{
	struct auxlcd_light_switch *sw;

	if (!bus->light_channels)
		return 0;

	sw = devm_kzalloc(dev, sizeof(*sw), GFP_KERNEL);
	if (!sw)
		return -ENOMEM;

	sw->bus = bus;
	auxlcd_backlight_add(light, &sw->output, &auxlcd_switch_ops, sw->channels,
			     bus->light_channels, 1);
	if (bus->light_channels > 1)
		light->colours = &sw->output;
	return 0;
}
