// SPDX-License-Identifier: GPL-2.0-only
/* The boards with a port expander, and the properties that describe their wiring. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/input-event-codes.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "expander.h"
#include "../property.h"

/* Only to estimate a step's cost if the clock is unknown: I2C at 100 kHz */
#define AUXLCD_BACKPACK_BYTE_NS	90000

#define AUXLCD_LOW_NIBBLE	{ BIT(0), BIT(1), BIT(2), BIT(3) }
#define AUXLCD_HIGH_NIBBLE	{ BIT(4), BIT(5), BIT(6), BIT(7) }

static const u16 auxlcd_plate_keys[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
/* Five buttons below the display, and a rocker switch */
static const u16 auxlcd_piface_keys[] = {
	KEY_F1, KEY_F2, KEY_F3, KEY_F4, KEY_F5, KEY_ENTER, KEY_LEFT, KEY_RIGHT,
};

/* The first is the default. */
static const struct auxlcd_backpack auxlcd_backpacks[] = {
	{
		"pcf8574", AUXLCD_HIGH_NIBBLE, .rs = BIT(0), .rw = BIT(1), .enable = BIT(2),
		.light = BIT(3),
	}, {
		"lcm1602", AUXLCD_HIGH_NIBBLE, .rs = BIT(0), .rw = BIT(1), .enable = BIT(2),
		.light = BIT(3), .light_low = true,
	}, {
		"mjkdz", AUXLCD_LOW_NIBBLE, .rs = BIT(6), .rw = BIT(5), .enable = BIT(4),
		.light = BIT(7), .light_low = true,
	}, {
		"lcdxio", AUXLCD_LOW_NIBBLE, .rs = BIT(4), .rw = BIT(5), .enable = BIT(6),
		.light = BIT(7), .light_low = true,
	}, {
		"joyit", AUXLCD_LOW_NIBBLE, .rs = BIT(4), .rw = BIT(5), .enable = BIT(7),
	}, {
		"mcp23008", { BIT(3), BIT(4), BIT(5), BIT(6) }, .rs = BIT(1), .enable = BIT(2),
		.light = BIT(7), .expander = AUXLCD_MCP23008,
	}, {
		"rgb-plate", { BIT(4), BIT(3), BIT(2), BIT(1) }, .rs = BIT(7), .rw = BIT(6),
		.enable = BIT(5), .light = BIT(0), .light_low = true, .expander = AUXLCD_MCP23017,
		.red = BIT(6), .green = BIT(7),
		.key_count = ARRAY_SIZE(auxlcd_plate_keys), .keycodes = auxlcd_plate_keys,
	}, {
		"piface", AUXLCD_LOW_NIBBLE, .rs = BIT(6), .rw = BIT(5), .enable = BIT(4),
		.light = BIT(7), .expander = AUXLCD_MCP23S17,
		.key_count = ARRAY_SIZE(auxlcd_piface_keys), .keycodes = auxlcd_piface_keys,
	},
};

/* Read @count pin numbers from property @name into masks. *@taken tracks the pins in use. */
static int auxlcd_backpack_pins(struct device *dev, const char *name, u8 *bits,
				unsigned int count, bool required, u8 *taken)
{
	unsigned int i;
	u32 pins[4];

	if (!required && !device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != count ||
	    device_property_read_u32_array(dev, name, pins, count))
		return dev_err_probe(dev, -EINVAL, "%s: must list %u of the port's pins\n",
				     name, count);

	for (i = 0; i < count; i++) {
		if (pins[i] > 7 || *taken & BIT(pins[i]))
			return dev_err_probe(dev, -EINVAL,
					     "%s: pin %u must be from 0 to 7, and used only once\n",
					     name, pins[i]);
		bits[i] = BIT(pins[i]);
		*taken |= bits[i];
	}
	return 0;
}

/* Any pin property replaces the whole default pin map. */
static int auxlcd_backpack_read_map(struct auxlcd_backpack *map, struct device *dev)
{
	const struct {
		const char *name;
		u8 *bits;
		unsigned int count;
		bool required;
	} pins[] = {
		{ "data-pins", map->data, ARRAY_SIZE(map->data), true },
		{ "rs-pin", &map->rs, 1, true },
		{ "enable-pin", &map->enable, 1, true },
		{ "rw-pin", &map->rw, 1 },
		{ "backlight-pin", &map->light, 1 },
	};
	bool has_map = false;
	unsigned int i;
	u8 taken = 0;
	int ret = 0;

	for (i = 0; i < ARRAY_SIZE(pins); i++)
		has_map |= device_property_present(dev, pins[i].name);
	if (!has_map)
		return 0;

	*map = (struct auxlcd_backpack){ .expander = map->expander };
	for (i = 0; i < ARRAY_SIZE(pins) && !ret; i++)
		ret = auxlcd_backpack_pins(dev, pins[i].name, pins[i].bits, pins[i].count,
					   pins[i].required, &taken);
	return ret;
}

/* @name is the board to assume if the node names none, or NULL. */
struct auxlcd_bus *auxlcd_backpack_create(struct device *dev, struct auxlcd_serial *serial,
					  const char *name)
{
	struct auxlcd_expander port = { .bus = { .serial = serial, .controllers = 1 } };
	struct auxlcd_backpack *map = &port.map;
	struct auxlcd_bus *bus = &port.bus;
	unsigned int i = 0;
	int ret;

	name = auxlcd_property_name(dev, "backpack", name);
	while (name && strcmp(name, auxlcd_backpacks[i].name))
		if (++i == ARRAY_SIZE(auxlcd_backpacks))
			return dev_err_ptr_probe(dev, -EINVAL,
						 "backpack: must name a known board\n");

	*map = auxlcd_backpacks[i];
	if (serial->adapter ? map->expander == AUXLCD_MCP23S17 : map->expander != AUXLCD_MCP23S17)
		return dev_err_ptr_probe(dev, -EINVAL,
					 "backpack: this board needs another type of bus\n");

	ret = auxlcd_backpack_read_map(map, dev);
	if (ret)
		return ERR_PTR(ret);

	map->light_low |= device_property_read_bool(dev, "backlight-active-low");
	bus->readable = device_property_read_bool(dev, "bus-readable");
	if (bus->readable && !map->rw)
		return dev_err_ptr_probe(dev, -EINVAL, "bus-readable: needs rw-pin\n");

	bus->light_channels = map->red ? 3 : !!map->light;
	bus->keycodes = map->keycodes;
	bus->key_count = map->key_count;
	bus->params.transfer_us = 4 * (serial->byte_ns ?: AUXLCD_BACKPACK_BYTE_NS) / NSEC_PER_USEC;
	if (map->expander == AUXLCD_PCF8574)
		return auxlcd_pcf8574_create(dev, &port);
	return auxlcd_mcp23xxx_create(dev, &port);
}
