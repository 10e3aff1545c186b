/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_RENDER_H
#define _AUXLCD_RENDER_H

#include "image.h"
#include "screen.h"

/**
 * struct auxlcd_render - a screen in the controllers' terms
 * @images: what each controller is to hold
 */
struct auxlcd_render {
	struct auxlcd_image images[AUXLCD_MAX_CONTROLLERS];
};

void auxlcd_render(struct auxlcd_render *render,
		   const struct auxlcd_screen *screen);

#endif
