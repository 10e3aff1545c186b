// SPDX-License-Identifier: GPL-2.0-only
/*
 * The update thread: one kthread worker for each display, which does the panel's I/O
 * so that write() never waits for the bus.
 *
 * Writers only change the screen, which is the text in memory. An update copies the
 * screen, renders the copy into a target image for each controller, and sends
 * batches of steps until the controllers match their targets. Requests that arrive
 * meanwhile are merged into one further update. Updates are started by:
 *
 * - auxlcd_update_schedule(), which does not wait;
 * - auxlcd_update_sync*(), which wait and return the update's error;
 * - background work: LED triggers, scrolling and the retry after an error.
 *
 * The thread also runs the refresh, a periodic repair of the controllers' state (see
 * panel/controller.c). throttle.c rate-limits refresh and background work.
 *
 * Programs often clear the screen and redraw it in separate writes. To avoid flicker
 * such a clear is deferred: the panel keeps the old text until new text arrives or
 * AUXLCD_DEFER_CLEAR_MS have passed.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/sched.h>
#include <linux/sysfs.h>

#include "display.h"
#include "text/page.h"

/* Wake-up delay, so that write() can return before the real-time thread preempts it */
#define AUXLCD_WAKE_NS		(5 * NSEC_PER_USEC)
/* How long a clear is deferred, waiting for the text that usually follows */
#define AUXLCD_DEFER_CLEAR_MS	70
/* Delay before a failed update is retried, even with refresh disabled */
#define AUXLCD_RETRY_JIFFIES	HZ
/* Exceeds the slowest update, even with the longest delays that the binding allows */
#define AUXLCD_SYNC_JIFFIES	(20 * HZ)
/* Timeout for each of the two waits at shutdown */
#define AUXLCD_SHUTDOWN_JIFFIES	(3 * HZ)

const char *const auxlcd_part_names[] = {
	[AUXLCD_PART_SUPPLY] = "supply",
	[AUXLCD_PART_BUS] = "bus",
	[AUXLCD_PART_BACKLIGHT] = "backlight",
};

/* Render the screen into the target images. A deferred clear keeps the old targets. */
static noinline_for_stack void auxlcd_update_render(struct auxlcd *lcd)
{
	struct auxlcd_screen shown;

	scoped_guard(mutex, &lcd->lock) {
		if (lcd->update.clear_deferred)
			return;
		if (lcd->reinit_pending) {
			if (lcd->panel.bus->serial)
				lcd->panel.bus->serial->single_byte = lcd->i2c_single_byte;
			auxlcd_panel_set_delays(&lcd->panel, &lcd->delays);
			auxlcd_panel_set_recovery(&lcd->panel, AUXLCD_RECOVERY_INIT);
		}
		lcd->reinit_pending = false;
		auxlcd_display_snapshot(lcd, &shown);
		if (lcd->notice->length)
			auxlcd_page_paint(lcd->notice, &shown);
	}
	auxlcd_render(&lcd->update.render, &shown);
}

/* Send batches until every controller matches its target image. */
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

/* Record an update's result, @error from @part or 0, and queue a retry on error. */
static void auxlcd_update_set_fault(struct auxlcd *lcd, enum auxlcd_part part, int error)
{
	struct auxlcd_update *update = &lcd->update;
	struct auxlcd_fault fault = { error ? part : AUXLCD_PART_NONE, error };
	const char *location = lcd->panel.bus->serial ? lcd->panel.bus->serial->location : NULL;

	if (part == AUXLCD_PART_BACKLIGHT && lcd->panel.backlight.chip)
		location = lcd->panel.backlight.chip->location;
	if (error)
		auxlcd_update_queue_background(lcd, AUXLCD_RETRY_JIFFIES);

	guard(mutex)(&lcd->lock);
	update->contrast_error = lcd->panel.contrast_level.error;
	if (fault.part == update->fault.part && error == update->fault.error)
		return;

	if (error && fault.part != update->fault.part)
		dev_err_ratelimited(lcd->dev, "cannot reach the panel%s%s: %s error %pe\n",
				    location ? " at " : "", location ?: "",
				    auxlcd_part_names[part], ERR_PTR(error));
	update->fault = fault;
	if (update->state_dirent)
		sysfs_notify_dirent(update->state_dirent);
}

/* Run one update. Returns true if the controllers now match their target images. */
static bool auxlcd_update_once(struct auxlcd *lcd)
{
	struct auxlcd_panel *panel = &lcd->panel;
	u8 contrast = READ_ONCE(lcd->contrast);
	int ret, light_error, retries = 1;

	auxlcd_update_render(lcd);
	lcd->update.render.images[0].contrast = contrast;

	ret = auxlcd_panel_on(panel);
	if (ret) {
		auxlcd_update_set_fault(lcd, AUXLCD_PART_SUPPLY, ret);
		return false;
	}

	/* -ESTALE means that the expander was reset: reconfigure it and retry once. */
	do {
		ret = auxlcd_panel_prepare(panel, auxlcd_display_brightness(lcd), contrast) ?:
		      auxlcd_update_send(lcd);
	} while (ret == -ESTALE && retries--);

	/* After the text, which must not wait for a chip that does not answer */
	light_error = auxlcd_backlight_apply_chip(&panel->backlight) ?: panel->light_level.error;

	if (ret)
		auxlcd_update_set_fault(lcd, AUXLCD_PART_BUS, ret);
	else
		auxlcd_update_set_fault(lcd, AUXLCD_PART_BACKLIGHT, light_error);
	return !ret;
}

/*
 * Run the next part of a refresh, or start one that is due. Returns true if it
 * should be called again.
 */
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
		return auxlcd_update_once(lcd);
	}

	ret = auxlcd_panel_refresh(panel);
	if (!ret)
		ret = auxlcd_update_send(lcd);
	if (ret)
		auxlcd_update_set_fault(lcd, AUXLCD_PART_BUS, ret);
	return !ret;
}

static void auxlcd_update_run(struct auxlcd *lcd)
{
	struct auxlcd_update *update = &lcd->update;
	bool finish;

	guard(mutex)(&lcd->panel_lock);
	if (!READ_ONCE(update->running)) {
		/* At shutdown the panel stays on, and this is the thread's last work. */
		auxlcd_panel_release(&lcd->panel);
		return;
	}

	finish = READ_ONCE(update->finish_refresh);
	auxlcd_priority_charge(&update->priority);
	if (auxlcd_update_once(lcd) && finish) {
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

	/*
	 * Full barrier; pairs with the xchg in auxlcd_update_schedule(). A writer
	 * that finds wake_pending still set starts no timer, so the update below
	 * must see that writer's changes.
	 */
	atomic_xchg(&update->wake_pending, 0);

	request = atomic_read_acquire(&update->requested);
	auxlcd_update_run(lcd);
	if (atomic_xchg(&update->completed, request) != request)
		wake_up_all(&update->waiters);
}

/* Update thread only: run an update, and charge the time since @start to the throttle. */
void auxlcd_update_run_background(struct auxlcd *lcd, ktime_t start)
{
	auxlcd_update_run(lcd);
	auxlcd_throttle_charge(&lcd->update.throttle, start);
}

/* Requeued after each part, so that an update waits for at most one part of a refresh. */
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

/* Set the refresh period. With 0, the next update completes any refresh in progress. */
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

/* Queue a throttled update, at least @delay jiffies from now. Any context. */
void auxlcd_update_queue_background(struct auxlcd *lcd, unsigned long delay)
{
	struct auxlcd_update *update = &lcd->update;

	/* LED triggers still fire after a panic. Start no timer: its lock may be held. */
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

/* Request an update without waiting for it. Any context. */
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
	/* While this work waited for the lock, the deferral may have ended or restarted. */
	if (!lcd->update.clear_deferred || time_before(jiffies, lcd->update.clear_deadline))
		return;

	auxlcd_update_stop_deferring(lcd);
	kthread_queue_work(lcd->update.worker, &lcd->update.work);
}

/*
 * Call after a write. If the write left the screen cleared, defer the clear so that
 * a redraw does not flicker; otherwise end any deferral.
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
 * Run an update and wait for its result. kthread_flush_work() is not killable and
 * has no timeout, and another I2C client can block the bus indefinitely.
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
	/* The text has arrived even if the backlight has failed. */
	return update->fault.part == AUXLCD_PART_BACKLIGHT ? 0 : update->fault.error;
}

/* Wait until the panel shows the screen, except for a deferred clear. Returns 0 or an error. */
int auxlcd_update_sync(struct auxlcd *lcd)
{
	return auxlcd_update_sync_timeout(lcd, AUXLCD_SYNC_JIFFIES);
}

/* Like auxlcd_update_sync(), but a deferred clear is sent too. */
int auxlcd_update_flush(struct auxlcd *lcd)
{
	scoped_guard(mutex, &lcd->lock)
		auxlcd_update_stop_deferring(lcd);
	return auxlcd_update_sync(lcd);
}

/* Power the panel on. The update thread initialises the controllers asynchronously. */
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

/* Send the current screen, then power the panel off until auxlcd_update_start(). */
void auxlcd_update_stop(struct auxlcd *lcd)
{
	if (READ_ONCE(lcd->panel.power) != AUXLCD_POWER_OFF)
		auxlcd_update_flush(lcd);

	guard(mutex)(&lcd->panel_lock);
	lcd->update.running = false;
	auxlcd_panel_off(&lcd->panel);
}

/* Send the current screen and leave the panel on. A hung bus must not block a reboot. */
void auxlcd_update_shutdown(struct auxlcd *lcd)
{
	scoped_guard(mutex, &lcd->lock)
		auxlcd_update_stop_deferring(lcd);
	auxlcd_update_sync_timeout(lcd, AUXLCD_SHUTDOWN_JIFFIES);

	/* Part of a refresh may be running: wait for a no-op update queued behind it. */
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

	/* The targets must be valid even if a clear is deferred before the first update. */
	auxlcd_render(&update->render, &lcd->screen);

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

/* Call only when nothing can request an update any more. */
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
