// SPDX-License-Identifier: GPL-2.0-only
/* Parser for /dev/lcd: text, control characters and charlcd's escape sequences. */

#include <linux/ctype.h>
#include <linux/hex.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "parser.h"
#include "terminal.h"

/*
 * Parse any number of coordinates, as in "x12y3;". If one is malformed, all are
 * ignored. As in charlcd, the row is taken modulo 4.
 */
static void auxlcd_parser_goto(struct auxlcd_screen *screen, const u8 *text)
{
	unsigned int x = screen->x, y = screen->y;

	while (*text != ';') {
		unsigned int value = 0;
		u8 axis = *text++;

		if ((axis != 'x' && axis != 'y') || !isdigit(*text))
			return;
		while (isdigit(*text))
			value = min_t(unsigned int, value * 10 + *text++ - '0',
				      U16_MAX);
		if (axis == 'x')
			x = value;
		else
			y = value % AUXLCD_MAX_ROWS;
	}
	auxlcd_screen_move(screen, x, y);
}

/*
 * Parse a slot digit, pairs of hex digits and ";". As in charlcd, a non-hex
 * character still counts as a digit; in place of a low nibble, it makes the
 * next pair be ORed into the same glyph row.
 */
static void auxlcd_parser_glyph(struct auxlcd_screen *screen, const u8 *text,
				unsigned int length)
{
	unsigned int slot = text[0] - '0', count = 0, i;
	u8 rows[AUXLCD_GLYPH_ROWS] = {};

	if (slot >= AUXLCD_GLYPHS)
		return;

	for (i = 1; i + 1 < length && count < AUXLCD_GLYPH_ROWS; i += 2) {
		int high = hex_to_bin(text[i]), low = hex_to_bin(text[i + 1]);

		if (high >= 0)
			rows[count] |= high << 4;
		if (low >= 0)
			rows[count++] |= low;
	}
	auxlcd_screen_define(screen, slot * AUXLCD_GLYPH_ROWS, rows, count);
}

static u8 auxlcd_parser_mode(u8 letter)
{
	switch (letter) {
	case 'D':
	case 'd':
		return AUXLCD_MODE_DISPLAY;
	case 'C':
	case 'c':
		return AUXLCD_MODE_UNDERLINE;
	case 'B':
	case 'b':
		return AUXLCD_MODE_BLINK;
	case 'F':
	case 'f':
		return AUXLCD_MODE_TALL_FONT;
	case 'N':
	case 'n':
		return AUXLCD_MODE_TWO_LINES;
	case 'S':
	case 's':
		return AUXLCD_MODE_SHIFTING;
	default:
		return 0;
	}
}

/* Execute "ESC [ L" @letter. Returns false if there is no such command. */
static bool auxlcd_parser_letter(struct auxlcd_parser *parser,
				 struct auxlcd_screen *screen, u8 letter)
{
	u8 mode;

	switch (letter) {
	case '+':
		parser->actions |= AUXLCD_ACTION_LIGHT_ON;
		return true;
	case '-':
		parser->actions &= ~AUXLCD_ACTION_LIGHT_ON;
		parser->actions |= AUXLCD_ACTION_LIGHT_OFF;
		return true;
	case '*':
		parser->actions |= AUXLCD_ACTION_FLASH;
		return true;
	case 'l':
		if (screen->x)
			auxlcd_screen_move(screen, screen->x - 1, screen->y);
		return true;
	case 'r':
		if (screen->x < screen->geometry.columns)
			auxlcd_screen_move(screen, screen->x + 1, screen->y);
		return true;
	case '<':
	case '>':
		auxlcd_screen_set_mode(screen, AUXLCD_MODE_LEFTWARD, letter == '<');
		return true;
	case 'L':
		auxlcd_screen_shift(screen, 1);
		return true;
	case 'R':
		auxlcd_screen_shift(screen, -1);
		return true;
	case 'k':
		auxlcd_screen_erase(screen, screen->y, screen->x, UINT_MAX);
		return true;
	case 'I':
		auxlcd_screen_reset(screen);
		screen->modes |= AUXLCD_MODE_UNDERLINE | AUXLCD_MODE_BLINK;
		parser->actions |= AUXLCD_ACTION_REINIT;
		return true;
	default:
		mode = auxlcd_parser_mode(letter);
		auxlcd_screen_set_mode(screen, mode, isupper(letter));
		return mode;
	}
}

/* Parse a byte after "ESC [ L". Returns false if @c is not part of the sequence. */
static bool auxlcd_parser_command(struct auxlcd_parser *parser,
				  struct auxlcd_screen *screen, u8 c)
{
	if (!parser->length && c != 'G' && c != 'x' && c != 'y') {
		parser->state = AUXLCD_PARSER_TEXT;
		return auxlcd_parser_letter(parser, screen, c);
	}
	if (c == '\n' || c == '\e')
		return false;

	parser->command[parser->length++] = c;
	if (c == ';' && parser->command[0] == 'G')
		auxlcd_parser_glyph(screen, parser->command + 1,
				    parser->length - 1);
	else if (c == ';')
		auxlcd_parser_goto(screen, parser->command);

	if (c == ';' || parser->length == AUXLCD_COMMAND_MAX)
		parser->state = AUXLCD_PARSER_TEXT;
	return true;
}

/*
 * Print the bytes of an incomplete UTF-8 sequence as ROM codes on @copy, a copy
 * of the screen. The sequence stays pending, so a lone "\xdf" shows at once
 * while "\xc3" can still become a letter.
 */
void auxlcd_parser_show_partial(const struct auxlcd_parser *parser, struct auxlcd_screen *copy)
{
	unsigned int i;

	for (i = 0; i < parser->partial_length; i++)
		auxlcd_screen_put(copy, AUXLCD_CELL_RAW | parser->partial[i]);
}

/* Give up on an incomplete UTF-8 sequence, and print its bytes as ROM codes. */
void auxlcd_parser_flush_partial(struct auxlcd_parser *parser, struct auxlcd_screen *screen)
{
	auxlcd_parser_show_partial(parser, screen);
	parser->partial_length = 0;
}

/* Returns false if @c neither starts nor continues a UTF-8 character. */
static bool auxlcd_parser_multibyte(struct auxlcd_parser *parser,
				    struct auxlcd_screen *screen, u8 c)
{
	unsigned int used;
	u32 code;

	parser->partial[parser->partial_length] = c;
	used = auxlcd_utf8_decode(parser->partial, parser->partial_length + 1, &code);
	if (used == 1) {
		auxlcd_parser_flush_partial(parser, screen);
		return false;
	}

	parser->partial_length = used ? 0 : parser->partial_length + 1;
	if (!used)
		return true;

	auxlcd_screen_print(screen, parser->previous, code);
	parser->previous = code;
	return true;
}

static void auxlcd_parser_printable(struct auxlcd_parser *parser,
				    struct auxlcd_screen *screen, u8 c)
{
	u32 cell = auxlcd_encoding_byte(screen->encoding, c);
	u32 symbol = auxlcd_terminal_line_drawing(screen, c);

	if (symbol)
		auxlcd_screen_print(screen, 0, symbol);
	else if (isascii(c))
		auxlcd_screen_put(screen, cell);
	else if (screen->encoding != AUXLCD_UTF8 || !auxlcd_parser_multibyte(parser, screen, c))
		auxlcd_screen_print(screen, 0, cell);
}

static void auxlcd_parser_text(struct auxlcd_parser *parser,
			       struct auxlcd_screen *screen, u8 c)
{
	bool after_style = parser->state == AUXLCD_PARSER_AFTER_STYLE;
	bool after_cr = parser->after_cr;

	parser->state = AUXLCD_PARSER_TEXT;

	/* SO and SI are also glyph codes. Many terminal types send them after a style. */
	if ((c == AUXLCD_SHIFT_OUT || c == AUXLCD_SHIFT_IN) &&
	    (after_style || screen->encoding != AUXLCD_RAW)) {
		screen->shifted_out = c == AUXLCD_SHIFT_OUT;
		return;
	}

	parser->after_cr = c == '\r' || (c == '\e' && after_cr);
	if (auxlcd_terminal_control(screen, c))
		return;

	switch (c) {
	case '\e':
		parser->state = AUXLCD_PARSER_ANSI;
		memset(&parser->ansi, 0, sizeof(parser->ansi));
		break;
	case '\b':
		auxlcd_screen_backspace(screen);
		break;
	case '\f':
		auxlcd_screen_form_feed(screen);
		break;
	case '\n':
		/* LF erases to the end of the row, so undo a CR first to keep the text. */
		if (after_cr) {
			auxlcd_screen_move(screen, parser->cr_x, screen->y);
			screen->row_filled = parser->cr_row_filled;
		}
		auxlcd_screen_newline(screen);
		break;
	case '\r':
		if (!after_cr) {
			parser->cr_x = screen->x;
			parser->cr_row_filled = screen->row_filled;
		}
		auxlcd_screen_move(screen, 0, screen->y);
		break;
	case '\t':
		auxlcd_screen_put(screen, ' ');
		break;
	default:
		auxlcd_parser_printable(parser, screen, c);
		break;
	}
}

/* Parse a byte after ESC. Returns false if @c is not part of the sequence. */
static bool auxlcd_parser_escape(struct auxlcd_parser *parser,
				 struct auxlcd_screen *screen, u8 c)
{
	enum auxlcd_ansi_result result = auxlcd_ansi_byte(&parser->ansi, screen, c);

	switch (result) {
	case AUXLCD_ANSI_MORE:
		return true;
	case AUXLCD_ANSI_STYLE:
		parser->state = AUXLCD_PARSER_AFTER_STYLE;
		return true;
	case AUXLCD_ANSI_CHARLCD:
		parser->state = AUXLCD_PARSER_COMMAND;
		parser->length = 0;
		break;
	case AUXLCD_ANSI_DONE:
	case AUXLCD_ANSI_BROKEN:
		parser->state = AUXLCD_PARSER_TEXT;
		break;
	}
	parser->after_cr = false;
	return result != AUXLCD_ANSI_BROKEN;
}

static void auxlcd_parser_byte(struct auxlcd_parser *parser,
			       struct auxlcd_screen *screen, u8 c)
{
	if (parser->partial_length && auxlcd_parser_multibyte(parser, screen, c))
		return;
	if (parser->state == AUXLCD_PARSER_ANSI &&
	    auxlcd_parser_escape(parser, screen, c))
		return;
	if (parser->state == AUXLCD_PARSER_COMMAND &&
	    auxlcd_parser_command(parser, screen, c))
		return;
	auxlcd_parser_text(parser, screen, c);
}

/* End the stream: flush incomplete UTF-8, and drop an incomplete escape sequence. */
void auxlcd_parser_reset(struct auxlcd_parser *parser, struct auxlcd_screen *screen)
{
	auxlcd_parser_flush_partial(parser, screen);
	parser->state = AUXLCD_PARSER_TEXT;
	parser->after_cr = false;
}

/* Apply @bytes to @screen. Returns the AUXLCD_ACTION_* bits they raised. */
unsigned int auxlcd_parser_feed(struct auxlcd_parser *parser,
				struct auxlcd_screen *screen,
				const u8 *bytes, size_t count)
{
	parser->actions = 0;
	while (count--)
		auxlcd_parser_byte(parser, screen, *bytes++);
	return parser->actions;
}
