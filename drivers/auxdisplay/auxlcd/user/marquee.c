// SPDX-License-Identifier: GPL-2.0-only
/* A marquee is a row whose text is too long, and so moves through it a cell at a time. */

#include <linux/bitops.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "private.h"

/* Restart row @y's interval. At the start of the text, that is at least the pause. */
static void auxlcd_marquee_set_due(struct auxlcd *lcd, unsigned int y)
{
	struct auxlcd_marquee *marquee = &lcd->user->marquee;
	unsigned int ms = lcd->settings.marquee_step_ms;

	lockdep_assert_held(&lcd->lock);

	if (!marquee->rows[y].offset)
		ms = max(ms, lcd->settings.marquee_pause_ms);
	marquee->due[y] = jiffies + msecs_to_jiffies(ms);
}

/* A bit for each row that is moving */
static unsigned long auxlcd_marquee_rows(const struct auxlcd *lcd)
{
	return lcd->settings.marquee_step_ms ? lcd->screen.marquees : 0;
}

/* Set the timer for the row that is due first. */
static void auxlcd_marquee_arm(struct auxlcd *lcd)
{
	struct auxlcd_marquee *marquee = &lcd->user->marquee;
	unsigned long rows = auxlcd_marquee_rows(lcd), y;
	long delay = MAX_JIFFY_OFFSET;

	lockdep_assert_held(&lcd->lock);

	for_each_set_bit(y, &rows, AUXLCD_MAX_ROWS)
		delay = min_t(long, delay, marquee->due[y] - jiffies);
	if (rows)
		auxlcd_update_mod_work(lcd, &marquee->work, max(delay, 0L));
}

static void auxlcd_marquee_step(struct kthread_work *work)
{
	struct auxlcd_user *user = container_of(work, struct auxlcd_user, marquee.work.work);
	struct auxlcd *lcd = user->lcd;
	ktime_t start = ktime_get();
	unsigned long rows, y;
	bool moved = false;

	scoped_guard(mutex, &lcd->lock) {
		rows = auxlcd_marquee_rows(lcd);
		for_each_set_bit(y, &rows, AUXLCD_MAX_ROWS) {
			if (time_before(jiffies, user->marquee.due[y]))
				continue;

			auxlcd_row_advance(&user->marquee.rows[y]);
			auxlcd_row_paint(&user->marquee.rows[y], &lcd->screen, y);
			auxlcd_marquee_set_due(lcd, y);
			moved = true;
		}
	}
	if (moved)
		auxlcd_update_run_background(lcd, start);

	guard(mutex)(&lcd->lock);
	auxlcd_marquee_arm(lcd);
}

/*
 * Paint @fields on row @y, and keep the widest in case it has to move. Takes ownership of
 * the text's buffer.
 */
void auxlcd_marquee_replace(struct auxlcd *lcd, unsigned int y, struct auxlcd_fields *fields)
{
	struct auxlcd_row *row = &fields->field[fields->widest];
	struct auxlcd_row *old = &lcd->user->marquee.rows[y];
	bool keep_offset = lcd->screen.marquees & BIT(y) &&
			   auxlcd_row_keep_offset(row, old, &lcd->screen);

	auxlcd_fields_paint(fields, &lcd->screen, y);
	kfree(old->bytes);
	*old = *row;
	if (!keep_offset)
		auxlcd_marquee_set_due(lcd, y);
	auxlcd_marquee_arm(lcd);
}

/* Call when the step or the pause has changed. */
void auxlcd_marquee_restart(struct auxlcd *lcd)
{
	unsigned int y;

	for (y = 0; y < AUXLCD_MAX_ROWS; y++)
		auxlcd_marquee_set_due(lcd, y);
	auxlcd_marquee_arm(lcd);
}

void auxlcd_marquee_init(struct auxlcd_marquee *marquee)
{
	kthread_init_delayed_work(&marquee->work, auxlcd_marquee_step);
}

/* Call only when no more rows can be written. */
void auxlcd_marquee_stop(struct auxlcd *lcd)
{
	unsigned int y;

	kthread_cancel_delayed_work_sync(&lcd->user->marquee.work);
	for (y = 0; y < AUXLCD_MAX_ROWS; y++)
		kfree(lcd->user->marquee.rows[y].bytes);
}
