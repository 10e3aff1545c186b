// SPDX-License-Identifier: GPL-2.0-only
/* Rows of left, centre and right fields. */

#include <kselftest_harness.h>

#include "rig.h"

#define TITLE	"0123456789abcdefghij"

static void scroll(unsigned int steps)
{
	set("scroll_pause_ms", "0");
	set("scroll_step_ms", "200");
	sleep_ms(steps * 204 + 100);
	set("scroll_step_ms", "0");
}

TEST(fields_are_aligned_by_cells)
{
	static const char *const cases[][2] = {
		{ "CPU\t\t42%\n", "CPU          42%" },
		{ "\tHello", "     Hello" },
		{ "a\tbb\tc", "a      bb      c" },
		{ "left", "left" },
		{ "Küche\t\t21°C", "K<f5>che       21<df>C" },
		{ "\t\t21℃", "            21<df>C" },
		{ "\e[1mbold\e[0m\t\tx", "bold           x" },
		{ "long left\tmid", "long left mid" },
		{ "\tmid\tlong right", "  mid long right" },
		{ "Temperature\t\t21.5C", "Temperature21.5C" },
		{ "\t\t", "" },
	};
	unsigned int i;

	start("a00", "");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		set("fields0", cases[i][0]);
		EXPECT_GLASS(text("%s|", cases[i][1]));
	}
}

TEST(widest_field_scrolls_and_the_others_stand)
{
	static const char *const cases[][3] = {
		{ TITLE "\t\t3:07", "0123456789a 3:07", "23456789abc 3:07" },
		{ "By: \t" TITLE, "By: 0123456789ab", "By: 23456789abcd" },
		{ ">\t" TITLE "\t<", "> 0123456789ab <", "> 23456789abcd <" },
		{ "a\tb\t" TITLE, "a b 0123456789ab", "a b 23456789abcd" },
		/* No room is left, so the whole row scrolls. */
		{ "ABCDEFGHIJKLMNO\t" TITLE, "ABCDEFGHIJKLMNO", "CDEFGHIJKLMNO 01" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		start("plain", "");
		set("scroll_step_ms", "0");
		set("fields1", cases[i][0]);
		EXPECT_GLASS(text("|%s", cases[i][1]));
		scroll(2);
		EXPECT_GLASS(text("|%s", cases[i][2]));
		EXPECT_STREQ(cases[i][0], get("fields1"));
	}
}

TEST(new_time_leaves_the_title_where_it_has_scrolled_to)
{
	start("pcf", "");
	set("fields0", TITLE "\t\t9:59");
	scroll(18);
	EXPECT_GLASS("ij   012345 9:59|");
	set("fields0", TITLE "\t\t10:00");
	EXPECT_GLASS("ij   01234 10:00|");
	set("fields0", "The next title is long\t\t0:00");
	EXPECT_GLASS("The next ti 0:00|");
}

TEST(bad_fields_change_nothing_and_a_line_keeps_its_tabs_as_spaces)
{
	start("plain", "");
	set("line0", "a\t\tb");
	EXPECT_EQ(-EINVAL, try_set("fields0", "1\t2\t3\t4"));
	EXPECT_EQ(-EINVAL, try_set("fields0", "1\t2\t3\t"));
	EXPECT_EQ(-EINVAL, try_set("fields0", "1\n2"));
	EXPECT_GLASS("a  b|");
}

TEST(files_follow_the_size)
{
	start("plain", "columns=20 rows=4");
	EXPECT_FALSE(has("fields2"));
	set("size", "20x4");
	set("fields3", "\t\tend");
	EXPECT_GLASS("|||                 end");
	set("size", "16x1");
	EXPECT_FALSE(has("fields1"));
}

TEST_HARNESS_MAIN
