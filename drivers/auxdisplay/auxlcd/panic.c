// SPDX-License-Identifier: GPL-2.0-only
/*
 * Show a kernel panic. The display's locks may never be released, so this file takes
 * none, and uses a screen of its own.
 */

#include <linux/ctype.h>
#include <linux/string.h>

#include "display.h"
#include "panel/panel.h"

static void auxlcd_panic_print(struct auxlcd_screen *screen, const char *text)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;

	for (; *text; text++) {
		if (screen->x == geometry->columns) {
			if (screen->y == geometry->rows - 1)
				return;
			auxlcd_screen_newline(screen);
		}

		if (isspace(*text) && isascii(*text)) {
			if (screen->x)
				auxlcd_screen_put(screen, ' ');
		} else {
			auxlcd_screen_put(screen, isascii(*text) && isprint(*text) ? *text : '?');
		}
	}
}

/* Only from a panic notifier: interrupts are off and the other CPUs stopped. */
void auxlcd_panic_show(struct auxlcd *lcd, const char *reason)
{
	/* Static, because the panic may be a stack overflow. */
	static struct auxlcd_screen screen;

	/* The geometry can be inconsistent if the panic interrupted a resize. */
	if (lcd->screen.geometry.columns * lcd->screen.geometry.rows > AUXLCD_MAX_CELLS)
		return;

	auxlcd_screen_init(&screen, &lcd->screen.geometry);
	auxlcd_panic_print(&screen, "Kernel");
	if (screen.geometry.columns < strlen("Kernel panic") && screen.geometry.rows > 1)
		auxlcd_screen_newline(&screen);
	auxlcd_panic_print(&screen, " panic");
	if (screen.y < screen.geometry.rows - 1)
		auxlcd_screen_newline(&screen);
	else
		auxlcd_panic_print(&screen, ": ");
	auxlcd_panic_print(&screen, reason);

	screen.rom = lcd->screen.rom;
	auxlcd_panel_panic(lcd->panel, &screen);
}
