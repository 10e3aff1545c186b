/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_SLOTS_H
#define _AUXLCD_SLOTS_H

#include <linux/types.h>

#include "charset.h"
#include "screen.h"

/**
 * struct auxlcd_glyph_set - a set of built-in glyphs that fits in CGRAM
 * @count: entries used in @glyphs
 * @glyphs: glyph numbers, unordered
 */
struct auxlcd_glyph_set {
	unsigned int count;
	u16 glyphs[AUXLCD_GLYPHS];
};

bool auxlcd_glyph_set_has(const struct auxlcd_glyph_set *chosen, u16 glyph);
unsigned int auxlcd_glyph_set_best_form(const struct auxlcd_glyph_set *chosen,
					const struct auxlcd_forms *forms);
void auxlcd_glyph_set_add_needed(struct auxlcd_glyph_set *chosen, enum auxlcd_rom rom, u32 cell);
void auxlcd_slots_for_static_rows(struct auxlcd_glyph_set *chosen,
				  const struct auxlcd_screen *screen,
				  const struct auxlcd_glyph_set *loaded, unsigned int free_slots);
void auxlcd_slots_for_marquees(struct auxlcd_glyph_set *chosen, const struct auxlcd_screen *screen,
			       const struct auxlcd_glyph_set *loaded, unsigned int free_slots);

#endif
