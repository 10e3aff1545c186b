/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_UNICODE_H
#define _AUXLCD_UNICODE_H

#include <linux/bits.h>
#include <linux/types.h>

/*
 * A cell is one of:
 * - a Unicode code point;
 * - one part of a character that expands to several cells: its code point, with
 *   the part number (from 1) in AUXLCD_CELL_PART;
 * - AUXLCD_CELL_RAW, with a controller character code in the low byte.
 */
#define AUXLCD_CELL_PART_SHIFT	24
#define AUXLCD_CELL_PART	(7U << AUXLCD_CELL_PART_SHIFT)
#define AUXLCD_CELL_RAW		BIT(31)

/* Size limits in bytes: for all character tables together, and for those of unicode.c */
#define AUXLCD_TABLES_MAX		(24 * 1024)
#define AUXLCD_UNICODE_TABLES_MAX	(5 * 1024)

/* Cell @index of a @character that is @width cells wide. */
static inline u32 auxlcd_unicode_cell(u32 character, unsigned int index, unsigned int width)
{
	return width > 1 ? character | (index + 1) << AUXLCD_CELL_PART_SHIFT : character;
}

bool auxlcd_unicode_join(u32 *character, u32 previous, u32 next);
bool auxlcd_unicode_is_visible(u32 code);
unsigned int auxlcd_unicode_width(u32 character);
u32 auxlcd_unicode_expand(u32 cell);

#endif
