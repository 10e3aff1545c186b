// SPDX-License-Identifier: GPL-2.0-only
/* ECMA-48 escape sequences. A few are implemented; the rest are consumed and ignored. */

#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "ansi.h"

#define AUXLCD_SEQUENCE_MAX	64
#define AUXLCD_STRING_MAX	1024

/* Clamp to the screen, like a terminal and unlike charlcd's "x" and "y" commands. */
static void auxlcd_ansi_move(struct auxlcd_screen *screen, int x, int y)
{
	auxlcd_screen_move(screen, clamp(x, 0, screen->geometry.columns - 1),
			   clamp(y, 0, screen->geometry.rows - 1));
}

/* @part: 0 is cursor to end, 1 is start to cursor inclusive, 2 is the whole row. */
static void auxlcd_ansi_erase_line(struct auxlcd_screen *screen, unsigned int part)
{
	if (part <= 2)
		auxlcd_screen_erase(screen, screen->y, part ? 0 : screen->x,
				    part == 1 ? screen->x + 1 : UINT_MAX);
}

static void auxlcd_ansi_erase_display(struct auxlcd_screen *screen,
				      unsigned int part)
{
	unsigned int y;

	if (part == 2)
		auxlcd_screen_clear(screen);
	if (part >= 2)
		return;

	auxlcd_ansi_erase_line(screen, part);
	for (y = 0; y < screen->geometry.rows; y++)
		if (part ? y < screen->y : y > screen->y)
			auxlcd_screen_erase(screen, y, 0, UINT_MAX);

	/* "ESC [ H ESC [ J" is how most terminals clear. */
	if (!part && !screen->x && !screen->y)
		screen->just_cleared = true;
}

static void auxlcd_ansi_modes(const struct auxlcd_ansi *ansi,
			      struct auxlcd_screen *screen, bool on)
{
	unsigned int i;

	for (i = 0; i <= ansi->last; i++) {
		if (ansi->params[i] == 7)
			screen->autowrap = on;
		else if (ansi->params[i] == 25 && on)
			screen->modes |= AUXLCD_MODE_UNDERLINE;
		else if (ansi->params[i] == 25)
			screen->modes &= ~(AUXLCD_MODE_UNDERLINE | AUXLCD_MODE_BLINK);
	}
}

static void auxlcd_ansi_save(struct auxlcd_screen *screen)
{
	auxlcd_screen_apply_scroll(screen);
	screen->saved_x = screen->x;
	screen->saved_y = screen->y;
}

static void auxlcd_ansi_restore(struct auxlcd_screen *screen)
{
	auxlcd_screen_move(screen, screen->saved_x, screen->saved_y);
}

static void auxlcd_ansi_control(const struct auxlcd_ansi *ansi,
				struct auxlcd_screen *screen, u8 final)
{
	int count = ansi->params[0] ?: 1, x, y;

	/* A move relative to the cursor's row must apply a deferred scroll first. */
	if ((final >= 'A' && final <= 'D') || final == 'G')
		auxlcd_screen_apply_scroll(screen);
	x = min(screen->x, screen->geometry.columns - 1U);
	y = screen->y;

	switch (final) {
	case 'A':
		auxlcd_ansi_move(screen, x, y - count);
		break;
	case 'B':
		auxlcd_ansi_move(screen, x, y + count);
		break;
	case 'C':
		auxlcd_ansi_move(screen, x + count, y);
		break;
	case 'D':
		auxlcd_ansi_move(screen, x - count, y);
		break;
	case 'G':
		auxlcd_ansi_move(screen, count - 1, y);
		break;
	case 'H':
		auxlcd_ansi_move(screen, ansi->params[1] - 1, count - 1);
		break;
	case 'J':
		auxlcd_ansi_erase_display(screen, ansi->params[0]);
		break;
	case 'K':
		auxlcd_ansi_erase_line(screen, ansi->params[0]);
		break;
	case 's':
		auxlcd_ansi_save(screen);
		break;
	case 'u':
		auxlcd_ansi_restore(screen);
		break;
	}
}

static void auxlcd_ansi_parameter(struct auxlcd_ansi *ansi, u8 c)
{
	u16 *param = &ansi->params[ansi->last];

	if (isdigit(c))
		*param = min_t(unsigned int, *param * 10 + c - '0', U16_MAX);
	else if (c == ';' && ansi->last < AUXLCD_ANSI_PARAMS - 1)
		ansi->last++;
	else if (c == '?' && ansi->length == 1)
		ansi->dec = true;
	else
		ansi->unsupported = true;
}

static enum auxlcd_ansi_result auxlcd_ansi_csi(struct auxlcd_ansi *ansi,
					       struct auxlcd_screen *screen, u8 c)
{
	if (c < '@') {
		auxlcd_ansi_parameter(ansi, c);
		return AUXLCD_ANSI_MORE;
	}
	if (c == 'L' && ansi->length == 1)
		return AUXLCD_ANSI_CHARLCD;
	if (c == 'm')
		return AUXLCD_ANSI_STYLE;
	if (ansi->unsupported)
		return AUXLCD_ANSI_DONE;

	if (!ansi->dec)
		auxlcd_ansi_control(ansi, screen, c);
	else if (c == 'h' || c == 'l')
		auxlcd_ansi_modes(ansi, screen, c == 'h');
	return AUXLCD_ANSI_DONE;
}

static enum auxlcd_ansi_result auxlcd_ansi_escape(struct auxlcd_ansi *ansi,
						  struct auxlcd_screen *screen, u8 c)
{
	/* Intermediate bytes, as in "ESC ( B" */
	if (c < '0')
		return AUXLCD_ANSI_MORE;
	if (ansi->length > 1)
		return AUXLCD_ANSI_STYLE;

	switch (c) {
	case '[':
		ansi->state = AUXLCD_ANSI_CSI;
		ansi->length = 0;
		return AUXLCD_ANSI_MORE;
	case ']':
	case 'P':
	case 'X':
	case '^':
	case '_':
	case 'k':	/* a window name in screen and tmux */
		ansi->state = AUXLCD_ANSI_STRING;
		ansi->length = 0;
		ansi->limit = AUXLCD_STRING_MAX;
		ansi->unsupported = c != ']';
		return AUXLCD_ANSI_MORE;
	case '7':
		auxlcd_ansi_save(screen);
		break;
	case '8':
		auxlcd_ansi_restore(screen);
		break;
	case 'c':
		auxlcd_screen_reset(screen);
		break;
	}
	return AUXLCD_ANSI_DONE;
}

/*
 * The usual terminator, "ESC \", needs no special case: ESC aborts the string
 * and starts a new sequence, which is ignored.
 */
static enum auxlcd_ansi_result auxlcd_ansi_string(struct auxlcd_ansi *ansi, u8 c)
{
	if (c == '\e' || c == '\n' || c == '\f')
		return AUXLCD_ANSI_BROKEN;

	/* The Linux console's palette commands have no terminator. */
	if (ansi->length == 1 && !ansi->unsupported && c == 'R')
		return AUXLCD_ANSI_DONE;
	if (ansi->length == 1 && !ansi->unsupported && c == 'P')
		ansi->limit = sizeof("Pnrrggbb") - 1;

	return c == '\a' || ansi->length == ansi->limit ? AUXLCD_ANSI_DONE :
							  AUXLCD_ANSI_MORE;
}

enum auxlcd_ansi_result auxlcd_ansi_byte(struct auxlcd_ansi *ansi,
					 struct auxlcd_screen *screen, u8 c)
{
	ansi->length++;
	if (ansi->state == AUXLCD_ANSI_STRING)
		return auxlcd_ansi_string(ansi, c);
	if (c < ' ' || c > '~' || ansi->length > AUXLCD_SEQUENCE_MAX)
		return AUXLCD_ANSI_BROKEN;
	if (ansi->state == AUXLCD_ANSI_CSI)
		return auxlcd_ansi_csi(ansi, screen, c);
	return auxlcd_ansi_escape(ansi, screen, c);
}

/* Return the length of the colour or style sequence at @bytes, or 0 if there is none. */
size_t auxlcd_ansi_style_length(const u8 *bytes, size_t length)
{
	size_t at = 2;

	if (length < 3 || bytes[0] != '\e')
		return 0;

	while (bytes[1] == '[' && at < length - 1 && bytes[at] >= '0' && bytes[at] <= ';')
		at++;
	/* grep adds "ESC [ K" to each colour, and "tput sgr0" has "ESC ( B" or SI. */
	if (!(bytes[1] == '[' && (bytes[at] == 'm' || bytes[at] == 'K')) &&
	    !(bytes[1] == '(' && bytes[at] == 'B'))
		return 0;

	at++;
	return at + (at < length && bytes[at] == AUXLCD_SHIFT_IN);
}
