/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_PRIORITY_H
#define _AUXLCD_PRIORITY_H

#include <linux/types.h>

/**
 * struct auxlcd_priority - a thread's account; all zero while it is real-time and idle
 * @runtime_ns: its CPU time when it was last charged
 * @refill_time: when it will have rested enough for that
 * @demoted: it runs as an ordinary task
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
