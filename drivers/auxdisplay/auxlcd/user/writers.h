/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_WRITERS_H
#define _AUXLCD_WRITERS_H

#include <linux/list.h>
#include <linux/spinlock.h>
#include <linux/types.h>
#include <linux/wait.h>

/**
 * struct auxlcd_writers - the open files of one device node
 * @lock: protects @queue and its entries
 * @queue: a struct auxlcd_writer for each file; the first is the owner, and may write
 * @changed: woken when a file leaves @queue
 */
struct auxlcd_writers {
	spinlock_t lock;	/* not a mutex: open() must not wait */
	struct list_head queue;
	wait_queue_head_t changed;
};

/**
 * struct auxlcd_writer - one open file's entry in the queue
 * @node: link in the queue
 * @opener: the thread that opened the file
 * @grace_start: when the file became the owner, in jiffies, plus the length of each pause
 * @paused_at: when the current pause of the grace period began, in jiffies
 * @pauses: nesting count of auxlcd_writers_pause_grace()
 */
struct auxlcd_writer {
	struct list_head node;
	pid_t opener;
	u64 grace_start;
	u64 paused_at;
	unsigned int pauses;
};

void auxlcd_writers_init(struct auxlcd_writers *writers);
int auxlcd_writers_add(struct auxlcd_writers *writers, struct auxlcd_writer *writer,
		       bool may_block);
int auxlcd_writers_wait(struct auxlcd_writers *writers, struct auxlcd_writer *writer);
void auxlcd_writers_pause_grace(struct auxlcd_writers *writers, struct auxlcd_writer *writer);
void auxlcd_writers_resume_grace(struct auxlcd_writers *writers, struct auxlcd_writer *writer);
void auxlcd_writers_remove(struct auxlcd_writers *writers, struct auxlcd_writer *writer);

#endif
