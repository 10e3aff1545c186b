// SPDX-License-Identifier: GPL-2.0-only
/*
 * The busy flag: whether to believe it, and playing a list by it.
 *
 * A poll takes several microseconds, and so does turning the bus round. So we
 * learn when the flag falls, sleep until then and mostly poll once. Where even
 * that is slower than the timed wait, the bus plays the list as it is.
 */

#include <linux/ktime.h>
#include <linux/minmax.h>

#include "../bus/delay.h"
#include "../chip/hd44780.h"
#include "flag.h"

/* 1.5 periods of the slowest legal clock pass between the flag and the next byte. */
#define AUXLCD_SETTLE_NS	8000

/* A clear or a home takes 1.17 ms even at the fastest legal clock, 350 kHz. */
#define AUXLCD_SURELY_BUSY_US	1000

/* A flag that is still high after this many worst cases is stuck. */
#define AUXLCD_PATIENCE		4

/* The sleep grows after a poll that came too early, and else shrinks: 64 to 1. */
#define AUXLCD_LATER_NS		1024
#define AUXLCD_SOONER_NS	16U

/* Exists in both line modes, and reads differently if the nibbles slip. */
#define AUXLCD_CHECK_ADDRESS	0x25

/**
 * struct auxlcd_poll - one step that is waited for by the flag
 * @flag: the flag
 * @bus: its bus
 * @controller: its place on the bus
 * @sent: when the step ended
 * @first: when the first poll began
 * @last_busy: when the last poll that found the flag high began, or 0
 */
struct auxlcd_poll {
	struct auxlcd_flag *flag;
	struct auxlcd_bus *bus;
	unsigned int controller;
	ktime_t sent;
	ktime_t first;
	ktime_t last_busy;
};

static void auxlcd_flag_give_up(struct auxlcd_flag *flag)
{
	flag->trust = AUXLCD_TRUST_NOTHING;
	flag->failed = true;
}

/* Set an address and read it back, which tells that the chip is in step. */
int auxlcd_flag_check(struct auxlcd_flag *flag, struct auxlcd_bus *bus,
		      unsigned int controller)
{
	const struct auxlcd_timing *timing = &bus->link.timing;
	const struct auxlcd_step step = {
		.wait_us = max(timing->command_us, timing->flag_us),
		.kind = AUXLCD_STEP_INSTRUCTION,
		.value = HD44780_SET_DDRAM | AUXLCD_CHECK_ADDRESS,
	};
	u8 status;
	int ret;

	flag->trust = AUXLCD_TRUST_NOTHING;
	if (!bus->readable)
		return 0;

	ret = bus->ops->play(bus, controller, &step, 1);
	if (ret)
		return ret;

	ret = bus->ops->read(bus, controller, false, &status);
	if (ret)
		return ret;

	if (status == AUXLCD_CHECK_ADDRESS)
		flag->trust = AUXLCD_TRUST_ADDRESS;
	return 0;
}

/*
 * Sleep for @sleep_us, and then poll with @pause_us in between, until the chip
 * can take the next step or the flag proves to be stuck.
 */
static int auxlcd_flag_wait(struct auxlcd_poll *poll, u32 worst_us, u32 sleep_us,
			    u32 pause_us)
{
	const struct auxlcd_flag_ops *ops = poll->bus->ops->flag;
	ktime_t asked, seen;
	bool busy;
	int ret;

	auxlcd_sleep_us(max(sleep_us, poll->bus->link.timing.flag_us));
	poll->first = ktime_get();
	for (asked = poll->first; ; asked = ktime_get()) {
		ret = ops->sample(poll->bus, poll->controller, &busy, &seen);
		if (ret)
			return ret;
		if (!busy)
			break;

		poll->last_busy = asked;
		if (ktime_us_delta(asked, poll->sent) > AUXLCD_PATIENCE * worst_us) {
			auxlcd_flag_give_up(poll->flag);
			break;
		}
		if (pause_us)
			auxlcd_sleep_us(pause_us);
		else
			auxlcd_spin_ns(NSEC_PER_USEC);
	}

	ret = ops->turn(poll->bus, false);
	if (ret)
		return ret;

	auxlcd_spin_ns(max_t(s64, AUXLCD_SETTLE_NS - ktime_sub(ktime_get(), seen), 0));
	return 0;
}

/* A flag that is stuck low would cut every wait short, so first see it high. */
static int auxlcd_flag_prove(struct auxlcd_poll *poll)
{
	const struct auxlcd_timing *timing = &poll->bus->link.timing;
	ktime_t seen;
	bool busy;
	int ret;

	auxlcd_sleep_us(max(timing->command_us, timing->flag_us));
	ret = poll->bus->ops->flag->sample(poll->bus, poll->controller, &busy, &seen);
	if (ret)
		return ret;

	/* If we looked too late, the next clear or home tries again. */
	if (busy)
		poll->flag->trust = AUXLCD_TRUST_FLAG;
	else if (ktime_us_delta(seen, poll->sent) < AUXLCD_SURELY_BUSY_US)
		poll->flag->failed = true;
	return 0;
}

static int auxlcd_flag_wait_slow(struct auxlcd_poll *poll, u32 worst_us)
{
	int ret;

	if (poll->flag->trust != AUXLCD_TRUST_FLAG) {
		ret = auxlcd_flag_prove(poll);
		if (ret)
			return ret;
	}
	if (poll->flag->trust != AUXLCD_TRUST_FLAG) {
		auxlcd_sleep_us(worst_us);
		return 0;
	}

	/* A typical clock needs half of the timed wait, and the fastest 0.39 of it. */
	return auxlcd_flag_wait(poll, worst_us, worst_us * 3 / 8, worst_us / 16);
}

static int auxlcd_flag_wait_quick(struct auxlcd_poll *poll, u32 worst_us)
{
	struct auxlcd_flag *flag = poll->flag;
	u32 cycle_ns;
	int ret;

	ret = auxlcd_flag_wait(poll, worst_us, flag->sleep_ns / NSEC_PER_USEC, 0);
	if (ret || flag->trust != AUXLCD_TRUST_FLAG)
		return ret;

	if (poll->last_busy)
		flag->sleep_ns += ktime_sub(poll->last_busy, poll->first) + AUXLCD_LATER_NS;
	else
		flag->sleep_ns -= min(flag->sleep_ns, AUXLCD_SOONER_NS);

	/* A running mean, in which one interrupt counts for little */
	cycle_ns = min_t(s64, ktime_sub(ktime_get(), poll->sent),
			 worst_us * NSEC_PER_USEC * 5 / 4);
	flag->cycle_ns = (7 * flag->cycle_ns + cycle_ns) / 8;
	return 0;
}

static int auxlcd_flag_play_step(struct auxlcd_flag *flag, struct auxlcd_bus *bus,
				 unsigned int controller, const struct auxlcd_step *step)
{
	struct auxlcd_poll poll = { .flag = flag, .bus = bus, .controller = controller };
	int ret;

	ret = bus->ops->flag->send(bus, controller, step);
	if (ret)
		return ret;

	poll.sent = ktime_get();
	ret = bus->ops->flag->turn(bus, true);
	if (ret)
		return ret;

	if (auxlcd_step_is_slow(step))
		return auxlcd_flag_wait_slow(&poll, step->wait_us);
	return auxlcd_flag_wait_quick(&poll, step->wait_us);
}

/* Whether the flag may be read within the wait after an ordinary byte. */
static bool auxlcd_flag_usable(const struct auxlcd_flag *flag, const struct auxlcd_timing *timing)
{
	return flag->trust == AUXLCD_TRUST_FLAG && timing->flag_us < timing->command_us;
}

static bool auxlcd_flag_pays(const struct auxlcd_flag *flag, const struct auxlcd_timing *timing)
{
	return auxlcd_flag_usable(flag, timing) &&
	       flag->cycle_ns < timing->command_us * NSEC_PER_USEC;
}

static int auxlcd_flag_play_mixed(struct auxlcd_flag *flag, struct auxlcd_bus *bus,
				  unsigned int controller, const struct auxlcd_steps *steps)
{
	const struct auxlcd_step *step = steps->step, *end = step + steps->count;
	unsigned int count;
	int ret;

	for (; step < end; step += count) {
		count = 1;
		if (flag->trust != AUXLCD_TRUST_NOTHING &&
		    (auxlcd_step_is_slow(step) || auxlcd_flag_pays(flag, &bus->link.timing))) {
			ret = auxlcd_flag_play_step(flag, bus, controller, step);
		} else {
			while (step + count < end && !auxlcd_step_is_slow(step + count))
				count++;
			ret = bus->ops->play(bus, controller, step, count);
		}
		if (ret)
			return ret;
	}
	return 0;
}

/* Play @steps, by the flag where that is safe and quicker. */
int auxlcd_flag_play(struct auxlcd_flag *flag, struct auxlcd_bus *bus,
		     unsigned int controller, const struct auxlcd_steps *steps)
{
	const struct auxlcd_timing *timing = &bus->link.timing;
	const struct auxlcd_step no_change = {
		.wait_us = timing->command_us,
		.kind = AUXLCD_STEP_INSTRUCTION,
		.value = HD44780_ENTRY | HD44780_ENTRY_INCREMENT,
	};
	int ret;

	if (!steps->count)
		return 0;
	if (!bus->ops->flag || flag->trust == AUXLCD_TRUST_NOTHING)
		return bus->ops->play(bus, controller, steps->step, steps->count);

	ret = auxlcd_flag_play_mixed(flag, bus, controller, steps);
	if (ret)
		return ret;

	/* While timed waits win, keep an eye on the flag when the text is out. */
	if (auxlcd_flag_usable(flag, timing) && !auxlcd_flag_pays(flag, timing) &&
	    auxlcd_steps_fit(steps, 2))
		return auxlcd_flag_play_step(flag, bus, controller, &no_change);
	return 0;
}
