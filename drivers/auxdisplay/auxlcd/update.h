/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_UPDATE_H
#define _AUXLCD_UPDATE_H

#include <linux/atomic.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/types.h>
#include <linux/wait.h>

#include "priority.h"
#include "render.h"
#include "throttle.h"

struct auxlcd;
struct kernfs_node;

/**
 * struct auxlcd_fault - why the last update failed
 * @part: "supply", "bus" or "backlight"; NULL if it did not
 * @error: that part's error, or 0
 */
struct auxlcd_fault {
	const char *part;
	int error;
};

/**
 * struct auxlcd_update - the thread that makes the glass match, and when it runs
 * @worker: the thread
 * @work: one update
 * @wake_timer: queues @work
 * @wake_pending: @wake_timer is set, or @work is queued because of it
 * @requested: counts the callers that have asked for an update to wait for
 * @completed: the value of @requested when the last finished update began
 * @waiters: those callers
 * @panicked: the kernel has panicked, so no timer may be started
 * @throttle: limits the time that background updates take
 * @clear_work: ends the hold on a clear
 * @period_work: asks for a refresh, each period
 * @refresh_work: one part of a refresh
 * @background_work: an update for an LED trigger, or a retry after an error
 * @clear_deadline: when @clear_work is due, in jiffies
 * @clear_deferred: the screen was cleared, and the glass waits for the text to follow
 * @period_ms: the period of @period_work, or 0
 * @finish_refresh: the next update is to take a refresh to its end
 * @fault: how the last update ended
 * @contrast_error: why it could not set the contrast, or 0
 * @state_dirent: the sysfs file to tell when @fault changes, or NULL
 * @running: updates may touch the hardware
 * @refresh_due: a refresh is to begin as soon as none is under way
 * @priority: the thread's account
 * @render: the screen at the last update, in the controllers' terms
 *
 * The display's lock protects the fields from @clear_deadline to @state_dirent, and its
 * panel_lock those from @running on.
 */
struct auxlcd_update {
	struct kthread_worker *worker;
	struct kthread_work work;
	struct hrtimer wake_timer;
	atomic_t wake_pending;
	atomic_t requested;
	atomic_t completed;
	wait_queue_head_t waiters;
	bool panicked;
	struct auxlcd_throttle throttle;
	struct kthread_delayed_work clear_work;
	struct kthread_delayed_work period_work;
	struct kthread_work refresh_work;
	struct kthread_delayed_work background_work;

	unsigned long clear_deadline;
	bool clear_deferred;
	unsigned int period_ms;
	bool finish_refresh;
	struct auxlcd_fault fault;
	int contrast_error;
	struct kernfs_node *state_dirent;

	bool running;
	bool refresh_due;
	struct auxlcd_priority priority;
	struct auxlcd_render render;
};

int auxlcd_update_create(struct auxlcd *lcd);
void auxlcd_update_destroy(struct auxlcd *lcd);

int auxlcd_update_start(struct auxlcd *lcd);
void auxlcd_update_stop(struct auxlcd *lcd);
void auxlcd_update_shutdown(struct auxlcd *lcd);

void auxlcd_update_schedule(struct auxlcd *lcd);
void auxlcd_update_queue_background(struct auxlcd *lcd, unsigned long delay);
void auxlcd_update_run_background(struct auxlcd *lcd, ktime_t start);
void auxlcd_update_defer_clear(struct auxlcd *lcd);
int auxlcd_update_sync(struct auxlcd *lcd);
int auxlcd_update_sync_all(struct auxlcd *lcd);

void auxlcd_update_set_refresh(struct auxlcd *lcd, unsigned int ms);

#endif
