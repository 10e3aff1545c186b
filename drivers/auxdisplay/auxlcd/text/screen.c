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

/* Return to the state that probe left, except for glyphs and the sysfs settings. */
void auxlcd_screen_reset(struct auxlcd_screen *screen)
{
	screen->saved_x = 0;
	screen->saved_y = 0;
	screen->modes = AUXLCD_MODE_DISPLAY;
	if (screen->geometry.rows > 1 || screen->geometry.split)
		screen->modes |= AUXLCD_MODE_TWO_LINES;
	auxlcd_screen_form_feed(screen);
}

/* Clear, and end any mode that a terminal program may have left on. */
void auxlcd_screen_form_feed(struct auxlcd_screen *screen)
{
	screen->rows_above = 0;
	screen->rows_below = 0;
	screen->insert = false;
	screen->controls = AUXLCD_CONTROLS_CHARLCD;
	screen->line_drawing[0] = false;
	screen->line_drawing[1] = false;
	screen->shifted_out = false;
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
	screen->marquees &= ~BIT(y);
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

/* The number of cells from the cursor to the end of its row; 0 if it is off the screen. */
static unsigned int auxlcd_screen_cells_left(const struct auxlcd_screen *screen)
{
	if (screen->x >= screen->geometry.columns || screen->y >= screen->geometry.rows)
		return 0;
	return screen->geometry.columns - screen->x;
}

static u32 *auxlcd_screen_cursor_cell(struct auxlcd_screen *screen)
{
	return &screen->cells[screen->y * screen->geometry.columns + screen->x];
}

/* Insert @count blanks at the cursor. Cells that pass the last column are lost. */
void auxlcd_screen_insert_cells(struct auxlcd_screen *screen, unsigned int count)
{
	unsigned int left = auxlcd_screen_cells_left(screen);

	if (count < left) {
		u32 *cell = auxlcd_screen_cursor_cell(screen);

		memmove(cell + count, cell, (left - count) * sizeof(*cell));
	}
	auxlcd_screen_erase(screen, screen->y, screen->x, screen->x + count);
}

/* Delete @count cells at the cursor. Blanks fill the end of the row. */
void auxlcd_screen_delete_cells(struct auxlcd_screen *screen, unsigned int count)
{
	unsigned int left = auxlcd_screen_cells_left(screen), kept = 0;

	if (count < left) {
		u32 *cell = auxlcd_screen_cursor_cell(screen);

		kept = left - count;
		memmove(cell, cell + count, kept * sizeof(*cell));
	}
	auxlcd_screen_erase(screen, screen->y, screen->x + kept, UINT_MAX);
}

/*
 * Move the rows from @top to the end of the scroll region up by @count, or down if
 * @count is negative. A marquee in one of them stops, as it is tied to its row number.
 */
void auxlcd_screen_scroll(struct auxlcd_screen *screen, int top, int count)
{
	int columns = screen->geometry.columns, end = auxlcd_screen_region_end(screen), i;

	for (i = 0; i < end - top; i++) {
		int to = count > 0 ? top + i : end - 1 - i;
		int from = to + count;

		auxlcd_screen_erase(screen, to, 0, UINT_MAX);
		if (from >= top && from < end)
			memcpy(&screen->cells[to * columns], &screen->cells[from * columns],
			       columns * sizeof(*screen->cells));
	}
	screen->printed = false;
}

/* Apply a deferred scroll. While one is pending, the cursor is below the last row. */
void auxlcd_screen_apply_scroll(struct auxlcd_screen *screen)
{
	unsigned int rows = screen->geometry.rows;

	if (!screen->scroll_pending)
		return;

	auxlcd_screen_move(screen, screen->x, screen->autoscroll ? rows - 1 : 0);
	if (screen->autoscroll)
		auxlcd_screen_scroll(screen, screen->rows_above, 1);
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
	if (!auxlcd_screen_cells_left(screen))
		return;

	if (screen->insert)
		auxlcd_screen_insert_cells(screen, 1);
	*auxlcd_screen_cursor_cell(screen) = cell;
	screen->x++;
	screen->marquees &= ~BIT(screen->y);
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
		last = auxlcd_screen_cursor_cell(screen)[-1];

	joined = last;
	if (!auxlcd_unicode_join(&joined, previous, code)) {
		auxlcd_screen_put_character(screen, code);
	} else if (joined != last) {
		screen->x--;
		if (screen->insert)
			auxlcd_screen_delete_cells(screen, 1);
		auxlcd_screen_put_character(screen, joined);
	}
}

/* Print the character that was just printed, if any, @count more times. */
void auxlcd_screen_repeat(struct auxlcd_screen *screen, unsigned int count)
{
	u32 character;

	if (!screen->printed)
		return;

	character = auxlcd_screen_cursor_cell(screen)[-1] & ~AUXLCD_CELL_PART;
	while (count--)
		auxlcd_screen_put_character(screen, character);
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
	if (screen->controls == AUXLCD_CONTROLS_CHARLCD)
		auxlcd_screen_erase(screen, screen->y, screen->x, UINT_MAX);

	if ((screen->rows_above || screen->rows_below) &&
	    screen->y == auxlcd_screen_region_end(screen) - 1) {
		auxlcd_screen_scroll(screen, screen->rows_above, 1);
		auxlcd_screen_move(screen, 0, screen->y);
	} else if (screen->autoscroll && !screen->rows_below && screen->y == rows - 1) {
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
