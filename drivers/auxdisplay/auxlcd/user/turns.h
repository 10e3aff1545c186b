/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_TURNS_H
#define _AUXLCD_TURNS_H

#include <linux/list.h>
#include <linux/spinlock.h>
#include <linux/types.h>
#include <linux/wait.h>

/**
 * struct auxlcd_turns - the open files of one device node
 * @lock: protects @queue and its entries
 * @queue: a struct auxlcd_turn for each; the first may write
 * @changed: woken when another does
 */
struct auxlcd_turns {
	spinlock_t lock;	/* not a mutex: open() must not sleep */
	struct list_head queue;
	wait_queue_head_t changed;
};

/**
 * struct auxlcd_turn - one open file's place
 * @node: in the queue
 * @opener: the thread that opened it
 * @since: when it became the first, in jiffies, moved on by the length of each pause
 * @paused_at: when the present pause began
 * @pauses: callers that are between auxlcd_turns_pause() and auxlcd_turns_resume()
 */
struct auxlcd_turn {
	struct list_head node;
	pid_t opener;
	u64 since;
	u64 paused_at;
	unsigned int pauses;
};

void auxlcd_turns_init(struct auxlcd_turns *turns);
int auxlcd_turns_join(struct auxlcd_turns *turns, struct auxlcd_turn *turn, bool patient);
int auxlcd_turns_wait(struct auxlcd_turns *turns, struct auxlcd_turn *turn);
void auxlcd_turns_pause(struct auxlcd_turns *turns, struct auxlcd_turn *turn);
void auxlcd_turns_resume(struct auxlcd_turns *turns, struct auxlcd_turn *turn);
void auxlcd_turns_leave(struct auxlcd_turns *turns, struct auxlcd_turn *turn);

#endif
