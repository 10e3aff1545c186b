// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides which open file may write to the device node.
 *
 * Open files form a queue, and only the first, the owner, may write. As with
 * charlcd, a program that keeps the node open makes other opens fail with -EBUSY.
 * But short-lived writers that merely overlap, such as two echo commands, should
 * both succeed. So each new owner has a grace period, during which other openers are
 * queued; after the grace period, they get -EBUSY.
 *
 * open() cannot wait for the owner to close, because it runs under misc_mtx, which
 * all misc devices share, including the watchdog. A queued file waits in write()
 * instead, until it becomes the owner or the owner's grace period expires.
 */

#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "writers.h"

/* After an owner's grace period, other openers and queued writers get -EBUSY. */
#define AUXLCD_GRACE_JIFFIES	(HZ / 2)

void auxlcd_writers_init(struct auxlcd_writers *writers)
{
	spin_lock_init(&writers->lock);
	INIT_LIST_HEAD(&writers->queue);
	init_waitqueue_head(&writers->changed);
}

/* Jiffies left of the owner's grace period. The queue must not be empty. */
static long auxlcd_writers_grace_left(const struct auxlcd_writers *writers)
{
	const struct auxlcd_writer *owner = list_first_entry(&writers->queue, typeof(*owner), node);
	u64 now = owner->pauses ? owner->paused_at : get_jiffies_64();

	lockdep_assert_held(&writers->lock);

	return max_t(s64, owner->grace_start + AUXLCD_GRACE_JIFFIES - now, 0);
}

static void auxlcd_writers_start_grace(struct auxlcd_writer *writer)
{
	writer->grace_start = get_jiffies_64();
	writer->paused_at = writer->grace_start;
}

/*
 * Make @writer the owner, or queue it. Returns -EBUSY if it would have to wait but
 * may not block, if the grace period is over, or if the calling thread also opened
 * the owner and so would wait for itself.
 */
int auxlcd_writers_add(struct auxlcd_writers *writers, struct auxlcd_writer *writer,
		       bool may_block)
{
	struct auxlcd_writer *owner;
	int ret = 0;

	writer->opener = current->pid;

	spin_lock(&writers->lock);
	owner = list_first_entry_or_null(&writers->queue, struct auxlcd_writer, node);
	if (!owner)
		auxlcd_writers_start_grace(writer);
	else if (!may_block || !auxlcd_writers_grace_left(writers) ||
		 owner->opener == writer->opener)
		ret = -EBUSY;
	if (!ret)
		list_add_tail(&writer->node, &writers->queue);
	spin_unlock(&writers->lock);
	return ret;
}

/*
 * Return whether @writer is the owner. Set *@left to the jiffies left of the owner's
 * grace period, or to 0 if @writer was removed.
 */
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

/* Wait until @writer is the owner. Returns 0, -EBUSY after the grace period, or -EINTR. */
int auxlcd_writers_wait(struct auxlcd_writers *writers, struct auxlcd_writer *writer)
{
	long left, unused;

	while (!auxlcd_writers_is_owner(writers, writer, &left)) {
		if (!left)
			return -EBUSY;
		if (wait_event_killable_timeout(writers->changed,
						auxlcd_writers_is_owner(writers, writer, &unused),
						left) < 0)
			return -EINTR;
	}
	return 0;
}

/* Time that close() spends waiting for the panel does not count against the grace period. */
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

/* Dequeue @writer; if it was the owner, the next file takes over. Idempotent. */
void auxlcd_writers_remove(struct auxlcd_writers *writers, struct auxlcd_writer *writer)
{
	spin_lock(&writers->lock);
	if (list_is_first(&writer->node, &writers->queue) && !list_is_singular(&writers->queue))
		auxlcd_writers_start_grace(list_next_entry(writer, node));
	list_del_init(&writer->node);
	spin_unlock(&writers->lock);
	wake_up_all(&writers->changed);
}
