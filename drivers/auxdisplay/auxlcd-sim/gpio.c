// SPDX-License-Identifier: GPL-2.0-only
/*
 * A GPIO chip for each "gpio-controller" child node, or one if there is no node. All are wired
 * to the same module pins, so that a test can spread one bus over several chips.
 */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "sim.h"

#define SIM_GPIO_MAX_LINES	64
#define SIM_GPIO_UNWIRED	255
/* Time to set the pins of an expander on a bit-banged I2C bus */
#define SIM_GPIO_SPIN_US	200

/**
 * struct sim_gpio - one GPIO chip
 * @gc: the gpiolib chip
 * @rewired: lines map to module pins through @wires, not one to one
 * @wires: the module pin on each line, or SIM_GPIO_UNWIRED
 */
struct sim_gpio {
	struct gpio_chip gc;
	bool rewired;
	u32 wires[SIM_GPIO_MAX_LINES];
};

/* The mask of the module pin on @line, or 0 if the line is unwired. */
static unsigned int sim_gpio_pin(struct gpio_chip *gc, unsigned int line)
{
	const struct sim_gpio *gpio = container_of(gc, struct sim_gpio, gc);

	if (!gpio->rewired)
		return BIT(line);
	return gpio->wires[line] == SIM_GPIO_UNWIRED ? 0 : BIT(gpio->wires[line]);
}

/* Map the lines set in both @mask and @lines to a mask of module pins. */
static unsigned int sim_gpio_pins(struct gpio_chip *gc, const unsigned long *mask,
				  const unsigned long *lines)
{
	unsigned int pins = 0, line;

	if (!container_of(gc, struct sim_gpio, gc)->rewired)
		return *mask & *lines;

	for_each_set_bit(line, mask, gc->ngpio)
		if (test_bit(line, lines))
			pins |= sim_gpio_pin(gc, line);
	return pins;
}

/*
 * Real chips change direction under a pinctrl mutex, and some take a sleeping lock
 * for any access, as most do with PREEMPT_RT. In an interrupt or a panic that can
 * hang the machine. The caller holds the panel's lock.
 */
static void sim_gpio_check_context(struct sim_state *state, bool atomic, bool changes_direction)
{
	if (atomic && (changes_direction || state->irq_unsafe || IS_ENABLED(CONFIG_PREEMPT_RT)))
		state->chips[0].violations[SIM_BAD_CONTEXT]++;
}

static bool sim_gpio_in_atomic(void)
{
	return !in_task() || irqs_disabled();
}

/*
 * The time of a call, for the controllers. gpiolib and this model lengthen every pulse, which a
 * quick board would not. The shortest time between two calls is what a call costs at least.
 */
static s64 sim_gpio_now(struct gpio_chip *gc, struct sim_state *state)
{
	s64 now = ktime_get_ns(), gap = now - state->called_at;

	if (!state->quick_calls || gc->can_sleep)
		return now - state->skipped_ns;

	if (!state->call_ns || gap < state->call_ns)
		state->call_ns = gap;
	else
		state->skipped_ns += state->call_ns;
	state->called_at = now;
	return now - state->skipped_ns;
}

/* @driven is UINT_MAX unless the lines change direction. */
static void sim_gpio_drive(struct gpio_chip *gc, unsigned int mask,
			   unsigned int levels, unsigned int driven)
{
	struct sim_panel *panel = gpiochip_get_data(gc);
	bool atomic = sim_gpio_in_atomic();
	unsigned long flags;

	might_sleep_if(driven != UINT_MAX);
	if (gc->can_sleep && READ_ONCE(panel->state.spinning))
		udelay(SIM_GPIO_SPIN_US);
	else if (gc->can_sleep)
		usleep_range(20, 30);

	spin_lock_irqsave(&panel->lock, flags);
	sim_gpio_check_context(&panel->state, atomic, driven != UINT_MAX);
	panel->state.transfers++;
	/* Setting a line that is an input does not affect the pin. */
	if (driven == UINT_MAX)
		mask &= panel->state.driven;
	sim_panel_drive(&panel->state, mask, levels, driven, sim_gpio_now(gc, &panel->state));
	spin_unlock_irqrestore(&panel->lock, flags);
	sim_crash_if_due(panel);
}

static int sim_gpio_request(struct gpio_chip *gc, unsigned int line)
{
	return sim_fault_fail_request(gpiochip_get_data(gc)) ? -EIO : 0;
}

static void sim_gpio_set(struct gpio_chip *gc, unsigned int line, int value)
{
	unsigned int pin = sim_gpio_pin(gc, line);

	sim_gpio_drive(gc, pin, value ? pin : 0, UINT_MAX);
}

static void sim_gpio_set_multiple(struct gpio_chip *gc, unsigned long *mask,
				  unsigned long *bits)
{
	sim_gpio_drive(gc, sim_gpio_pins(gc, mask, mask), sim_gpio_pins(gc, mask, bits),
		       UINT_MAX);
}

static int sim_gpio_output(struct gpio_chip *gc, unsigned int line, int value)
{
	unsigned int pin = sim_gpio_pin(gc, line);

	sim_gpio_drive(gc, pin, value ? pin : 0, pin);
	return 0;
}

/* An input reads high, because of the LCD controller's pull-ups. */
static int sim_gpio_input(struct gpio_chip *gc, unsigned int line)
{
	unsigned int pin = sim_gpio_pin(gc, line);

	sim_gpio_drive(gc, pin, pin, 0);
	return 0;
}

static unsigned int sim_gpio_sample(struct gpio_chip *gc, unsigned int pins)
{
	struct sim_panel *panel = gpiochip_get_data(gc);
	bool atomic = sim_gpio_in_atomic();
	unsigned long flags;
	unsigned int levels;

	might_sleep_if(gc->can_sleep);

	spin_lock_irqsave(&panel->lock, flags);
	sim_gpio_check_context(&panel->state, atomic, false);
	levels = sim_panel_sample(&panel->state, pins, sim_gpio_now(gc, &panel->state));
	spin_unlock_irqrestore(&panel->lock, flags);
	return levels;
}

static int sim_gpio_get_multiple(struct gpio_chip *gc, unsigned long *mask,
				 unsigned long *bits)
{
	unsigned int levels = sim_gpio_sample(gc, sim_gpio_pins(gc, mask, mask)), line;

	if (!container_of(gc, struct sim_gpio, gc)->rewired) {
		*bits = (*bits & ~*mask) | levels;
		return 0;
	}

	for_each_set_bit(line, mask, gc->ngpio)
		__assign_bit(line, bits, levels & sim_gpio_pin(gc, line));
	return 0;
}

static int sim_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	return !!sim_gpio_sample(gc, sim_gpio_pin(gc, line));
}

static int sim_gpio_read_wires(struct sim_gpio *gpio, struct fwnode_handle *node)
{
	int count, ret, i;

	gpio->gc.ngpio = SIM_PINS;
	gpio->rewired = fwnode_property_present(node, "wires");
	if (!gpio->rewired)
		return 0;

	count = fwnode_property_count_u32(node, "wires");
	if (count <= 0 || count > SIM_GPIO_MAX_LINES)
		return -EINVAL;

	ret = fwnode_property_read_u32_array(node, "wires", gpio->wires, count);
	if (ret)
		return ret;

	for (i = 0; i < count; i++)
		if (gpio->wires[i] >= SIM_PINS && gpio->wires[i] != SIM_GPIO_UNWIRED)
			return -EINVAL;

	gpio->gc.ngpio = count;
	return 0;
}

static int sim_gpio_add_chip(struct sim_panel *panel, struct fwnode_handle *node)
{
	struct sim_gpio *gpio;
	struct gpio_chip *gc;
	int ret;

	gpio = devm_kzalloc(panel->dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	ret = sim_gpio_read_wires(gpio, node);
	if (ret)
		return dev_err_probe(panel->dev, ret, "%pfwP: invalid \"wires\"\n", node);

	gc = &gpio->gc;
	gc->label = node ? fwnode_get_name(node) : dev_name(panel->dev);
	gc->parent = panel->dev;
	gc->fwnode = node;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->can_sleep = fwnode_property_read_bool(node, "sleeps");
	gc->request = sim_gpio_request;
	gc->direction_input = sim_gpio_input;
	gc->direction_output = sim_gpio_output;
	gc->get = sim_gpio_get;
	gc->set = sim_gpio_set;
	if (!fwnode_property_read_bool(node, "one-by-one")) {
		gc->get_multiple = sim_gpio_get_multiple;
		gc->set_multiple = sim_gpio_set_multiple;
	}
	return devm_gpiochip_add_data(panel->dev, gc, panel);
}

int sim_gpio_add(struct sim_panel *panel)
{
	struct fwnode_handle *node;
	int ret;

	if (!dev_fwnode(panel->dev))
		return sim_gpio_add_chip(panel, NULL);

	for_each_gpiochip_node(panel->dev, node) {
		ret = sim_gpio_add_chip(panel, node);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
	}
	return 0;
}
