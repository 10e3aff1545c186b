/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_ROW_H
#define _AUXLCD_ROW_H

#include <linux/types.h>

#include "screen.h"

#define AUXLCD_ROW_MAX	1024

/**
 * struct auxlcd_row - the text for one row, which may be longer than the row
 * @bytes: the text, which the caller owns
 * @length: bytes in it
 * @encoding: their encoding
 * @cells: cells that it took when it was last measured
 * @offset: the cell at the left edge
 */
struct auxlcd_row {
	const u8 *bytes;
	unsigned int length;
	enum auxlcd_encoding encoding;
	unsigned int cells;
	unsigned int offset;
};

int auxlcd_row_clean(u8 *text, const u8 *bytes, size_t length);
bool auxlcd_row_keep_offset(struct auxlcd_row *row, const struct auxlcd_row *old,
		       const struct auxlcd_screen *screen);
void auxlcd_row_paint(struct auxlcd_row *row, struct auxlcd_screen *screen, unsigned int y);
void auxlcd_row_advance(struct auxlcd_row *row);
size_t auxlcd_row_read(const struct auxlcd_screen *screen, unsigned int y, u8 *bytes);

#endif
