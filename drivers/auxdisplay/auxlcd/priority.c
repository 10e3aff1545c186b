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
 *
 * The bucket is stored as the time at which it will be full: each nanosecond of CPU
 * time moves that time AUXLCD_CPU_SHARE nanoseconds later.
 */

#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/sched/cputime.h>

#include "priority.h"

/* The bucket refills at 1/AUXLCD_CPU_SHARE of one CPU. */
#define AUXLCD_CPU_SHARE	4
/* Capacity of the bucket, in CPU time */
#define AUXLCD_CPU_BURST_NS	(3 * NSEC_PER_MSEC)

/* Time for an empty bucket to refill */
#define AUXLCD_REFILL_NS	(AUXLCD_CPU_SHARE * AUXLCD_CPU_BURST_NS)

/* Any other policy or priority was set by the administrator, and is left alone. */
static bool auxlcd_priority_is_default(void)
{
	return current->policy == SCHED_FIFO && current->rt_priority == 1;
}

/* Between batches: charge the CPU time used since the last call, and set the policy. */
void auxlcd_priority_charge(struct auxlcd_priority *priority)
{
	u64 user_ns, runtime_ns;
	ktime_t now = ktime_get();
	s64 debt_ns;

	task_cputime_adjusted(current, &user_ns, &runtime_ns);
	debt_ns = max_t(s64, ktime_sub(priority->refill_time, now), 0);
	debt_ns += (runtime_ns - priority->runtime_ns) * AUXLCD_CPU_SHARE;
	priority->runtime_ns = runtime_ns;
	/* Cap the debt, so that a long run as SCHED_NORMAL is soon paid off. */
	priority->refill_time = ktime_add_ns(now, min_t(s64, debt_ns, 2 * AUXLCD_REFILL_NS));

	if (debt_ns <= AUXLCD_REFILL_NS) {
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
