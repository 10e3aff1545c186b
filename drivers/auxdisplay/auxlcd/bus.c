// SPDX-License-Identifier: GPL-2.0-only
/* Strobes on a 4-bit or 8-bit bus, through gpiolib. */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>

#include "bus.h"

/*
 * The slowest chips at 2.7 V want 140 ns of set-up, E high for 500 ns and a
 * cycle of 1200 ns. The rest allows for a delay timer as coarse as 50 ns.
 */
#define AUXLCD_SETUP_NS		250
#define AUXLCD_E_HIGH_NS	650
#define AUXLCD_E_LOW_NS		700

/* Set @count lines, and keep them so for @hold_ns. */
static int auxlcd_bus_set(struct auxlcd_bus *bus, struct gpio_desc **lines,
			  unsigned int count, unsigned long levels,
			  unsigned int hold_ns)
{
	int ret;

	/* The one way to set a line that reports errors on every kernel */
	ret = gpiod_set_array_value_cansleep(count, lines, NULL, &levels);

	/* Writes posted over PCIe, as on a Pi 5, could overtake the delay. */
	if (!bus->sleeps)
		gpiod_get_value_cansleep(lines[count - 1]);

	ndelay(hold_ns);
	return ret;
}

static int auxlcd_bus_lower_enables(struct auxlcd_bus *bus)
{
	return auxlcd_bus_set(bus, bus->lines + bus->width, bus->enables, 0,
			      AUXLCD_E_LOW_NS);
}

static int auxlcd_bus_select(struct auxlcd_bus *bus, bool rs)
{
	if (rs == bus->rs_high)
		return 0;

	bus->rs_high = rs;
	return auxlcd_bus_set(bus, &bus->rs, 1, rs, AUXLCD_SETUP_NS);
}

/* Take every line low, whatever state it is in. */
int auxlcd_bus_idle(struct auxlcd_bus *bus)
{
	bus->rs_high = true;
	return auxlcd_bus_lower_enables(bus) ?:
	       auxlcd_bus_select(bus, false) ?:
	       auxlcd_bus_set(bus, bus->lines, bus->width, 0, 0);
}

/* One strobe of @enable, with the low @bus->width bits of @value. */
int auxlcd_bus_write(struct auxlcd_bus *bus, unsigned int enable, bool rs,
		     u8 value)
{
	unsigned long levels = value & (BIT(bus->width) - 1);

	/*
	 * Data is latched as E falls, so it can change as E rises. That makes
	 * a strobe two transfers on an expander.
	 */
	levels |= BIT(bus->width + enable);
	return auxlcd_bus_select(bus, rs) ?:
	       auxlcd_bus_set(bus, bus->lines, bus->width + bus->enables,
			      levels, AUXLCD_E_HIGH_NS) ?:
	       auxlcd_bus_lower_enables(bus);
}

static int auxlcd_bus_claim(struct auxlcd_bus *bus, struct device *dev,
			    const char *name, struct gpio_desc **lines,
			    unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]),
					     "%s-gpios: entry %u must be a free output line\n",
					     name, i);
		if (gpiod_cansleep(lines[i]))
			bus->sleeps = true;
	}
	return 0;
}

int auxlcd_bus_init(struct auxlcd_bus *bus, struct device *dev)
{
	int enables = gpiod_count(dev, "enable");
	int width = gpiod_count(dev, "data");
	bool rw = gpiod_count(dev, "rw") > 0;

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios: must list 4 or 8 lines\n");
	if (enables < 1 || enables > AUXLCD_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios: must list 1 or 2 lines\n");
	bus->width = width;
	bus->enables = enables;

	/*
	 * A PCF8574 starts with E and R/W high, so the panel is driving the
	 * data lines. End that read before any other line moves.
	 */
	return auxlcd_bus_claim(bus, dev, "enable", bus->lines + width, enables) ?:
	       auxlcd_bus_claim(bus, dev, "rw", &bus->rw, rw) ?:
	       auxlcd_bus_claim(bus, dev, "rs", &bus->rs, 1) ?:
	       auxlcd_bus_claim(bus, dev, "data", bus->lines, width);
}
