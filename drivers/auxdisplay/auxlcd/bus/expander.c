// SPDX-License-Identifier: GPL-2.0-only
/*
 * Steps as port bytes, for any port expander. Each byte of a message sets all
 * eight port pins, so a character takes four bytes: each nibble with E high, then
 * with E low. Short waits come from the transfer time itself, padded by repeating a
 * byte on a fast bus.
 */

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/time64.h>

#include "expander.h"

/* Longest wait to pad; for a longer one, end the message and release the bus. */
#define AUXLCD_EXPANDER_PAD_US	128

u8 auxlcd_expander_nibble(const struct auxlcd_backpack *map, u8 nibble)
{
	unsigned int i;
	u8 bits = 0;

	for (i = 0; i < ARRAY_SIZE(map->data); i++)
		if (nibble & BIT(i))
			bits |= map->data[i];
	return bits;
}

/*
 * After an error the port may be in its power-on state. On a PCF8574 that is all pins
 * high, with the controller driving the data lines. Assuming so is safe in any other
 * state too.
 * Returns @error.
 */
static int auxlcd_expander_handle_error(struct auxlcd_expander *exp, int error)
{
	if (error)
		exp->port |= exp->reset_levels & ~exp->map.light;
	return error;
}

static int auxlcd_expander_flush(struct auxlcd_expander *exp, u32 wait_us)
{
	return auxlcd_expander_handle_error(exp, auxlcd_serial_flush(exp->bus.serial, wait_us));
}

/* Queue a port byte, with the pins in @mask set to @levels. Flushes a full message. */
static int auxlcd_expander_queue(struct auxlcd_expander *exp, u8 mask, u8 levels)
{
	struct auxlcd_serial *serial = exp->bus.serial;
	int ret;

	if (!serial->length) {
		ret = exp->check ? exp->check(exp) : 0;
		if (ret)
			return ret;
		if (exp->port_register)
			serial->message[serial->length++] = exp->port_register;
	}

	exp->port = (exp->port & ~mask) | (levels & mask);
	serial->message[serial->length++] = exp->port;
	if (serial->length < serial->max_length && !READ_ONCE(serial->single_byte))
		return 0;

	return auxlcd_expander_flush(exp, 0);
}

/* Like auxlcd_expander_queue(), but always flushes. */
static int auxlcd_expander_set(struct auxlcd_expander *exp, u8 mask, u8 levels)
{
	int ret = auxlcd_expander_queue(exp, mask, levels);

	if (ret)
		return ret;
	return auxlcd_expander_flush(exp, 0);
}

/* RS and R/W need set-up time before E rises, so a change takes a port byte of its own. */
static int auxlcd_expander_select(struct auxlcd_expander *exp, u8 levels)
{
	u8 mask = exp->map.rs | exp->map.rw;

	if ((exp->port & mask) == levels)
		return 0;
	return auxlcd_expander_queue(exp, mask, levels);
}

static int auxlcd_expander_strobe(struct auxlcd_expander *exp, u8 nibble)
{
	const struct auxlcd_backpack *map = &exp->map;
	int ret;

	ret = auxlcd_expander_queue(exp, auxlcd_expander_nibble(map, 0xf) | map->enable,
				    auxlcd_expander_nibble(map, nibble) | map->enable);
	if (ret)
		return ret;

	return auxlcd_expander_queue(exp, map->enable, 0);
}

static int auxlcd_expander_queue_step(struct auxlcd_expander *exp, const struct auxlcd_step *step)
{
	int ret;

	ret = auxlcd_expander_select(exp, step->kind == AUXLCD_STEP_DATA ? exp->map.rs : 0);
	if (ret)
		return ret;

	ret = auxlcd_expander_strobe(exp, step->value >> 4);
	if (ret || step->kind == AUXLCD_STEP_STROBE)
		return ret;

	return auxlcd_expander_strobe(exp, step->value);
}

/* Repeat the port byte to fill @wait_us. The byte that next raises E counts too. */
static int auxlcd_expander_pad(struct auxlcd_expander *exp, u32 wait_us)
{
	u32 byte_ns = exp->bus.serial->byte_ns, passed_ns;
	int ret = 0;

	for (passed_ns = byte_ns; passed_ns < wait_us * NSEC_PER_USEC && !ret; passed_ns += byte_ns)
		ret = auxlcd_expander_queue(exp, 0, 0);
	return ret;
}

int auxlcd_expander_send(struct auxlcd_bus *bus, unsigned int controller,
			 const struct auxlcd_step *step, unsigned int count)
{
	struct auxlcd_expander *exp = to_auxlcd_expander(bus);
	int ret = 0;

	for (; count && !ret; count--, step++) {
		ret = auxlcd_expander_queue_step(exp, step);
		if (ret)
			return ret;

		/* If the clock is unknown, sleep: worst-case padding is slow at 100 kHz. */
		if (count > 1 && bus->serial->byte_ns && step->wait_us <= AUXLCD_EXPANDER_PAD_US)
			ret = auxlcd_expander_pad(exp, step->wait_us);
		else
			ret = auxlcd_expander_flush(exp, step->wait_us);
	}
	return ret;
}

/* Lower E first, to end any read cycle before the other lines change. */
int auxlcd_expander_idle(struct auxlcd_bus *bus)
{
	struct auxlcd_expander *exp = to_auxlcd_expander(bus);
	int ret;

	ret = auxlcd_expander_queue(exp, exp->map.enable, 0);
	if (ret)
		return ret;

	return auxlcd_expander_set(exp, exp->map.rs | exp->map.rw |
				   auxlcd_expander_nibble(&exp->map, 0xf), 0);
}

/* Read a nibble, and shift it into *@value. */
static int auxlcd_expander_read_nibble(struct auxlcd_expander *exp, u8 *value)
{
	const struct auxlcd_backpack *map = &exp->map;
	struct auxlcd_serial *serial = exp->bus.serial;
	int port, i, ret;

	ret = auxlcd_expander_set(exp, map->enable, map->enable);
	if (ret)
		return ret;

	port = serial->ops->read_reg(serial, exp->port_register ?: AUXLCD_NO_REGISTER);
	if (port < 0)
		return auxlcd_expander_handle_error(exp, port);

	*value <<= 4;
	for (i = 0; i < ARRAY_SIZE(map->data); i++)
		if (port & map->data[i])
			*value |= BIT(i);
	return auxlcd_expander_set(exp, map->enable, 0);
}

int auxlcd_expander_read(struct auxlcd_bus *bus, unsigned int controller, bool rs, u8 *value)
{
	struct auxlcd_expander *exp = to_auxlcd_expander(bus);
	const struct auxlcd_backpack *map = &exp->map;
	/* A PCF8574's high pins are only weakly pulled up, so the controller can drive them. */
	u8 high = map->rw | auxlcd_expander_nibble(map, 0xf);
	int ret;

	ret = auxlcd_expander_queue(exp, high | map->rs, high | (rs ? map->rs : 0));
	if (ret)
		return ret;

	*value = 0;
	ret = auxlcd_expander_read_nibble(exp, value);
	if (ret)
		return ret;

	return auxlcd_expander_read_nibble(exp, value);
}

int auxlcd_expander_light(struct auxlcd_bus *bus, u8 channels)
{
	struct auxlcd_expander *exp = to_auxlcd_expander(bus);
	bool on = channels;

	return auxlcd_expander_set(exp, exp->map.light, on != exp->map.light_low ? U8_MAX : 0);
}
