// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parallel bus on GPIOs. A batch is sent in one of three ways: from an hrtimer,
 * so that no step waits for the scheduler; from the thread, sleeping between steps,
 * if the GPIOs cannot be set in hardirq context or settle slowly; or with busy-waits,
 * in a panic.
 */

#include <linux/completion.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>

#include "bus.h"
#include "delay.h"
#include "pins.h"

/* Time per byte on a GPIO expander: four transfers at 100 kHz */
#define AUXLCD_EXPANDER_US	800

/* Interrupt latency is rarely below this, so the timer is set to expire this much early. */
#define AUXLCD_LEAD_NS		1000

/* A step waits up to four times for the lines to settle. Slower lines are left to the thread. */
#define AUXLCD_MAX_IRQ_SETTLE_NS	2000

/**
 * struct auxlcd_gpio - a parallel bus on GPIOs
 * @bus: the common state
 * @pins: the lines
 * @timer: sends the next step after the previous step's wait
 * @done: completed after the last step's wait, or on error
 * @next: the next step to send
 * @end: one past the last step of the batch
 * @controller: index of the controller that the batch is for
 * @error: the error that aborted the batch, or 0
 */
struct auxlcd_gpio {
	struct auxlcd_bus bus;
	struct auxlcd_pins pins;
	struct hrtimer timer;
	struct completion done;
	const struct auxlcd_step *next;
	const struct auxlcd_step *end;
	unsigned int controller;
	int error;
};

static struct auxlcd_gpio *to_gpio(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_gpio, bus);
}

/* Relative to now, not to the last expiry: a late interrupt must not shorten a wait. */
static ktime_t auxlcd_gpio_expiry(const struct auxlcd_gpio *gpio, const struct auxlcd_step *step)
{
	ktime_t settled = ktime_add_ns(ktime_get(), gpio->pins.settle_ns);

	return ktime_sub_ns(ktime_add_us(settled, step->wait_us), AUXLCD_LEAD_NS);
}

static enum hrtimer_restart auxlcd_gpio_timer(struct hrtimer *timer)
{
	struct auxlcd_gpio *gpio = container_of(timer, struct auxlcd_gpio, timer);
	const struct auxlcd_step *step = gpio->next++;
	s64 late_ns;

	/* panic() turns interrupts on again if it does not reboot. */
	if (gpio->pins.in_panic)
		return HRTIMER_NORESTART;

	late_ns = ktime_sub(ktime_get(), hrtimer_get_expires(timer));
	if (late_ns < AUXLCD_LEAD_NS)
		auxlcd_spin_ns(AUXLCD_LEAD_NS - late_ns);

	if (step != gpio->end)
		gpio->error = auxlcd_pins_send(&gpio->pins, gpio->controller, step);
	if (step == gpio->end || gpio->error) {
		complete(&gpio->done);
		return HRTIMER_NORESTART;
	}

	hrtimer_set_expires(timer, auxlcd_gpio_expiry(gpio, step));
	return HRTIMER_RESTART;
}

static int auxlcd_gpio_send_from_timer(struct auxlcd_gpio *gpio, unsigned int controller,
				       const struct auxlcd_step *step, unsigned int count)
{
	int ret;

	/* The first step may change the data lines' direction, which can sleep. */
	ret = auxlcd_pins_send(&gpio->pins, controller, step);
	if (ret)
		return ret;

	gpio->next = step + 1;
	gpio->end = step + count;
	gpio->controller = controller;
	gpio->error = 0;
	hrtimer_start(&gpio->timer, auxlcd_gpio_expiry(gpio, step), HRTIMER_MODE_ABS);
	wait_for_completion(&gpio->done);

	/* The timer callback may still be running on another CPU. */
	hrtimer_cancel(&gpio->timer);
	return gpio->error;
}

static int auxlcd_gpio_send(struct auxlcd_bus *bus, unsigned int controller,
			    const struct auxlcd_step *step, unsigned int count)
{
	struct auxlcd_gpio *gpio = to_gpio(bus);
	struct auxlcd_pins *pins = &gpio->pins;
	u32 settle_us = DIV_ROUND_UP(pins->settle_ns, NSEC_PER_USEC);
	int ret;

	if (pins->atomic && !pins->in_panic && pins->settle_ns <= AUXLCD_MAX_IRQ_SETTLE_NS)
		return auxlcd_gpio_send_from_timer(gpio, controller, step, count);

	for (; count; count--, step++) {
		ret = auxlcd_pins_send(pins, controller, step);
		if (ret)
			return ret;

		if (pins->in_panic)
			auxlcd_spin_us(settle_us + step->wait_us);
		else
			auxlcd_sleep_us(settle_us + step->wait_us);
	}
	return 0;
}

static void auxlcd_gpio_set_settle(struct auxlcd_bus *bus, u32 settle_ns)
{
	to_gpio(bus)->pins.settle_ns = settle_ns;
}

static int auxlcd_gpio_idle(struct auxlcd_bus *bus)
{
	return auxlcd_pins_idle(&to_gpio(bus)->pins);
}

static int auxlcd_gpio_read(struct auxlcd_bus *bus, unsigned int controller, bool rs,
			    u8 *value)
{
	return auxlcd_pins_read(&to_gpio(bus)->pins, controller, rs, value);
}

static int auxlcd_gpio_enter_panic(struct auxlcd_bus *bus)
{
	struct auxlcd_gpio *gpio = to_gpio(bus);

	gpio->pins.in_panic = true;

	/* Changing direction takes pinctrl mutexes, which may never be released now. */
	if (!gpio->pins.atomic || gpio->pins.direction != AUXLCD_PINS_WRITING)
		return -EBUSY;

	return auxlcd_pins_idle(&gpio->pins);
}

static int auxlcd_gpio_send_step(struct auxlcd_bus *bus, unsigned int controller,
				 const struct auxlcd_step *step)
{
	return auxlcd_pins_send(&to_gpio(bus)->pins, controller, step);
}

static int auxlcd_gpio_set_direction(struct auxlcd_bus *bus, bool reading)
{
	return auxlcd_pins_select(&to_gpio(bus)->pins, reading, !reading);
}

static int auxlcd_gpio_read_bf(struct auxlcd_bus *bus, unsigned int controller, bool *busy,
			       ktime_t *when)
{
	return auxlcd_pins_read_bf(&to_gpio(bus)->pins, controller, busy, when);
}

static const struct auxlcd_bf_ops auxlcd_gpio_bf_ops = {
	.send_step = auxlcd_gpio_send_step,
	.set_direction = auxlcd_gpio_set_direction,
	.read = auxlcd_gpio_read_bf,
};

static const struct auxlcd_bus_ops auxlcd_gpio_ops = {
	.idle = auxlcd_gpio_idle,
	.send = auxlcd_gpio_send,
	.read = auxlcd_gpio_read,
	.set_settle = auxlcd_gpio_set_settle,
	.enter_panic = auxlcd_gpio_enter_panic,
	.bf = &auxlcd_gpio_bf_ops,
};

/* No BF polling: through an expander, a read takes longer than the timed wait. */
static const struct auxlcd_bus_ops auxlcd_gpio_sleeping_ops = {
	.idle = auxlcd_gpio_idle,
	.send = auxlcd_gpio_send,
	.read = auxlcd_gpio_read,
	.set_settle = auxlcd_gpio_set_settle,
};

struct auxlcd_bus *auxlcd_gpio_create(struct device *dev)
{
	struct auxlcd_gpio *gpio;
	struct auxlcd_bus *bus;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	ret = auxlcd_pins_init(&gpio->pins, dev);
	if (ret)
		return ERR_PTR(ret);

	hrtimer_setup(&gpio->timer, auxlcd_gpio_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	init_completion(&gpio->done);

	bus = &gpio->bus;
	bus->controllers = gpio->pins.controllers;
	bus->readable = gpio->pins.readable;
	bus->params.eight_bit = gpio->pins.width == 8;
	bus->params.settle_ns = gpio->pins.settle_ns;
	if (gpio->pins.can_sleep) {
		bus->ops = &auxlcd_gpio_sleeping_ops;
		bus->params.transfer_us = AUXLCD_EXPANDER_US;
		bus->params.max_steps = AUXLCD_MIN_STEPS;
	} else {
		bus->ops = &auxlcd_gpio_ops;
		bus->params.max_steps = AUXLCD_MAX_STEPS;
	}
	return bus;
}
