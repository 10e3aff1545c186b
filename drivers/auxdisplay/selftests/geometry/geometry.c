// SPDX-License-Identifier: GPL-2.0-only
/* Every common shape: each cell at its address, and nothing beyond. */

#include <kselftest_harness.h>

#include "rig.h"

FIXTURE(shape) {};

FIXTURE_VARIANT(shape) {
	const char *node;
	int columns;
	int rows;
	int starts[4];
	bool split;
};

#define SHAPE(name)	FIXTURE_VARIANT_ADD(shape, name)

SHAPE(8x1) { "ours-8x1", 8, 1 };
SHAPE(8x2) { "ours-8x2", 8, 2, { 0x00, 0x40 } };
SHAPE(16x1) { "ours-16x1", 16, 1 };
SHAPE(16x1_split) { "ours-split", 16, 1, .split = true };
SHAPE(16x2) { "ours-16x2", 16, 2, { 0x00, 0x40 } };
SHAPE(16x4) { "ours-16x4", 16, 4, { 0x00, 0x40, 0x10, 0x50 } };
SHAPE(20x2) { "ours-20x2", 20, 2, { 0x00, 0x40 } };
SHAPE(20x4) { "ours-20x4", 20, 4, { 0x00, 0x40, 0x14, 0x54 } };
SHAPE(24x2) { "ours-24x2", 24, 2, { 0x00, 0x40 } };
SHAPE(40x2) { "ours-40x2", 40, 2, { 0x00, 0x40 } };
SHAPE(40x4) { "ours-40x4", 40, 4, { 0x00, 0x40, -1, -1 } };

FIXTURE_SETUP(shape) {}
FIXTURE_TEARDOWN(shape) {}

static void start_as(const char *node, const struct _fixture_variant_shape *variant)
{
	start(node, text("columns=%d rows=%d split=%d", variant->columns, variant->rows,
			 variant->split));
}

static void expect_every_cell_and_one_cursor(struct __test_metadata *_metadata,
					     const struct _fixture_variant_shape *variant)
{
	const char *letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
	char *expected = "";
	int x, y;

	EXPECT_EQ(variant->columns, atoi(get("columns")));
	EXPECT_EQ(variant->rows, atoi(get("rows")));

	/* From the bottom up, so that an overflow would hit finished rows. */
	for (y = variant->rows - 1; y >= 0; y--) {
		put(text("\e[Lx0y%d;%s", y, letters + y));
		expected = text("%s%.*s%s", y ? "|" : "", variant->columns, letters + y,
				expected);
	}
	EXPECT_GLASS(expected);

	for (y = 0; y < variant->rows; y++) {
		if (variant->starts[y] >= 0)
			EXPECT_EQ(letters[y], ddram(variant->starts[y]));
		for (x = 0; x < variant->columns; x += variant->columns - 1) {
			put(text("\e[LC\e[Lx%dy%d;", x, y));
			EXPECT_EQ(y * variant->columns + x, number("cursor"));
			EXPECT_EQ(1, number("cursors"));
		}
	}

	put(text("\f%s", letters));
	EXPECT_GLASS(text("%.*s%.*s", variant->columns, letters, variant->rows - 1, "|||"));
}

TEST_F(shape, shows_every_cell_and_one_cursor)
{
	start_as(variant->node, variant);
	expect_every_cell_and_one_cursor(_metadata, variant);
}

TEST_F_TIMEOUT(shape, can_be_set_on_every_bus_with_enough_controllers, 300)
{
	static const char *const nodes[] = {
		"plain", "pcf", "aip31068", "st7032", "mcp23008", "plate",
	};
	char size[16];
	unsigned int i;

	sprintf(size, "%dx%d%s", variant->columns, variant->rows, variant->split ? " split" : "");
	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		if (variant->columns * variant->rows > 80) {
			start(nodes[i], "");
			EXPECT_EQ(-EINVAL, try_set("size", size));
			EXPECT_STREQ("16x2", get("size"));
			continue;
		}
		start_as(nodes[i], variant);
		set("size", size);
		EXPECT_STREQ(size, get("size"));
		expect_every_cell_and_one_cursor(_metadata, variant);
	}
}

TEST(split_row_uses_two_lines_and_a_plain_row_one)
{
	start("ours-split", "rows=1 split=1");
	put("\f0123456789ABCDEF");
	EXPECT_EQ('8', ddram(0x40));
	EXPECT_STREQ("DcbNfIs4.", field("modes"));

	start("ours-16x1", "rows=1");
	put("\f0123456789ABCDEF");
	EXPECT_EQ('8', ddram(0x08));
	EXPECT_STREQ("DcbnfIs4.", field("modes"));
}

TEST(glyphs_and_shifts_reach_both_controllers)
{
	start("ours-40x4", "columns=40 rows=4");
	put("\e[LG5010204081011121f;a\nb\nc\n\5\e[LR");
	EXPECT_GLASS(" a| b| c| <05>");
	EXPECT_STREQ("010204081011121f", cgram(5));
	EXPECT_STREQ(field("cgram"), field("cgram2"));
}

TEST(buffer_width_moves_the_lower_rows)
{
	start("window", "columns=20 rows=4");
	put("A\nB\nC\nX");
	EXPECT_EQ('C', ddram(0x14));
	EXPECT_EQ('X', ddram(0x54));
}

TEST(one_line_mode_keeps_rows_that_have_no_address)
{
	start("ours-20x4", "columns=20 rows=4");
	put("\e[LnA\nB\nC\nX\e[LC");
	EXPECT_GLASS("A||C|");
	put("\e[LN");
	EXPECT_GLASS("A|B|C|X");
}

TEST_HARNESS_MAIN
