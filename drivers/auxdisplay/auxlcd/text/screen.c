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

	auxlcd_screen_set_mode(screen, AUXLCD_MODE_LEFTWARD | AUXLCD_MODE_SHIFTING, false);
	screen->extended = false;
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
	if (y >= screen->geometry.rows)
		return;

	to = min(to, auxlcd_screen_width(screen, y));
	if (from < to)
		screen->marquees &= ~BIT(y);
	for (; from < to; from++)
		screen->cells[auxlcd_screen_index(screen, from, y)] = ' ';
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
	auxlcd_screen_erase(screen, screen->y, screen->x, screen->x + min(count, left));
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

/* Take the cells beyond the last column into use. */
static void auxlcd_screen_extend(struct auxlcd_screen *screen)
{
	unsigned int count = screen->geometry.columns * screen->geometry.rows;

	if (!screen->extended)
		memset32(&screen->cells[count], ' ', AUXLCD_MAX_CELLS - count);
	screen->extended = true;
}

/* Whether the text has passed the end of its row, in the direction that it runs. */
static bool auxlcd_screen_is_past_end(const struct auxlcd_screen *screen)
{
	if (screen->modes & AUXLCD_MODE_LEFTWARD)
		return screen->row_filled && !screen->x;
	return screen->x >= screen->geometry.columns;
}

/* Store @cell at the cursor, which must be on a cell that is in use. */
static void auxlcd_screen_store(struct auxlcd_screen *screen, u32 cell)
{
	if (screen->insert)
		auxlcd_screen_insert_cells(screen, 1);
	screen->cells[auxlcd_screen_index(screen, screen->x, screen->y)] = cell;
	screen->marquees &= ~BIT(screen->y);
	screen->last = (struct auxlcd_place){ screen->x, screen->y, screen->shift };
	screen->printed = true;
}

/* The row that comes before and after row @y in its DDRAM line, which is a ring. */
static unsigned int auxlcd_screen_next_in_line(const struct auxlcd_screen *screen, unsigned int y)
{
	return auxlcd_geometry_shares_line(&screen->geometry, y) ? y ^ 2 : y;
}

/* Move a cursor that is just past its row's size on to the next cell of the ring. */
static void auxlcd_screen_wrap_in_line(struct auxlcd_screen *screen)
{
	if (screen->x == auxlcd_screen_row_size(screen, screen->y)) {
		screen->x = 0;
		screen->y = auxlcd_screen_next_in_line(screen, screen->y);
	}
}

/* The display shifts with the cursor, so the cursor seems to stand still as the text moves. */
static void auxlcd_screen_put_shifting(struct auxlcd_screen *screen, u32 cell)
{
	int step = screen->modes & AUXLCD_MODE_LEFTWARD ? -1 : 1;

	if (screen->y >= screen->geometry.rows)
		return;

	auxlcd_screen_wrap_in_line(screen);
	if (screen->x >= auxlcd_screen_row_size(screen, screen->y))
		return;

	auxlcd_screen_extend(screen);
	auxlcd_screen_store(screen, cell);
	auxlcd_screen_shift(screen, step);
	if (step < 0 && !screen->x) {
		screen->y = auxlcd_screen_next_in_line(screen, screen->y);
		screen->x = auxlcd_screen_row_size(screen, screen->y);
	}
	screen->x += step;
	screen->row_filled = false;
	auxlcd_screen_wrap_in_line(screen);
}

static void auxlcd_screen_put_leftward(struct auxlcd_screen *screen, u32 cell)
{
	if (auxlcd_screen_is_past_end(screen))
		return;

	if (auxlcd_screen_cells_left(screen))
		auxlcd_screen_store(screen, cell);
	screen->row_filled = !screen->x;
	if (screen->x)
		screen->x--;
}

void auxlcd_screen_put(struct auxlcd_screen *screen, u32 cell)
{
	bool shifting = screen->modes & AUXLCD_MODE_SHIFTING;

	screen->just_cleared = false;
	screen->printed = false;
	if (screen->autowrap && !shifting && auxlcd_screen_is_past_end(screen) &&
	    screen->y < screen->geometry.rows)
		auxlcd_screen_newline(screen);
	auxlcd_screen_apply_scroll(screen);

	if (shifting) {
		auxlcd_screen_put_shifting(screen, cell);
	} else if (screen->modes & AUXLCD_MODE_LEFTWARD) {
		auxlcd_screen_put_leftward(screen, cell);
	} else if (auxlcd_screen_cells_left(screen)) {
		auxlcd_screen_store(screen, cell);
		screen->row_filled = ++screen->x == screen->geometry.columns;
	}
}

/* Print a character, padding the row rather than splitting its cells at the edge. */
static void auxlcd_screen_put_character(struct auxlcd_screen *screen, u32 character)
{
	unsigned int width = auxlcd_charset_width(screen->rom, character), i;
	bool leftward = screen->modes & AUXLCD_MODE_LEFTWARD;
	unsigned int room = leftward ? screen->x + 1 : screen->geometry.columns - screen->x;

	if (room < width && width <= screen->geometry.columns &&
	    !auxlcd_screen_is_past_end(screen) && !(screen->modes & AUXLCD_MODE_SHIFTING))
		while (room--)
			auxlcd_screen_put(screen, ' ');

	/* Leftward, the last cell goes first, so that the character still reads right. */
	for (i = 0; i < width; i++)
		auxlcd_screen_put(screen, auxlcd_unicode_cell(character,
							      leftward ? width - 1 - i : i, width));
}

/* The cell that was just printed, or 0. */
static u32 auxlcd_screen_last_cell(const struct auxlcd_screen *screen)
{
	if (!screen->printed)
		return 0;
	return screen->cells[auxlcd_screen_index(screen, screen->last.x, screen->last.y)];
}

/*
 * Print code point @code, or combine it with the last character printed.
 * @previous is the code point that preceded @code.
 */
void auxlcd_screen_print(struct auxlcd_screen *screen, u32 previous, u32 code)
{
	u32 last = auxlcd_screen_last_cell(screen), joined = last;

	if (!auxlcd_unicode_join(&joined, previous, code)) {
		auxlcd_screen_put_character(screen, code);
	} else if (joined != last) {
		auxlcd_screen_move(screen, screen->last.x, screen->last.y);
		if (screen->modes & AUXLCD_MODE_SHIFTING)
			screen->shift = screen->last.shift;
		if (screen->insert)
			auxlcd_screen_delete_cells(screen, 1);
		auxlcd_screen_put_character(screen, joined);
	}
}

/* Print the character that was just printed, if any, @count more times. */
void auxlcd_screen_repeat(struct auxlcd_screen *screen, unsigned int count)
{
	u32 character = auxlcd_screen_last_cell(screen) & ~AUXLCD_CELL_PART;

	if (!screen->printed)
		return;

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

/* Leftward, a row starts at its last column, and its rest is to the left of the cursor. */
void auxlcd_screen_newline(struct auxlcd_screen *screen)
{
	unsigned int rows = screen->geometry.rows, start = 0, from = screen->x, to = UINT_MAX;

	if (screen->modes & AUXLCD_MODE_LEFTWARD) {
		start = screen->geometry.columns - 1;
		from = 0;
		to = auxlcd_screen_is_past_end(screen) ? 0 : screen->x + 1;
	}

	auxlcd_screen_apply_scroll(screen);
	if (screen->controls == AUXLCD_CONTROLS_CHARLCD)
		auxlcd_screen_erase(screen, screen->y, from, to);

	if ((screen->rows_above || screen->rows_below) &&
	    screen->y == auxlcd_screen_region_end(screen) - 1) {
		auxlcd_screen_scroll(screen, screen->rows_above, 1);
		auxlcd_screen_move(screen, start, screen->y);
	} else if (screen->autoscroll && !screen->rows_below && screen->y == rows - 1) {
		auxlcd_screen_move(screen, start, rows);
		screen->scroll_pending = true;
	} else {
		auxlcd_screen_move(screen, start, (screen->y + 1) % rows);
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
