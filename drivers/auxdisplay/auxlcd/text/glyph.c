// SPDX-License-Identifier: GPL-2.0-only
/*
 * Parser for user-defined glyphs: hex digits, a drawing in "." and "#", or a
 * list of rows.
 */

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/hex.h>
#include <linux/string.h>

#include "glyph.h"

#define AUXLCD_GLYPH_COLUMNS	5
#define AUXLCD_GLYPH_DOTS	(AUXLCD_TALL_GLYPH_ROWS * AUXLCD_GLYPH_COLUMNS)
/* Maximum bracket nesting; create_char(0, bytearray([...])) needs three. */
#define AUXLCD_GLYPH_DEPTH	4

/* A substring of the input: one word, or the unparsed remainder. */
struct auxlcd_span {
	const char *at;
	size_t length;
};

/**
 * struct auxlcd_glyph_list - a glyph's rows, before their number base is known
 * @height: the number of rows that the glyph has to have
 * @words: the text of each row
 * @count: entries used in @words
 * @commas: the rows are separated by commas, not just white space
 * @bracketed: the rows are in brackets, as in source code
 * @sized: the rows initialise an array declared with "[8]"
 */
struct auxlcd_glyph_list {
	unsigned int height;
	struct auxlcd_span words[AUXLCD_TALL_GLYPH_ROWS];
	unsigned int count;
	bool commas;
	bool bracketed;
	bool sized;
};

static int auxlcd_glyph_parse_drawing(const char *dots, u8 *rows, unsigned int height)
{
	unsigned int x, y;

	for (y = 0; y < height; y++) {
		rows[y] = 0;
		for (x = 0; x < AUXLCD_GLYPH_COLUMNS; x++, dots++) {
			if (*dots != '.' && *dots != '#')
				return -EINVAL;
			rows[y] = rows[y] << 1 | (*dots == '#');
		}
	}
	return 0;
}

/* Parse two hex digits a row, or a drawing. Returns -ENODATA if there is only white space. */
static int auxlcd_glyph_parse_compact(const char *text, size_t length, u8 *rows,
				      unsigned int height)
{
	char chars[AUXLCD_GLYPH_DOTS];
	unsigned int count = 0;
	size_t i;

	for (i = 0; i < length; i++) {
		if (isspace(text[i])) {
			/* A drawing may have white space only between rows. */
			if (count % AUXLCD_GLYPH_COLUMNS && !isxdigit(chars[0]))
				return -EINVAL;
		} else if (count < sizeof(chars)) {
			chars[count++] = text[i];
		} else {
			return -EINVAL;
		}
	}

	if (!count)
		return -ENODATA;
	if (count == 2 * height)
		return hex2bin(rows, chars, height) ? -EINVAL : 0;
	if (count == AUXLCD_GLYPH_COLUMNS * height)
		return auxlcd_glyph_parse_drawing(chars, rows, height);
	return -EINVAL;
}

static void auxlcd_span_advance(struct auxlcd_span *span, size_t count)
{
	span->at += count;
	span->length -= count;
}

/* Skip @prefix, if @span starts with it. */
static bool auxlcd_span_skip(struct auxlcd_span *span, const char *prefix)
{
	size_t length = strlen(prefix);

	if (span->length < length || memcmp(span->at, prefix, length))
		return false;
	auxlcd_span_advance(span, length);
	return true;
}

/* Skip one character, if it is in @set. */
static bool auxlcd_span_skip_any(struct auxlcd_span *span, const char *set)
{
	if (!span->length || !*span->at || !strchr(set, *span->at))
		return false;
	auxlcd_span_advance(span, 1);
	return true;
}

/* Skip one white space character or comment. An unterminated comment is not skipped. */
static bool auxlcd_glyph_skip_blank(struct auxlcd_span *text)
{
	struct auxlcd_span rest = *text;

	if (auxlcd_span_skip(&rest, "/*")) {
		while (!auxlcd_span_skip(&rest, "*/")) {
			if (!rest.length)
				return false;
			auxlcd_span_advance(&rest, 1);
		}
	} else if (auxlcd_span_skip(&rest, "//") || auxlcd_span_skip(&rest, "#")) {
		while (rest.length && !auxlcd_span_skip_any(&rest, "\r\n"))
			auxlcd_span_advance(&rest, 1);
	} else if (!auxlcd_span_skip_any(&rest, " \t\n\v\f\r") &&
		   /* Web pages indent with no-break spaces. */
		   !auxlcd_span_skip(&rest, "\xc2\xa0")) {
		return false;
	}
	*text = rest;
	return true;
}

static void auxlcd_glyph_skip_blanks(struct auxlcd_span *text)
{
	while (auxlcd_glyph_skip_blank(text))
		;
}

/* Skip blanks, then consume and return a character from @set. Returns 0 if none follows. */
static char auxlcd_glyph_take_char(struct auxlcd_span *text, const char *set)
{
	auxlcd_glyph_skip_blanks(text);
	return auxlcd_span_skip_any(text, set) ? text->at[-1] : 0;
}

/* Consume an identifier or a number. The result is empty if neither follows. */
static struct auxlcd_span auxlcd_glyph_take_word(struct auxlcd_span *text)
{
	struct auxlcd_span word = {};

	auxlcd_glyph_skip_blanks(text);
	word.at = text->at;
	for (; word.length < text->length; word.length++) {
		unsigned char c = word.at[word.length];

		if (!isascii(c) || (!isalnum(c) && c != '_' && c != '.'))
			break;
	}
	auxlcd_span_advance(text, word.length);
	return word;
}

static bool auxlcd_glyph_take_name(struct auxlcd_span *text)
{
	struct auxlcd_span rest = *text;
	struct auxlcd_span word = auxlcd_glyph_take_word(&rest);

	if (!word.length || isdigit(*word.at))
		return false;
	*text = rest;
	return true;
}

/* Consume a declaration, such as "const byte heart[8] =", if there is one. */
static void auxlcd_glyph_take_declaration(struct auxlcd_span *text,
					  struct auxlcd_glyph_list *list)
{
	struct auxlcd_span rest = *text;
	bool sized = false;

	if (!auxlcd_glyph_take_name(&rest))
		return;

	while (!auxlcd_glyph_take_char(&rest, "=")) {
		if (auxlcd_span_skip(&rest, "[8]"))
			sized = true;
		else if (auxlcd_glyph_take_char(&rest, "["))
			sized = false;
		else if (!auxlcd_glyph_take_char(&rest, "]()*:") &&
			 !auxlcd_glyph_take_word(&rest).length)
			return;
	}
	list->sized = sized;
	*text = rest;
}

/* Consume an opening bracket or "function(". Returns the closing bracket, or NULL. */
static const char *auxlcd_glyph_take_opening(struct auxlcd_span *text)
{
	struct auxlcd_span rest = *text;

	if (auxlcd_glyph_take_char(text, "{"))
		return "}";
	if (auxlcd_glyph_take_char(text, "["))
		return "]";
	if (auxlcd_glyph_take_char(text, "("))
		return ")";

	if (!auxlcd_glyph_take_name(&rest) || !auxlcd_glyph_take_char(&rest, "("))
		return NULL;
	*text = rest;

	/* Skip the slot in create_char(0, [...]): the sysfs file name selects the slot. */
	if (auxlcd_glyph_take_word(&rest).length && auxlcd_glyph_take_char(&rest, ",")) {
		struct auxlcd_span argument = rest;

		auxlcd_glyph_take_name(&rest);
		if (auxlcd_glyph_take_char(&rest, "{[("))
			*text = argument;
	}
	return ")";
}

/* Consume a word for each row, separated either all by commas or all by white space. */
static bool auxlcd_glyph_take_rows(struct auxlcd_span *text, struct auxlcd_glyph_list *list)
{
	bool comma = false;

	while (list->count < list->height) {
		struct auxlcd_span word = auxlcd_glyph_take_word(text);

		if (!word.length)
			break;
		if (list->count == 1)
			list->commas = comma;
		if (comma != list->commas)
			return false;
		list->words[list->count++] = word;
		comma = auxlcd_glyph_take_char(text, ",");
	}

	/*
	 * C zero-fills a short initialiser, and Arduino's own example has only
	 * seven rows.
	 */
	return list->count == list->height ||
	       (list->count == AUXLCD_GLYPH_ROWS - 1 && list->sized);
}

/* Split @text into rows. Returns false unless @text is exactly one list. */
static bool auxlcd_glyph_split(struct auxlcd_span text, struct auxlcd_glyph_list *list)
{
	const char *closing[AUXLCD_GLYPH_DEPTH];
	unsigned int depth;

	auxlcd_glyph_take_declaration(&text, list);
	for (depth = 0; depth < AUXLCD_GLYPH_DEPTH; depth++) {
		closing[depth] = auxlcd_glyph_take_opening(&text);
		if (!closing[depth])
			break;
	}
	list->bracketed = depth > 0;

	if (!auxlcd_glyph_take_rows(&text, list))
		return false;

	while (depth--) {
		if (!auxlcd_glyph_take_char(&text, closing[depth]))
			return false;
		auxlcd_glyph_take_char(&text, ",");
	}
	auxlcd_glyph_take_char(&text, ";");
	auxlcd_glyph_skip_blanks(&text);
	return !text.length;
}

/* Parse @digits in @base. Returns false if they are invalid or exceed five bits. */
static bool auxlcd_glyph_number(struct auxlcd_span digits, int base, u8 *row)
{
	unsigned int value = 0;
	size_t i;

	for (i = 0; i < digits.length; i++) {
		int digit = hex_to_bin(digits.at[i]);

		if (digit < 0 || digit >= base)
			return false;
		value = value * base + digit;
		if (value >= BIT(AUXLCD_GLYPH_COLUMNS))
			return false;
	}
	*row = value;
	return digits.length > 0;
}

/* Parse the rows as fixed-width numbers: @width digits each, with no base prefix. */
static bool auxlcd_glyph_read_fixed(const struct auxlcd_glyph_list *list, int base,
				    size_t width, u8 *rows)
{
	unsigned int y;

	for (y = 0; y < list->count; y++)
		if (list->words[y].length != width ||
		    !auxlcd_glyph_number(list->words[y], base, &rows[y]))
			return false;
	return true;
}

/* Parse the rows as source code literals, each with its own base prefix. */
static bool auxlcd_glyph_read_literals(const struct auxlcd_glyph_list *list, u8 *rows)
{
	unsigned int y;

	for (y = 0; y < list->count; y++) {
		struct auxlcd_span word = list->words[y];
		int base;

		if (auxlcd_span_skip(&word, "0x") || auxlcd_span_skip(&word, "0X"))
			base = 16;
		else if (auxlcd_span_skip(&word, "0b") || auxlcd_span_skip(&word, "0B") ||
			 auxlcd_span_skip(&word, "B"))
			base = 2;
		else if (word.length == 1 || (list->commas && *word.at != '0'))
			base = 10;
		else
			return false;	/* It might be octal or hex. */

		if (!auxlcd_glyph_number(word, base, &rows[y]))
			return false;
	}
	return true;
}

/* Whether fixed-width numbers, parsed as @rows, are also a different glyph in decimal. */
static bool auxlcd_glyph_is_ambiguous(const struct auxlcd_glyph_list *list, size_t width,
				      const u8 *rows)
{
	u8 decimal[AUXLCD_TALL_GLYPH_ROWS];

	return auxlcd_glyph_read_fixed(list, 10, width, decimal) &&
	       memcmp(rows, decimal, list->count);
}

static bool auxlcd_glyph_read_list(const struct auxlcd_glyph_list *list, u8 *rows)
{
	memset(rows, 0, list->height);

	/* No language has hex without a prefix, so {10, 10, ...} is decimal. */
	if (list->bracketed && auxlcd_glyph_read_literals(list, rows))
		return true;

	/* With commas, 00010 might be decimal or octal. Testing decimal covers both. */
	if (auxlcd_glyph_read_fixed(list, 2, AUXLCD_GLYPH_COLUMNS, rows))
		return !list->commas ||
		       !auxlcd_glyph_is_ambiguous(list, AUXLCD_GLYPH_COLUMNS, rows);

	if (auxlcd_glyph_read_fixed(list, 16, 2, rows))
		return !auxlcd_glyph_is_ambiguous(list, 2, rows);

	return auxlcd_glyph_read_literals(list, rows);
}

/* Whether any row has a bit beyond the glyph's five columns. */
static bool auxlcd_glyph_is_too_wide(const u8 *rows, unsigned int height)
{
	unsigned int y;

	for (y = 0; y < height; y++)
		if (rows[y] >> AUXLCD_GLYPH_COLUMNS)
			return true;
	return false;
}

/* Parse a glyph of @height rows. Returns 0, -ENODATA if @text is only white space, or -EINVAL. */
int auxlcd_glyph_parse(const char *text, size_t length, u8 *rows, unsigned int height)
{
	struct auxlcd_span span = { text, length };
	struct auxlcd_glyph_list list = { .height = height };
	u8 decimal[AUXLCD_TALL_GLYPH_ROWS];
	int ret;

	/* Some editors add a UTF-8 byte-order mark. */
	auxlcd_span_skip(&span, "\xef\xbb\xbf");

	ret = auxlcd_glyph_parse_compact(span.at, span.length, rows, height);

	/* "31 17 17 17 17 17 17 31" is 16 hex digits too, but makes a glyph only in decimal. */
	if (!ret && auxlcd_glyph_is_too_wide(rows, height) && auxlcd_glyph_split(span, &list) &&
	    auxlcd_glyph_read_fixed(&list, 10, 2, decimal))
		memcpy(rows, decimal, height);
	if (ret != -EINVAL)
		return ret;

	if (!auxlcd_glyph_split(span, &list) || !auxlcd_glyph_read_list(&list, rows))
		return -EINVAL;
	return 0;
}
