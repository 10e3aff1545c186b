// SPDX-License-Identifier: GPL-2.0-only
/*
 * Refreshes, scrolling, LED triggers and retries go on after the program that set
 * them up has exited, and the bus may be shared. However short their periods are,
 * together they get only a part of the time. Writes are never throttled.
 *
 * Each of them waits out the debt that exists when it arms its timer, and does not
 * check again when the timer fires. That way none of them can starve another.
 */

#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

#include "throttle.h"

/* Background updates get one part in this many, ... */
#define AUXLCD_THROTTLE_SHARE		5
/* ... after a burst that fits a refresh on a slow bus, so scrolling stays smooth. */
#define AUXLCD_THROTTLE_BURST_NS	(250LL * NSEC_PER_MSEC)
/* A bus that hung for a minute must not stop scrolling for four more. */
#define AUXLCD_THROTTLE_MAX_CHARGE_NS	(2LL * NSEC_PER_SEC)

/* Account for work that began at @start and ends now. Only the update thread calls this. */
void auxlcd_throttle_charge(struct auxlcd_throttle *throttle, ktime_t start)
{
	s64 used_ns = min_t(s64, ktime_sub(ktime_get(), start), AUXLCD_THROTTLE_MAX_CHARGE_NS);
	ktime_t from = max_t(s64, atomic64_read(&throttle->refill_time), start);

	atomic64_set(&throttle->refill_time, ktime_add_ns(from, used_ns * AUXLCD_THROTTLE_SHARE));
}

/* Jiffies until the next background update may start, and at least @least. Any context. */
unsigned long auxlcd_throttle_delay(const struct auxlcd_throttle *throttle, unsigned long least)
{
	s64 debt_ns = atomic64_read(&throttle->refill_time) - ktime_get() -
		      AUXLCD_THROTTLE_BURST_NS * AUXLCD_THROTTLE_SHARE;

	if (debt_ns <= 0)
		return least;
	return max(least, nsecs_to_jiffies(debt_ns) + 1);
}
