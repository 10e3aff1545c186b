// SPDX-License-Identifier: GPL-2.0-only
/* The thread that makes the glass match the screen, and when it runs. */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/sched.h>
#include <linux/sysfs.h>

#include "display.h"

/* The thread would preempt a writer, so let that return from its call first. */
#define AUXLCD_WAKE_NS		(5 * NSEC_PER_USEC)
/* How long a clear waits for the text that usually follows it */
#define AUXLCD_DEFER_CLEAR_MS		70
/* After an error, whether refresh is on or not */
#define AUXLCD_RETRY_JIFFIES	HZ
/* Longer than any update with the longest delays that a node may ask for */
#define AUXLCD_SYNC_JIFFIES	(20 * HZ)
/* The longest that the last message may hold up a reboot */
#define AUXLCD_SHUTDOWN_JIFFIES	(3 * HZ)

/* Take over what users have asked for, unless it is a clear that is being held. */
static noinline_for_stack void auxlcd_update_render(struct auxlcd *lcd)
{
	struct auxlcd_screen shown;

	scoped_guard(mutex, &lcd->lock) {
		if (lcd->update.clear_deferred)
			return;
		/* Whoever changes the I2C mode has seen garbage, so that reinitialises too. */
		if (lcd->reinit_pending || lcd->i2c_single_byte != lcd->panel.bus->single_byte)
			auxlcd_panel_set_recovery(&lcd->panel, AUXLCD_RECOVERY_INIT);
		lcd->reinit_pending = false;
		lcd->panel.bus->single_byte = lcd->i2c_single_byte;
		auxlcd_display_snapshot(lcd, &shown);
	}
	auxlcd_render(&lcd->update.render, &shown);
}

/* Play lists until the glass shows what was last rendered. */
static int auxlcd_update_send(struct auxlcd *lcd)
{
	bool done;
	int ret;

	for (;;) {
		ret = auxlcd_panel_advance(&lcd->panel, lcd->update.render.images, &done);
		if (ret || done)
			return ret;

		auxlcd_priority_charge(&lcd->update.priority);
	}
}

/* Record how an update has ended: with @error from @part, or with 0. */
static void auxlcd_update_set_fault(struct auxlcd *lcd, const char *part, int error)
{
	struct auxlcd_update *update = &lcd->update;
	struct auxlcd_fault fault = { error ? part : NULL, error };
	const char *location = lcd->panel.bus->location;

	if (error)
		auxlcd_update_queue_background(lcd, AUXLCD_RETRY_JIFFIES);

	guard(mutex)(&lcd->lock);
	update->contrast_error = lcd->panel.contrast_level.error;
	if (fault.part == update->fault.part && error == update->fault.error)
		return;

	if (!update->fault.error)
		dev_err_ratelimited(lcd->dev, "cannot reach the panel%s%s: %s error %pe\n",
				    location ? " at " : "", location ?: "", part, ERR_PTR(error));
	update->fault = fault;
	if (update->state_dirent)
		sysfs_notify_dirent(update->state_dirent);
}

/* Bring the hardware up to date. Returns whether the controllers are. */
static bool auxlcd_update_panel(struct auxlcd *lcd)
{
	struct auxlcd_panel *panel = &lcd->panel;
	u8 contrast = READ_ONCE(lcd->contrast);
	int ret;

	auxlcd_update_render(lcd);
	lcd->update.render.images[0].contrast = contrast;

	ret = auxlcd_panel_on(panel);
	if (ret) {
		auxlcd_update_set_fault(lcd, "supply", ret);
		return false;
	}

	ret = auxlcd_panel_prepare(panel, auxlcd_display_brightness(lcd), contrast);
	if (!ret)
		ret = auxlcd_update_send(lcd);

	if (ret)
		auxlcd_update_set_fault(lcd, "bus", ret);
	else
		auxlcd_update_set_fault(lcd, "backlight", panel->light_level.error);
	return !ret;
}

/* Do one part of a refresh. Returns whether there is more to do. */
static bool auxlcd_update_refresh_part(struct auxlcd *lcd)
{
	struct auxlcd_update *update = &lcd->update;
	struct auxlcd_panel *panel = &lcd->panel;
	int ret;

	auxlcd_priority_charge(&update->priority);
	if (!auxlcd_panel_refreshing(panel)) {
		if (!update->refresh_due)
			return false;

		update->refresh_due = false;
		auxlcd_panel_begin_refresh(panel);
		return auxlcd_update_panel(lcd);
	}

	ret = auxlcd_panel_refresh(panel);
	if (!ret)
		ret = auxlcd_update_send(lcd);
	if (ret)
		auxlcd_update_set_fault(lcd, "bus", ret);
	return !ret;
}

static void auxlcd_update_run(struct auxlcd *lcd)
{
	struct auxlcd_update *update = &lcd->update;
	bool finish;

	guard(mutex)(&lcd->panel_lock);
	if (!READ_ONCE(update->running))
		return;

	finish = READ_ONCE(update->finish_refresh);
	auxlcd_priority_charge(&update->priority);
	if (auxlcd_update_panel(lcd) && finish) {
		WRITE_ONCE(update->finish_refresh, false);
		while (auxlcd_update_refresh_part(lcd))
			;
	}
	auxlcd_priority_restore(&update->priority);
}

static void auxlcd_update_work(struct kthread_work *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, update.work);
	struct auxlcd_update *update = &lcd->update;
	int request;

	/* Fully ordered: whoever finds the flag still set has been seen below. */
	atomic_xchg(&update->wake_pending, 0);

	request = atomic_read_acquire(&update->requested);
	auxlcd_update_run(lcd);
	if (atomic_xchg(&update->completed, request) != request)
		wake_up_all(&update->waiters);
}

/* From the update thread: an update that no writer has asked for, charged from @start. */
void auxlcd_update_run_background(struct auxlcd *lcd, ktime_t start)
{
	auxlcd_update_run(lcd);
	auxlcd_throttle_charge(&lcd->update.throttle, start);
}

/* Each part goes to the back of the queue, so an update waits for one at most. */
static void auxlcd_update_refresh_work(struct kthread_work *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, update.refresh_work);
	ktime_t start = ktime_get();

	guard(mutex)(&lcd->panel_lock);
	if (lcd->update.running && auxlcd_update_refresh_part(lcd))
		kthread_queue_work(lcd->update.worker, work);
	auxlcd_priority_restore(&lcd->update.priority);
	auxlcd_throttle_charge(&lcd->update.throttle, start);
}

static void auxlcd_update_period_work(struct kthread_work *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, update.period_work.work);
	struct auxlcd_update *update = &lcd->update;
	unsigned long delay;

	guard(mutex)(&lcd->panel_lock);
	guard(mutex)(&lcd->lock);
	if (!update->period_ms)
		return;

	if (!auxlcd_panel_refreshing(&lcd->panel)) {
		update->refresh_due = true;
		kthread_queue_work(update->worker, &update->refresh_work);
	}
	delay = auxlcd_throttle_delay(&update->throttle, msecs_to_jiffies(update->period_ms));
	kthread_queue_delayed_work(update->worker, &update->period_work, delay);
}

/* Turning refresh off makes the next update finish one that is under way. */
void auxlcd_update_set_refresh(struct auxlcd *lcd, unsigned int ms)
{
	struct auxlcd_update *update = &lcd->update;

	guard(mutex)(&lcd->lock);
	WRITE_ONCE(update->period_ms, ms);
	WRITE_ONCE(update->finish_refresh, !ms);
	kthread_mod_delayed_work(update->worker, &update->period_work, msecs_to_jiffies(ms));
}

static void auxlcd_update_background_work(struct kthread_work *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, update.background_work.work);

	auxlcd_update_run_background(lcd, ktime_get());
}

/* From any context: a background update, after at least @delay jiffies. */
void auxlcd_update_queue_background(struct auxlcd *lcd, unsigned long delay)
{
	struct auxlcd_update *update = &lcd->update;

	/* The "panic" LED trigger gets here when the timers' locks may be held for good. */
	if (READ_ONCE(update->panicked))
		return;

	kthread_queue_delayed_work(update->worker, &update->background_work,
				   auxlcd_throttle_delay(&update->throttle, delay));
}

static enum hrtimer_restart auxlcd_update_wake(struct hrtimer *timer)
{
	struct auxlcd_update *update = container_of(timer, struct auxlcd_update, wake_timer);

	kthread_queue_work(update->worker, &update->work);
	return HRTIMER_NORESTART;
}

/* Ask for an update, from any context. */
void auxlcd_update_schedule(struct auxlcd *lcd)
{
	if (!atomic_xchg(&lcd->update.wake_pending, 1))
		hrtimer_start(&lcd->update.wake_timer, AUXLCD_WAKE_NS, HRTIMER_MODE_REL_HARD);
}

static void auxlcd_update_stop_deferring(struct auxlcd *lcd)
{
	lcd->update.clear_deferred = false;
	lcd->screen.just_cleared = false;
}

static void auxlcd_update_clear_work(struct kthread_work *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, update.clear_work.work);

	guard(mutex)(&lcd->lock);
	/* While we waited for the lock, one hold may have ended and the next begun. */
	if (!lcd->update.clear_deferred || time_before(jiffies, lcd->update.clear_deadline))
		return;

	auxlcd_update_stop_deferring(lcd);
	kthread_queue_work(lcd->update.worker, &lcd->update.work);
}

/*
 * After a write: if it has left the screen cleared, keep the old text on the
 * glass for a moment, so that a redraw does not flicker.
 */
void auxlcd_update_defer_clear(struct auxlcd *lcd)
{
	unsigned long delay = msecs_to_jiffies(AUXLCD_DEFER_CLEAR_MS);
	struct auxlcd_update *update = &lcd->update;

	lockdep_assert_held(&lcd->lock);

	if (!lcd->screen.just_cleared || lcd->reinit_pending) {
		auxlcd_update_stop_deferring(lcd);
	} else if (!update->clear_deferred) {
		update->clear_deferred = true;
		update->clear_deadline = jiffies + delay;
		kthread_mod_delayed_work(update->worker, &update->clear_work, delay);
	}
}

/*
 * Run an update and wait for its end. This does not flush the work, since another
 * I2C client can hold the bus for good, and the caller has to stay killable.
 */
static int auxlcd_update_sync_timeout(struct auxlcd *lcd, long timeout)
{
	struct auxlcd_update *update = &lcd->update;
	unsigned int request = atomic_inc_return(&update->requested);
	long left;

	hrtimer_try_to_cancel(&update->wake_timer);
	kthread_queue_work(update->worker, &update->work);
	left = wait_event_killable_timeout(update->waiters,
					   (int)(atomic_read(&update->completed) - request) >= 0,
					   timeout);
	if (left <= 0)
		return left ? -EINTR : -ETIMEDOUT;

	guard(mutex)(&lcd->lock);
	return update->fault.error;
}

/* Returns once the panel has all but a held clear, or with the reason why not. */
int auxlcd_update_sync(struct auxlcd *lcd)
{
	return auxlcd_update_sync_timeout(lcd, AUXLCD_SYNC_JIFFIES);
}

/* The same, and a clear is held no longer. */
int auxlcd_update_sync_all(struct auxlcd *lcd)
{
	scoped_guard(mutex, &lcd->lock)
		auxlcd_update_stop_deferring(lcd);
	return auxlcd_update_sync(lcd);
}

/* Power the panel, and leave its initialisation to the thread. */
int auxlcd_update_start(struct auxlcd *lcd)
{
	int ret;

	scoped_guard(mutex, &lcd->panel_lock) {
		lcd->update.running = true;
		ret = auxlcd_panel_on(&lcd->panel);
	}
	auxlcd_update_schedule(lcd);
	return ret;
}

/* Show the latest screen, and then turn the panel off until a start. */
void auxlcd_update_stop(struct auxlcd *lcd)
{
	if (READ_ONCE(lcd->panel.power) != AUXLCD_POWER_OFF)
		auxlcd_update_sync_all(lcd);

	guard(mutex)(&lcd->panel_lock);
	lcd->update.running = false;
	auxlcd_panel_off(&lcd->panel);
}

/* Show the latest screen and leave it there. A bus that hangs must not stop a reboot. */
void auxlcd_update_shutdown(struct auxlcd *lcd)
{
	scoped_guard(mutex, &lcd->lock)
		auxlcd_update_stop_deferring(lcd);
	auxlcd_update_sync_timeout(lcd, AUXLCD_SHUTDOWN_JIFFIES);

	/* The thread may be in a part of a refresh: wait for the work behind that. */
	WRITE_ONCE(lcd->update.running, false);
	auxlcd_update_sync_timeout(lcd, AUXLCD_SHUTDOWN_JIFFIES);
}

int auxlcd_update_create(struct auxlcd *lcd)
{
	struct auxlcd_update *update = &lcd->update;
	struct kthread_worker *worker;

	worker = kthread_run_worker(0, "auxlcd");
	if (IS_ERR(worker))
		return PTR_ERR(worker);

	sched_set_fifo_low(worker->task);
	update->worker = worker;
	hrtimer_setup(&update->wake_timer, auxlcd_update_wake, CLOCK_MONOTONIC,
		      HRTIMER_MODE_REL_HARD);
	kthread_init_work(&update->work, auxlcd_update_work);
	kthread_init_work(&update->refresh_work, auxlcd_update_refresh_work);
	kthread_init_delayed_work(&update->clear_work, auxlcd_update_clear_work);
	kthread_init_delayed_work(&update->period_work, auxlcd_update_period_work);
	kthread_init_delayed_work(&update->background_work, auxlcd_update_background_work);
	init_waitqueue_head(&update->waiters);

	if (lcd->panel.config.refresh_ms)
		auxlcd_update_set_refresh(lcd, lcd->panel.config.refresh_ms);
	return 0;
}

/* Once nobody can ask for an update any more. */
void auxlcd_update_destroy(struct auxlcd *lcd)
{
	struct auxlcd_update *update = &lcd->update;

	if (!update->worker)
		return;

	kthread_cancel_delayed_work_sync(&update->period_work);
	kthread_cancel_delayed_work_sync(&update->clear_work);
	hrtimer_cancel(&update->wake_timer);
	kthread_cancel_work_sync(&update->refresh_work);
	kthread_cancel_delayed_work_sync(&update->background_work);
	kthread_destroy_worker(update->worker);
}
