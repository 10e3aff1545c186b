/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_GLYPH_H
#define _AUXLCD_GLYPH_H

#include <linux/types.h>

#include "screen.h"

int auxlcd_glyph_parse(const char *text, size_t length, u8 rows[AUXLCD_GLYPH_ROWS]);

#endif
