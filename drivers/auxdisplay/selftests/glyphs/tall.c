// SPDX-License-Identifier: GPL-2.0-only
/* Glyphs for the 5x10 font, each of which takes two CGRAM slots. */

#include <kselftest_harness.h>

#include "load.h"
#include "rig.h"

#define TALL_FONT	"\e[Ln\e[LF"
#define ELEVEN		"0102040810111213141517"

static void expect_slots(struct __test_metadata *_metadata, unsigned int slot, const char *rest)
{
	EXPECT_STREQ("0102040810111213", cgram(slot));
	EXPECT_STREQ(rest, cgram(slot + 1));
}

TEST(ten_or_eleven_rows_fill_two_slots_in_every_notation)
{
	static const char *const cases[][2] = {
		{ ELEVEN, "1415170000000000" },
		{ "01 02 04 08 10 11 12 13 14 15", "1415000000000000" },
		{ "....# ...#. ..#.. .#... #.... #...# #..#. #..## #.#.. #.#.# #.###",
		  "1415170000000000" },
		{ "byte g[10] = { 1, 2, 4, 8, 16, 17, 18, 19, 20, 0x15 };", "1415000000000000" },
		{ "[1, 2, 4, 8, 16, 17, 18, 19, 20, 21, 0b10111]", "1415170000000000" },
	};
	unsigned int i;

	start("ours-16x1", "rows=1");
	put("\f" TALL_FONT "\2");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		set("glyph2", "1f1f1f1f1f1f1f1f");
		set("glyph3", "1f1f1f1f1f1f1f1f");
		set("glyph2", cases[i][0]);
		expect_slots(_metadata, 2, cases[i][1]);
		EXPECT_STREQ(cases[i][1], get("glyph3"));
	}
	EXPECT_GLASS("<02>");
	EXPECT_STREQ("DcbnFIs4.", field("modes"));
}

TEST(tall_glyph_is_refused_where_it_cannot_show)
{
	start("plain", "");
	EXPECT_EQ(-EINVAL, try_set("glyph2", ELEVEN));
	put("\e[LF");
	EXPECT_EQ(-EINVAL, try_set("glyph2", ELEVEN));
	put("\e[Ln");
	EXPECT_EQ(-EINVAL, try_set("glyph7", ELEVEN));
	EXPECT_EQ(-EINVAL, try_set("glyph2", "010204081011121314"));
	EXPECT_EQ(-EINVAL, try_set("glyph2", ELEVEN "18"));
	EXPECT_STREQ("0000000000000000", cgram(2));
	set("glyph6", ELEVEN);
	expect_slots(_metadata, 6, "1415170000000000");

	/* Its font bit doubles the height of the 5x8 font. */
	start("st7032", "");
	put(TALL_FONT);
	EXPECT_EQ(-EINVAL, try_set("glyph2", ELEVEN));
}

TEST(eight_rows_leave_the_next_slot_alone)
{
	start("plain", "");
	put(TALL_FONT);
	set("glyph1", "1f00000000000001");
	set("glyph0", "0102040810111213");
	expect_slots(_metadata, 0, "1f00000000000001");
}

TEST(tall_glyph_reaches_both_controllers_and_survives_a_refresh)
{
	start("ours-40x4", "columns=40 rows=4");
	put("\f" TALL_FONT "\4");
	set("glyph4", ELEVEN);
	damage("dip=1");
	sleep_ms(100);
	refresh_once();
	expect_slots(_metadata, 4, "1415170000000000");
	EXPECT_STREQ(field("cgram"), field("cgram2"));
	EXPECT_STREQ("DcbnFIs4.", field("modes2"));
}

TEST_HARNESS_MAIN
