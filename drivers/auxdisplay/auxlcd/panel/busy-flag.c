// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sends a batch, polling the busy flag (BF) where that is safe and faster than the
 * steps' worst-case timed waits.
 *
 * A wrong BF would corrupt the display, so BF is trusted only after two tests: the
 * address counter reads back correctly, and BF is seen high during a clear or home,
 * so is not stuck low. If BF stays high for too long, timed waits are used until BF
 * passes both tests again.
 *
 * A poll takes several microseconds, as does changing the data lines' direction. So
 * the code learns how long BF stays high after a byte, sleeps for that long, and
 * usually polls once. It also averages the time per polled byte. While that is no
 * shorter than the timed wait, only clear and home are polled, plus a no-op
 * instruction after a batch to keep the average current.
 */

#include <linux/ktime.h>
#include <linux/minmax.h>

#include "../bus/delay.h"
#include "../chip/hd44780.h"
#include "controller.h"

/*
 * tADD: the address counter updates 1.5 clocks after BF falls; this is for the
 * slowest clock.
 */
#define AUXLCD_TADD_NS		8000

/* A clear or a home takes 1.17 ms even at the fastest legal clock, 350 kHz. */
#define AUXLCD_MIN_BUSY_US	1000

/* BF is stuck if still high after this many times the worst-case wait. */
#define AUXLCD_STUCK_FACTOR	4

/* The learnt sleep grows if a poll finds BF high and else shrinks, 64 times more slowly. */
#define AUXLCD_SLEEP_UP_NS	1024
#define AUXLCD_SLEEP_DOWN_NS	16U

/* Valid in 1-line and 2-line mode, and reads back differently if a nibble out of phase. */
#define AUXLCD_CHECK_ADDRESS	0x25

/**
 * struct auxlcd_poll - the state of polling BF after one step
 * @ctl: the controller
 * @sent: when the step's transfer ended
 * @first: when the first poll began
 * @last_busy: when the last poll that found BF high began, or 0
 */
struct auxlcd_poll {
	struct auxlcd_controller *ctl;
	ktime_t sent;
	ktime_t first;
	ktime_t last_busy;
};

/*
 * Set the address counter and read it back. If the interface is synchronised, the
 * state becomes AUXLCD_BF_UNTESTED; otherwise, or if the bus is write-only,
 * AUXLCD_BF_UNTRUSTED. The shadow's address must be invalid afterwards, as it is
 * after auxlcd_startup_modes() or auxlcd_startup_sync().
 */
int auxlcd_bf_check_sync(struct auxlcd_controller *ctl)
{
	const struct auxlcd_timing *timing = &ctl->module->timing;
	const struct auxlcd_step step = {
		.wait_us = max(timing->command_us, timing->bf_delay_us),
		.kind = AUXLCD_STEP_INSTRUCTION,
		.value = HD44780_SET_DDRAM | AUXLCD_CHECK_ADDRESS,
	};
	struct auxlcd_bus *bus = ctl->bus;
	u8 status;
	int ret;

	ctl->bf.state = AUXLCD_BF_UNTRUSTED;
	if (!bus->readable)
		return 0;

	ret = bus->ops->send(bus, ctl->index, &step, 1);
	if (ret)
		return ret;

	ret = bus->ops->read(bus, ctl->index, false, &status);
	if (ret)
		return ret;

	if (status == AUXLCD_CHECK_ADDRESS)
		ctl->bf.state = AUXLCD_BF_UNTESTED;
	return 0;
}

/*
 * Sleep for @sleep_us, then poll every @pause_us (0: busy-wait) until the controller
 * can take the next step or BF proves to be stuck high.
 */
static int auxlcd_bf_wait(struct auxlcd_poll *poll, u32 worst_us, u32 sleep_us, u32 pause_us)
{
	struct auxlcd_controller *ctl = poll->ctl;
	const struct auxlcd_bf_ops *ops = ctl->bus->ops->bf;
	ktime_t started, sampled;
	bool busy;
	int ret;

	auxlcd_sleep_us(max(sleep_us, ctl->module->timing.bf_delay_us));
	poll->first = ktime_get();
	for (started = poll->first; ; started = ktime_get()) {
		ret = ops->read(ctl->bus, ctl->index, &busy, &sampled);
		if (ret)
			return ret;
		if (!busy)
			break;

		poll->last_busy = started;
		if (ktime_us_delta(started, poll->sent) > AUXLCD_STUCK_FACTOR * worst_us) {
			ctl->bf.state = AUXLCD_BF_UNTRUSTED;
			ctl->bf.failed = true;
			break;
		}
		if (pause_us)
			auxlcd_sleep_us(pause_us);
		else
			auxlcd_spin_ns(NSEC_PER_USEC);
	}

	ret = ops->set_direction(ctl->bus, false);
	if (ret)
		return ret;

	auxlcd_spin_ns(max_t(s64, AUXLCD_TADD_NS - ktime_sub(ktime_get(), sampled), 0));
	return 0;
}

/*
 * After a clear or home, check that BF is high: stuck low, it would cut every wait
 * short. If it is low, the state stays AUXLCD_BF_UNTESTED, and timed waits are used.
 */
static int auxlcd_bf_test(struct auxlcd_poll *poll)
{
	struct auxlcd_controller *ctl = poll->ctl;
	const struct auxlcd_timing *timing = &ctl->module->timing;
	ktime_t sampled;
	bool busy;
	int ret;

	auxlcd_sleep_us(max(timing->command_us, timing->bf_delay_us));
	ret = ctl->bus->ops->bf->read(ctl->bus, ctl->index, &busy, &sampled);
	if (ret)
		return ret;

	/* A late sample proves nothing; the next clear or home repeats the test. */
	if (busy)
		ctl->bf.state = AUXLCD_BF_WORKING;
	else if (ktime_us_delta(sampled, poll->sent) < AUXLCD_MIN_BUSY_US)
		ctl->bf.failed = true;
	return 0;
}

static int auxlcd_bf_wait_clear(struct auxlcd_poll *poll, u32 worst_us)
{
	int ret;

	if (poll->ctl->bf.state != AUXLCD_BF_WORKING) {
		ret = auxlcd_bf_test(poll);
		if (ret)
			return ret;
	}
	if (poll->ctl->bf.state != AUXLCD_BF_WORKING) {
		auxlcd_sleep_us(worst_us);
		return 0;
	}

	/* Sleep for 3/8 of the timed wait, just under what the fastest chip needs; then poll. */
	return auxlcd_bf_wait(poll, worst_us, worst_us * 3 / 8, worst_us / 16);
}

static int auxlcd_bf_wait_byte(struct auxlcd_poll *poll, u32 worst_us)
{
	struct auxlcd_bf *bf = &poll->ctl->bf;
	u32 cycle_ns;
	int ret;

	ret = auxlcd_bf_wait(poll, worst_us, bf->sleep_ns / NSEC_PER_USEC, 0);
	if (ret || bf->state != AUXLCD_BF_WORKING)
		return ret;

	if (poll->last_busy)
		bf->sleep_ns += ktime_sub(poll->last_busy, poll->first) + AUXLCD_SLEEP_UP_NS;
	else
		bf->sleep_ns -= min(bf->sleep_ns, AUXLCD_SLEEP_DOWN_NS);

	/* Moving average; samples are clamped so that one interrupt has little effect. */
	cycle_ns = min_t(s64, ktime_sub(ktime_get(), poll->sent),
			 worst_us * NSEC_PER_USEC * 5 / 4);
	bf->cycle_ns = (7 * bf->cycle_ns + cycle_ns) / 8;
	return 0;
}

static int auxlcd_bf_send_step(struct auxlcd_controller *ctl, const struct auxlcd_step *step)
{
	struct auxlcd_poll poll = { .ctl = ctl };
	struct auxlcd_bus *bus = ctl->bus;
	int ret;

	ret = bus->ops->bf->send_step(bus, ctl->index, step);
	if (ret)
		return ret;

	poll.sent = ktime_get();
	ret = bus->ops->bf->set_direction(bus, true);
	if (ret)
		return ret;

	if (auxlcd_step_is_slow(step))
		return auxlcd_bf_wait_clear(&poll, step->wait_us);
	return auxlcd_bf_wait_byte(&poll, step->wait_us);
}

/* Whether BF works, and becomes valid before an ordinary step's timed wait would end. */
static bool auxlcd_bf_can_poll(const struct auxlcd_controller *ctl)
{
	return ctl->bf.state == AUXLCD_BF_WORKING &&
	       ctl->module->timing.bf_delay_us < ctl->module->timing.command_us;
}

static bool auxlcd_bf_is_faster(const struct auxlcd_controller *ctl)
{
	return auxlcd_bf_can_poll(ctl) &&
	       ctl->bf.cycle_ns < ctl->module->timing.command_us * NSEC_PER_USEC;
}

static int auxlcd_bf_send_mixed(struct auxlcd_controller *ctl, const struct auxlcd_steps *steps)
{
	const struct auxlcd_step *step = steps->step, *end = step + steps->count;
	unsigned int count;
	int ret;

	for (; step < end; step += count) {
		count = 1;
		if (ctl->bf.state != AUXLCD_BF_UNTRUSTED &&
		    (auxlcd_step_is_slow(step) || auxlcd_bf_is_faster(ctl))) {
			ret = auxlcd_bf_send_step(ctl, step);
		} else {
			while (step + count < end && !auxlcd_step_is_slow(step + count))
				count++;
			ret = ctl->bus->ops->send(ctl->bus, ctl->index, step, count);
		}
		if (ret)
			return ret;
	}
	return 0;
}

/* Send a batch, polling BF where that is safe and faster than timed waits. */
int auxlcd_bf_send(struct auxlcd_controller *ctl, const struct auxlcd_steps *steps)
{
	struct auxlcd_bus *bus = ctl->bus;
	const struct auxlcd_step nop = {
		.wait_us = ctl->module->timing.command_us,
		.kind = AUXLCD_STEP_INSTRUCTION,
		.value = HD44780_ENTRY | HD44780_ENTRY_INCREMENT,
	};
	int ret;

	if (!steps->count)
		return 0;
	if (!bus->ops->bf || ctl->module->chip->untestable_bf ||
	    ctl->bf.state == AUXLCD_BF_UNTRUSTED)
		return bus->ops->send(bus, ctl->index, steps->step, steps->count);

	ret = auxlcd_bf_send_mixed(ctl, steps);
	if (ret)
		return ret;

	/*
	 * While timed waits are faster, re-measure polling on a no-op, unless the
	 * batch had no room for another cell (two steps), so more text may follow.
	 */
	if (auxlcd_bf_can_poll(ctl) && !auxlcd_bf_is_faster(ctl) &&
	    auxlcd_steps_have_room(steps, 2))
		return auxlcd_bf_send_step(ctl, &nop);
	return 0;
}
