// SPDX-License-Identifier: GPL-2.0-only
#include "expected.h"

/**
 * struct expected_form - a character that may be shown for a cell
 * @shape: its code point, or that of a character with the same dots
 * @drawn: the font has it
 * @rows: its dots in the font
 */
struct expected_form {
	u32 shape;
	bool drawn;
	u8 rows[8];
};

/**
 * struct expected_cell - the forms of a cell, best first
 * @cell: the cell
 * @first: the index of the best in expected_forms
 * @count: their number
 */
struct expected_cell {
	u32 cell;
	unsigned int first;
	unsigned int count;
};

/* Made by expected.py */
#include "expected-tables.h"

static int compare_cell(const void *key, const void *entry)
{
	return *(const u32 *)key - ((const struct expected_cell *)entry)->cell;
}

static const struct expected_cell *find_cell(u32 cell)
{
	return bsearch(&cell, expected_cells, ARRAY_SIZE(expected_cells), sizeof(*expected_cells),
		       compare_cell);
}

static bool in_rom(enum auxlcd_rom rom, u32 shape)
{
	unsigned int code;

	for (code = 0; code < 256; code++)
		if (expected_roms[rom][code] == shape)
			return true;
	return false;
}

static bool same_dots(const u8 *cgram, const u8 *rows)
{
	unsigned int row;

	for (row = 0; row < 8; row++)
		if ((cgram[row] & 0x1f) != rows[row])
			return false;
	return true;
}

enum expected_match expected_match(enum auxlcd_rom rom, u32 cell, u8 code, const u8 *cgram)
{
	enum expected_match match = EXPECTED_BEST;
	const struct expected_cell *entry;
	unsigned int i;

	if (cell & AUXLCD_CELL_RAW || cell < ' ')
		return code == (u8)cell ? EXPECTED_BEST : EXPECTED_NO_MATCH;

	entry = find_cell(cell) ?: find_cell('?');
	for (i = 0; i < entry->count; i++) {
		const struct expected_form *form = &expected_forms[entry->first + i];

		if (expected_roms[rom][code] == form->shape)
			return match;
		/* A ROM character takes no slot, so it is never passed over. */
		if (in_rom(rom, form->shape))
			break;
		if (form->drawn && code < 8 && same_dots(&cgram[8 * code], form->rows))
			return match;
		if (form->drawn)
			match = EXPECTED_STAND_IN;
	}
	return EXPECTED_NO_MATCH;
}
