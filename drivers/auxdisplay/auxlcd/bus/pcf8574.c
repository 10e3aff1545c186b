// SPDX-License-Identifier: GPL-2.0-only
/*
 * A PCF8574 backpack. Each byte of an I2C message sets all eight port pins, so a
 * character takes four bytes: each nibble with E high, then with E low. Short waits
 * come from the transfer time itself, padded by repeating a byte on a fast bus.
 */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/limits.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "i2c.h"

/* Longest wait to pad; for a longer one, end the message and release the bus. */
#define AUXLCD_PCF8574_PAD_US	128

/* Four bytes at 100 kHz */
#define AUXLCD_PCF8574_BYTE_US	360

/**
 * struct auxlcd_pcf8574 - a backpack
 * @i2c: the I2C state
 * @map: which port pin carries which signal
 * @port: the last byte that was queued or sent
 */
struct auxlcd_pcf8574 {
	struct auxlcd_i2c i2c;
	struct auxlcd_backpack map;
	u8 port;
};

static struct auxlcd_pcf8574 *to_pcf8574(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_pcf8574, i2c.bus);
}

static u8 auxlcd_pcf8574_nibble(const struct auxlcd_backpack *map, u8 nibble)
{
	unsigned int i;
	u8 bits = 0;

	for (i = 0; i < ARRAY_SIZE(map->data); i++)
		if (nibble & BIT(i))
			bits |= map->data[i];
	return bits;
}

/*
 * After an error the port may be in its power-on state: all pins high, with the
 * controller driving the data lines. Assuming so is safe in any other state too.
 * Returns @error.
 */
static int auxlcd_pcf8574_handle_error(struct auxlcd_pcf8574 *pcf, int error)
{
	if (error)
		pcf->port |= ~pcf->map.light;
	return error;
}

/* Queue a port byte, with the pins in @mask set to @levels. Flushes a full message. */
static int auxlcd_pcf8574_queue(struct auxlcd_pcf8574 *pcf, u8 mask, u8 levels)
{
	struct auxlcd_i2c *i2c = &pcf->i2c;

	pcf->port = (pcf->port & ~mask) | (levels & mask);
	i2c->message[i2c->length++] = pcf->port;
	if (i2c->length < i2c->max_length && !i2c->bus.single_byte)
		return 0;

	return auxlcd_pcf8574_handle_error(pcf, auxlcd_i2c_flush(i2c));
}

/* Like auxlcd_pcf8574_queue(), but always flushes. */
static int auxlcd_pcf8574_set(struct auxlcd_pcf8574 *pcf, u8 mask, u8 levels)
{
	int ret;

	ret = auxlcd_pcf8574_queue(pcf, mask, levels);
	if (ret)
		return ret;

	return auxlcd_pcf8574_handle_error(pcf, auxlcd_i2c_flush(&pcf->i2c));
}

/* RS and R/W need set-up time before E rises, so a change takes a port byte of its own. */
static int auxlcd_pcf8574_select(struct auxlcd_pcf8574 *pcf, u8 levels)
{
	u8 mask = pcf->map.rs | pcf->map.rw;

	if ((pcf->port & mask) == levels)
		return 0;
	return auxlcd_pcf8574_queue(pcf, mask, levels);
}

static int auxlcd_pcf8574_strobe(struct auxlcd_pcf8574 *pcf, u8 nibble)
{
	const struct auxlcd_backpack *map = &pcf->map;
	int ret;

	ret = auxlcd_pcf8574_queue(pcf, auxlcd_pcf8574_nibble(map, 0xf) | map->enable,
				   auxlcd_pcf8574_nibble(map, nibble) | map->enable);
	if (ret)
		return ret;

	return auxlcd_pcf8574_queue(pcf, map->enable, 0);
}

static int auxlcd_pcf8574_queue_step(struct auxlcd_pcf8574 *pcf, const struct auxlcd_step *step)
{
	int ret;

	ret = auxlcd_pcf8574_select(pcf, step->kind == AUXLCD_STEP_DATA ? pcf->map.rs : 0);
	if (ret)
		return ret;

	ret = auxlcd_pcf8574_strobe(pcf, step->value >> 4);
	if (ret || step->kind == AUXLCD_STEP_STROBE)
		return ret;

	return auxlcd_pcf8574_strobe(pcf, step->value);
}

/* Repeat the port byte to fill @wait_us. The byte that next raises E counts too. */
static int auxlcd_pcf8574_pad(struct auxlcd_pcf8574 *pcf, u32 wait_us)
{
	u32 byte_ns = pcf->i2c.byte_ns, passed_ns;
	int ret = 0;

	for (passed_ns = byte_ns; passed_ns < wait_us * NSEC_PER_USEC && !ret; passed_ns += byte_ns)
		ret = auxlcd_pcf8574_queue(pcf, 0, 0);
	return ret;
}

static int auxlcd_pcf8574_send(struct auxlcd_bus *bus, unsigned int controller,
			       const struct auxlcd_step *step, unsigned int count)
{
	struct auxlcd_pcf8574 *pcf = to_pcf8574(bus);
	int ret = 0;

	for (; count && !ret; count--, step++) {
		ret = auxlcd_pcf8574_queue_step(pcf, step);
		if (ret)
			return ret;

		/* If the clock is unknown, sleep: worst-case padding is slow at 100 kHz. */
		if (count > 1 && pcf->i2c.byte_ns && step->wait_us <= AUXLCD_PCF8574_PAD_US)
			ret = auxlcd_pcf8574_pad(pcf, step->wait_us);
		else
			ret = auxlcd_i2c_flush_and_wait(&pcf->i2c, step->wait_us);
	}
	return auxlcd_pcf8574_handle_error(pcf, ret);
}

/* Lower E first, to end any read cycle before the other lines change. */
static int auxlcd_pcf8574_idle(struct auxlcd_bus *bus)
{
	struct auxlcd_pcf8574 *pcf = to_pcf8574(bus);
	int ret;

	ret = auxlcd_pcf8574_queue(pcf, pcf->map.enable, 0);
	if (ret)
		return ret;

	return auxlcd_pcf8574_set(pcf, pcf->map.rs | pcf->map.rw |
				  auxlcd_pcf8574_nibble(&pcf->map, 0xf), 0);
}

/* Read a nibble, and shift it into *@value. */
static int auxlcd_pcf8574_read_nibble(struct auxlcd_pcf8574 *pcf, u8 *value)
{
	const struct auxlcd_backpack *map = &pcf->map;
	int port, i, ret;

	ret = auxlcd_pcf8574_set(pcf, map->enable, map->enable);
	if (ret)
		return ret;

	port = i2c_smbus_read_byte(pcf->i2c.client);
	if (port < 0)
		return auxlcd_pcf8574_handle_error(pcf, port);

	*value <<= 4;
	for (i = 0; i < ARRAY_SIZE(map->data); i++)
		if (port & map->data[i])
			*value |= BIT(i);
	return auxlcd_pcf8574_set(pcf, map->enable, 0);
}

static int auxlcd_pcf8574_read(struct auxlcd_bus *bus, unsigned int controller, bool rs,
			       u8 *value)
{
	struct auxlcd_pcf8574 *pcf = to_pcf8574(bus);
	const struct auxlcd_backpack *map = &pcf->map;
	/* A high port pin is only weakly pulled up, so the controller can drive it. */
	u8 high = map->rw | auxlcd_pcf8574_nibble(map, 0xf);
	int ret;

	ret = auxlcd_pcf8574_queue(pcf, high | map->rs, high | (rs ? map->rs : 0));
	if (ret)
		return ret;

	*value = 0;
	ret = auxlcd_pcf8574_read_nibble(pcf, value);
	if (ret)
		return ret;

	return auxlcd_pcf8574_read_nibble(pcf, value);
}

static int auxlcd_pcf8574_light(struct auxlcd_bus *bus, bool on)
{
	struct auxlcd_pcf8574 *pcf = to_pcf8574(bus);

	return auxlcd_pcf8574_set(pcf, pcf->map.light, on != pcf->map.light_low ? U8_MAX : 0);
}

static const struct auxlcd_bus_ops auxlcd_pcf8574_ops = {
	.idle = auxlcd_pcf8574_idle,
	.send = auxlcd_pcf8574_send,
	.read = auxlcd_pcf8574_read,
	.light = auxlcd_pcf8574_light,
};

/* Read @count pin numbers from property @name into masks. *@taken tracks the pins in use. */
static int auxlcd_pcf8574_pins(struct device *dev, const char *name, u8 *bits,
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
					     "%s: %u must be a pin from 0 to 7 with no other use\n",
					     name, pins[i]);
		bits[i] = BIT(pins[i]);
		*taken |= bits[i];
	}
	return 0;
}

/* Any pin property replaces the whole default pin map. */
static int auxlcd_pcf8574_read_map(struct auxlcd_backpack *map, struct device *dev)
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

	*map = (struct auxlcd_backpack){};
	for (i = 0; i < ARRAY_SIZE(pins) && !ret; i++)
		ret = auxlcd_pcf8574_pins(dev, pins[i].name, pins[i].bits, pins[i].count,
					  pins[i].required, &taken);
	return ret;
}

static int auxlcd_pcf8574_init(struct auxlcd_pcf8574 *pcf, struct device *dev,
			       const struct auxlcd_model *model)
{
	struct auxlcd_bus *bus = &pcf->i2c.bus;
	int ret;

	pcf->map = model->backpack ? *model->backpack : auxlcd_common_backpack;
	ret = auxlcd_pcf8574_read_map(&pcf->map, dev);
	if (ret)
		return ret;

	if (device_property_read_bool(dev, "backlight-active-low"))
		pcf->map.light_low = true;

	ret = auxlcd_i2c_init(&pcf->i2c, dev);
	if (ret)
		return ret;

	bus->readable = device_property_read_bool(dev, "bus-readable");
	if (bus->readable && !pcf->map.rw)
		return dev_err_probe(dev, -EINVAL, "bus-readable: needs rw-pin\n");
	if (bus->readable &&
	    !i2c_check_functionality(pcf->i2c.client->adapter, I2C_FUNC_SMBUS_READ_BYTE))
		return dev_err_probe(dev, -EINVAL, "bus-readable: the adapter cannot read\n");

	pcf->port = U8_MAX;
	bus->ops = &auxlcd_pcf8574_ops;
	bus->has_light = pcf->map.light;
	bus->params.transfer_us = AUXLCD_PCF8574_BYTE_US;
	return 0;
}

struct auxlcd_bus *auxlcd_pcf8574_create(struct device *dev, const struct auxlcd_model *model)
{
	struct auxlcd_pcf8574 *pcf;
	int ret;

	pcf = devm_kzalloc(dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return ERR_PTR(-ENOMEM);

	ret = auxlcd_pcf8574_init(pcf, dev, model);
	if (ret)
		return ERR_PTR(ret);

	return &pcf->i2c.bus;
}
