/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_CHARSET_H
#define _AUXLCD_CHARSET_H

#include <linux/types.h>

#include "unicode.h"

#define AUXLCD_GLYPH_ROWS	8
#define AUXLCD_MAX_FORMS	10

enum auxlcd_rom {
	AUXLCD_ROM_A00,
	AUXLCD_ROM_A02,
	AUXLCD_ROM_0B,
	AUXLCD_ROM_CYRILLIC,
	AUXLCD_ROM_ST7032,
	AUXLCD_ROM_US2066_B,
	AUXLCD_ROMS
};

/**
 * enum auxlcd_loss - how much legibility a form of a character loses
 * @AUXLCD_LOSS_NONE: the best form available
 * @AUXLCD_LOSS_SLIGHT: reads the same: the other letter case, or fewer accents
 * @AUXLCD_LOSS_FAIR: still recognisable, such as "3" for a Cyrillic Ze
 * @AUXLCD_LOSS_WRONG: reads as a different character
 */
enum auxlcd_loss {
	AUXLCD_LOSS_NONE,
	AUXLCD_LOSS_SLIGHT,
	AUXLCD_LOSS_FAIR,
	AUXLCD_LOSS_WRONG,
};

/**
 * struct auxlcd_forms - the ways to show a character, best first
 * @count: entries used in @glyph
 * @glyph: built-in glyph numbers (never 0); each needs a CGRAM slot
 * @loss: the enum auxlcd_loss of each @glyph entry; entry @count is that of @code
 * @code: the last form, a character code that needs no slot allocated
 */
struct auxlcd_forms {
	unsigned int count;
	u16 glyph[AUXLCD_MAX_FORMS];
	u8 loss[AUXLCD_MAX_FORMS + 1];
	u8 code;
};

/* Whether the low byte of @cell is its character code in every ROM. */
static inline bool auxlcd_charset_is_code(u32 cell)
{
	return cell & AUXLCD_CELL_RAW || (cell < '{' && cell != '\\');
}

extern const char *const auxlcd_rom_names[AUXLCD_ROMS];

void auxlcd_charset_forms(enum auxlcd_rom rom, u32 cell, struct auxlcd_forms *forms);
const u8 *auxlcd_charset_glyph(u16 glyph);
unsigned int auxlcd_charset_width(enum auxlcd_rom rom, u32 character);

#endif
