/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_SCREEN_H
#define _AUXLCD_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../chip/hd44780.h"
#include "charset.h"
#include "encoding.h"

#define AUXLCD_MAX_ROWS		4
#define AUXLCD_MAX_COLUMNS	64
#define AUXLCD_MAX_CELLS	160

#define AUXLCD_GLYPHS		8

/* A multiple of every DDRAM line's size, so the display shift can wrap here. */
#define AUXLCD_SHIFT_STEPS	80

#define AUXLCD_MODE_DISPLAY	BIT(0)
#define AUXLCD_MODE_UNDERLINE	BIT(1)
#define AUXLCD_MODE_BLINK	BIT(2)
#define AUXLCD_MODE_TALL_FONT	BIT(3)
#define AUXLCD_MODE_TWO_LINES	BIT(4)
/* Entry mode's I/D, inverted, and S. They act on the screen; the controller's own stay fixed. */
#define AUXLCD_MODE_LEFTWARD	BIT(5)
#define AUXLCD_MODE_SHIFTING	BIT(6)

/**
 * enum auxlcd_controls - how to treat the controls on which charlcd and terminals differ
 * @AUXLCD_CONTROLS_CHARLCD: as charlcd does
 * @AUXLCD_CONTROLS_NEWLINE: the same, but a newline does not erase the rest of its row
 * @AUXLCD_CONTROLS_TERMINAL: as a terminal does, for BEL, BS, HT, LF and "ESC [ L"
 */
enum auxlcd_controls {
	AUXLCD_CONTROLS_CHARLCD,
	AUXLCD_CONTROLS_NEWLINE,
	AUXLCD_CONTROLS_TERMINAL,
};

/**
 * struct auxlcd_geometry - the size and DDRAM layout of a panel
 * @columns: cells per row
 * @rows: number of rows
 * @stride: DDRAM bytes per row; with one controller, rows 2 and 3 start at this
 *	offset in the lines of rows 0 and 1
 * @controllers: 2 if rows 2 and 3 have their own controller, else 1
 * @split: the right half of the single row is the second DDRAM line
 * @lines: 3 or 4 if the controller has that many DDRAM lines, one for each row; else 0
 */
struct auxlcd_geometry {
	u8 columns;
	u8 rows;
	u8 stride;
	u8 controllers;
	bool split;
	u8 lines;
};

/* Whether row @y has its DDRAM line in common with row @y ^ 2 */
static inline bool auxlcd_geometry_shares_line(const struct auxlcd_geometry *geometry,
					       unsigned int y)
{
	return geometry->controllers == 1 && !geometry->lines && (y ^ 2) < geometry->rows;
}

/**
 * struct auxlcd_place - where a character was printed
 * @x: its column
 * @y: its row
 * @shift: the display shift before it
 */
struct auxlcd_place {
	u8 x;
	u8 y;
	u8 shift;
};

/**
 * struct auxlcd_screen - the text, cursor and modes to show, in memory
 * @geometry: size and DDRAM layout
 * @rows_above: rows above the scroll region
 * @rows_below: rows below the scroll region
 * @insert: a printed character moves the rest of its row to the right
 * @cells: the text in row-major order, and then the cells beyond the last column; see
 *	unicode.h for the format
 * @extended: the cells beyond the last column are in use; only shifting text reaches them
 * @glyphs: user-defined glyphs in CGRAM layout; zero where undefined
 * @x: cursor column; may lie outside the screen
 * @y: cursor row; may lie outside the screen
 * @saved_x: column of the saved cursor
 * @saved_y: row of the saved cursor
 * @line_drawing: whether the character sets G0 and G1 are the line-drawing set
 * @shifted_out: G1 is active rather than G0
 * @modes: AUXLCD_MODE_* bits
 * @shift: display shift to the left, in cells
 * @defined: bitmask of the CGRAM slots that have a user-defined glyph
 * @marquees: bitmask of the rows that are marquees: they show a moving part of a longer text
 * @slots_needed: for each marquee, the CGRAM slots that its whole text needs
 *	to be readable
 * @rom: the controllers' character ROM
 * @encoding: the encoding of written text
 * @autowrap: text past the last column wraps instead of being dropped
 * @autoscroll: a newline on the last row scrolls up instead of going to row 0
 * @scroll_pending: that scroll is deferred until more output follows
 * @controls: an enum auxlcd_controls
 * @printed: the cell at @last was just printed, so a combining mark may modify it
 * @last: the place of that cell
 * @row_filled: text reached the last column, or leftward text the first, so the cursor
 *	is shown on that cell
 * @just_cleared: the screen was cleared, and a redraw is expected but has not begun
 */
struct auxlcd_screen {
	struct auxlcd_geometry geometry;
	u8 rows_above;
	u8 rows_below;
	bool insert;
	bool extended;
	u32 cells[AUXLCD_MAX_CELLS];
	u8 glyphs[AUXLCD_GLYPHS * AUXLCD_GLYPH_ROWS];
	unsigned int x;
	unsigned int y;
	unsigned int saved_x;
	u8 saved_y;
	bool line_drawing[2];
	bool shifted_out;
	u8 modes;
	u8 shift;
	u8 defined;
	u8 marquees;
	u8 slots_needed[AUXLCD_MAX_ROWS];
	enum auxlcd_rom rom;
	enum auxlcd_encoding encoding;
	bool autowrap;
	bool autoscroll;
	bool scroll_pending;
	u8 controls;
	bool printed;
	struct auxlcd_place last;
	bool row_filled;
	bool just_cleared;
};

/* The first row below the scroll region */
static inline unsigned int auxlcd_screen_region_end(const struct auxlcd_screen *screen)
{
	return screen->geometry.rows - screen->rows_below;
}

/* The cells of row @y that DDRAM has: those that show, and those that a shift brings in */
static inline unsigned int auxlcd_screen_row_size(const struct auxlcd_screen *screen,
						  unsigned int y)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;

	if (geometry->rows == 1 && !geometry->split)
		return HD44780_DDRAM_SIZE;
	if (geometry->lines || geometry->rows == 1)
		return geometry->stride;
	if (!auxlcd_geometry_shares_line(geometry, y))
		return HD44780_LINE_SIZE;
	return y < 2 ? geometry->stride : HD44780_LINE_SIZE - geometry->stride;
}

/* The cells of row @y that are in use */
static inline unsigned int auxlcd_screen_width(const struct auxlcd_screen *screen, unsigned int y)
{
	return screen->extended ? auxlcd_screen_row_size(screen, y) : screen->geometry.columns;
}

/* The index in @screen->cells of a cell within its row's size */
static inline unsigned int auxlcd_screen_index(const struct auxlcd_screen *screen, unsigned int x,
					       unsigned int y)
{
	unsigned int columns = screen->geometry.columns, rows = screen->geometry.rows;

	if (x < columns)
		return y * columns + x;
	return rows * columns + y * (AUXLCD_MAX_CELLS / rows - columns) + x - columns;
}

/* Whether the 5x10 font is in effect. A controller has it only in one-line mode. */
static inline bool auxlcd_screen_is_tall(const struct auxlcd_screen *screen)
{
	return screen->modes & AUXLCD_MODE_TALL_FONT && !screen->geometry.lines &&
	       !(screen->modes & AUXLCD_MODE_TWO_LINES);
}

void auxlcd_screen_init(struct auxlcd_screen *screen,
			const struct auxlcd_geometry *geometry);
void auxlcd_screen_reset(struct auxlcd_screen *screen);
void auxlcd_screen_form_feed(struct auxlcd_screen *screen);
void auxlcd_screen_clear(struct auxlcd_screen *screen);
void auxlcd_screen_erase(struct auxlcd_screen *screen, unsigned int y,
			 unsigned int from, unsigned int to);
void auxlcd_screen_move(struct auxlcd_screen *screen, unsigned int x,
			unsigned int y);
void auxlcd_screen_insert_cells(struct auxlcd_screen *screen, unsigned int count);
void auxlcd_screen_delete_cells(struct auxlcd_screen *screen, unsigned int count);
void auxlcd_screen_scroll(struct auxlcd_screen *screen, int top, int count);
void auxlcd_screen_apply_scroll(struct auxlcd_screen *screen);
void auxlcd_screen_put(struct auxlcd_screen *screen, u32 cell);
void auxlcd_screen_print(struct auxlcd_screen *screen, u32 previous, u32 code);
void auxlcd_screen_repeat(struct auxlcd_screen *screen, unsigned int count);
void auxlcd_screen_backspace(struct auxlcd_screen *screen);
void auxlcd_screen_newline(struct auxlcd_screen *screen);
void auxlcd_screen_shift(struct auxlcd_screen *screen, int steps);
void auxlcd_screen_set_mode(struct auxlcd_screen *screen, u8 modes, bool on);
void auxlcd_screen_define(struct auxlcd_screen *screen, unsigned int offset,
			  const u8 *rows, unsigned int count);
void auxlcd_screen_undefine(struct auxlcd_screen *screen, unsigned int slot);

#endif
