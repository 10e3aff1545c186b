// SPDX-License-Identifier: GPL-2.0-only
/* From the screen to what each controller is to hold. */

#include <linux/bitops.h>
#include <linux/limits.h>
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

/* Returns the first slot that holds @glyph and is not among @busy, or -1. */
static int auxlcd_render_find(const struct auxlcd_render *render,
			      const struct auxlcd_char *glyph, u8 busy)
{
	int slot;

	for (slot = 0; slot < AUXLCD_GLYPHS; slot++)
		if (render->slots[slot] == glyph && !(busy & BIT(slot)))
			return slot;
	return -1;
}

/*
 * Give users the slots that they have defined or that their text names. Returns
 * those, and the slots of built-in glyphs that are still on the screen.
 */
static u8 auxlcd_render_reserve(struct auxlcd_render *render,
				const struct auxlcd_screen *screen)
{
	unsigned int count = screen->geometry.columns * screen->geometry.rows, i;
	u8 users = screen->defined, kept = 0;
	const struct auxlcd_char *glyph;
	int slot;

	/* In the tall font, CGRAM is laid out for four glyphs of 16 rows. */
	if (screen->modes & AUXLCD_MODE_TALL_FONT &&
	    !(screen->modes & AUXLCD_MODE_TWO_LINES))
		users = U8_MAX;

	for (i = 0; i < count; i++) {
		u32 cell = screen->cells[i];

		if (auxlcd_charset_is_code(cell)) {
			/* Codes 8 to 15 repeat the glyphs. */
			if ((u8)cell < 2 * AUXLCD_GLYPHS)
				users |= BIT(cell % AUXLCD_GLYPHS);
			continue;
		}
		auxlcd_charset_lookup(render->rom, cell, &glyph);
		slot = glyph ? auxlcd_render_find(render, glyph, 0) : -1;
		if (slot >= 0)
			kept |= BIT(slot);
	}

	for (i = 0; i < AUXLCD_GLYPHS; i++)
		if (users & BIT(i))
			render->slots[i] = NULL;
	return users | kept;
}

/* The DDRAM code for @cell. Adds a slot that it takes to *@busy. */
static u8 auxlcd_render_code(struct auxlcd_render *render, u32 cell, u8 *busy)
{
	const struct auxlcd_char *glyph;
	int slot;
	u8 code;

	for (; !auxlcd_charset_is_code(cell); cell = glyph->alike) {
		code = auxlcd_charset_lookup(render->rom, cell, &glyph);
		if (!glyph)
			return code;

		/* An empty slot goes before one whose glyph may come back. */
		slot = auxlcd_render_find(render, glyph, 0);
		if (slot < 0)
			slot = auxlcd_render_find(render, NULL, *busy);
		if (slot < 0 && *busy != U8_MAX)
			slot = ffs(~*busy) - 1;
		if (slot >= 0) {
			render->slots[slot] = glyph;
			*busy |= BIT(slot);
			return slot;
		}
	}
	return cell;
}

static void auxlcd_render_text(struct auxlcd_render *render,
			       const struct auxlcd_screen *screen)
{
	u8 busy = auxlcd_render_reserve(render, screen);
	const u32 *cell = screen->cells;
	struct auxlcd_image *image;
	unsigned int x, y, index;

	for (y = 0; y < screen->geometry.rows; y++) {
		for (x = 0; x < screen->geometry.columns; x++) {
			u8 code = auxlcd_render_code(render, *cell++, &busy);

			image = auxlcd_render_locate(render, screen, x, y,
						     &index);
			if (image)
				image->ddram[index] = code;
		}
	}
}

static void auxlcd_render_cgram(struct auxlcd_render *render,
				struct auxlcd_image *image,
				const struct auxlcd_screen *screen)
{
	unsigned int slot, i;

	for (slot = 0; slot < AUXLCD_GLYPHS; slot++) {
		unsigned int first = slot * AUXLCD_GLYPH_ROWS;
		const u8 *rows = render->slots[slot] ? render->slots[slot]->rows :
						       &screen->glyphs[first];

		for (i = 0; i < AUXLCD_GLYPH_ROWS; i++)
			image->cgram[first + i] = rows[i];
	}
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

	for (i = 0; i < screen->geometry.controllers; i++)
		auxlcd_render_blank(&render->images[i], screen);
	auxlcd_render_text(render, screen);
	for (i = 0; i < screen->geometry.controllers; i++)
		auxlcd_render_cgram(render, &render->images[i], screen);
	auxlcd_render_cursor(render, screen);
}
