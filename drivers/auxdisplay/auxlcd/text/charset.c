// SPDX-License-Identifier: GPL-2.0-only
/* The forms in which a character can be shown: ROM codes, built-in glyphs, fallbacks. */

#include <linux/bsearch.h>
#include <linux/build_bug.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "charset.h"

/**
 * struct auxlcd_char - a character outside the ASCII subset common to all ROMs
 * @code: code point
 * @loss: the enum auxlcd_loss of showing @fallback
 * @fallback: code point to try if neither @code nor @other can be shown
 * @other: code point of the other letter case, or 0
 * @glyph: built-in glyph number, or 0
 * @rom: character code in each ROM, or 0 if absent
 */
struct auxlcd_char {
	u32 code:24;
	u32 loss:8;
	u16 fallback;
	u16 other;
	u16 glyph;
	u8 rom[AUXLCD_ROMS];
};

#include "charset-table.h"

static_assert(sizeof(auxlcd_chars) + sizeof(auxlcd_glyphs) <
	      AUXLCD_TABLES_MAX - AUXLCD_UNICODE_TABLES_MAX, "the tables must stay small");

const char *const auxlcd_rom_names[AUXLCD_ROMS] = {
	[AUXLCD_ROM_A00] = "a00",
	[AUXLCD_ROM_A02] = "a02",
	[AUXLCD_ROM_0B] = "0b",
	[AUXLCD_ROM_CYRILLIC] = "cyrillic",
	[AUXLCD_ROM_ST7032] = "st7032",
	[AUXLCD_ROM_US2066_B] = "us2066-b",
};

static int auxlcd_charset_compare(const void *key, const void *entry)
{
	return *(const u32 *)key - ((const struct auxlcd_char *)entry)->code;
}

static const struct auxlcd_char *auxlcd_charset_find(u32 code)
{
	return bsearch(&code, auxlcd_chars, ARRAY_SIZE(auxlcd_chars), sizeof(*auxlcd_chars),
		       auxlcd_charset_compare);
}

/*
 * Append the ROM code of @entry, or else its glyph. Returns true for a ROM
 * code, after which no further form is needed.
 */
static bool auxlcd_charset_add(struct auxlcd_forms *forms, enum auxlcd_rom rom,
			       const struct auxlcd_char *entry, u8 loss)
{
	if (!entry)
		return false;

	forms->loss[forms->count] = loss;
	forms->code = entry->rom[rom];
	if (!forms->code && entry->glyph && forms->count < AUXLCD_MAX_FORMS)
		forms->glyph[forms->count++] = entry->glyph;
	return forms->code;
}

static void auxlcd_charset_list(enum auxlcd_rom rom, u32 cell, struct auxlcd_forms *forms)
{
	const struct auxlcd_char *entry;
	u8 loss = AUXLCD_LOSS_NONE;

	for (; !auxlcd_charset_is_code(cell); cell = entry->fallback) {
		entry = auxlcd_charset_find(cell);
		if (!entry) {
			cell = '?';
			break;
		}
		if (auxlcd_charset_add(forms, rom, entry, loss))
			return;

		loss = max_t(u8, loss, AUXLCD_LOSS_SLIGHT);
		if (entry->other &&
		    auxlcd_charset_add(forms, rom, auxlcd_charset_find(entry->other), loss))
			return;

		loss = max_t(u8, loss, entry->loss);
	}
	forms->loss[forms->count] = loss;
	forms->code = cell;
}

void auxlcd_charset_forms(enum auxlcd_rom rom, u32 cell, struct auxlcd_forms *forms)
{
	/* Expand (a subscript to a plain digit, say) only if the table has no entry. */
	if (!auxlcd_charset_is_code(cell) && !auxlcd_charset_find(cell))
		cell = auxlcd_unicode_expand(cell);

	forms->count = 0;
	auxlcd_charset_list(rom, cell, forms);
	forms->loss[0] = AUXLCD_LOSS_NONE;
}

const u8 *auxlcd_charset_glyph(u16 glyph)
{
	return auxlcd_glyphs[glyph];
}

/* The width of @character in cells. A character in the ROM is never expanded. */
unsigned int auxlcd_charset_width(enum auxlcd_rom rom, u32 character)
{
	const struct auxlcd_char *entry;
	unsigned int width;

	if (auxlcd_charset_is_code(character))
		return 1;

	width = auxlcd_unicode_width(character);
	entry = width > 1 ? auxlcd_charset_find(character) : NULL;
	return entry && entry->rom[rom] ? 1 : width;
}
