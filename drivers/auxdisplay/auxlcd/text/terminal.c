// SPDX-License-Identifier: GPL-2.0-only
/* What ECMA-48 and DEC sequences do to the screen. Comments give the standard mnemonics. */

#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "terminal.h"

#define AUXLCD_TAB_WIDTH	8

#define AUXLCD_ANSI_MODE_INSERT		4
#define AUXLCD_ANSI_MODE_NEWLINE	20
#define AUXLCD_DEC_MODE_AUTOWRAP	7
#define AUXLCD_DEC_MODE_CURSOR		25
#define AUXLCD_DEC_MODE_ALT_SCREEN	1049

/* Clamp to the screen, like a terminal and unlike charlcd's "x" and "y" commands. */
static void auxlcd_terminal_move(struct auxlcd_screen *screen, int x, int y)
{
	auxlcd_screen_move(screen, clamp(x, 0, screen->geometry.columns - 1),
			   clamp(y, 0, screen->geometry.rows - 1));
}

/* @part: 0 is cursor to end, 1 is start to cursor inclusive, 2 is the whole row. */
static void auxlcd_terminal_erase_line(struct auxlcd_screen *screen, unsigned int part)
{
	if (part <= 2)
		auxlcd_screen_erase(screen, screen->y, part ? 0 : screen->x,
				    part == 1 ? screen->x + 1 : UINT_MAX);
}

static void auxlcd_terminal_erase_display(struct auxlcd_screen *screen, unsigned int part)
{
	unsigned int y;

	if (part == 2)
		auxlcd_screen_clear(screen);
	if (part >= 2)
		return;

	auxlcd_terminal_erase_line(screen, part);
	for (y = 0; y < screen->geometry.rows; y++)
		if (part ? y < screen->y : y > screen->y)
			auxlcd_screen_erase(screen, y, 0, UINT_MAX);

	/* "ESC [ H ESC [ J" is how most terminals clear. */
	if (!part && !screen->x && !screen->y)
		screen->just_cleared = true;
}

static void auxlcd_terminal_save(struct auxlcd_screen *screen)
{
	auxlcd_screen_apply_scroll(screen);
	screen->saved_x = screen->x;
	screen->saved_y = screen->y;
}

static void auxlcd_terminal_restore(struct auxlcd_screen *screen)
{
	auxlcd_screen_move(screen, screen->saved_x, screen->saved_y);
}

/* @top and @bottom count from 1; 0 stands for the edge of the screen. */
static void auxlcd_terminal_set_region(struct auxlcd_screen *screen, unsigned int top,
				       unsigned int bottom)
{
	unsigned int rows = screen->geometry.rows;

	/* ncurses sends this at start on xterm, linux, tmux and vt100; charlcd programs do not. */
	if (top == 1 && bottom >= rows && screen->controls == AUXLCD_CONTROLS_CHARLCD)
		screen->controls = AUXLCD_CONTROLS_TERMINAL;

	top = top ?: 1;
	bottom = min(bottom ?: rows, rows);
	if (top >= bottom)
		return;

	screen->rows_above = top - 1;
	screen->rows_below = rows - bottom;
	auxlcd_screen_move(screen, 0, 0);
}

/* Move one row down (@step is 1) or up (-1), or scroll if that would leave the region. */
static void auxlcd_terminal_index(struct auxlcd_screen *screen, int step)
{
	unsigned int edge = step > 0 ? auxlcd_screen_region_end(screen) - 1 : screen->rows_above;

	auxlcd_screen_apply_scroll(screen);
	if (screen->y == edge) {
		auxlcd_screen_scroll(screen, screen->rows_above, step);
		step = 0;
	}
	auxlcd_terminal_move(screen, screen->x, screen->y + step);
}

/* Delete @count rows at the cursor, or insert them if @count is negative. */
static void auxlcd_terminal_delete_rows(struct auxlcd_screen *screen, int count)
{
	if (screen->y < screen->rows_above || screen->y >= auxlcd_screen_region_end(screen))
		return;

	auxlcd_screen_scroll(screen, screen->y, count);
	auxlcd_screen_move(screen, 0, screen->y);
}

/* The sequences that act at the cursor, or relative to it, and take a count. */
static void auxlcd_terminal_counted(struct auxlcd_screen *screen, u8 final, int count)
{
	int x = min(screen->x, screen->geometry.columns - 1U), y = screen->y;

	switch (final) {
	case 'A':	/* CUU */
		auxlcd_terminal_move(screen, x, y - count);
		break;
	case 'B':	/* CUD */
		auxlcd_terminal_move(screen, x, y + count);
		break;
	case 'C':	/* CUF */
		auxlcd_terminal_move(screen, x + count, y);
		break;
	case 'D':	/* CUB */
		auxlcd_terminal_move(screen, x - count, y);
		break;
	case 'G':	/* CHA */
		auxlcd_terminal_move(screen, count - 1, y);
		break;
	case 'I':	/* CHT */
		auxlcd_terminal_move(screen, (x / AUXLCD_TAB_WIDTH + count) * AUXLCD_TAB_WIDTH, y);
		break;
	case 'Z':	/* CBT */
		x += AUXLCD_TAB_WIDTH - 1;
		auxlcd_terminal_move(screen, (x / AUXLCD_TAB_WIDTH - count) * AUXLCD_TAB_WIDTH, y);
		break;
	case '@':	/* ICH */
		auxlcd_screen_insert_cells(screen, count);
		break;
	case 'P':	/* DCH */
		auxlcd_screen_delete_cells(screen, count);
		break;
	case 'X':	/* ECH */
		auxlcd_screen_erase(screen, y, screen->x, screen->x + count);
		break;
	case 'L':	/* IL */
		auxlcd_terminal_delete_rows(screen, -count);
		break;
	case 'M':	/* DL */
		auxlcd_terminal_delete_rows(screen, count);
		break;
	case 'S':	/* SU */
		auxlcd_screen_scroll(screen, screen->rows_above, count);
		break;
	case 'T':	/* SD */
		auxlcd_screen_scroll(screen, screen->rows_above, -count);
		break;
	}
}

/* Execute "ESC [ @first ; @second @final". A parameter that was left out is 0. */
void auxlcd_terminal_csi(struct auxlcd_screen *screen, u8 final, u16 first, u16 second)
{
	int count = first ?: 1;

	switch (final) {
	case 'H':	/* CUP */
	case 'f':	/* HVP */
		auxlcd_terminal_move(screen, second - 1, count - 1);
		break;
	case 'd':	/* VPA */
		auxlcd_terminal_move(screen, screen->x, count - 1);
		break;
	case 'J':	/* ED */
		auxlcd_terminal_erase_display(screen, first);
		break;
	case 'K':	/* EL */
		auxlcd_terminal_erase_line(screen, first);
		break;
	case 'b':	/* REP, limited so that a few bytes cannot hold the lock for long */
		auxlcd_screen_repeat(screen, min(count, AUXLCD_MAX_CELLS));
		break;
	case 'r':	/* DECSTBM */
		auxlcd_terminal_set_region(screen, first, second);
		break;
	case 's':	/* SCOSC */
		auxlcd_terminal_save(screen);
		break;
	case 'u':	/* SCORC */
		auxlcd_terminal_restore(screen);
		break;
	case '@' ... 'D':
	case 'G':
	case 'I':
	case 'L':
	case 'M':
	case 'P':
	case 'S':
	case 'T':
	case 'X':
	case 'Z':
		/* These need the cursor's row, which a deferred scroll has yet to make. */
		auxlcd_screen_apply_scroll(screen);
		auxlcd_terminal_counted(screen, final, count);
		break;
	}
}

/* Execute "ESC @final". */
void auxlcd_terminal_escape(struct auxlcd_screen *screen, u8 final)
{
	switch (final) {
	case '7':	/* DECSC */
		auxlcd_terminal_save(screen);
		break;
	case '8':	/* DECRC */
		auxlcd_terminal_restore(screen);
		break;
	case 'D':	/* IND */
		auxlcd_terminal_index(screen, 1);
		break;
	case 'E':	/* NEL */
		auxlcd_terminal_index(screen, 1);
		auxlcd_screen_move(screen, 0, screen->y);
		break;
	case 'M':	/* RI */
		auxlcd_terminal_index(screen, -1);
		break;
	case 'c':	/* RIS */
		auxlcd_screen_reset(screen);
		break;
	}
}

/* Handle BEL, BS, HT and LF in terminal mode; otherwise return false. */
bool auxlcd_terminal_control(struct auxlcd_screen *screen, u8 c)
{
	if (screen->controls != AUXLCD_CONTROLS_TERMINAL)
		return false;

	switch (c) {
	case '\a':
		return true;
	case '\b':
		auxlcd_terminal_csi(screen, 'D', 1, 0);
		return true;
	case '\t':
		auxlcd_terminal_csi(screen, 'I', 1, 0);
		return true;
	case '\n':
		auxlcd_terminal_index(screen, 1);
		return true;
	default:
		return false;
	}
}

/* Set or reset @mode, which is a DEC private mode if @dec. */
void auxlcd_terminal_set_mode(struct auxlcd_screen *screen, bool dec, u16 mode, bool on)
{
	if (!dec) {
		if (mode == AUXLCD_ANSI_MODE_INSERT)
			screen->insert = on;
		else if (mode == AUXLCD_ANSI_MODE_NEWLINE)
			screen->controls = on ? AUXLCD_CONTROLS_NEWLINE : AUXLCD_CONTROLS_CHARLCD;
		return;
	}

	switch (mode) {
	case AUXLCD_DEC_MODE_AUTOWRAP:
		/* curses fills the last cell with autowrap off, and expects to stay on it. */
		if (on && !screen->autowrap && screen->row_filled)
			auxlcd_terminal_move(screen, screen->x, screen->y);
		screen->autowrap = on;
		break;
	case AUXLCD_DEC_MODE_CURSOR:
		auxlcd_screen_set_mode(screen, AUXLCD_MODE_UNDERLINE, on);
		if (!on)
			auxlcd_screen_set_mode(screen, AUXLCD_MODE_BLINK, false);
		break;
	case AUXLCD_DEC_MODE_ALT_SCREEN:
		/* There is only one screen, so a program's last frame stays when it exits. */
		if (on)
			auxlcd_screen_clear(screen);
		break;
	}
}

/* The code point of byte @c in the active character set, or 0 if that is @c's usual one. */
u32 auxlcd_terminal_line_drawing(const struct auxlcd_screen *screen, u8 c)
{
	/* From DEC Special Graphics, with the Linux console's arrows and block */
	static const u16 codes[] = {
		['+'] = 0x2192, [','] = 0x2190, ['-'] = 0x2191, ['.'] = 0x2193,
		['0'] = 0x2588, ['`'] = '+', ['a'] = 0x2592, ['f'] = 0x00b0,
		['g'] = 0x00b1, ['h'] = 0x2591, ['j'] = 0x2518, ['k'] = 0x2510,
		['l'] = 0x250c, ['m'] = 0x2514, ['n'] = 0x253c, ['o'] = 0x2500,
		['p'] = 0x2500, ['q'] = 0x2500, ['r'] = 0x2500, ['s'] = '_',
		['t'] = 0x251c, ['u'] = 0x2524, ['v'] = 0x2534, ['w'] = 0x252c,
		['x'] = 0x2502, ['y'] = 0x2264, ['z'] = 0x2265, ['{'] = 0x03c0,
		['|'] = 0x2260, ['}'] = 0x00a3, ['~'] = 0x00b7,
	};

	return screen->line_drawing[screen->shifted_out] && c < ARRAY_SIZE(codes) ? codes[c] : 0;
}
