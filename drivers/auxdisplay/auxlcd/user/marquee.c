// SPDX-License-Identifier: GPL-2.0-only
/* The rows behind lineN and fieldsN, and the timer that scrolls long ones. */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../display.h"
#include "../text/fields.h"

#define AUXLCD_SCROLL_STEP_MS	500
#define AUXLCD_SCROLL_PAUSE_MS	1000

/* Restart row @y's scroll interval, which is at least pause_ms at the start of the text. */
static void auxlcd_marquee_set_due(struct auxlcd_marquee *marquee, unsigned int y)
{
	unsigned int ms = marquee->step_ms;

	if (!marquee->rows[y].offset)
		ms = max(ms, marquee->pause_ms);
	marquee->due[y] = jiffies + msecs_to_jiffies(ms);
}

/* Set the timer for the row that is due first. */
static void auxlcd_marquee_arm(struct auxlcd *lcd)
{
	struct auxlcd_marquee *marquee = &lcd->user.marquee;
	long delay = MAX_JIFFY_OFFSET;
	unsigned int y;

	if (!lcd->screen.marquees || !marquee->step_ms)
		return;

	for (y = 0; y < AUXLCD_MAX_ROWS; y++)
		if (lcd->screen.marquees & BIT(y))
			delay = min_t(long, delay, marquee->due[y] - jiffies);
	kthread_mod_delayed_work(lcd->update.worker, &marquee->work,
				 auxlcd_throttle_delay(&lcd->update.throttle, max(delay, 0L)));
}

/* Scroll the rows that are due. Returns true if there were any. */
static bool auxlcd_marquee_advance(struct auxlcd *lcd)
{
	struct auxlcd_marquee *marquee = &lcd->user.marquee;
	bool moved = false;
	unsigned int y;

	guard(mutex)(&lcd->lock);
	for (y = 0; y < AUXLCD_MAX_ROWS && marquee->step_ms; y++) {
		if (!(lcd->screen.marquees & BIT(y)) || time_before(jiffies, marquee->due[y]))
			continue;

		auxlcd_row_advance(&marquee->rows[y]);
		auxlcd_row_paint(&marquee->rows[y], &lcd->screen, y);
		auxlcd_marquee_set_due(marquee, y);
		moved = true;
	}
	return moved;
}

static void auxlcd_marquee_step(struct kthread_work *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, user.marquee.work.work);
	ktime_t start = ktime_get();

	if (auxlcd_marquee_advance(lcd))
		auxlcd_update_run_background(lcd, start);

	guard(mutex)(&lcd->lock);
	auxlcd_marquee_arm(lcd);
}

static void auxlcd_marquee_set_time(struct auxlcd *lcd, unsigned int *time_ms, unsigned int ms)
{
	unsigned int y;

	guard(mutex)(&lcd->lock);
	/* Rewriting the same value, as scripts do, must not restart the intervals. */
	if (*time_ms == ms)
		return;

	WRITE_ONCE(*time_ms, ms);
	for (y = 0; y < AUXLCD_MAX_ROWS; y++)
		auxlcd_marquee_set_due(&lcd->user.marquee, y);
	auxlcd_marquee_arm(lcd);
}

void auxlcd_marquee_set_step(struct auxlcd *lcd, unsigned int ms)
{
	auxlcd_marquee_set_time(lcd, &lcd->user.marquee.step_ms, ms);
}

void auxlcd_marquee_set_pause(struct auxlcd *lcd, unsigned int ms)
{
	auxlcd_marquee_set_time(lcd, &lcd->user.marquee.pause_ms, ms);
}

/* Takes ownership of the fields' bytes. */
static void auxlcd_marquee_replace(struct auxlcd *lcd, unsigned int y, struct auxlcd_fields *fields)
{
	struct auxlcd_row *row = &fields->field[fields->widest];
	struct auxlcd_marquee *marquee = &lcd->user.marquee;
	struct auxlcd_screen *screen = &lcd->screen;
	bool keep_offset;

	/* Flush an incomplete character, which could overwrite or scroll the new text. */
	if (screen->y == y || screen->autowrap || screen->scroll_pending)
		auxlcd_parser_flush_partial(&lcd->parser, screen);
	auxlcd_display_clear_boot_message(lcd);

	keep_offset = screen->marquees & BIT(y) &&
		      auxlcd_row_keep_offset(row, &marquee->rows[y], screen);
	auxlcd_fields_paint(fields, screen, y);
	kfree(marquee->rows[y].bytes);
	marquee->rows[y] = *row;
	if (!keep_offset)
		auxlcd_marquee_set_due(marquee, y);
	auxlcd_marquee_arm(lcd);
}

int auxlcd_marquee_write(struct auxlcd *lcd, unsigned int y, const u8 *bytes, size_t length,
			 bool as_fields)
{
	struct auxlcd_fields fields = {};
	u8 *text;
	int ret;

	guard(mutex)(&lcd->lock);
	if (lcd->removed || y >= lcd->screen.geometry.rows)
		return -ENODEV;

	text = kmalloc(min_t(size_t, length, AUXLCD_ROW_MAX), GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	auxlcd_display_warn_utf16(lcd, bytes, length);
	ret = auxlcd_row_clean(text, bytes, length);
	if (ret >= 0) {
		fields.field[0] = (struct auxlcd_row){ text, ret, lcd->screen.encoding };
		ret = as_fields ? auxlcd_fields_arrange(&fields, &lcd->screen) : 0;
	}
	if (ret) {
		kfree(text);
		return ret;
	}

	auxlcd_marquee_replace(lcd, y, &fields);
	return 0;
}

/* @bytes must have room for AUXLCD_ROW_MAX. Returns the length. */
size_t auxlcd_marquee_read(struct auxlcd *lcd, unsigned int y, u8 *bytes)
{
	const struct auxlcd_row *row = &lcd->user.marquee.rows[y];
	struct auxlcd_screen shown;

	guard(mutex)(&lcd->lock);
	if (y >= lcd->screen.geometry.rows)
		return 0;

	if (lcd->screen.marquees & BIT(y)) {
		memcpy(bytes, row->bytes, row->length);
		return row->length;
	}

	auxlcd_display_snapshot(lcd, &shown);
	return auxlcd_row_read(&shown, y, bytes);
}

void auxlcd_marquee_init(struct auxlcd *lcd)
{
	kthread_init_delayed_work(&lcd->user.marquee.work, auxlcd_marquee_step);
	lcd->user.marquee.step_ms = AUXLCD_SCROLL_STEP_MS;
	lcd->user.marquee.pause_ms = AUXLCD_SCROLL_PAUSE_MS;
}

void auxlcd_marquee_exit(struct auxlcd *lcd)
{
	unsigned int y;

	kthread_cancel_delayed_work_sync(&lcd->user.marquee.work);
	for (y = 0; y < AUXLCD_MAX_ROWS; y++)
		kfree(lcd->user.marquee.rows[y].bytes);
}
