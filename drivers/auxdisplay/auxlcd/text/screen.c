// SPDX-License-Identifier: GPL-2.0-only
/* The screen in memory: cells, cursor, modes and user-defined glyphs. */

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

void auxlcd_screen_init(struct auxlcd_screen *screen,
			const struct auxlcd_geometry *geometry)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	auxlcd_screen_reset(screen);
}

/* Restore the state after probe, except for glyphs and the sysfs settings. */
void auxlcd_screen_reset(struct auxlcd_screen *screen)
{
	screen->saved_x = 0;
	screen->saved_y = 0;
	screen->modes = AUXLCD_MODE_DISPLAY;
	if (screen->geometry.rows > 1 || screen->geometry.split)
		screen->modes |= AUXLCD_MODE_TWO_LINES;
	auxlcd_screen_clear(screen);
}

void auxlcd_screen_clear(struct auxlcd_screen *screen)
{
	unsigned int y;

	for (y = 0; y < screen->geometry.rows; y++)
		auxlcd_screen_erase(screen, y, 0, UINT_MAX);
	auxlcd_screen_move(screen, 0, 0);
	screen->shift = 0;
	screen->just_cleared = true;
}

/* Blank columns [@from, @to) of row @y, clipped to the screen. */
void auxlcd_screen_erase(struct auxlcd_screen *screen, unsigned int y,
			 unsigned int from, unsigned int to)
{
	unsigned int columns = screen->geometry.columns;

	to = min(to, columns);
	if (y >= screen->geometry.rows || from >= to)
		return;

	memset32(&screen->cells[y * columns + from], ' ', to - from);
	screen->scrolling &= ~BIT(y);
}

void auxlcd_screen_move(struct auxlcd_screen *screen, unsigned int x,
			unsigned int y)
{
	if (y != screen->y)
		screen->scroll_pending = false;
	screen->x = x;
	screen->y = y;
	screen->row_filled = false;
	screen->printed = false;
}

/* Apply a deferred scroll. While one is pending, the cursor is below the last row. */
void auxlcd_screen_apply_scroll(struct auxlcd_screen *screen)
{
	unsigned int columns = screen->geometry.columns;
	unsigned int last = screen->geometry.rows - 1;

	if (!screen->scroll_pending)
		return;

	auxlcd_screen_move(screen, screen->x, screen->autoscroll ? last : 0);
	if (!screen->autoscroll)
		return;

	memmove(screen->cells, screen->cells + columns,
		last * columns * sizeof(*screen->cells));
	auxlcd_screen_erase(screen, last, 0, UINT_MAX);
	screen->scrolling = 0;
}

void auxlcd_screen_put(struct auxlcd_screen *screen, u32 cell)
{
	unsigned int columns = screen->geometry.columns;

	screen->just_cleared = false;
	screen->printed = false;
	if (screen->autowrap && screen->x >= columns &&
	    screen->y < screen->geometry.rows)
		auxlcd_screen_newline(screen);
	auxlcd_screen_apply_scroll(screen);
	if (screen->x >= columns || screen->y >= screen->geometry.rows)
		return;

	screen->cells[screen->y * columns + screen->x++] = cell;
	screen->scrolling &= ~BIT(screen->y);
	screen->row_filled = screen->x == columns;
	screen->printed = true;
}

/* Print a character, padding the row rather than splitting its cells at the edge. */
static void auxlcd_screen_put_character(struct auxlcd_screen *screen, u32 character)
{
	unsigned int width = auxlcd_charset_width(screen->rom, character), i;
	unsigned int columns = screen->geometry.columns;

	if (width <= columns && screen->x < columns && screen->x + width > columns)
		for (i = screen->x; i < columns; i++)
			auxlcd_screen_put(screen, ' ');

	for (i = 0; i < width; i++)
		auxlcd_screen_put(screen, auxlcd_unicode_cell(character, i, width));
}

/*
 * Print code point @code, or combine it with the last character printed.
 * @previous is the code point that preceded @code.
 */
void auxlcd_screen_print(struct auxlcd_screen *screen, u32 previous, u32 code)
{
	u32 last = 0, joined;

	if (screen->printed)
		last = screen->cells[screen->y * screen->geometry.columns + screen->x - 1];

	joined = last;
	if (!auxlcd_unicode_join(&joined, previous, code)) {
		auxlcd_screen_put_character(screen, code);
	} else if (joined != last) {
		screen->x--;
		auxlcd_screen_put_character(screen, joined);
	}
}

void auxlcd_screen_backspace(struct auxlcd_screen *screen)
{
	unsigned int x = screen->x ? screen->x - 1 : 0;

	auxlcd_screen_erase(screen, screen->y, x, x + 1);
	/* Beyond the last column, charlcd moves back two columns. */
	if (x >= screen->geometry.columns)
		x--;
	auxlcd_screen_move(screen, x, screen->y);
}

void auxlcd_screen_newline(struct auxlcd_screen *screen)
{
	unsigned int rows = screen->geometry.rows;

	auxlcd_screen_apply_scroll(screen);
	auxlcd_screen_erase(screen, screen->y, screen->x, UINT_MAX);
	if (screen->autoscroll && screen->y == rows - 1) {
		auxlcd_screen_move(screen, 0, rows);
		screen->scroll_pending = true;
	} else {
		auxlcd_screen_move(screen, 0, (screen->y + 1) % rows);
	}
}

/* Shift the whole display by one cell: @steps is 1 for left, -1 for right. */
void auxlcd_screen_shift(struct auxlcd_screen *screen, int steps)
{
	screen->shift = (screen->shift + AUXLCD_SHIFT_STEPS + steps) %
			AUXLCD_SHIFT_STEPS;
}

void auxlcd_screen_set_mode(struct auxlcd_screen *screen, u8 modes, bool on)
{
	if (on)
		screen->modes |= modes;
	else
		screen->modes &= ~modes;
}

/* Set @count glyph rows from CGRAM address @offset, and mark their slots as defined. */
void auxlcd_screen_define(struct auxlcd_screen *screen, unsigned int offset,
			  const u8 *rows, unsigned int count)
{
	for (; count--; offset++) {
		screen->glyphs[offset] = *rows++;
		screen->defined |= BIT(offset / AUXLCD_GLYPH_ROWS);
	}
}

void auxlcd_screen_undefine(struct auxlcd_screen *screen, unsigned int slot)
{
	memset(&screen->glyphs[slot * AUXLCD_GLYPH_ROWS], 0, AUXLCD_GLYPH_ROWS);
	screen->defined &= ~BIT(slot);
}
