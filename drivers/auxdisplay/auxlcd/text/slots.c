// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which built-in glyphs get the eight slots.
 *
 * Characters are served in rounds, from those whose stand-in would be wrong to
 * those that would only lose an accent. In each round a glyph that has a slot
 * keeps it. Rows that stand still go first, and leave as much room as the whole
 * of each scrolling text needs, so that nothing in them depends on how far that
 * has moved.
 */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "slots.h"

/**
 * enum auxlcd_pass - whom a part of a round serves
 * @AUXLCD_PASS_LOADED: characters whose glyph has a slot already
 * @AUXLCD_PASS_NEW: the others
 * @AUXLCD_PASS_ACCENTED: last, letters that could make do with the glyph of
 *	their plain form, in case that has been chosen by then
 * @AUXLCD_PASSES: their number
 */
enum auxlcd_pass {
	AUXLCD_PASS_LOADED,
	AUXLCD_PASS_NEW,
	AUXLCD_PASS_ACCENTED,
	AUXLCD_PASSES
};

/* A letter's own glyph, and that of its other case */
#define AUXLCD_CASES	2

/**
 * struct auxlcd_allocation - one round
 * @chosen: what has been chosen so far
 * @screen: the text
 * @loaded: the glyphs that have a slot now
 * @rows: a bit for each row that takes part
 * @limit: the most glyphs that @chosen may come to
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

/* The index of the first of @forms that @chosen has, or else their count. */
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

/* Add @cell's glyph if it would not read as itself without, and if there is room. */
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

	if (pass != AUXLCD_PASS_ACCENTED && forms.count > AUXLCD_CASES &&
	    forms.loss[AUXLCD_CASES] <= max_loss)
		return;

	i = auxlcd_glyph_set_best_form(alloc->loaded, &forms);
	if (forms.loss[i] <= max_loss)
		chosen->glyphs[chosen->count++] = forms.glyph[i];
	else if (pass != AUXLCD_PASS_LOADED)
		chosen->glyphs[chosen->count++] = forms.glyph[0];
}

/* Choose glyphs for the characters that would lose more than is @max_loss. */
static void auxlcd_slots_allocate(const struct auxlcd_allocation *alloc, enum auxlcd_loss max_loss)
{
	const struct auxlcd_screen *screen = alloc->screen;
	unsigned int columns = screen->geometry.columns, pass, i;

	for (pass = 0; pass < AUXLCD_PASSES; pass++) {
		for (i = 0; i < columns * screen->geometry.rows; i++) {
			if (alloc->chosen->count >= alloc->limit)
				return;
			if (!auxlcd_charset_is_code(screen->cells[i]) &&
			    alloc->rows & BIT(i / columns))
				auxlcd_slots_allocate_cell(alloc, screen->cells[i], max_loss, pass);
		}
	}
}

/* What is left of @free_slots once every scrolling text has all that it needs. */
static unsigned int auxlcd_slots_spare(const struct auxlcd_screen *screen, unsigned int free_slots)
{
	unsigned int y;

	for (y = 0; y < AUXLCD_MAX_ROWS; y++)
		if (screen->scrolling & BIT(y))
			free_slots -= min_t(unsigned int, free_slots, screen->slots_needed[y]);
	return free_slots;
}

/* Choose up to @free_slots glyphs for the rows that stand still, which now have @loaded. */
void auxlcd_slots_for_static_rows(struct auxlcd_glyph_set *chosen, const struct auxlcd_screen *screen,
			 const struct auxlcd_glyph_set *loaded, unsigned int free_slots)
{
	struct auxlcd_allocation alloc = { chosen, screen, loaded, (u8)~screen->scrolling, free_slots };

	auxlcd_slots_allocate(&alloc, AUXLCD_LOSS_FAIR);
	alloc.limit = auxlcd_slots_spare(screen, free_slots);
	auxlcd_slots_allocate(&alloc, AUXLCD_LOSS_SLIGHT);
	auxlcd_slots_allocate(&alloc, AUXLCD_LOSS_NONE);
}

/* Add those for the rows that scroll. */
void auxlcd_slots_for_scrolling_rows(struct auxlcd_glyph_set *chosen, const struct auxlcd_screen *screen,
			     const struct auxlcd_glyph_set *loaded, unsigned int free_slots)
{
	struct auxlcd_allocation alloc = { chosen, screen, loaded, screen->scrolling, free_slots };
	unsigned int spare = auxlcd_slots_spare(screen, free_slots - chosen->count);

	auxlcd_slots_allocate(&alloc, AUXLCD_LOSS_FAIR);
	auxlcd_slots_allocate(&alloc, AUXLCD_LOSS_SLIGHT);
	alloc.limit = min(free_slots, chosen->count + spare);
	auxlcd_slots_allocate(&alloc, AUXLCD_LOSS_NONE);
}
