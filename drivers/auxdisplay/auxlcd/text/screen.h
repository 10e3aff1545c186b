/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_SCREEN_H
#define _AUXLCD_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "charset.h"
#include "encoding.h"

#define AUXLCD_MAX_ROWS		4
#define AUXLCD_MAX_COLUMNS	64
#define AUXLCD_MAX_CELLS	160

#define AUXLCD_GLYPHS		8

/* The display shift comes full circle after this many steps. */
#define AUXLCD_SHIFT_STEPS	80

#define AUXLCD_MODE_DISPLAY	BIT(0)
#define AUXLCD_MODE_UNDERLINE	BIT(1)
#define AUXLCD_MODE_BLINK	BIT(2)
#define AUXLCD_MODE_TALL_FONT	BIT(3)
#define AUXLCD_MODE_TWO_LINES	BIT(4)

/**
 * struct auxlcd_geometry - the shape of a display
 * @columns: cells in a row
 * @rows: rows of cells
 * @stride: memory set aside for a row; rows 2 and 3 start this far in
 * @controllers: 2 if the lower half has a controller of its own, else 1
 * @split: the right half of the only row is the controller's second line
 */
struct auxlcd_geometry {
	u8 columns;
	u8 rows;
	u8 stride;
	u8 controllers;
	bool split;
};

/**
 * struct auxlcd_screen - what the display is to show
 * @geometry: its shape
 * @cells: the text, row after row
 * @glyphs: the users' glyphs, top row first; zero where free
 * @x: cursor column; may lie outside the screen
 * @y: cursor row; may lie outside the screen
 * @saved_x: column of the saved cursor
 * @saved_y: row of the saved cursor
 * @modes: AUXLCD_MODE_* bits
 * @shift: steps that the display has moved to the left
 * @defined: a bit for each glyph that a user has defined
 * @scrolling: a bit for each row that holds a window on a longer text
 * @slots_needed: for such a row, how many slots the whole text needs to be readable
 * @rom: the controllers' character ROM
 * @encoding: how text arrives
 * @autowrap: text goes on in the next row instead of being dropped
 * @autoscroll: a newline on the last row scrolls instead of going to the first
 * @scroll_pending: such a newline has come, and waits for something to follow it
 * @printed: the cell before the cursor is the last thing that was written
 * @row_filled: text ran up to the edge, so the cursor shows on the last cell
 * @just_cleared: nothing was printed since the screen was erased
 */
struct auxlcd_screen {
	struct auxlcd_geometry geometry;
	u32 cells[AUXLCD_MAX_CELLS];
	u8 glyphs[AUXLCD_GLYPHS * AUXLCD_GLYPH_ROWS];
	unsigned int x;
	unsigned int y;
	unsigned int saved_x;
	unsigned int saved_y;
	u8 modes;
	u8 shift;
	u8 defined;
	u8 scrolling;
	u8 slots_needed[AUXLCD_MAX_ROWS];
	enum auxlcd_rom rom;
	enum auxlcd_encoding encoding;
	bool autowrap;
	bool autoscroll;
	bool scroll_pending;
	bool printed;
	bool row_filled;
	bool just_cleared;
};

void auxlcd_screen_init(struct auxlcd_screen *screen,
			const struct auxlcd_geometry *geometry);
void auxlcd_screen_reset(struct auxlcd_screen *screen);
void auxlcd_screen_clear(struct auxlcd_screen *screen);
void auxlcd_screen_erase(struct auxlcd_screen *screen, unsigned int y,
			 unsigned int from, unsigned int to);
void auxlcd_screen_move(struct auxlcd_screen *screen, unsigned int x,
			unsigned int y);
void auxlcd_screen_apply_scroll(struct auxlcd_screen *screen);
void auxlcd_screen_put(struct auxlcd_screen *screen, u32 cell);
void auxlcd_screen_print(struct auxlcd_screen *screen, u32 previous, u32 code);
void auxlcd_screen_backspace(struct auxlcd_screen *screen);
void auxlcd_screen_newline(struct auxlcd_screen *screen);
void auxlcd_screen_shift(struct auxlcd_screen *screen, int steps);
void auxlcd_screen_set_mode(struct auxlcd_screen *screen, u8 modes, bool on);
void auxlcd_screen_define(struct auxlcd_screen *screen, unsigned int offset,
			  const u8 *rows, unsigned int count);
void auxlcd_screen_undefine(struct auxlcd_screen *screen, unsigned int slot);

#endif
