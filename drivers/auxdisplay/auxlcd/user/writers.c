// SPDX-License-Identifier: GPL-2.0-only
/*
 * One open file at a time may write. A program that keeps the node open makes
 * other opens fail, as with charlcd; but scripts that only overlap take turns.
 *
 * open() runs under a lock that all misc devices share, the watchdog among them,
 * so it cannot wait to see which of the two it is. It lets a newcomer in if the
 * holder has only just come, and the newcomer's first write does the waiting.
 */

#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "writers.h"

/* Whoever has had the node for longer is keeping it. */
#define AUXLCD_GRACE_JIFFIES	(HZ / 2)

void auxlcd_writers_init(struct auxlcd_writers *writers)
{
	spin_lock_init(&writers->lock);
	INIT_LIST_HEAD(&writers->queue);
	init_waitqueue_head(&writers->changed);
}

/* Jiffies until the holder counts as keeping the node. */
static long auxlcd_writers_grace_left(const struct auxlcd_writers *writers)
{
	const struct auxlcd_writer *owner = list_first_entry(&writers->queue, typeof(*owner), node);
	u64 now = owner->pauses ? owner->paused_at : get_jiffies_64();

	return max_t(s64, owner->grace_start + AUXLCD_GRACE_JIFFIES - now, 0);
}

static void auxlcd_writers_start_grace(struct auxlcd_writer *writer)
{
	writer->grace_start = get_jiffies_64();
	writer->paused_at = writer->grace_start;
}

/* Returns 0 or -EBUSY. Only a @may_block file is let in to wait. */
int auxlcd_writers_add(struct auxlcd_writers *writers, struct auxlcd_writer *writer, bool may_block)
{
	struct auxlcd_writer *owner;
	int ret = 0;

	writer->opener = current->pid;

	spin_lock(&writers->lock);
	owner = list_first_entry_or_null(&writers->queue, struct auxlcd_writer, node);
	if (!owner)
		auxlcd_writers_start_grace(writer);
	else if (!may_block || !auxlcd_writers_grace_left(writers) || owner->opener == writer->opener)
		ret = -EBUSY;
	if (!ret)
		list_add_tail(&writer->node, &writers->queue);
	spin_unlock(&writers->lock);
	return ret;
}

/* Whether @writer may write; and in *@left, how long to wait for that at most. */
static bool auxlcd_writers_is_owner(struct auxlcd_writers *writers, struct auxlcd_writer *writer,
			       long *left)
{
	bool first;

	spin_lock(&writers->lock);
	first = list_is_first(&writer->node, &writers->queue);
	*left = list_empty(&writer->node) ? 0 : auxlcd_writers_grace_left(writers);
	spin_unlock(&writers->lock);
	return first;
}

/* Returns 0 once @writer may write, or -EBUSY if a holder keeps the node. */
int auxlcd_writers_wait(struct auxlcd_writers *writers, struct auxlcd_writer *writer)
{
	long left, unused;

	while (!auxlcd_writers_is_owner(writers, writer, &left)) {
		if (!left)
			return -EBUSY;
		if (wait_event_killable_timeout(writers->changed,
						auxlcd_writers_is_owner(writers, writer, &unused), left) < 0)
			return -EINTR;
	}
	return 0;
}

/* Time that close() spends waiting for the panel does not count as keeping the node. */
void auxlcd_writers_pause_grace(struct auxlcd_writers *writers, struct auxlcd_writer *writer)
{
	spin_lock(&writers->lock);
	if (!writer->pauses++)
		writer->paused_at = get_jiffies_64();
	spin_unlock(&writers->lock);
}

void auxlcd_writers_resume_grace(struct auxlcd_writers *writers, struct auxlcd_writer *writer)
{
	spin_lock(&writers->lock);
	if (!--writer->pauses)
		writer->grace_start += get_jiffies_64() - writer->paused_at;
	spin_unlock(&writers->lock);
}

/* May be called again. */
void auxlcd_writers_remove(struct auxlcd_writers *writers, struct auxlcd_writer *writer)
{
	spin_lock(&writers->lock);
	if (list_is_first(&writer->node, &writers->queue) && !list_is_singular(&writers->queue))
		auxlcd_writers_start_grace(list_next_entry(writer, node));
	list_del_init(&writer->node);
	spin_unlock(&writers->lock);
	wake_up_all(&writers->changed);
}
