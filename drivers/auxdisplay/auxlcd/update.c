// SPDX-License-Identifier: GPL-2.0-only
/* The worker that makes the glass match the screen, and when it runs. */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>

#include "auxlcd.h"

/* How long a clear waits for the text that usually follows it. */
#define AUXLCD_CLEAR_GRACE_MS	20
/* After a bus error, whether refresh is on or not */
#define AUXLCD_RETRY_MS		1000U

static void auxlcd_update_retry(struct auxlcd *lcd)
{
	guard(mutex)(&lcd->lock);
	mod_delayed_work(auxlcd_wq, &lcd->refresh_work,
			 msecs_to_jiffies(min_not_zero(lcd->refresh_ms,
						       AUXLCD_RETRY_MS)));
}

static void auxlcd_update_work(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(to_delayed_work(work), struct auxlcd,
					  update_work);
	enum auxlcd_need need;
	u8 contrast;
	int ret;

	guard(mutex)(&lcd->panel_lock);
	if (!lcd->panel.on || lcd->frozen)
		return;

	mutex_lock(&lcd->lock);
	lcd->snapshot = lcd->screen;
	auxlcd_parser_peek(&lcd->parser, &lcd->snapshot);
	contrast = lcd->contrast;
	need = lcd->need;
	lcd->need = AUXLCD_NEED_NOTHING;
	mutex_unlock(&lcd->lock);

	auxlcd_render(&lcd->render, &lcd->snapshot);
	ret = auxlcd_panel_show(&lcd->panel, need, lcd->render.images,
				auxlcd_light_output(lcd), contrast);
	if (ret && !lcd->error)
		dev_err_ratelimited(lcd->dev, "cannot reach the panel: %pe\n",
				    ERR_PTR(ret));
	WRITE_ONCE(lcd->error, ret);
	if (ret)
		auxlcd_update_retry(lcd);
}

static void auxlcd_update_refresh(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(to_delayed_work(work), struct auxlcd,
					  refresh_work);

	guard(mutex)(&lcd->lock);
	lcd->need = max_t(enum auxlcd_need, lcd->need, AUXLCD_NEED_REPAIR);
	auxlcd_update_queue(lcd);
	if (lcd->refresh_ms)
		queue_delayed_work(auxlcd_wq, &lcd->refresh_work,
				   msecs_to_jiffies(lcd->refresh_ms));
}

void auxlcd_update_set_refresh(struct auxlcd *lcd, unsigned int ms)
{
	guard(mutex)(&lcd->lock);
	lcd->refresh_ms = ms;
	if (ms)
		mod_delayed_work(auxlcd_wq, &lcd->refresh_work, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&lcd->refresh_work);
}

void auxlcd_update_init(struct auxlcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->update_work, auxlcd_update_work);
	INIT_DELAYED_WORK(&lcd->refresh_work, auxlcd_update_refresh);
}

/* Apply @bytes as if they were written to the device node. */
void auxlcd_update_feed(struct auxlcd *lcd, const u8 *bytes, size_t count)
{
	unsigned int requests;

	lockdep_assert_held(&lcd->lock);

	requests = auxlcd_parser_feed(&lcd->parser, &lcd->screen, bytes, count);
	if (requests & AUXLCD_REQUEST_RESTART)
		lcd->need = AUXLCD_NEED_START;
	auxlcd_light_request(lcd, requests);
}

/* Any context. An update that is already waiting keeps its time. */
void auxlcd_update_queue(struct auxlcd *lcd)
{
	queue_delayed_work(auxlcd_wq, &lcd->update_work, 0);
}

/* After a change to the text: a clear and a redraw must not flicker. */
void auxlcd_update_queue_text(struct auxlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	queue_delayed_work(auxlcd_wq, &lcd->update_work,
			   lcd->screen.just_cleared ?
			   msecs_to_jiffies(AUXLCD_CLEAR_GRACE_MS) : 0);
}

/* Wait until all that was queued is on the glass, or has failed. */
int auxlcd_update_wait(struct auxlcd *lcd)
{
	flush_delayed_work(&lcd->update_work);
	return READ_ONCE(lcd->error);
}

int auxlcd_update_start(struct auxlcd *lcd)
{
	int ret;

	mutex_lock(&lcd->panel_lock);
	ret = auxlcd_panel_on(&lcd->panel);
	WRITE_ONCE(lcd->error, ret);
	mutex_unlock(&lcd->panel_lock);

	auxlcd_update_queue(lcd);
	return ret;
}

/* Finish what is queued, and leave the hardware alone until the next start. */
void auxlcd_update_stop(struct auxlcd *lcd)
{
	auxlcd_update_wait(lcd);

	guard(mutex)(&lcd->panel_lock);
	auxlcd_panel_off(&lcd->panel);
}

/* Finish what is queued, and leave the panel showing it for good. */
void auxlcd_update_freeze(struct auxlcd *lcd)
{
	auxlcd_update_wait(lcd);

	guard(mutex)(&lcd->panel_lock);
	lcd->frozen = true;
}
