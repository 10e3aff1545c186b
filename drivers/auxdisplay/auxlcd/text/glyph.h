/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_GLYPH_H
#define _AUXLCD_GLYPH_H

#include <linux/types.h>

#include "screen.h"

/* The 5x10 font has an eleventh row, which the underline cursor shares. */
#define AUXLCD_TALL_GLYPH_ROWS	11

int auxlcd_glyph_parse(const char *text, size_t length, u8 *rows, unsigned int height);

#endif
