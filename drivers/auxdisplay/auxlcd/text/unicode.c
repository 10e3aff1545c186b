// SPDX-License-Identifier: GPL-2.0-only
/*
 * Composition of several code points into one character, and expansion of one
 * character into several cells.
 */

#include <linux/bsearch.h>
#include <linux/build_bug.h>
#include <linux/kernel.h>

#include "unicode.h"

#define AUXLCD_MAX_PARTS	4

#define ZERO_WIDTH_JOINER	0x200d
#define BLACK_FLAG		0x2691
#define HIRAGANA_TO_KATAKANA	0x60
#define FULL_WIDTH_TO_ASCII	0xfee0

/**
 * struct auxlcd_composition - a base letter and a combining mark that compose
 * @base: the base letter
 * @mark: the combining mark: an accent, or a kana voicing mark
 * @letter: the precomposed letter
 */
struct auxlcd_composition {
	u16 base;
	u16 mark;
	u16 letter;
};

/**
 * struct auxlcd_expansion - a character that is shown as one or more others
 * @code: the character's code point
 * @parts: the code points to show, zero-padded
 */
struct auxlcd_expansion {
	u16 code;
	u16 parts[AUXLCD_MAX_PARTS];
};

#include "unicode-table.h"

static_assert(sizeof(auxlcd_compositions) + sizeof(auxlcd_expansions) <
	      AUXLCD_UNICODE_TABLES_MAX, "the tables must stay small");

/* False for combining marks and other zero-width code points. */
bool auxlcd_unicode_is_visible(u32 code)
{
	switch (code) {
	case 0x00ad:			/* soft hyphen */
	case 0x0300 ... 0x036f:		/* combining accents */
	case 0x200b ... 0x200f:		/* joiners and direction marks */
	case 0x202a ... 0x202e:
	case 0x2060 ... 0x206f:
	case 0x20d0 ... 0x20f0:		/* marks for symbols, such as a key cap */
	case 0xfe00 ... 0xfe0f:		/* variation selectors */
	case 0xfeff:			/* byte-order mark */
	case 0x1f3fb ... 0x1f3ff:	/* skin tones */
	case 0xe0020 ... 0xe01ef:	/* a flag's tags, and more selectors */
		return false;
	default:
		return true;
	}
}

static bool auxlcd_unicode_is_emoji(u32 code)
{
	return (code >= 0x2190 && code <= 0x2bff) || (code >= 0x1f000 && code <= 0x1faff);
}

/* Regional indicator symbols; a pair of them is a country's flag. */
static bool auxlcd_unicode_is_region(u32 code)
{
	return code >= 0x1f1e6 && code <= 0x1f1ff;
}

static int auxlcd_unicode_compare_pair(const void *key, const void *entry)
{
	const struct auxlcd_composition *a = key, *b = entry;

	return a->base != b->base ? a->base - b->base : a->mark - b->mark;
}

static bool auxlcd_unicode_compose(u32 *character, u32 mark)
{
	const struct auxlcd_composition key = { *character, mark }, *entry;

	if (key.base != *character || key.mark != mark)
		return false;

	entry = bsearch(&key, auxlcd_compositions, ARRAY_SIZE(auxlcd_compositions),
			sizeof(*entry), auxlcd_unicode_compare_pair);
	if (entry)
		*character = entry->letter;
	return entry;
}

/**
 * auxlcd_unicode_join() - try to combine a code point with the preceding character
 * @character: the preceding character; replaced if the combination is a different
 *	one
 * @previous: the last code point of @character
 * @next: the code point to combine
 *
 * Return: true if @next was absorbed, false if it starts a new character.
 */
bool auxlcd_unicode_join(u32 *character, u32 previous, u32 next)
{
	if (auxlcd_unicode_is_region(*character) && auxlcd_unicode_is_region(next)) {
		*character = BLACK_FLAG;
		return true;
	}
	/* An emoji ZWJ sequence is shown as its first emoji. */
	if (previous == ZERO_WIDTH_JOINER && auxlcd_unicode_is_emoji(*character) &&
	    auxlcd_unicode_is_emoji(next))
		return true;

	return auxlcd_unicode_compose(character, next) || !auxlcd_unicode_is_visible(next);
}

static int auxlcd_unicode_compare_code(const void *key, const void *entry)
{
	return *(const u32 *)key - ((const struct auxlcd_expansion *)entry)->code;
}

static const struct auxlcd_expansion *auxlcd_unicode_expansion(u32 code)
{
	/* No ROM has hiragana. */
	if (code >= 0x3041 && code <= 0x3096)
		code += HIRAGANA_TO_KATAKANA;

	return bsearch(&code, auxlcd_expansions, ARRAY_SIZE(auxlcd_expansions),
		       sizeof(*auxlcd_expansions), auxlcd_unicode_compare_code);
}

/* The number of cells that @character expands to. */
unsigned int auxlcd_unicode_width(u32 character)
{
	const struct auxlcd_expansion *expansion = auxlcd_unicode_expansion(character);
	unsigned int width = 1;

	while (expansion && width < AUXLCD_MAX_PARTS && expansion->parts[width])
		width++;
	return width;
}

/* The code point that @cell expands to, or @cell itself if it has no expansion. */
u32 auxlcd_unicode_expand(u32 cell)
{
	unsigned int part = (cell & AUXLCD_CELL_PART) >> AUXLCD_CELL_PART_SHIFT;
	const struct auxlcd_expansion *expansion;

	if (cell >= '!' + FULL_WIDTH_TO_ASCII && cell <= '~' + FULL_WIDTH_TO_ASCII)
		return cell - FULL_WIDTH_TO_ASCII;

	expansion = auxlcd_unicode_expansion(cell & ~AUXLCD_CELL_PART);
	if (!expansion)
		return cell;
	return expansion->parts[part ? part - 1 : 0];
}
