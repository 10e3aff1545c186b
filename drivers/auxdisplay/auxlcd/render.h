/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_RENDER_H
#define _AUXLCD_RENDER_H

#include "chip/image.h"
#include "text/slots.h"
#include "text/screen.h"

/**
 * struct auxlcd_render - a screen in the controllers' terms
 * @user_slots: a bit for each CGRAM slot that is the user's
 * @chosen: the built-in glyphs that the screen is to use
 * @chosen_static: those of them that rows which stand still may use
 * @slots: the built-in glyph in each slot, or 0
 * @images: what each controller is to hold
 */
struct auxlcd_render {
	u8 user_slots;
	struct auxlcd_glyph_set chosen;
	struct auxlcd_glyph_set chosen_static;
	u16 slots[AUXLCD_GLYPHS];
	struct auxlcd_image images[AUXLCD_MAX_CONTROLLERS];
};

void auxlcd_render(struct auxlcd_render *render,
		   const struct auxlcd_screen *screen);

#endif
