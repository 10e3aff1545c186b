// SPDX-License-Identifier: GPL-2.0-only
/*
 * The update thread: one kthread worker for each display, which does the panel's I/O
 * so that write() never waits for the bus. Nothing else drives a running panel, so the
 * panel has no lock. Except for stop_work, a work item uses the panel only while the
 * display is running.
 *
 * An update has display.c compose what is to be shown, and sends batches of steps
 * until the controllers show that. Requests that arrive meanwhile are merged into one
 * further update. Updates are started by:
 *
 * - auxlcd_update_schedule(), which does not wait;
 * - auxlcd_update_sync() and auxlcd_update_flush(), which return the update's error;
 * - the end of a notice, a flash or a deferred clear;
 * - background work: LED triggers, marquees and the retry after an error.
 *
 * The thread also runs the refresh, a periodic repair of the controllers' state (see
 * panel/controller.c), and reads the keys. throttle.c rate-limits refresh and background work.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/sysfs.h>
#include <linux/wait.h>

#include "bus/serial.h"
#include "panel/panel.h"
#include "priority.h"
#include "throttle.h"
#include "update.h"

/* Wake-up delay, so that write() can return before the real-time thread preempts it */
#define AUXLCD_WAKE_NS		(5 * NSEC_PER_USEC)
/* Delay before a failed update is retried, even with refresh disabled */
#define AUXLCD_RETRY_JIFFIES	HZ
/* Exceeds the slowest update, even with the longest delays that the binding allows */
#define AUXLCD_SYNC_JIFFIES	(20 * HZ)
/* A hung bus must not block a reboot. */
#define AUXLCD_SHUTDOWN_JIFFIES	(6 * HZ)

/**
 * struct auxlcd_update - the update thread and its work items
 * @lcd: the display
 * @worker: the thread
 * @work: runs one update
 * @wake_timer: queues @work after a write
 * @change_timer: queues @work when a notice, flash or deferred clear ends; an hrtimer,
 *	since a timer wheel timeout of an hour can be minutes late
 * @wake_pending: @wake_timer is armed, or has queued @work, which has yet to start
 * @requested: sequence number of the latest synchronous request
 * @completed: the value of @requested when the last finished update began
 * @stopped: @stop_work has finished since the shutdown began
 * @too_late: the shutdown has stopped waiting, so the thread must start no transfer
 * @waiters: callers waiting for @completed to reach their number, or for @stopped
 * @stop_work: runs the last update before a suspend, an unbind or a shutdown
 * @period_work: starts each refresh
 * @refresh_work: runs one part of a refresh
 * @background_work: an update for an LED trigger, or a retry after an error
 * @throttle: token bucket for background work
 * @priority: token bucket for the thread's real-time CPU use; only the thread uses it
 */
struct auxlcd_update {
	struct auxlcd *lcd;
	struct kthread_worker *worker;
	struct kthread_work work;
	struct hrtimer wake_timer;
	struct hrtimer change_timer;
	atomic_t wake_pending;
	atomic_t requested;
	atomic_t completed;
	bool stopped;
	bool too_late;
	wait_queue_head_t waiters;
	struct kthread_work stop_work;
	struct kthread_delayed_work period_work;
	struct kthread_work refresh_work;
	struct kthread_delayed_work background_work;
	struct auxlcd_bucket throttle;
	struct auxlcd_priority priority;
};

const char *const auxlcd_part_names[] = {
	[AUXLCD_PART_SUPPLY] = "supply",
	[AUXLCD_PART_BUS] = "bus",
	[AUXLCD_PART_BACKLIGHT] = "backlight",
};

/* Compose the screen, make it the panel's target, and arm the timer for its next change. */
static noinline_for_stack void auxlcd_update_target(struct auxlcd *lcd)
{
	struct auxlcd_screen shown;
	ktime_t change;

	mutex_lock(&lcd->lock);
	if (lcd->reinit_pending)
		auxlcd_panel_reinit(lcd->panel, &lcd->settings.delays);
	lcd->reinit_pending = false;
	change = auxlcd_display_compose(lcd, &shown);
	mutex_unlock(&lcd->lock);

	if (change != KTIME_MAX)
		hrtimer_start(&lcd->update->change_timer, change, HRTIMER_MODE_ABS);
	auxlcd_panel_set_screen(lcd->panel, &shown);
}

/* Send batches until every controller matches its target image. */
static int auxlcd_update_send(struct auxlcd *lcd)
{
	bool done;
	int ret;

	for (;;) {
		ret = auxlcd_panel_advance(lcd->panel, &done);
		if (ret || done)
			return ret;
		if (READ_ONCE(lcd->update->too_late))
			return -ESHUTDOWN;

		auxlcd_priority_charge(&lcd->update->priority);
	}
}

/* Record an update's result, @error from @part or 0, and queue a retry on error. */
static void auxlcd_update_set_status(struct auxlcd *lcd, enum auxlcd_part part, int error)
{
	const char *location = lcd->bus->serial ? lcd->bus->serial->location : NULL;
	struct auxlcd_status *status = &lcd->status;

	if (part == AUXLCD_PART_BACKLIGHT)
		location = lcd->light.location ?: location;
	if (error)
		auxlcd_update_queue_background(lcd, AUXLCD_RETRY_JIFFIES);
	else
		part = AUXLCD_PART_NONE;

	guard(mutex)(&lcd->lock);
	if (part == status->part && error == status->error)
		return;

	if (error && part != status->part)
		dev_err_ratelimited(lcd->dev, "cannot reach the panel%s%s: %s error %pe\n",
				    location ? " at " : "", location ?: "",
				    auxlcd_part_names[part], ERR_PTR(error));
	status->part = part;
	status->error = error;
	if (status->dirent)
		sysfs_notify_dirent(status->dirent);
}

static void auxlcd_update_contrast(struct auxlcd *lcd)
{
	int error = auxlcd_panel_set_contrast(lcd->panel, READ_ONCE(lcd->settings.contrast));

	if (error && !lcd->status.contrast_error)
		dev_err_ratelimited(lcd->dev, "cannot set the contrast: %pe\n", ERR_PTR(error));
	WRITE_ONCE(lcd->status.contrast_error, error);
}

/* Run one update. Returns true if the controllers now match their target images. */
static bool auxlcd_update_once(struct auxlcd *lcd)
{
	int ret, light_error, retries = 1;

	auxlcd_priority_charge(&lcd->update->priority);
	auxlcd_update_target(lcd);
	ret = auxlcd_panel_on(lcd->panel);
	if (ret) {
		auxlcd_update_set_status(lcd, AUXLCD_PART_SUPPLY, ret);
		return false;
	}

	/* -ESTALE means that the expander was reset: reconfigure it and retry once. */
	do {
		auxlcd_update_contrast(lcd);
		light_error = auxlcd_backlight_apply(&lcd->light, AUXLCD_LIGHT_BEFORE_TEXT);
		ret = auxlcd_panel_prepare(lcd->panel);
		if (!ret)
			ret = auxlcd_update_send(lcd);
	} while (ret == -ESTALE && retries--);

	light_error = auxlcd_backlight_apply(&lcd->light, AUXLCD_LIGHT_AFTER_TEXT) ?: light_error;
	if (ret)
		auxlcd_update_set_status(lcd, AUXLCD_PART_BUS, ret);
	else
		auxlcd_update_set_status(lcd, AUXLCD_PART_BACKLIGHT, light_error);
	return !ret;
}

/* Run the next part of a refresh. Returns false on error, or if no refresh is in progress. */
static bool auxlcd_update_refresh_part(struct auxlcd *lcd)
{
	int ret;

	if (!auxlcd_panel_refreshing(lcd->panel))
		return false;

	auxlcd_priority_charge(&lcd->update->priority);
	ret = auxlcd_panel_refresh(lcd->panel);
	if (!ret)
		ret = auxlcd_update_send(lcd);
	if (ret)
		auxlcd_update_set_status(lcd, AUXLCD_PART_BUS, ret);
	return !ret;
}

static void auxlcd_update_run(struct auxlcd *lcd)
{
	if (!auxlcd_is_running(lcd))
		return;

	/* If refresh has been disabled, finish any refresh that is still in progress. */
	if (auxlcd_update_once(lcd) && !READ_ONCE(lcd->settings.refresh_ms))
		while (auxlcd_update_refresh_part(lcd))
			;
	auxlcd_priority_restore(&lcd->update->priority);
}

static void auxlcd_update_work(struct kthread_work *work)
{
	struct auxlcd_update *update = container_of(work, struct auxlcd_update, work);
	int request;

	/*
	 * Full barrier; pairs with the xchg in auxlcd_update_schedule(). A writer
	 * that finds wake_pending still set starts no timer, so the update below
	 * must see that writer's changes.
	 */
	atomic_xchg(&update->wake_pending, 0);

	request = atomic_read_acquire(&update->requested);
	auxlcd_update_run(update->lcd);
	if (atomic_xchg(&update->completed, request) != request)
		wake_up_all(&update->waiters);
}

static enum hrtimer_restart auxlcd_update_wake(struct hrtimer *timer)
{
	struct auxlcd_update *update = container_of(timer, struct auxlcd_update, wake_timer);

	kthread_queue_work(update->worker, &update->work);
	return HRTIMER_NORESTART;
}

static enum hrtimer_restart auxlcd_update_change(struct hrtimer *timer)
{
	struct auxlcd_update *update = container_of(timer, struct auxlcd_update, change_timer);

	return auxlcd_update_wake(&update->wake_timer);
}

/* Request an update without waiting for it. Any context. */
void auxlcd_update_schedule(struct auxlcd *lcd)
{
	if (!atomic_xchg(&lcd->update->wake_pending, 1))
		hrtimer_start(&lcd->update->wake_timer, AUXLCD_WAKE_NS, HRTIMER_MODE_REL_HARD);
}

/*
 * Wait until the panel shows the screen, except for a deferred clear. Returns 0 or an
 * error. kthread_flush_work() is not killable and has no timeout, and another I2C client
 * can block the bus indefinitely.
 */
int auxlcd_update_sync(struct auxlcd *lcd)
{
	struct auxlcd_update *update = lcd->update;
	unsigned int request = atomic_inc_return(&update->requested);
	long left;

	hrtimer_try_to_cancel(&update->wake_timer);
	kthread_queue_work(update->worker, &update->work);
	left = wait_event_killable_timeout(update->waiters,
					   (int)(atomic_read(&update->completed) - request) >= 0,
					   AUXLCD_SYNC_JIFFIES);
	if (left <= 0)
		return left ? -EINTR : -ETIMEDOUT;

	guard(mutex)(&lcd->lock);
	/* The text has arrived even if the backlight has failed. */
	return lcd->status.part == AUXLCD_PART_BACKLIGHT ? 0 : lcd->status.error;
}

/* Like auxlcd_update_sync(), but a deferred clear is sent too. */
int auxlcd_update_flush(struct auxlcd *lcd)
{
	scoped_guard(mutex, &lcd->lock)
		auxlcd_display_end_deferral(lcd);
	return auxlcd_update_sync(lcd);
}

/* Update thread only: run an update, and charge the time since @start to the throttle. */
void auxlcd_update_run_background(struct auxlcd *lcd, ktime_t start)
{
	auxlcd_update_run(lcd);
	auxlcd_throttle_charge(&lcd->update->throttle, start);
}

static void auxlcd_update_background_work(struct kthread_work *work)
{
	struct auxlcd_update *update = container_of(work, typeof(*update), background_work.work);

	auxlcd_update_run_background(update->lcd, ktime_get());
}

/* Queue a throttled update, at least @delay jiffies from now. Any context. */
void auxlcd_update_queue_background(struct auxlcd *lcd, unsigned long delay)
{
	struct auxlcd_update *update = lcd->update;

	/* LED triggers still fire after a panic. Start no timer: its lock may be held. */
	if (auxlcd_is_running(lcd))
		kthread_queue_delayed_work(update->worker, &update->background_work,
					   auxlcd_throttle_delay(&update->throttle, delay));
}

/* Have the thread run @work, and wait for that. */
void auxlcd_update_call(struct auxlcd *lcd, struct kthread_work *work)
{
	kthread_queue_work(lcd->update->worker, work);
	kthread_flush_work(work);
}

/* Have the thread run @work in @delay jiffies, or later if the throttle asks for that. */
void auxlcd_update_mod_work(struct auxlcd *lcd, struct kthread_delayed_work *work,
			    unsigned long delay)
{
	kthread_mod_delayed_work(lcd->update->worker, work,
				 auxlcd_throttle_delay(&lcd->update->throttle, delay));
}

/* Requeued after each part, so that an update waits for at most one part of a refresh. */
static void auxlcd_update_refresh_work(struct kthread_work *work)
{
	struct auxlcd_update *update = container_of(work, struct auxlcd_update, refresh_work);
	ktime_t start = ktime_get();

	if (auxlcd_is_running(update->lcd) && auxlcd_update_refresh_part(update->lcd))
		kthread_queue_work(update->worker, work);
	auxlcd_priority_restore(&update->priority);
	auxlcd_throttle_charge(&update->throttle, start);
}

/* Restart the refresh timer with the current interval. If that is 0, the timer fires and stops. */
void auxlcd_update_restart_refresh(struct auxlcd *lcd)
{
	guard(mutex)(&lcd->lock);
	auxlcd_update_mod_work(lcd, &lcd->update->period_work,
			       msecs_to_jiffies(lcd->settings.refresh_ms));
}

static void auxlcd_update_period_work(struct kthread_work *work)
{
	struct auxlcd_update *update = container_of(work, struct auxlcd_update, period_work.work);
	struct auxlcd *lcd = update->lcd;

	if (!auxlcd_is_running(lcd) || !READ_ONCE(lcd->settings.refresh_ms))
		return;

	auxlcd_update_restart_refresh(lcd);
	if (auxlcd_panel_refreshing(lcd->panel))
		return;

	auxlcd_panel_begin_refresh(lcd->panel, READ_ONCE(lcd->settings.refresh_resync));
	auxlcd_update_run_background(lcd, ktime_get());
	kthread_queue_work(update->worker, &update->refresh_work);
}

static void auxlcd_update_stop_work(struct kthread_work *work)
{
	struct auxlcd_update *update = container_of(work, struct auxlcd_update, stop_work);
	struct auxlcd *lcd = update->lcd;

	if (auxlcd_panel_is_on(lcd->panel) && !READ_ONCE(update->too_late)) {
		auxlcd_update_once(lcd);
		if (READ_ONCE(lcd->state) != AUXLCD_SHUT_DOWN)
			auxlcd_panel_off(lcd->panel);
		else if (!READ_ONCE(update->too_late))
			auxlcd_panel_release(lcd->panel);
		auxlcd_priority_restore(&update->priority);
	}
	WRITE_ONCE(update->stopped, true);
	wake_up_all(&update->waiters);
}

/* For a suspend or an unbind: send the screen a last time, and power the panel off. */
void auxlcd_update_stop(struct auxlcd *lcd)
{
	auxlcd_update_call(lcd, &lcd->update->stop_work);
}

/* For a shutdown: send the screen a last time, unless that takes too long. The panel stays on. */
void auxlcd_update_shut_down(struct auxlcd *lcd)
{
	struct auxlcd_update *update = lcd->update;

	WRITE_ONCE(update->stopped, false);
	kthread_queue_work(update->worker, &update->stop_work);
	if (!wait_event_timeout(update->waiters, READ_ONCE(update->stopped),
				AUXLCD_SHUTDOWN_JIFFIES))
		WRITE_ONCE(update->too_late, true);
}

/*
 * For an unbind after a shutdown. If that has timed out, wait for the batch under way, whose
 * memory is about to be freed. The bus's own time-out limits that wait.
 */
void auxlcd_update_wait_idle(struct auxlcd *lcd)
{
	kthread_flush_work(&lcd->update->stop_work);
}

int auxlcd_update_create(struct auxlcd *lcd)
{
	struct auxlcd_update *update = kzalloc(sizeof(*update), GFP_KERNEL);
	struct kthread_worker *worker;

	worker = update ? kthread_run_worker(0, "auxlcd") : ERR_PTR(-ENOMEM);
	if (IS_ERR(worker)) {
		kfree(update);
		return PTR_ERR(worker);
	}

	sched_set_fifo_low(worker->task);
	lcd->update = update;
	update->lcd = lcd;
	update->worker = worker;
	hrtimer_setup(&update->wake_timer, auxlcd_update_wake, CLOCK_MONOTONIC,
		      HRTIMER_MODE_REL_HARD);
	hrtimer_setup(&update->change_timer, auxlcd_update_change, CLOCK_MONOTONIC,
		      HRTIMER_MODE_ABS);
	kthread_init_work(&update->work, auxlcd_update_work);
	kthread_init_work(&update->stop_work, auxlcd_update_stop_work);
	kthread_init_work(&update->refresh_work, auxlcd_update_refresh_work);
	kthread_init_delayed_work(&update->period_work, auxlcd_update_period_work);
	kthread_init_delayed_work(&update->background_work, auxlcd_update_background_work);
	init_waitqueue_head(&update->waiters);
	return 0;
}

/* Call only when the thread is stopped, and nothing can request an update any more. */
void auxlcd_update_destroy(struct auxlcd_update *update)
{
	hrtimer_cancel(&update->wake_timer);
	hrtimer_cancel(&update->change_timer);
	kthread_cancel_delayed_work_sync(&update->period_work);
	kthread_cancel_delayed_work_sync(&update->background_work);
	kthread_destroy_worker(update->worker);
	kfree(update);
}
