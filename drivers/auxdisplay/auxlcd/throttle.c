// SPDX-License-Identifier: GPL-2.0-only
/*
 * Limits the bus time taken by background work: refresh, marquees, LED triggers and
 * retries. That work continues after the program that configured it has exited, and
 * other devices may share the bus. Updates for writes are never throttled.
 *
 * All background work of a display shares one token bucket of elapsed time. While that
 * is in debt, the next timer is delayed. Each work item checks the bucket only when arming
 * its timer, not when the timer fires, so that a frequent item cannot starve the others.
 */

#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

#include "throttle.h"

static const struct auxlcd_bucket_limits auxlcd_bus_limits = {
	.share = 5,
	/* Enough for a refresh on a slow bus, so that marquees stay smooth */
	.burst_ns = 250 * NSEC_PER_MSEC,
	/* Otherwise a bus that hung for a minute would stop marquees for four more. */
	.max_debt_ns = 2LL * NSEC_PER_SEC,
};

/* Charge the time from @start until now. Update thread only. */
void auxlcd_throttle_charge(struct auxlcd_bucket *bucket, ktime_t start)
{
	auxlcd_bucket_charge(bucket, &auxlcd_bus_limits, start, ktime_sub(ktime_get(), start));
}

/* Jiffies until the bucket is out of debt, but no fewer than @least. Any context. */
unsigned long auxlcd_throttle_delay(const struct auxlcd_bucket *bucket, unsigned long least)
{
	s64 wait_ns = auxlcd_bucket_wait_ns(bucket, &auxlcd_bus_limits);

	if (!wait_ns)
		return least;
	return max(least, nsecs_to_jiffies(wait_ns) + 1);
}
