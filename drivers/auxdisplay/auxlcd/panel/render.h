/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_RENDER_H
#define _AUXLCD_RENDER_H

#include "../chip/image.h"
#include "../text/screen.h"
#include "../text/slots.h"

/**
 * struct auxlcd_render - the target images, and the CGRAM allocation behind them
 * @user_slots: bitmask of the CGRAM slots reserved for user-defined glyphs
 * @chosen: the built-in glyphs chosen for the whole screen
 * @chosen_static: the subset of @chosen that static rows may use
 * @slots: the built-in glyph in each CGRAM slot, or 0; kept between renders
 * @images: the target image of each controller
 */
struct auxlcd_render {
	u8 user_slots;
	struct auxlcd_glyph_set chosen;
	struct auxlcd_glyph_set chosen_static;
	u16 slots[AUXLCD_GLYPHS];
	struct auxlcd_image images[AUXLCD_MAX_CONTROLLERS];
};

void auxlcd_render(struct auxlcd_render *render, const struct auxlcd_screen *screen);

#endif
