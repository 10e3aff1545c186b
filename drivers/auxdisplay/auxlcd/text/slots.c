// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choose which built-in glyphs to load into CGRAM. A screen can have more
 * characters that the ROM lacks than there are free slots (eight at most);
 * those left out are shown as a fallback. panel/render.c assigns the slot numbers.
 *
 * A character has a list of forms, best first (struct auxlcd_forms): its own
 * glyph, that of its other case, stand-in glyphs such as its base letter, and
 * last a fallback from the ROM. Each form has a loss: how far it is from the
 * character.
 *
 * Slots go first where the fallback would hurt most (see enum auxlcd_loss).
 * There are three rounds, each tolerating less loss: the first is for
 * characters whose fallback reads as something else, the second for those whose
 * fallback is merely recognisable, the third for those that would only lose an
 * accent or their case. Within a round, glyphs already in CGRAM come first, to
 * avoid rewriting it.
 *
 * Static rows are allocated before marquees, and must not change as a marquee
 * moves. So after their first round, they leave free as many slots
 * as the whole text of each marquee needs to lose no more than accents and
 * case, whichever part is visible.
 */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "slots.h"

/**
 * enum auxlcd_pass - the passes over the screen within one round
 * @AUXLCD_PASS_LOADED: characters with an acceptable glyph already in CGRAM
 * @AUXLCD_PASS_NEW: characters that need a glyph loaded
 * @AUXLCD_PASS_STAND_IN: letters for which the base letter's glyph is acceptable;
 *	last, because an earlier pass may choose that glyph anyway
 * @AUXLCD_PASSES: number of passes
 */
enum auxlcd_pass {
	AUXLCD_PASS_LOADED,
	AUXLCD_PASS_NEW,
	AUXLCD_PASS_STAND_IN,
	AUXLCD_PASSES
};

/* A letter's first forms are its own glyph and that of its other case; stand-ins follow. */
#define AUXLCD_FIRST_STAND_IN	2

/**
 * struct auxlcd_allocation - the state of an allocation for some of the rows
 * @chosen: the glyphs chosen so far
 * @screen: the screen to allocate for
 * @loaded: the glyphs now in CGRAM, which are preferred
 * @rows: bitmask of the rows to consider
 * @limit: maximum size of @chosen
 */
struct auxlcd_allocation {
	struct auxlcd_glyph_set *chosen;
	const struct auxlcd_screen *screen;
	const struct auxlcd_glyph_set *loaded;
	u8 rows;
	unsigned int limit;
};

bool auxlcd_glyph_set_has(const struct auxlcd_glyph_set *chosen, u16 glyph)
{
	unsigned int i;

	for (i = 0; i < chosen->count; i++)
		if (chosen->glyphs[i] == glyph)
			return true;
	return false;
}

/* The index of the best of @forms that is in @chosen, or @forms->count if none is. */
unsigned int auxlcd_glyph_set_best_form(const struct auxlcd_glyph_set *chosen,
					const struct auxlcd_forms *forms)
{
	unsigned int i = 0;

	while (i < forms->count && !auxlcd_glyph_set_has(chosen, forms->glyph[i]))
		i++;
	return i;
}

static bool auxlcd_glyph_set_covers(const struct auxlcd_glyph_set *chosen,
				    const struct auxlcd_forms *forms, enum auxlcd_loss max_loss)
{
	return forms->loss[auxlcd_glyph_set_best_form(chosen, forms)] <= max_loss;
}

/* Add the glyph of @cell, if there is room and the loss without it is more than slight. */
void auxlcd_glyph_set_add_needed(struct auxlcd_glyph_set *chosen, enum auxlcd_rom rom, u32 cell)
{
	struct auxlcd_forms forms;

	if (auxlcd_charset_is_code(cell) || chosen->count == AUXLCD_GLYPHS)
		return;

	auxlcd_charset_forms(rom, cell, &forms);
	if (!auxlcd_glyph_set_covers(chosen, &forms, AUXLCD_LOSS_SLIGHT))
		chosen->glyphs[chosen->count++] = forms.glyph[0];
}

static void auxlcd_slots_allocate_cell(const struct auxlcd_allocation *alloc, u32 cell,
				       enum auxlcd_loss max_loss, enum auxlcd_pass pass)
{
	struct auxlcd_glyph_set *chosen = alloc->chosen;
	struct auxlcd_forms forms;
	unsigned int i;

	auxlcd_charset_forms(alloc->screen->rom, cell, &forms);
	if (auxlcd_glyph_set_covers(chosen, &forms, max_loss))
		return;

	/* A stand-in would do, and may be chosen for another cell: wait for the last pass. */
	if (pass != AUXLCD_PASS_STAND_IN && forms.count > AUXLCD_FIRST_STAND_IN &&
	    forms.loss[AUXLCD_FIRST_STAND_IN] <= max_loss)
		return;

	i = auxlcd_glyph_set_best_form(alloc->loaded, &forms);
	if (forms.loss[i] <= max_loss)
		chosen->glyphs[chosen->count++] = forms.glyph[i];
	else if (pass != AUXLCD_PASS_LOADED)
		chosen->glyphs[chosen->count++] = forms.glyph[0];
}

static void auxlcd_slots_allocate_row(const struct auxlcd_allocation *alloc, unsigned int y,
				      enum auxlcd_loss max_loss, enum auxlcd_pass pass)
{
	const struct auxlcd_screen *screen = alloc->screen;
	unsigned int width = auxlcd_screen_width(screen, y), x;

	for (x = 0; x < width && alloc->chosen->count < alloc->limit; x++) {
		u32 cell = screen->cells[auxlcd_screen_index(screen, x, y)];

		if (!auxlcd_charset_is_code(cell))
			auxlcd_slots_allocate_cell(alloc, cell, max_loss, pass);
	}
}

/* One round: choose glyphs for the characters whose loss would exceed @max_loss. */
static void auxlcd_slots_allocate(const struct auxlcd_allocation *alloc, enum auxlcd_loss max_loss)
{
	unsigned int pass, y;

	for (pass = 0; pass < AUXLCD_PASSES; pass++)
		for (y = 0; y < alloc->screen->geometry.rows; y++)
			if (alloc->rows & BIT(y))
				auxlcd_slots_allocate_row(alloc, y, max_loss, pass);
}

/* What remains of @free_slots after reserving slots for every marquee. */
static unsigned int auxlcd_slots_spare(const struct auxlcd_screen *screen, unsigned int free_slots)
{
	unsigned int y;

	for (y = 0; y < AUXLCD_MAX_ROWS; y++)
		if (screen->marquees & BIT(y))
			free_slots -= min_t(unsigned int, free_slots, screen->slots_needed[y]);
	return free_slots;
}

/* Choose up to @free_slots glyphs for the static rows, preferring those in @loaded. */
void auxlcd_slots_for_static_rows(struct auxlcd_glyph_set *chosen,
				  const struct auxlcd_screen *screen,
				  const struct auxlcd_glyph_set *loaded, unsigned int free_slots)
{
	struct auxlcd_allocation alloc = { chosen, screen, loaded, (u8)~screen->marquees,
					   free_slots };

	/* The three rounds; each argument is the worst loss that is still tolerated. */
	auxlcd_slots_allocate(&alloc, AUXLCD_LOSS_FAIR);
	alloc.limit = auxlcd_slots_spare(screen, free_slots);
	auxlcd_slots_allocate(&alloc, AUXLCD_LOSS_SLIGHT);
	auxlcd_slots_allocate(&alloc, AUXLCD_LOSS_NONE);
}

/* Add glyphs for the marquees, until @chosen has at most @free_slots in all. */
void auxlcd_slots_for_marquees(struct auxlcd_glyph_set *chosen, const struct auxlcd_screen *screen,
			       const struct auxlcd_glyph_set *loaded, unsigned int free_slots)
{
	struct auxlcd_allocation alloc = { chosen, screen, loaded, screen->marquees, free_slots };
	unsigned int spare = auxlcd_slots_spare(screen, free_slots - chosen->count);

	auxlcd_slots_allocate(&alloc, AUXLCD_LOSS_FAIR);
	auxlcd_slots_allocate(&alloc, AUXLCD_LOSS_SLIGHT);
	/* Accents and case get only the slots that no marquee needs. */
	alloc.limit = min(free_slots, chosen->count + spare);
	auxlcd_slots_allocate(&alloc, AUXLCD_LOSS_NONE);
}
