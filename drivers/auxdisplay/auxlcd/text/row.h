/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_ROW_H
#define _AUXLCD_ROW_H

#include <linux/types.h>

#include "screen.h"

#define AUXLCD_ROW_MAX	1024

/**
 * struct auxlcd_row_position - an iterator over a row's cells; all zero at the start
 * @byte: offset of the next byte to decode, from the end of the head
 * @cell: index of the next cell
 * @character: the last character decoded
 * @width: width of @character in cells
 * @part: cells of @character already returned
 */
struct auxlcd_row_position {
	u16 byte;
	u16 cell;
	u32 character;
	u8 width;
	u8 part;
};

/**
 * struct auxlcd_row - the text for one row or field, a marquee if it does not fit
 * @bytes: the text, owned by the caller
 * @length: length of @bytes
 * @encoding: the enum auxlcd_encoding of @bytes
 * @measured: @cells and @slots_needed are valid for @rom
 * @head: bytes to leave out at the start, which belong to other fields
 * @tail: the same at the end
 * @offset: index of the cell in the leftmost column
 * @cells: width of the whole text in cells
 * @rom: the character ROM, on which the widths depend
 * @slots_needed: CGRAM slots that the whole text needs to be readable
 * @left_margin: columns to leave alone on the left, which belong to other fields
 * @right_margin: the same on the right
 * @left: where the last paint began, so that a marquee decodes only the visible
 *	cells
 */
struct auxlcd_row {
	const u8 *bytes;
	u16 length;
	u8 encoding;
	bool measured;
	u16 head;
	u16 tail;
	u16 offset;
	u16 cells;
	u8 rom;
	u8 slots_needed;
	u8 left_margin;
	u8 right_margin;
	struct auxlcd_row_position left;
};

int auxlcd_row_clean(u8 *text, const u8 *bytes, size_t length);
bool auxlcd_row_next(const struct auxlcd_row *row, struct auxlcd_row_position *at, u32 *cell);
void auxlcd_row_measure(struct auxlcd_row *row, enum auxlcd_rom rom);
bool auxlcd_row_keep_offset(struct auxlcd_row *row, const struct auxlcd_row *old,
			    const struct auxlcd_screen *screen);
void auxlcd_row_paint(struct auxlcd_row *row, struct auxlcd_screen *screen, unsigned int y);
void auxlcd_row_advance(struct auxlcd_row *row);
size_t auxlcd_row_read(const struct auxlcd_screen *screen, unsigned int y, u8 *bytes);

#endif
