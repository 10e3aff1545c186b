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

#include "turns.h"

/* Whoever has had the node for longer is keeping it. */
#define AUXLCD_TURN_JIFFIES	(HZ / 2)

void auxlcd_turns_init(struct auxlcd_turns *turns)
{
	spin_lock_init(&turns->lock);
	INIT_LIST_HEAD(&turns->queue);
	init_waitqueue_head(&turns->changed);
}

/* Jiffies until the holder counts as keeping the node. */
static long auxlcd_turns_left(const struct auxlcd_turns *turns)
{
	const struct auxlcd_turn *holder = list_first_entry(&turns->queue, typeof(*holder), node);
	u64 now = holder->pauses ? holder->paused_at : get_jiffies_64();

	return max_t(s64, holder->since + AUXLCD_TURN_JIFFIES - now, 0);
}

static void auxlcd_turns_begin(struct auxlcd_turn *turn)
{
	turn->since = get_jiffies_64();
	turn->paused_at = turn->since;
}

/* Returns 0 or -EBUSY. Only a @patient file is let in to wait. */
int auxlcd_turns_join(struct auxlcd_turns *turns, struct auxlcd_turn *turn, bool patient)
{
	struct auxlcd_turn *holder;
	int ret = 0;

	turn->opener = current->pid;

	spin_lock(&turns->lock);
	holder = list_first_entry_or_null(&turns->queue, struct auxlcd_turn, node);
	if (!holder)
		auxlcd_turns_begin(turn);
	else if (!patient || !auxlcd_turns_left(turns) || holder->opener == turn->opener)
		ret = -EBUSY;
	if (!ret)
		list_add_tail(&turn->node, &turns->queue);
	spin_unlock(&turns->lock);
	return ret;
}

/* Whether @turn may write; and in *@left, how long to wait for that at most. */
static bool auxlcd_turns_first(struct auxlcd_turns *turns, struct auxlcd_turn *turn,
			       long *left)
{
	bool first;

	spin_lock(&turns->lock);
	first = list_is_first(&turn->node, &turns->queue);
	*left = list_empty(&turn->node) ? 0 : auxlcd_turns_left(turns);
	spin_unlock(&turns->lock);
	return first;
}

/* Returns 0 once @turn may write, or -EBUSY if a holder keeps the node. */
int auxlcd_turns_wait(struct auxlcd_turns *turns, struct auxlcd_turn *turn)
{
	long left, unused;

	while (!auxlcd_turns_first(turns, turn, &left)) {
		if (!left)
			return -EBUSY;
		if (wait_event_killable_timeout(turns->changed,
						auxlcd_turns_first(turns, turn, &unused), left) < 0)
			return -EINTR;
	}
	return 0;
}

/* Time that close() spends waiting for the panel does not count as keeping the node. */
void auxlcd_turns_pause(struct auxlcd_turns *turns, struct auxlcd_turn *turn)
{
	spin_lock(&turns->lock);
	if (!turn->pauses++)
		turn->paused_at = get_jiffies_64();
	spin_unlock(&turns->lock);
}

void auxlcd_turns_resume(struct auxlcd_turns *turns, struct auxlcd_turn *turn)
{
	spin_lock(&turns->lock);
	if (!--turn->pauses)
		turn->since += get_jiffies_64() - turn->paused_at;
	spin_unlock(&turns->lock);
}

/* May be called again. */
void auxlcd_turns_leave(struct auxlcd_turns *turns, struct auxlcd_turn *turn)
{
	spin_lock(&turns->lock);
	if (list_is_first(&turn->node, &turns->queue) && !list_is_singular(&turns->queue))
		auxlcd_turns_begin(list_next_entry(turn, node));
	list_del_init(&turn->node);
	spin_unlock(&turns->lock);
	wake_up_all(&turns->changed);
}
