// SPDX-License-Identifier: GPL-2.0-only
/* The two bits of entry mode: I/D and S. */

#include <kselftest_harness.h>

#include "load.h"
#include "rig.h"

TEST(text_runs_to_the_left_and_then_to_the_right_again)
{
	start("a00", "");
	put("\e[Lx9;\e[L<abc\e[LC");
	EXPECT_GLASS("       cba|");
	EXPECT_EQ(6, number("cursor"));
	put("\e[Lx0y1;\e[L>xy");
	EXPECT_GLASS("       cba|xy");
}

TEST(leftward_text_is_dropped_or_wraps_at_the_first_column)
{
	start("a00", "");
	put("\e[LC\e[Lx2;\e[L<abcde");
	EXPECT_GLASS("cba|");
	EXPECT_EQ(0, number("cursor"));
	set("autowrap", "1");
	put("fg");
	EXPECT_GLASS("cba|              gf");
}

TEST(leftward_newline_keeps_the_text_and_starts_at_the_right)
{
	start("a00", "");
	put("0123456789abcdef\e[Lx15;\e[L<one\ntwo\r\n");
	EXPECT_GLASS("             eno|             owt");
}

TEST(leftward_character_keeps_its_marks_and_the_order_of_its_cells)
{
	start("a00", "");
	put("\e[Lx5;\e[L<a\u0308℃x\e[2b");
	EXPECT_GLASS("xxx<df>C<e1>|");
}

TEST(shifting_text_comes_in_from_beyond_the_last_column)
{
	start("a00", "");
	put("0123456789\e[Lx16y1;\e[LSaä€");
	EXPECT_GLASS("3456789|             a<e1><00>");
	EXPECT_EQ(3, number("shift"));

	put("\e[Ls\e[Lx3y0;X\e[LR\e[LR\e[LR");
	EXPECT_GLASS("012X456789|");
	put("\e[LL\e[LL\e[Lx0y1;\e[Lk");
	EXPECT_GLASS("2X456789|");
}

TEST(shifting_text_goes_on_after_the_end_of_the_line)
{
	start("a00", "");
	put("\e[Lx16;\e[LSThe quick brown fox jumps over the lazy dog, twice");
	EXPECT_GLASS(" lazy dog, twice|");
}

TEST(both_modes_shift_the_display_to_the_right)
{
	start("a00", "");
	put("\e[Lx0y1;row\e[Lx1y0;\e[L<\e[LSabc");
	EXPECT_GLASS("  cba|   row");
}

TEST(split_row_acts_as_one)
{
	start("ours-split", "rows=1 split=1");
	put("\f\e[Lx10;\e[L<abcde");
	EXPECT_GLASS("      edcba");
	put("\f0123456789ABCDEF\e[LSxy\e[LC\e[Ll");
	EXPECT_GLASS("23456789ABCDEFxy");
	EXPECT_EQ(15, number("cursor"));
}

TEST(both_controllers_of_a_40x4_shift)
{
	start("ours-40x4", "columns=40 rows=4");
	put("\f   a\n   b\n   c\n   \e[LSde");
	EXPECT_GLASS(" a| b| c| de");
	put("\f\e[Lx3y2;\e[L<abc");
	EXPECT_GLASS("|| cba|");
}

/* Rows 0 and 2 are one DDRAM line there. */
TEST(shifting_text_follows_the_line_on_a_20x4)
{
	start("ours-20x4", "columns=20 rows=4");
	put("\f\e[Lx19;\e[LSabc");
	EXPECT_GLASS("                abc|||");
}

TEST(each_way_to_clear_ends_both_modes)
{
	static const char *const clears[] = { "\f", "\e[2J", "\ec", "\e[LI" };
	unsigned int i;

	start("a00", "");
	for (i = 0; i < ARRAY_SIZE(clears); i++) {
		put(text("\e[Lx9;\e[L<\e[LSold%sabc", clears[i]));
		EXPECT_GLASS("abc|");
	}
}

TEST(rows_and_notices_ignore_the_modes)
{
	start("a00", "");
	put("\e[Lx9;\e[L<\e[LS");
	set("line1", "row");
	EXPECT_GLASS("|row");
	set("notice", "notice");
	EXPECT_GLASS("notice|");
	set("notice", "\n");
	put("ab");
	EXPECT_GLASS("          ba|  row");
}

TEST(modes_and_their_text_survive_a_refresh)
{
	start("a00", "");
	put("\e[Lx16;\e[LSabc");
	damage("dip=1");
	sleep_ms(100);
	refresh_once();
	put("d");
	EXPECT_GLASS("            abcd|");
}

TEST_HARNESS_MAIN
