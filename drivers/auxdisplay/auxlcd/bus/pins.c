// SPDX-License-Identifier: GPL-2.0-only
/* Read and write cycles on the 4-bit or 8-bit parallel bus, through gpiolib. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/moduleparam.h>
#include <linux/property.h>

#include "delay.h"
#include "pins.h"

/*
 * The slowest controllers at 2.7 V need 140 ns of address set-up, 20 ns of hold, a 500 ns
 * E pulse and a 1200 ns E cycle. The margin allows for a delay timer with a
 * resolution of 50 ns. Each of these waits is lengthened by the lines' settling time.
 */
#define AUXLCD_SETUP_NS		250
#define AUXLCD_HOLD_NS		120
#define AUXLCD_E_HIGH_NS	650
#define AUXLCD_E_LOW_NS		700

/* The settling time allows for a level shifter or a long cable, or for a weak pull-up. */
#define AUXLCD_SETTLE_NS		1000
#define AUXLCD_SINGLE_ENDED_SETTLE_NS	3000

/* A longer wait sleeps. gpio.c asks for none that long in an interrupt. */
#define AUXLCD_MAX_SPIN_NS	10000

static bool threaded_gpio;
module_param(threaded_gpio, bool, 0644);
MODULE_PARM_DESC(threaded_gpio,
		 "Never set a GPIO line in an interrupt or a panic; applies at bind (default: no)");

/*
 * Whether @line can be set in a hard interrupt or a panic. gpiolib sets an open-drain
 * or open-source line by changing its direction, which can take a pinctrl mutex.
 * With PREEMPT_RT, any GPIO chip's spinlock may sleep.
 */
bool auxlcd_line_is_atomic(struct gpio_desc *line)
{
	return !IS_ENABLED(CONFIG_PREEMPT_RT) && !READ_ONCE(threaded_gpio) &&
	       !gpiod_cansleep(line) && !gpiod_is_single_ended(line);
}

/* Wait until the lines have settled, and for @ns more. */
static void auxlcd_pins_wait(const struct auxlcd_pins *pins, unsigned int ns)
{
	ns += pins->settle_ns;
	if (ns <= AUXLCD_MAX_SPIN_NS || pins->in_panic)
		auxlcd_spin_ns(ns);
	else
		auxlcd_sleep_us(DIV_ROUND_UP(ns, NSEC_PER_USEC));
}

/* Set @count lines to @levels. Unless @hold_ns is 0, wait until the panel has had them so long. */
static int auxlcd_pins_set(struct auxlcd_pins *pins, struct gpio_desc **lines,
			   unsigned int count, unsigned long levels, unsigned int hold_ns)
{
	struct gpio_desc *last = lines[count - 1];
	int ret = 0;

	/* An expander can fail, and on older kernels only the array calls return errors. */
	if (pins->can_sleep)
		ret = gpiod_set_array_value_cansleep(count, lines, NULL, &levels);
	else if (count > 1)
		ret = gpiod_set_array_value(count, lines, NULL, &levels);
	else
		gpiod_set_value(last, levels & 1);

	/* Read back to flush a posted write (PCIe on a Pi 5) before the delay starts. */
	if (!pins->can_sleep || !gpiod_cansleep(last))
		gpiod_get_raw_value(last);

	if (hold_ns)
		auxlcd_pins_wait(pins, hold_ns);
	return ret;
}

static int auxlcd_pins_enable(struct auxlcd_pins *pins, unsigned int controller,
			      bool high, unsigned int hold_ns)
{
	return auxlcd_pins_set(pins, &pins->enables[controller], 1, high, hold_ns);
}

static int auxlcd_pins_begin_reading(struct auxlcd_pins *pins, bool rs)
{
	unsigned int i;
	int ret;

	if (!pins->readable)
		return -EPERM;

	/* Data hold time of the preceding write */
	auxlcd_pins_wait(pins, AUXLCD_HOLD_NS);
	for (i = 0; i < pins->width; i++) {
		ret = gpiod_direction_input(pins->data[i]);
		if (ret)
			return ret;
	}
	return auxlcd_pins_set(pins, pins->selects, 2, BIT(1) | rs, AUXLCD_SETUP_NS);
}

static int auxlcd_pins_begin_writing(struct auxlcd_pins *pins, bool rs)
{
	unsigned int i;
	int ret;

	ret = auxlcd_pins_set(pins, pins->selects, 2, rs, AUXLCD_SETUP_NS);
	if (ret)
		return ret;

	pins->levels = 0;
	for (i = 0; i < pins->width; i++) {
		ret = gpiod_direction_output(pins->data[i], 0);
		if (ret)
			return ret;
	}
	return 0;
}

/* Set RS, R/W and the data lines' direction. Nothing else raises R/W. */
int auxlcd_pins_select(struct auxlcd_pins *pins, bool reading, bool rs)
{
	enum auxlcd_pins_direction direction;
	int ret;

	direction = reading ? AUXLCD_PINS_READING : AUXLCD_PINS_WRITING;
	if (direction == pins->direction && rs == pins->rs)
		return 0;

	pins->rs = rs;
	if (direction == pins->direction)
		return auxlcd_pins_set(pins, pins->selects, 1, rs, AUXLCD_SETUP_NS);

	pins->direction = AUXLCD_PINS_SWITCHING;
	if (reading)
		ret = auxlcd_pins_begin_reading(pins, rs);
	else
		ret = auxlcd_pins_begin_writing(pins, rs);
	if (ret)
		return ret;

	pins->direction = direction;
	return 0;
}

/* Drive every line low, from any state. */
int auxlcd_pins_idle(struct auxlcd_pins *pins)
{
	int ret;

	/* A panic may interrupt just after E has risen: keep the minimum pulse width. */
	auxlcd_pins_wait(pins, AUXLCD_E_HIGH_NS);
	ret = auxlcd_pins_set(pins, pins->enables, pins->controllers, 0, AUXLCD_E_LOW_NS);
	if (ret)
		return ret;

	/* The cached RS level may be wrong, so force a write. */
	pins->rs = true;
	ret = auxlcd_pins_select(pins, false, false);
	if (ret)
		return ret;

	pins->levels = 0;
	return auxlcd_pins_set(pins, pins->data, pins->width, 0, 0);
}

/* One E pulse, with the low bits of @value on the data lines. */
static int auxlcd_pins_strobe(struct auxlcd_pins *pins, unsigned int controller,
			      u8 value, unsigned int low_ns)
{
	struct gpio_desc *lines[8 + 1];
	unsigned int count = 0, i;
	unsigned long levels = 0;
	int ret;

	/* Many GPIO chips set lines one by one, so skip those that do not change. */
	for (i = 0; i < pins->width; i++) {
		if (!((value ^ pins->levels) & BIT(i)))
			continue;
		if (value & BIT(i))
			levels |= BIT(count);
		lines[count++] = pins->data[i];
	}
	pins->levels = value;

	/*
	 * Data is latched on the falling edge of E, so it settles during the pulse. It is
	 * set before E rises, except on an expander: there that would take a third transfer.
	 */
	if (count && !pins->can_sleep) {
		ret = gpiod_set_array_value(count, lines, NULL, &levels);
		if (ret)
			return ret;
		count = 0;
		levels = 0;
	}

	levels |= BIT(count);
	lines[count++] = pins->enables[controller];
	ret = auxlcd_pins_set(pins, lines, count, levels, AUXLCD_E_HIGH_NS);
	if (ret)
		return ret;

	return auxlcd_pins_enable(pins, controller, false, low_ns);
}

/* Returns at the last falling edge of E. The caller waits for that to settle, and for the step. */
int auxlcd_pins_send(struct auxlcd_pins *pins, unsigned int controller,
		     const struct auxlcd_step *step)
{
	int ret;

	ret = auxlcd_pins_select(pins, false, step->kind == AUXLCD_STEP_DATA);
	if (ret)
		return ret;

	if (pins->width == 4) {
		if (step->kind == AUXLCD_STEP_STROBE)
			return auxlcd_pins_strobe(pins, controller, step->value >> 4, 0);

		ret = auxlcd_pins_strobe(pins, controller, step->value >> 4, AUXLCD_E_LOW_NS);
		if (ret)
			return ret;
	}
	return auxlcd_pins_strobe(pins, controller, step->value, 0);
}

/* Raise E until the data is valid. That takes two edges: E's, and then the data's. */
static int auxlcd_pins_enable_output(struct auxlcd_pins *pins, unsigned int controller)
{
	return auxlcd_pins_enable(pins, controller, true, AUXLCD_E_HIGH_NS + pins->settle_ns);
}

int auxlcd_pins_read(struct auxlcd_pins *pins, unsigned int controller, bool rs, u8 *value)
{
	unsigned int bits;
	int ret;

	ret = auxlcd_pins_select(pins, true, rs);
	if (ret)
		return ret;

	*value = 0;
	for (bits = 0; bits < 8; bits += pins->width) {
		unsigned long levels = 0;

		ret = auxlcd_pins_enable_output(pins, controller);
		if (ret)
			return ret;

		ret = gpiod_get_array_value_cansleep(pins->width, pins->data, NULL, &levels);
		if (ret)
			return ret;

		ret = auxlcd_pins_enable(pins, controller, false, AUXLCD_E_LOW_NS);
		if (ret)
			return ret;

		*value = *value << pins->width | levels;
	}
	return 0;
}

/* Read BF (DB7) only. The caller must wait 1 us before the next E pulse. */
int auxlcd_pins_read_bf(struct auxlcd_pins *pins, unsigned int controller, bool *busy,
			ktime_t *when)
{
	int ret;

	ret = auxlcd_pins_select(pins, true, false);
	if (ret)
		return ret;

	ret = auxlcd_pins_enable_output(pins, controller);
	if (ret)
		return ret;

	ret = gpiod_get_value_cansleep(pins->data[pins->width - 1]);
	if (ret < 0)
		return ret;

	*busy = ret;
	*when = ktime_get();
	if (pins->width == 4) {
		ret = auxlcd_pins_enable(pins, controller, false, AUXLCD_E_LOW_NS);
		if (ret)
			return ret;

		ret = auxlcd_pins_enable(pins, controller, true, AUXLCD_E_HIGH_NS);
		if (ret)
			return ret;
	}
	return auxlcd_pins_enable(pins, controller, false, AUXLCD_HOLD_NS);
}

static int auxlcd_pins_claim(struct auxlcd_pins *pins, struct device *dev, const char *name,
			     struct gpio_desc **lines, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]),
					     "%s-gpios: entry %u must be a free output line\n",
					     name, i);
		if (gpiod_cansleep(lines[i]))
			pins->can_sleep = true;
		if (!auxlcd_line_is_atomic(lines[i]))
			pins->atomic = false;
		if (gpiod_is_single_ended(lines[i]))
			pins->settle_ns = AUXLCD_SINGLE_ENDED_SETTLE_NS;
	}
	return 0;
}

int auxlcd_pins_init(struct auxlcd_pins *pins, struct device *dev)
{
	int controllers = gpiod_count(dev, "enable");
	int width = gpiod_count(dev, "data");
	bool rw = gpiod_count(dev, "rw") > 0;
	int ret;

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios: must list 4 or 8 lines\n");
	if (controllers < 1 || controllers > AUXLCD_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios: must list 1 or 2 lines\n");

	pins->readable = device_property_read_bool(dev, "bus-readable");
	if (pins->readable && !rw)
		return dev_err_probe(dev, -EINVAL, "bus-readable: needs rw-gpios\n");

	pins->atomic = true;
	pins->settle_ns = AUXLCD_SETTLE_NS;
	pins->width = width;
	pins->controllers = controllers;

	/*
	 * A PCF8574 powers up with E and R/W high, so the controller is driving the
	 * data lines. Lower E to end that read cycle before any other line changes.
	 */
	ret = auxlcd_pins_claim(pins, dev, "enable", pins->enables, controllers);
	if (ret)
		return ret;

	auxlcd_sleep_us(DIV_ROUND_UP(AUXLCD_MAX_SETTLE_NS + AUXLCD_E_LOW_NS, NSEC_PER_USEC));
	ret = auxlcd_pins_claim(pins, dev, "rw", &pins->selects[1], rw ? 1 : 0);
	if (ret)
		return ret;

	ret = auxlcd_pins_claim(pins, dev, "rs", &pins->selects[0], 1);
	if (ret)
		return ret;

	return auxlcd_pins_claim(pins, dev, "data", pins->data, width);
}
