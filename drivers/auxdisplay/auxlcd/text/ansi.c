// SPDX-License-Identifier: GPL-2.0-only
/* The syntax of ECMA-48 escape sequences. terminal.c carries them out. */

#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "ansi.h"
#include "terminal.h"

#define AUXLCD_SEQUENCE_MAX	64
#define AUXLCD_STRING_MAX	1024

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
	unsigned int i;

	if (c < '@') {
		auxlcd_ansi_parameter(ansi, c);
		return AUXLCD_ANSI_MORE;
	}
	if (c == 'L' && ansi->length == 1 && screen->controls != AUXLCD_CONTROLS_TERMINAL)
		return AUXLCD_ANSI_CHARLCD;
	if (c == 'm')
		return AUXLCD_ANSI_STYLE;
	if (ansi->unsupported)
		return AUXLCD_ANSI_DONE;

	if (c == 'h' || c == 'l') {
		for (i = 0; i <= ansi->last; i++)
			auxlcd_terminal_set_mode(screen, ansi->dec, ansi->params[i], c == 'h');
	} else if (!ansi->dec) {
		auxlcd_terminal_csi(screen, c, ansi->params[0], ansi->params[1]);
	}
	return AUXLCD_ANSI_DONE;
}

static enum auxlcd_ansi_result auxlcd_ansi_escape(struct auxlcd_ansi *ansi,
						  struct auxlcd_screen *screen, u8 c)
{
	/* Intermediate bytes, as in "ESC ( B" */
	if (c < '0') {
		ansi->intermediate = c;
		return AUXLCD_ANSI_MORE;
	}
	if (ansi->length == 2 && (ansi->intermediate == '(' || ansi->intermediate == ')'))
		screen->line_drawing[ansi->intermediate == ')'] = c == '0';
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
	default:
		auxlcd_terminal_escape(screen, c);
		return AUXLCD_ANSI_DONE;
	}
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
