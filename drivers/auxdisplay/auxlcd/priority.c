// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's thread has the lowest real-time priority, so that it is on time
 * on a busy board. That is harmless only while it needs little CPU. When it
 * needs more, as under a flood of writes or on a bit-banged I2C bus, it takes
 * its turn with everybody else.
 */

#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/sched/cputime.h>

#include "priority.h"

/* It may have one part in this many of a CPU, ... */
#define AUXLCD_CPU_SHARE	4
/* ... and this much in one go. */
#define AUXLCD_CPU_BURST_NS	(3 * NSEC_PER_MSEC)

#define AUXLCD_REFILL_NS	(AUXLCD_CPU_SHARE * AUXLCD_CPU_BURST_NS)

/* Any other policy or priority is the administrator's choice, and is left alone. */
static bool auxlcd_priority_is_default(void)
{
	return current->policy == SCHED_FIFO && current->rt_priority == 1;
}

/* Before a short piece of work: choose the priority that it is done at. */
void auxlcd_priority_charge(struct auxlcd_priority *priority)
{
	u64 user_ns, runtime_ns;
	ktime_t now = ktime_get();
	s64 debt_ns;

	task_cputime_adjusted(current, &user_ns, &runtime_ns);
	debt_ns = max_t(s64, ktime_sub(priority->refill_time, now), 0);
	debt_ns += (runtime_ns - priority->runtime_ns) * AUXLCD_CPU_SHARE;
	priority->runtime_ns = runtime_ns;
	/* What it uses as an ordinary task must not count against it for long. */
	priority->refill_time = ktime_add_ns(now, min_t(s64, debt_ns, 2 * AUXLCD_REFILL_NS));

	if (debt_ns <= AUXLCD_REFILL_NS) {
		auxlcd_priority_restore(priority);
	} else if (auxlcd_priority_is_default()) {
		sched_set_normal(current, task_nice(current));
		priority->demoted = true;
	}
}

/* Before the thread goes idle, so that it wakes on time. */
void auxlcd_priority_restore(struct auxlcd_priority *priority)
{
	if (priority->demoted && current->policy == SCHED_NORMAL)
		sched_set_fifo_low(current);
	priority->demoted = false;
}
