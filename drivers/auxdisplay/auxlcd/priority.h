/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_PRIORITY_H
#define _AUXLCD_PRIORITY_H

#include <linux/types.h>

/**
 * struct auxlcd_priority - token bucket of a thread's real-time CPU use; zeroed is full
 * @runtime_ns: the thread's total CPU time at the last charge
 * @refill_time: when the bucket is full again
 * @demoted: the driver has switched the thread to SCHED_NORMAL
 */
struct auxlcd_priority {
	u64 runtime_ns;
	ktime_t refill_time;
	bool demoted;
};

/* Both act on the calling thread. */
void auxlcd_priority_charge(struct auxlcd_priority *priority);
void auxlcd_priority_restore(struct auxlcd_priority *priority);

#endif
