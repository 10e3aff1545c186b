// SPDX-License-Identifier: GPL-2.0-only
/*
 * Limits the bus time taken by background work: refresh, marquees, LED triggers and
 * retries. That work continues after the program that configured it has exited, and
 * other devices may share the bus. Updates for writes are never throttled.
 *
 * All background work of a display shares one token bucket of elapsed time, stored
 * as the time at which the bucket will be full. Work is charged after it has run, so
 * the bucket can go into debt; the next timer is then delayed until the debt is
 * repaid. Each work item checks the bucket only when arming its timer, not when the
 * timer fires, so that a frequent item cannot starve the others.
 */

#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

#include "throttle.h"

/* Background work gets 1/AUXLCD_THROTTLE_SHARE of the elapsed time. */
#define AUXLCD_THROTTLE_SHARE		5
/* Bucket capacity: enough for a refresh on a slow bus, so that marquees stay smooth */
#define AUXLCD_THROTTLE_BURST_NS	(250LL * NSEC_PER_MSEC)
/* Cap on one charge, or a bus that hung for a minute would stop marquees for four more */
#define AUXLCD_THROTTLE_MAX_CHARGE_NS	(2LL * NSEC_PER_SEC)

/* Charge the time from @start until now. Update thread only. */
void auxlcd_throttle_charge(struct auxlcd_throttle *throttle, ktime_t start)
{
	s64 used_ns = min_t(s64, ktime_sub(ktime_get(), start), AUXLCD_THROTTLE_MAX_CHARGE_NS);
	ktime_t from = max_t(s64, atomic64_read(&throttle->refill_time), start);

	atomic64_set(&throttle->refill_time, ktime_add_ns(from, used_ns * AUXLCD_THROTTLE_SHARE));
}

/* Jiffies until the bucket is out of debt, but no fewer than @least. Any context. */
unsigned long auxlcd_throttle_delay(const struct auxlcd_throttle *throttle, unsigned long least)
{
	s64 debt_ns = atomic64_read(&throttle->refill_time) - ktime_get() -
		      AUXLCD_THROTTLE_BURST_NS * AUXLCD_THROTTLE_SHARE;

	if (debt_ns <= 0)
		return least;
	return max(least, nsecs_to_jiffies(debt_ns) + 1);
}
