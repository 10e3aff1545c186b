// SPDX-License-Identifier: GPL-2.0-only
/* Operations on a display's requested state, and queries of the panel's capabilities. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/lockdep.h>

#include "display.h"
#include "panel/geometry.h"

/* Parse @bytes as if written to the device node. Returns AUXLCD_ACTION_* bits. */
unsigned int auxlcd_display_feed(struct auxlcd *lcd, const u8 *bytes, size_t count)
{
	unsigned int actions;

	auxlcd_display_clear_boot_message(lcd);
	actions = auxlcd_parser_feed(&lcd->parser, &lcd->screen, bytes, count);
	if (actions & AUXLCD_ACTION_REINIT)
		lcd->reinit_pending = true;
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

/* On first use, clear the boot message if it is still shown. */
void auxlcd_display_clear_boot_message(struct auxlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (!lcd->boot_message_shown)
		return;

	lcd->boot_message_shown = false;
	auxlcd_screen_clear(&lcd->screen);
	/* No redraw is expected, so do not defer this clear. */
	lcd->screen.just_cleared = false;
}

/* Copy the screen to @shown, adding any incomplete multibyte character. */
void auxlcd_display_snapshot(struct auxlcd *lcd, struct auxlcd_screen *shown)
{
	lockdep_assert_held(&lcd->lock);

	/* Done here because open() must not wait for the lock. */
	if (READ_ONCE(lcd->opened))
		auxlcd_display_clear_boot_message(lcd);

	*shown = lcd->screen;
	auxlcd_parser_show_partial(&lcd->parser, shown);
}

/* Change the geometry, and reset the screen. */
void auxlcd_display_resize(struct auxlcd *lcd, const struct auxlcd_geometry *geometry)
{
	lockdep_assert_held(&lcd->lock);

	/* Flush an incomplete character with the old text; keep an incomplete escape. */
	auxlcd_parser_flush_partial(&lcd->parser, &lcd->screen);
	lcd->boot_message_shown = false;
	lcd->screen.geometry = *geometry;
	lcd->screen.marquees = 0;
	lcd->screen.scroll_pending = false;
	auxlcd_screen_reset(&lcd->screen);
}

/* Validate a requested size and fill in the rest of @geometry. Returns 0 or -EINVAL. */
int auxlcd_display_check_size(const struct auxlcd *lcd, struct auxlcd_geometry *geometry)
{
	const struct auxlcd_config *config = &lcd->panel.config;
	unsigned int columns = geometry->columns;

	if (!geometry->rows || geometry->rows > AUXLCD_MAX_ROWS || !columns ||
	    columns > auxlcd_geometry_max_columns(geometry->rows))
		return -EINVAL;

	geometry->controllers = lcd->panel.bus->controllers;
	if (auxlcd_geometry_complete(geometry, config->model->chip, config->stride) ||
	    geometry->columns != columns)
		return -EINVAL;
	return 0;
}

/* The backlight level to apply, allowing for a flash or a notice. */
u8 auxlcd_display_brightness(const struct auxlcd *lcd)
{
	if (READ_ONCE(lcd->light.flashing) || READ_ONCE(lcd->light.notice))
		return READ_ONCE(lcd->light.on_level);
	return READ_ONCE(lcd->light.level);
}

bool auxlcd_display_has_backlight(const struct auxlcd *lcd)
{
	return auxlcd_backlight_present(&lcd->panel.backlight) || lcd->panel.bus->light_channels;
}

bool auxlcd_display_has_contrast(const struct auxlcd *lcd)
{
	return lcd->panel.contrast.pwm || lcd->panel.contrast.channel ||
	       lcd->panel.config.model->chip->contrast;
}
