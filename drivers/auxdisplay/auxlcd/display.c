// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a display is to show: the screen, and the two things that can cover it.
 *
 * Programs often clear the screen and redraw it in separate writes. To avoid flicker
 * such a clear is deferred: the panel shows the screen as it was before, until text
 * follows or AUXLCD_DEFER_CLEAR_MS have passed.
 *
 * A notice is painted over each update's copy of the screen, so writers carry on
 * beneath it and nothing has to be restored.
 */

#include <linux/device.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/moduleparam.h>
#include <linux/string_helpers.h>
#include <linux/utsname.h>

#include "display.h"
#include "text/page.h"

#define AUXLCD_DEFER_CLEAR_MS	70
#define AUXLCD_MESSAGE_MAX	256

static char *boot_message;
module_param(boot_message, charp, 0444);
MODULE_PARM_DESC(boot_message,
		 "Text shown until first use; takes \\n, \\e and \\xNN (default: the kernel release)");

/* On first use, clear the boot message if it is still shown. */
void auxlcd_display_clear_boot_message(struct auxlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (!lcd->boot_message_shown)
		return;

	lcd->boot_message_shown = false;
	auxlcd_screen_clear(&lcd->screen);
}

/* No redraw is expected, so have the next update send a deferred clear. */
void auxlcd_display_end_deferral(struct auxlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->clear_end = 0;
}

/* Copy the screen, adding any incomplete multibyte character. */
void auxlcd_display_snapshot(struct auxlcd *lcd, struct auxlcd_screen *copy)
{
	lockdep_assert_held(&lcd->lock);

	/* Done here because open() must not wait for the lock. */
	if (READ_ONCE(lcd->opened))
		auxlcd_display_clear_boot_message(lcd);

	*copy = lcd->screen;
	auxlcd_parser_show_partial(&lcd->parser, copy);
}

/* Parse @bytes as written to the device node. Returns the AUXLCD_ACTION_* bits. */
unsigned int auxlcd_display_write(struct auxlcd *lcd, const u8 *bytes, size_t count)
{
	bool was_clear = lcd->clear_end;
	unsigned int actions;

	lockdep_assert_held(&lcd->lock);

	auxlcd_display_clear_boot_message(lcd);

	/* Copy the screen now: the thread may not have seen the last write yet. */
	if (!was_clear)
		auxlcd_display_snapshot(lcd, &lcd->before_clear);

	lcd->screen.just_cleared = was_clear;
	actions = auxlcd_parser_feed(&lcd->parser, &lcd->screen, bytes, count);
	if (actions & AUXLCD_ACTION_FLASH)
		auxlcd_backlight_flash(&lcd->light, true);
	if (actions & AUXLCD_ACTION_REINIT)
		lcd->reinit_pending = true;

	/* Further clears do not extend the deferral. */
	if (!lcd->screen.just_cleared || actions & AUXLCD_ACTION_REINIT)
		auxlcd_display_end_deferral(lcd);
	else if (!was_clear)
		lcd->clear_end = ktime_add_ms(ktime_get(), AUXLCD_DEFER_CLEAR_MS);
	return actions;
}

/*
 * Replace the screen with a message of the driver's own. The parser is reset before and
 * after, so that no incomplete escape swallows later bytes. Returns the AUXLCD_ACTION_* bits.
 */
unsigned int auxlcd_display_message(struct auxlcd *lcd, const char *text, size_t length)
{
	unsigned int actions;

	lockdep_assert_held(&lcd->lock);

	auxlcd_parser_reset(&lcd->parser, &lcd->screen);
	auxlcd_screen_reset(&lcd->screen);
	actions = auxlcd_display_write(lcd, text, length);
	auxlcd_parser_reset(&lcd->parser, &lcd->screen);
	auxlcd_display_end_deferral(lcd);
	return actions;
}

/* Returns the AUXLCD_ACTION_* bits. */
unsigned int auxlcd_display_boot_message(struct auxlcd *lcd)
{
	char text[AUXLCD_MESSAGE_MAX];
	unsigned int actions;
	size_t length;

	if (boot_message)
		length = string_unescape(boot_message, text, sizeof(text), UNESCAPE_ANY);
	else
		length = scnprintf(text, sizeof(text), "Linux%c%s",
				   lcd->screen.geometry.rows > 1 ? '\n' : ' ',
				   init_utsname()->release);

	actions = auxlcd_display_message(lcd, text, length);
	lcd->boot_message_shown = true;
	return actions;
}

/* Warn once if a write starts with UTF-16, which would be shown as garbage. */
void auxlcd_display_warn_utf16(struct auxlcd *lcd, const u8 *bytes, size_t count)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->utf16_warned || !auxlcd_encoding_is_utf16(bytes, count))
		return;

	lcd->utf16_warned = true;
	dev_warn(lcd->dev, "this text is UTF-16; convert it with iconv -f UTF-16 -t UTF-8\n");
}

/* Change the geometry, and reset the screen. */
void auxlcd_display_resize(struct auxlcd *lcd, const struct auxlcd_geometry *geometry)
{
	bool unused = lcd->boot_message_shown && !READ_ONCE(lcd->opened);

	lockdep_assert_held(&lcd->lock);

	/* Flush an incomplete character with the old text; keep an incomplete escape. */
	auxlcd_parser_flush_partial(&lcd->parser, &lcd->screen);
	lcd->boot_message_shown = false;
	lcd->screen.geometry = *geometry;
	lcd->screen.marquees = 0;
	lcd->screen.scroll_pending = false;
	auxlcd_screen_reset(&lcd->screen);
	auxlcd_display_end_deferral(lcd);

	/* A display from new_device gets its size just after the probe. */
	if (unused)
		auxlcd_display_boot_message(lcd);
}

/*
 * Work out what the panel and its backlight are to show now. Returns the time at which a
 * notice, flash or deferred clear next ends, or KTIME_MAX.
 */
ktime_t auxlcd_display_compose(struct auxlcd *lcd, struct auxlcd_screen *shown)
{
	ktime_t now = ktime_get(), change;
	bool notice = now < lcd->notice_end;

	lockdep_assert_held(&lcd->lock);

	change = auxlcd_backlight_prepare(&lcd->light, notice, now);

	/* The last update before a stop cannot wait for a redraw. */
	if (now < lcd->clear_end && auxlcd_is_running(lcd)) {
		*shown = lcd->before_clear;
		change = min(change, lcd->clear_end);
	} else {
		auxlcd_display_snapshot(lcd, shown);
	}

	if (notice) {
		auxlcd_page_paint(&lcd->notice, shown);
		change = min(change, lcd->notice_end);
	}
	return change;
}
