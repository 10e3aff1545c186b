// SPDX-License-Identifier: GPL-2.0-only
/*
 * Render the screen (the text in memory) into a target image (DDRAM, CGRAM and
 * registers) for each controller. There is no I/O here: chip/diff.c works out
 * what to send.
 *
 * A character that the ROM lacks needs a built-in glyph in one of the eight
 * CGRAM slots, or else is shown as a fallback from the ROM. So a render:
 *
 * 1. reserves the slots that the user has defined, or uses by character code;
 * 2. has text/slots.c choose built-in glyphs for the remaining slots;
 * 3. converts each cell to a character code at its DDRAM address, assigning a
 *    slot to each chosen glyph on first use;
 * 4. fills in CGRAM, which is the same for all controllers, and the cursor.
 *
 * Slot assignments persist between renders. Moving a glyph would mean rewriting
 * CGRAM and every cell that shows it, which is slow and flickers.
 */

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "render.h"

/*
 * Map screen position (@x, @y) to a controller's image and a DDRAM *@index.
 * Returns NULL if the position has no address in the current line mode.
 */
static struct auxlcd_image *
auxlcd_render_locate(struct auxlcd_render *render,
		     const struct auxlcd_screen *screen, unsigned int x,
		     unsigned int y, unsigned int *index)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	struct auxlcd_image *image = render->images;
	unsigned int line = y % 2;

	if (geometry->lines) {
		*index = y * geometry->stride + x;
		return image;
	}

	if (geometry->split) {
		/* The controller would shift each half on its own, so move the cells instead. */
		x = (x + geometry->stride - screen->shift % geometry->stride) % geometry->stride;
		if (x >= geometry->columns)
			return NULL;

		line = x / (geometry->columns / 2);
		x %= geometry->columns / 2;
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

/* The number of DDRAM lines. If the geometry fixes that, the line mode has no effect. */
static unsigned int auxlcd_render_lines(const struct auxlcd_screen *screen)
{
	if (screen->geometry.lines)
		return screen->geometry.lines;
	return screen->modes & AUXLCD_MODE_TWO_LINES ? 2 : 1;
}

static void auxlcd_render_init_image(struct auxlcd_image *image,
				     const struct auxlcd_screen *screen)
{
	memset16(image->ddram, ' ', HD44780_DDRAM_SIZE);

	image->lines = auxlcd_render_lines(screen);
	image->rom = screen->rom;
	image->function = HD44780_FUNCTION;
	if (image->lines > 1)
		image->function |= HD44780_FUNCTION_TWO_LINES;
	if (screen->modes & AUXLCD_MODE_TALL_FONT)
		image->function |= HD44780_FUNCTION_TALL_FONT;

	image->control = HD44780_CONTROL;
	if (screen->modes & AUXLCD_MODE_DISPLAY)
		image->control |= HD44780_CONTROL_DISPLAY;

	image->entry = HD44780_ENTRY | HD44780_ENTRY_INCREMENT;
	image->address = AUXLCD_ANY;
	image->shift = screen->geometry.split ? 0 : screen->shift % auxlcd_line_size(image->lines);
}

/*
 * Return the bitmask of CGRAM slots that the user has defined or uses by
 * character code. *@codes_only is set if every cell is already a character
 * code, so that no built-in glyph is needed.
 */
static u8 auxlcd_render_user_slots(const struct auxlcd_screen *screen, bool *codes_only)
{
	unsigned int count = screen->geometry.columns * screen->geometry.rows, i;
	u8 user_slots = screen->defined;

	if (screen->extended)
		count = AUXLCD_MAX_CELLS;

	*codes_only = true;
	for (i = 0; i < count; i++) {
		u32 cell = screen->cells[i];

		if (!auxlcd_charset_is_code(cell))
			*codes_only = false;
		else if ((u8)cell < HD44780_GLYPH_CODES)
			user_slots |= BIT(cell % AUXLCD_GLYPHS);
	}

	/* With the 5x10 font, CGRAM holds four 16-byte glyphs: ours do not fit. */
	if (auxlcd_screen_is_tall(screen))
		return U8_MAX;
	return user_slots;
}

/* Choose the built-in glyphs for @screen. auxlcd_render_slot() assigns their slots. */
static void auxlcd_render_choose_glyphs(struct auxlcd_render *render,
					const struct auxlcd_screen *screen)
{
	struct auxlcd_glyph_set loaded = {}, loaded_static = {};
	unsigned int free_slots = 0, slot;
	bool codes_only;

	render->user_slots = auxlcd_render_user_slots(screen, &codes_only);
	for (slot = 0; slot < AUXLCD_GLYPHS; slot++) {
		if (render->user_slots & BIT(slot))
			render->slots[slot] = 0;
		else
			free_slots++;
		if (render->slots[slot])
			loaded.glyphs[loaded.count++] = render->slots[slot];
		if (auxlcd_glyph_set_has(&render->chosen_static, render->slots[slot]))
			loaded_static.glyphs[loaded_static.count++] = render->slots[slot];
	}

	render->chosen_static.count = 0;
	if (!codes_only)
		auxlcd_slots_for_static_rows(&render->chosen_static, screen, &loaded_static,
					     free_slots);

	render->chosen = render->chosen_static;
	if (!codes_only && screen->marquees)
		auxlcd_slots_for_marquees(&render->chosen, screen, &loaded, free_slots);
}

/*
 * Return the CGRAM slot of @glyph, assigning one if necessary. @glyph must be
 * in @render->chosen, which guarantees that a slot is available.
 */
static u8 auxlcd_render_slot(struct auxlcd_render *render, u16 glyph)
{
	int slot, empty = -1, unchosen = 0;

	for (slot = AUXLCD_GLYPHS - 1; slot >= 0; slot--) {
		if (render->slots[slot] == glyph)
			return slot;
		if (render->user_slots & BIT(slot))
			continue;

		if (!render->slots[slot])
			empty = slot;
		else if (!auxlcd_glyph_set_has(&render->chosen, render->slots[slot]))
			unchosen = slot;
	}

	/* Prefer an empty slot to evicting a glyph that may be needed again. */
	slot = empty >= 0 ? empty : unchosen;
	render->slots[slot] = glyph;
	return slot;
}

static u8 auxlcd_render_code(struct auxlcd_render *render, const struct auxlcd_glyph_set *chosen,
			     enum auxlcd_rom rom, u32 cell)
{
	struct auxlcd_forms forms;
	unsigned int best;

	if (auxlcd_charset_is_code(cell))
		return cell;

	auxlcd_charset_forms(rom, cell, &forms);
	best = auxlcd_glyph_set_best_form(chosen, &forms);
	if (best == forms.count)
		return forms.code;
	return auxlcd_render_slot(render, forms.glyph[best]);
}

static void auxlcd_render_cells(struct auxlcd_render *render, const struct auxlcd_screen *screen)
{
	struct auxlcd_image *image;
	unsigned int x, y, index;

	for (y = 0; y < screen->geometry.rows; y++) {
		const struct auxlcd_glyph_set *chosen = &render->chosen_static;
		unsigned int width = auxlcd_screen_width(screen, y);

		if (screen->marquees & BIT(y))
			chosen = &render->chosen;

		for (x = 0; x < width; x++) {
			u32 cell = screen->cells[auxlcd_screen_index(screen, x, y)];
			u8 code = auxlcd_render_code(render, chosen, screen->rom, cell);

			image = auxlcd_render_locate(render, screen, x, y, &index);
			if (image)
				image->ddram[index] = code;
		}
	}
}

/*
 * Repeat until the slot assignment is stable. A letter that gets its own glyph
 * may release the stand-in glyph it was using, which frees a slot for another
 * letter. With a single pass, that letter would change on the next, unrelated
 * update.
 */
static void auxlcd_render_text(struct auxlcd_render *render, const struct auxlcd_screen *screen)
{
	unsigned int retries = AUXLCD_GLYPHS;
	u16 before[AUXLCD_GLYPHS];

	do {
		memcpy(before, render->slots, sizeof(before));
		auxlcd_render_choose_glyphs(render, screen);
		auxlcd_render_cells(render, screen);
	} while (memcmp(before, render->slots, sizeof(before)) && retries--);
}

static void auxlcd_render_cgram(struct auxlcd_render *render,
				struct auxlcd_image *image,
				const struct auxlcd_screen *screen)
{
	unsigned int slot, i;

	for (slot = 0; slot < AUXLCD_GLYPHS; slot++) {
		unsigned int first = slot * AUXLCD_GLYPH_ROWS;
		const u8 *rows = &screen->glyphs[first];

		if (render->slots[slot])
			rows = auxlcd_charset_glyph(render->slots[slot]);
		for (i = 0; i < AUXLCD_GLYPH_ROWS; i++)
			image->cgram[first + i] = rows[i];
	}
}

static void auxlcd_render_cursor(struct auxlcd_render *render, const struct auxlcd_screen *screen)
{
	unsigned int x = screen->x, index;
	struct auxlcd_image *image;

	if (!(screen->modes & (AUXLCD_MODE_UNDERLINE | AUXLCD_MODE_BLINK)) ||
	    screen->y >= screen->geometry.rows)
		return;

	if (screen->row_filled && x)
		x--;
	if (screen->modes & AUXLCD_MODE_SHIFTING)
		x = min(x, auxlcd_screen_row_size(screen, screen->y) - 1);
	else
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

void auxlcd_render(struct auxlcd_render *render, const struct auxlcd_screen *screen)
{
	unsigned int i;

	for (i = 0; i < screen->geometry.controllers; i++)
		auxlcd_render_init_image(&render->images[i], screen);
	auxlcd_render_text(render, screen);
	for (i = 0; i < screen->geometry.controllers; i++)
		auxlcd_render_cgram(render, &render->images[i], screen);
	auxlcd_render_cursor(render, screen);
}
