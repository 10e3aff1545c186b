// SPDX-License-Identifier: GPL-2.0-only
/* Writing and reading a whole row as a string, and marquees for text that does not fit. */

#include <linux/ctype.h>
#include <linux/errno.h>

#include "ansi.h"
#include "row.h"
#include "slots.h"

/* Blank cells between repetitions of a marquee's text */
#define AUXLCD_ROW_GAP	3

static unsigned int auxlcd_row_length(const struct auxlcd_row *row)
{
	return row->length - row->head - row->tail;
}

static unsigned int auxlcd_row_columns(const struct auxlcd_row *row,
				       const struct auxlcd_screen *screen)
{
	return screen->geometry.columns - row->left_margin - row->right_margin;
}

/* Decode the code point at byte offset @at. Returns its length in bytes. */
static unsigned int auxlcd_row_decode(const struct auxlcd_row *row, unsigned int at, u32 *code)
{
	const u8 *bytes = row->bytes + row->head + at;

	*code = auxlcd_encoding_byte(row->encoding, *bytes == '\t' ? ' ' : *bytes);
	if (row->encoding != AUXLCD_UTF8 || isascii(*bytes))
		return 1;

	/* No more bytes will follow, so an incomplete sequence is taken as ROM codes. */
	return auxlcd_utf8_decode(bytes, auxlcd_row_length(row) - at, code) ?: 1;
}

/* Decode the next character, with its combining marks. Returns false at the end. */
static bool auxlcd_row_next_character(const struct auxlcd_row *row, struct auxlcd_row_position *at)
{
	u32 previous = 0, next;
	bool found = false;
	unsigned int used;

	for (; at->byte < auxlcd_row_length(row); at->byte += used, previous = next) {
		used = auxlcd_row_decode(row, at->byte, &next);
		if (!found) {
			at->character = next;
			found = auxlcd_unicode_is_visible(next);
		} else if (auxlcd_charset_is_code(next) ||
			   !auxlcd_unicode_join(&at->character, previous, next)) {
			break;
		}
	}
	return found;
}

/* Read the cell at @at, and move past it. Returns false at the end of the text. */
bool auxlcd_row_next(const struct auxlcd_row *row, struct auxlcd_row_position *at, u32 *cell)
{
	if (at->part == at->width) {
		if (!auxlcd_row_next_character(row, at))
			return false;

		at->width = auxlcd_charset_width(row->rom, at->character);
		at->part = 0;
	}
	*cell = auxlcd_unicode_cell(at->character, at->part++, at->width);
	at->cell++;
	return true;
}

/**
 * auxlcd_row_clean() - copy a row's text without style sequences or trailing blank
 *	lines
 * @text: output buffer of at least min(@length, AUXLCD_ROW_MAX) bytes
 * @bytes: the input
 * @length: length of @bytes
 *
 * Return: the length of @text; -E2BIG if it exceeds AUXLCD_ROW_MAX; or -EINVAL for a
 * second line, a backspace, a form feed or any other escape sequence.
 */
int auxlcd_row_clean(u8 *text, const u8 *bytes, size_t length)
{
	size_t kept = 0, at, style;
	bool ended = false;

	for (at = 0; at < length; at++) {
		u8 c = bytes[at];

		style = auxlcd_ansi_style_length(bytes + at, length - at);
		if (style) {
			at += style - 1;
			continue;
		}
		if (c == '\n' || c == '\r' || (ended && (c == ' ' || c == '\t'))) {
			ended = true;
			continue;
		}

		if (ended || c == '\b' || c == '\f' || c == '\e')
			return -EINVAL;
		if (kept == AUXLCD_ROW_MAX)
			return -E2BIG;
		text[kept++] = c;
	}
	return kept;
}

/* Count the cells and CGRAM slots that the text needs. Cached until the ROM changes. */
void auxlcd_row_measure(struct auxlcd_row *row, enum auxlcd_rom rom)
{
	struct auxlcd_row_position at = {};
	struct auxlcd_glyph_set needed = {};
	u32 cell;

	if (row->measured && row->rom == rom)
		return;

	row->measured = true;
	row->rom = rom;
	row->left = at;
	while (auxlcd_row_next(row, &at, &cell))
		auxlcd_glyph_set_add_needed(&needed, rom, cell);
	row->cells = at.cell;
	row->slots_needed = needed.count;
}

static bool auxlcd_row_same_start(const struct auxlcd_row *a, const struct auxlcd_row *b,
				  unsigned int columns)
{
	struct auxlcd_row_position in_a = {}, in_b = {};
	u32 cell_a, cell_b;

	while (in_a.cell < columns)
		if (!auxlcd_row_next(a, &in_a, &cell_a) || !auxlcd_row_next(b, &in_b, &cell_b) ||
		    cell_a != cell_b)
			return false;
	return true;
}

/*
 * If @row is only an edit of @old, such as an updated time, give it the
 * offset of @old and return true. An edit is a text of the same width, or with
 * the same first screenful.
 */
bool auxlcd_row_keep_offset(struct auxlcd_row *row, const struct auxlcd_row *old,
			    const struct auxlcd_screen *screen)
{
	auxlcd_row_measure(row, screen->rom);
	if (row->cells != old->cells &&
	    !auxlcd_row_same_start(row, old, auxlcd_row_columns(row, screen)))
		return false;

	row->offset = old->offset;
	return true;
}

/* Replace row @y between the margins, and make it a marquee if the text does not fit. */
void auxlcd_row_paint(struct auxlcd_row *row, struct auxlcd_screen *screen, unsigned int y)
{
	u32 *cells = &screen->cells[y * screen->geometry.columns + row->left_margin], skipped;
	unsigned int columns = auxlcd_row_columns(row, screen), period, x;
	struct auxlcd_row_position at = {};

	auxlcd_row_measure(row, screen->rom);
	period = row->cells + AUXLCD_ROW_GAP;
	if (row->cells <= columns || row->offset >= period) {
		row->offset = 0;
		row->left = at;
	}
	while (row->left.cell < row->offset && auxlcd_row_next(row, &row->left, &skipped))
		;

	auxlcd_screen_erase(screen, y, row->left_margin, row->left_margin + columns);
	at = row->left;
	for (x = 0; x < columns; x++) {
		/* After the gap, a marquee's text starts again. */
		if (row->cells > columns && row->offset + x == period)
			at = (struct auxlcd_row_position){};
		auxlcd_row_next(row, &at, &cells[x]);
	}

	screen->slots_needed[y] = row->slots_needed;
	if (row->cells > columns)
		screen->marquees |= BIT(y);
}

/* Move a marquee by one cell. The next paint wraps the offset. */
void auxlcd_row_advance(struct auxlcd_row *row)
{
	row->offset++;
}

/*
 * Recover the character that starts at @cells, looking at no more than @count
 * cells. Returns its width.
 */
static unsigned int auxlcd_row_character(const u32 *cells, unsigned int count, u32 *character)
{
	unsigned int width, i;

	*character = cells[0] & ~AUXLCD_CELL_PART;
	if (*character == cells[0])
		return 1;

	width = auxlcd_unicode_width(*character);
	for (i = 0; i < width; i++) {
		if (i == count || cells[i] != auxlcd_unicode_cell(*character, i, width)) {
			/* Partly overwritten: return what this one cell shows. */
			*character = auxlcd_unicode_expand(cells[0]);
			return 1;
		}
	}
	return width;
}

/* Encode row @y into @bytes, without trailing blanks. Returns the number of bytes. */
size_t auxlcd_row_read(const struct auxlcd_screen *screen, unsigned int y, u8 *bytes)
{
	unsigned int columns = screen->geometry.columns, x = 0;
	const u32 *cells = &screen->cells[y * columns];
	size_t length = 0, kept = 0;
	u32 character;

	while (x < columns) {
		x += auxlcd_row_character(cells + x, columns - x, &character);
		length += auxlcd_encoding_put(screen->encoding, character, bytes + length);
		if (character != ' ')
			kept = length;
	}
	return kept;
}
