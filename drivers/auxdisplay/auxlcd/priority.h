/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_PRIORITY_H
#define _AUXLCD_PRIORITY_H

#include "bucket.h"

/**
 * struct auxlcd_priority - a thread's real-time CPU use; initially zero
 * @runtime_ns: the thread's total CPU time at the last charge
 * @bucket: the CPU time that is left
 * @demoted: the driver has switched the thread to SCHED_NORMAL
 */
struct auxlcd_priority {
	u64 runtime_ns;
	struct auxlcd_bucket bucket;
	bool demoted;
};

/* Both act on the calling thread. */
void auxlcd_priority_charge(struct auxlcd_priority *priority);
void auxlcd_priority_restore(struct auxlcd_priority *priority);

#endif
