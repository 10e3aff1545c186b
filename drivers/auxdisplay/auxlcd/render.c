// SPDX-License-Identifier: GPL-2.0-only
/* From the screen to what each controller is to hold. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "render.h"

/*
 * Find the controller and the index into its DDRAM for a place on the screen.
 * Returns NULL where the present line mode has no such address.
 */
static struct auxlcd_image *
auxlcd_render_locate(struct auxlcd_render *render,
		     const struct auxlcd_screen *screen, unsigned int x,
		     unsigned int y, unsigned int *index)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	struct auxlcd_image *image = render->images;
	unsigned int line = y % 2;

	if (geometry->split && x >= geometry->columns / 2) {
		line = 1;
		x -= geometry->columns / 2;
	} else if (y >= 2 && geometry->controllers > 1) {
		image++;
	} else if (y >= 2) {
		x += geometry->stride;
	}

	if (screen->modes & AUXLCD_MODE_TWO_LINES) {
		*index = line * HD44780_LINE_SIZE + x;
		return x < HD44780_LINE_SIZE ? image : NULL;
	}
	*index = line * HD44780_SECOND_LINE + x;
	return *index < HD44780_DDRAM_SIZE ? image : NULL;
}

static void auxlcd_render_blank(struct auxlcd_image *image,
				const struct auxlcd_screen *screen)
{
	memset16(image->ddram, ' ', HD44780_DDRAM_SIZE);

	image->function = HD44780_FUNCTION;
	if (screen->modes & AUXLCD_MODE_TWO_LINES)
		image->function |= HD44780_FUNCTION_TWO_LINES;
	if (screen->modes & AUXLCD_MODE_TALL_FONT)
		image->function |= HD44780_FUNCTION_TALL_FONT;

	image->control = HD44780_CONTROL;
	if (screen->modes & AUXLCD_MODE_DISPLAY)
		image->control |= HD44780_CONTROL_DISPLAY;

	image->entry = HD44780_ENTRY | HD44780_ENTRY_INCREMENT;
	image->address = AUXLCD_ANY;
	image->shift = screen->shift % auxlcd_image_line_size(image);
}

static void auxlcd_render_text(struct auxlcd_render *render,
			       const struct auxlcd_screen *screen)
{
	const u32 *cell = screen->cells;
	struct auxlcd_image *image;
	unsigned int x, y, index;

	for (y = 0; y < screen->geometry.rows; y++) {
		for (x = 0; x < screen->geometry.columns; x++, cell++) {
			image = auxlcd_render_locate(render, screen, x, y,
						     &index);
			if (image)
				image->ddram[index] = *cell;
		}
	}
}

static void auxlcd_render_cgram(struct auxlcd_image *image,
				const struct auxlcd_screen *screen)
{
	unsigned int i;

	for (i = 0; i < HD44780_CGRAM_SIZE; i++)
		image->cgram[i] = screen->glyphs[i];
}

static void auxlcd_render_cursor(struct auxlcd_render *render,
				 const struct auxlcd_screen *screen)
{
	unsigned int x = screen->x - screen->row_filled, index;
	struct auxlcd_image *image;

	if (!(screen->modes & (AUXLCD_MODE_UNDERLINE | AUXLCD_MODE_BLINK)) ||
	    screen->y >= screen->geometry.rows)
		return;

	x = min(x, screen->geometry.stride - 1U);
	image = auxlcd_render_locate(render, screen, x, screen->y, &index);
	if (!image)
		return;

	image->address = auxlcd_image_address(image, index);
	if (screen->modes & AUXLCD_MODE_UNDERLINE)
		image->control |= HD44780_CONTROL_UNDERLINE;
	if (screen->modes & AUXLCD_MODE_BLINK)
		image->control |= HD44780_CONTROL_BLINK;
}

void auxlcd_render(struct auxlcd_render *render,
		   const struct auxlcd_screen *screen)
{
	unsigned int i;

	for (i = 0; i < screen->geometry.controllers; i++) {
		auxlcd_render_blank(&render->images[i], screen);
		auxlcd_render_cgram(&render->images[i], screen);
	}
	auxlcd_render_text(render, screen);
	auxlcd_render_cursor(render, screen);
}
