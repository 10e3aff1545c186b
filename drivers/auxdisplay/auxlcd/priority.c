// SPDX-License-Identifier: GPL-2.0-only
/*
 * Limits the CPU time that the update thread uses at real-time priority.
 *
 * The thread runs at the lowest SCHED_FIFO priority, so that the panel is updated
 * promptly on a loaded system. Under a flood of writes, or on a bit-banged I2C bus,
 * that would starve normal tasks. So the thread's CPU time is charged to a token
 * bucket. While the bucket is empty, the thread keeps working but as SCHED_NORMAL.
 * The thread returns to SCHED_FIFO when the bucket has tokens again, and before
 * going idle.
 */

#include <linux/ktime.h>
#include <linux/sched.h>
#include <linux/sched/cputime.h>

#include "priority.h"

/* The debt is limited, so that a long run as SCHED_NORMAL is soon paid off. */
static const struct auxlcd_bucket_limits auxlcd_cpu_limits = {
	.share = 4,
	.burst_ns = 3 * NSEC_PER_MSEC,
	.max_debt_ns = 3 * NSEC_PER_MSEC,
};

/* Any other policy or priority was set by the administrator, and is left alone. */
static bool auxlcd_priority_is_default(void)
{
	return current->policy == SCHED_FIFO && current->rt_priority == 1;
}

/* Between batches: charge the CPU time used since the last call, and set the policy. */
void auxlcd_priority_charge(struct auxlcd_priority *priority)
{
	u64 user_ns, runtime_ns;

	task_cputime_adjusted(current, &user_ns, &runtime_ns);
	auxlcd_bucket_charge(&priority->bucket, &auxlcd_cpu_limits, ktime_get(),
			     runtime_ns - priority->runtime_ns);
	priority->runtime_ns = runtime_ns;

	if (!auxlcd_bucket_wait_ns(&priority->bucket, &auxlcd_cpu_limits)) {
		auxlcd_priority_restore(priority);
	} else if (auxlcd_priority_is_default()) {
		sched_set_normal(current, task_nice(current));
		priority->demoted = true;
	}
}

/* Undo a demotion. Also called before the thread goes idle, so that it wakes promptly. */
void auxlcd_priority_restore(struct auxlcd_priority *priority)
{
	if (priority->demoted && current->policy == SCHED_NORMAL)
		sched_set_fifo_low(current);
	priority->demoted = false;
}
