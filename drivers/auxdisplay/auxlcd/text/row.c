// SPDX-License-Identifier: GPL-2.0-only
/* A whole row as one piece of text, and a moving window on a long one. */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "slots.h"
#include "row.h"

/* Blanks between the end of a scrolling text and its next start */
#define AUXLCD_ROW_GAP	3

#define SHIFT_IN	0x0f

/**
 * struct auxlcd_row_reader - goes through the cells of a row's text
 * @row: the row
 * @rom: the ROM, on which the widths depend
 * @at: the next byte
 * @character: the character that is being spelled
 * @width: the cells that it takes
 * @index: how many of those have been read
 */
struct auxlcd_row_reader {
	const struct auxlcd_row *row;
	enum auxlcd_rom rom;
	unsigned int at;
	u32 character;
	unsigned int width;
	unsigned int index;
};

/* Returns the number of bytes that the code point at @at takes. */
static unsigned int auxlcd_row_decode(const struct auxlcd_row *row, unsigned int at, u32 *code)
{
	const u8 *bytes = row->bytes + at;

	*code = auxlcd_encoding_byte(row->encoding, *bytes == '\t' ? ' ' : *bytes);
	if (row->encoding != AUXLCD_UTF8 || isascii(*bytes))
		return 1;

	/* What is unfinished at the end of a row will stay so. */
	return auxlcd_utf8_decode(bytes, row->length - at, code) ?: 1;
}

/* Take the next character, with all that belongs to it. False at the end. */
static bool auxlcd_row_next_character(struct auxlcd_row_reader *reader)
{
	u32 previous = 0, next;
	bool found = false;
	unsigned int used;

	for (; reader->at < reader->row->length; reader->at += used, previous = next) {
		used = auxlcd_row_decode(reader->row, reader->at, &next);
		if (!found) {
			reader->character = next;
			found = auxlcd_unicode_is_visible(next);
		} else if (auxlcd_charset_is_code(next) ||
			   !auxlcd_unicode_join(&reader->character, previous, next)) {
			break;
		}
	}
	return found;
}

static bool auxlcd_row_next(struct auxlcd_row_reader *reader, u32 *cell)
{
	if (reader->index == reader->width) {
		if (!auxlcd_row_next_character(reader))
			return false;

		reader->width = auxlcd_charset_width(reader->rom, reader->character);
		reader->index = 0;
	}
	*cell = auxlcd_unicode_cell(reader->character, reader->index++, reader->width);
	return true;
}

/* The length of the sequence that programs colour text with at @bytes, or 0. */
static size_t auxlcd_row_style(const u8 *bytes, size_t length)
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
	return at + (at < length && bytes[at] == SHIFT_IN);
}

/**
 * auxlcd_row_clean() - copy a row's text, less colours and blank lines at its end
 * @text: room for @length bytes, or for AUXLCD_ROW_MAX if that is less
 * @bytes: what was written
 * @length: its length
 *
 * Return: the length of @text; -E2BIG; or -EINVAL for a second line, or for a
 * control that makes no sense in a row.
 */
int auxlcd_row_clean(u8 *text, const u8 *bytes, size_t length)
{
	size_t kept = 0, at, style;
	bool ended = false;

	for (at = 0; at < length; at++) {
		u8 c = bytes[at];

		style = auxlcd_row_style(bytes + at, length - at);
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

/* Count the cells, and return how many slots the whole text needs to be readable. */
static unsigned int auxlcd_row_measure(struct auxlcd_row *row, enum auxlcd_rom rom)
{
	struct auxlcd_row_reader reader = { row, rom };
	struct auxlcd_glyph_set needed = {};
	u32 cell;

	for (row->cells = 0; auxlcd_row_next(&reader, &cell); row->cells++)
		auxlcd_glyph_set_add_needed(&needed, rom, cell);
	return needed.count;
}

static bool auxlcd_row_same_start(const struct auxlcd_row *a, const struct auxlcd_row *b,
				  const struct auxlcd_screen *screen)
{
	struct auxlcd_row_reader first = { a, screen->rom }, second = { b, screen->rom };
	unsigned int x;
	u32 one, other;

	for (x = 0; x < screen->geometry.columns; x++)
		if (!auxlcd_row_next(&first, &one) || !auxlcd_row_next(&second, &other) ||
		    one != other)
			return false;
	return true;
}

/* Whether @row is only a change to @old, such as a new time, and so scrolls on. */
bool auxlcd_row_keep_offset(struct auxlcd_row *row, const struct auxlcd_row *old,
		       const struct auxlcd_screen *screen)
{
	auxlcd_row_measure(row, screen->rom);
	if (row->cells != old->cells && !auxlcd_row_same_start(row, old, screen))
		return false;

	row->offset = old->offset;
	return true;
}

/* Replace row @y, and mark it as scrolling if the text does not fit. */
void auxlcd_row_paint(struct auxlcd_row *row, struct auxlcd_screen *screen, unsigned int y)
{
	struct auxlcd_row_reader reader = { row, screen->rom };
	unsigned int columns = screen->geometry.columns, period, x;
	u32 cell;

	screen->slots_needed[y] = auxlcd_row_measure(row, screen->rom);
	period = row->cells + AUXLCD_ROW_GAP;
	if (row->cells <= columns || row->offset >= period)
		row->offset = 0;

	auxlcd_screen_erase(screen, y, 0, UINT_MAX);
	for (x = period - row->offset; auxlcd_row_next(&reader, &cell); x++)
		if (x % period < columns)
			screen->cells[y * columns + x % period] = cell;

	if (row->cells > columns)
		screen->scrolling |= BIT(y);
}

/* The next paint takes it round. */
void auxlcd_row_advance(struct auxlcd_row *row)
{
	row->offset++;
}

/* The character at @cells, of which there are @count. Returns its width. */
static unsigned int auxlcd_row_character(const u32 *cells, unsigned int count, u32 *character)
{
	unsigned int width, i;

	*character = cells[0] & ~AUXLCD_CELL_PART;
	if (*character == cells[0])
		return 1;

	width = auxlcd_unicode_width(*character);
	for (i = 0; i < width; i++) {
		if (i == count || cells[i] != auxlcd_unicode_cell(*character, i, width)) {
			/* Its other parts were overwritten. */
			*character = auxlcd_unicode_expand(cells[0]);
			return 1;
		}
	}
	return width;
}

/* Row @y as text, less its trailing blanks. Returns the number of bytes. */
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
