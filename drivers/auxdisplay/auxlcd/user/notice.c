// SPDX-License-Identifier: GPL-2.0-only
/*
 * A notice covers the screen for a while. It is painted over each update's copy of
 * the screen, so writers carry on beneath it and nothing has to be restored.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../display.h"
#include "../text/page.h"

#define AUXLCD_NOTICE_MS	3000

/**
 * struct auxlcd_notice - a display's notice; protected by the display's lock
 * @lcd: the display
 * @text: the notice, whose length is 0 if there is none
 * @ms: how long the next notice lasts, or 0 for no limit
 * @expires: @text ends at @deadline
 * @deadline: in jiffies
 * @work: ends the notice
 */
struct auxlcd_notice {
	struct auxlcd *lcd;
	struct auxlcd_row text;
	unsigned int ms;
	bool expires;
	unsigned long deadline;
	struct kthread_delayed_work work;
};

/* Takes ownership of @bytes, which may be NULL. */
static void auxlcd_notice_replace(struct auxlcd *lcd, const u8 *bytes, size_t length)
{
	struct auxlcd_notice *notice = lcd->user.notice;
	unsigned long delay = msecs_to_jiffies(notice->ms);

	kfree(notice->text.bytes);
	notice->text = (struct auxlcd_row){ bytes, length, lcd->screen.encoding };
	WRITE_ONCE(lcd->light.notice, length);

	notice->expires = length && delay;
	notice->deadline = jiffies + delay;
	if (notice->expires)
		kthread_mod_delayed_work(lcd->update.worker, &notice->work, delay);
}

static void auxlcd_notice_expire(struct kthread_work *work)
{
	struct auxlcd_notice *notice = container_of(work, struct auxlcd_notice, work.work);
	struct auxlcd *lcd = notice->lcd;

	guard(mutex)(&lcd->lock);
	/* The notice that queued this work may have been replaced. */
	if (!notice->expires || time_before(jiffies, notice->deadline))
		return;

	auxlcd_notice_replace(lcd, NULL, 0);
	auxlcd_update_schedule(lcd);
}

int auxlcd_notice_write(struct auxlcd *lcd, const u8 *bytes, size_t length)
{
	u8 *text;
	int ret;

	guard(mutex)(&lcd->lock);
	if (lcd->removed)
		return -ENODEV;

	text = kmalloc(length, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	auxlcd_display_warn_utf16(lcd, bytes, length);
	ret = auxlcd_page_clean(text, bytes, length);
	if (ret < 0) {
		kfree(text);
		return ret;
	}

	auxlcd_notice_replace(lcd, text, ret);
	return 0;
}

/* @bytes must have room for AUXLCD_ROW_MAX. Returns the length. */
size_t auxlcd_notice_read(struct auxlcd *lcd, u8 *bytes)
{
	const struct auxlcd_row *text = &lcd->user.notice->text;

	guard(mutex)(&lcd->lock);
	if (text->length)
		memcpy(bytes, text->bytes, text->length);
	return text->length;
}

unsigned int auxlcd_notice_get_ms(struct auxlcd *lcd)
{
	guard(mutex)(&lcd->lock);
	return lcd->user.notice->ms;
}

void auxlcd_notice_set_ms(struct auxlcd *lcd, unsigned int ms)
{
	guard(mutex)(&lcd->lock);
	lcd->user.notice->ms = ms;
}

/* End any notice and its timer. Call only when no more can be written. */
void auxlcd_notice_exit(struct auxlcd *lcd)
{
	scoped_guard(mutex, &lcd->lock)
		auxlcd_notice_replace(lcd, NULL, 0);
	kthread_cancel_delayed_work_sync(&lcd->user.notice->work);
}

int auxlcd_notice_init(struct auxlcd *lcd)
{
	struct auxlcd_notice *notice = devm_kzalloc(lcd->dev, sizeof(*notice), GFP_KERNEL);

	if (!notice)
		return -ENOMEM;

	notice->lcd = lcd;
	notice->ms = AUXLCD_NOTICE_MS;
	kthread_init_delayed_work(&notice->work, auxlcd_notice_expire);
	lcd->user.notice = notice;
	lcd->notice = &notice->text;
	return 0;
}
