/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_UPDATE_H
#define _AUXLCD_UPDATE_H

#include <linux/atomic.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/types.h>
#include <linux/wait.h>

#include "priority.h"
#include "panel/render.h"
#include "throttle.h"

struct auxlcd;
struct kernfs_node;

enum auxlcd_part {
	AUXLCD_PART_NONE,
	AUXLCD_PART_SUPPLY,
	AUXLCD_PART_BUS,
	AUXLCD_PART_BACKLIGHT,
};

extern const char *const auxlcd_part_names[];

/**
 * struct auxlcd_fault - why the last update failed
 * @part: the part that failed
 * @error: that part's error, or 0
 */
struct auxlcd_fault {
	enum auxlcd_part part;
	int error;
};

/**
 * struct auxlcd_update - the update thread and its work items
 * @worker: the thread
 * @work: runs one update
 * @wake_timer: queues @work
 * @wake_pending: @wake_timer is armed, or has queued @work, which has yet to start
 * @requested: sequence number of the latest synchronous request
 * @completed: the value of @requested when the last finished update began
 * @panicked: the kernel has panicked, so no timer may be started
 * @waiters: callers waiting for @completed to reach their sequence number
 * @throttle: token bucket for background work
 * @clear_work: sends a deferred clear at @clear_deadline
 * @period_work: starts a refresh every @period_ms
 * @refresh_work: runs one part of a refresh
 * @background_work: an update for an LED trigger, or a retry after an error
 * @clear_deadline: when a deferred clear is due, in jiffies
 * @clear_deferred: the screen was cleared, but the panel still shows the old text
 * @finish_refresh: the next update must complete any refresh in progress
 * @period_ms: the refresh period, or 0 if refresh is disabled
 * @fault: result of the last update
 * @contrast_error: the last update's error from setting the contrast, or 0
 * @state_dirent: the sysfs file "state", notified when @fault changes; or NULL
 * @running: updates may access the hardware
 * @refresh_due: start a refresh as soon as none is in progress
 * @priority: token bucket for the thread's real-time CPU use
 * @render: the target images, rendered from the screen by the last update
 *
 * The display's lock protects the fields from @clear_deadline to @state_dirent;
 * the display's panel_lock protects those from @running on. Two flags are also
 * cleared without their lock: @finish_refresh by the thread, and @running at shutdown.
 */
struct auxlcd_update {
	struct kthread_worker *worker;
	struct kthread_work work;
	struct hrtimer wake_timer;
	atomic_t wake_pending;
	atomic_t requested;
	atomic_t completed;
	bool panicked;
	wait_queue_head_t waiters;
	struct auxlcd_throttle throttle;
	struct kthread_delayed_work clear_work;
	struct kthread_delayed_work period_work;
	struct kthread_work refresh_work;
	struct kthread_delayed_work background_work;

	unsigned long clear_deadline;
	bool clear_deferred;
	bool finish_refresh;
	unsigned int period_ms;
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
int auxlcd_update_flush(struct auxlcd *lcd);

void auxlcd_update_set_refresh(struct auxlcd *lcd, unsigned int ms);

#endif
