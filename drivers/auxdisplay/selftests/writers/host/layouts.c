// SPDX-License-Identifier: GPL-2.0-only
/* Random fields and notices, on every size of screen. */

#include <kselftest_harness.h>

#include "auxlcd/text/fields.h"
#include "auxlcd/text/page.h"
#include "random.h"

#define ROUNDS	100000

static void random_screen(struct auxlcd_screen *screen)
{
	struct auxlcd_geometry geometry = { 1 + random_below(40), 1 + random_below(4) };

	auxlcd_screen_init(screen, &geometry);
}

static unsigned int count_cells(const struct auxlcd_screen *screen, u32 cell)
{
	unsigned int count = 0, i;

	for (i = 0; i < AUXLCD_MAX_CELLS; i++)
		count += screen->cells[i] == cell;
	return count;
}

/* Each field is a run of its own letter. */
TEST(fields_that_stand_are_whole_and_stay_in_their_row)
{
	unsigned int seed, width[AUXLCD_FIELDS], columns, sum, length, steps, i;
	struct auxlcd_screen screen;
	u8 text[100];

	for (seed = 1; seed <= ROUNDS; seed++) {
		struct auxlcd_fields fields = {};

		random_seed(seed);
		random_screen(&screen);
		columns = screen.geometry.columns;
		for (i = 0, sum = 0, length = 0; i < AUXLCD_FIELDS; i++) {
			width[i] = random_below(1 + random_below(30));
			memset(text + length, 'a' + i, width[i]);
			sum += width[i];
			length += width[i];
			text[length++] = '\t';
		}

		fields.field[0] = (struct auxlcd_row){ text, length - 1, AUXLCD_UTF8 };
		ASSERT_EQ(0, auxlcd_fields_arrange(&fields, &screen));
		auxlcd_fields_paint(&fields, &screen, 0);
		for (steps = random_below(40); steps && screen.marquees; steps--) {
			auxlcd_row_advance(&fields.field[fields.widest]);
			auxlcd_row_paint(&fields.field[fields.widest], &screen, 0);
		}

		ASSERT_EQ(sum > columns, screen.marquees);
		for (i = columns; i < AUXLCD_MAX_CELLS; i++)
			ASSERT_TRUE(!screen.cells[i] || screen.cells[i] == ' ');
		/* The whole row scrolls. */
		if (sum > columns && !fields.field[0].tail)
			continue;

		for (i = 0; i < AUXLCD_FIELDS; i++)
			if (sum <= columns || i != fields.widest)
				ASSERT_EQ(width[i], count_cells(&screen, 'a' + i));
		if (width[2] && (sum <= columns || fields.widest != 2))
			ASSERT_EQ('c', screen.cells[columns - 1]);
	}
}

TEST(notice_is_whole_or_marked)
{
	unsigned int seed, length, letters, cells, i;
	struct auxlcd_screen screen;
	struct auxlcd_row text;
	u8 *bytes, *clean;

	for (seed = 1; seed <= ROUNDS; seed++) {
		random_seed(seed);
		random_screen(&screen);
		length = 1 + random_below(100);
		bytes = malloc(length);
		clean = malloc(length);
		for (i = 0, letters = 0; i < length; i++) {
			bytes[i] = random_char("aaaaaaaaaaaaaaaa\n \t");
			letters += bytes[i] == 'a';
		}

		text = (struct auxlcd_row){ clean, auxlcd_page_clean(clean, bytes, length),
					    AUXLCD_UTF8 };
		auxlcd_page_paint(&text, &screen);
		cells = screen.geometry.columns * screen.geometry.rows;
		letters -= count_cells(&screen, 'a');
		if (cells > 1)
			ASSERT_EQ(letters > 0, screen.cells[cells - 1] == '.');
		free(bytes);
		free(clean);
	}
}

TEST_HARNESS_MAIN
