// SPDX-License-Identifier: GPL-2.0-only
/* Rows that scripts own, rows that scroll, and logs. */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

#define LONG_TEXT	"0123456789abcdefghij"

/* Half a step away from the steps themselves */
static void stop_after(unsigned int steps)
{
	set("scroll_step_ms", "200");
	sleep_ms(steps * 204 + 100);
	set("scroll_step_ms", "0");
	put("");
}

TEST(each_row_is_written_alone_while_the_node_is_held)
{
	int fd;

	start("ours-20x4", "columns=20 rows=4");
	fd = lcd_open(O_SYNC);
	WRITE(fd, "old\nold\nab");
	set("line3", "three\n");
	set("line0", "0");
	set("line1", "\n");
	WRITE(fd, "c");
	EXPECT_GLASS("0||abc|three");
	EXPECT_STREQ("abc", get("line2"));

	start("plain", "");
	EXPECT_TRUE(has("line1"));
	EXPECT_FALSE(has("line2"));
}

TEST(first_row_written_ends_the_boot_message_and_survives_the_first_open)
{
	unbind_all();
	sim("reset");
	ASSERT_EQ(0, try_bind("auxlcd", "a00"));
	set("line1", "mine");
	EXPECT_GLASS("|mine");
	put("");
	EXPECT_GLASS("|mine");
}

TEST(row_reads_back_as_it_was_written_and_replaces_half_a_character)
{
	start("a00", "");
	set("line1", "Łódź 😀 \xdf\1");
	EXPECT_STREQ("Łódź 😀 \xdf\1", get("line1"));
	put("25\xdf");
	EXPECT_STREQ("25\xdf", get("line0"));
	set("line0", "hello");
	EXPECT_EQ('l', ddram(2));
}

TEST(long_row_scrolls_round_while_the_other_stands)
{
	start("plain", "");
	EXPECT_STREQ("500", get("scroll_step_ms"));
	set("scroll_pause_ms", "0");
	set("line0", "sixteen exactly.");
	set("line1", LONG_TEXT);
	EXPECT_GLASS("sixteen exactly.|0123456789abcdef");
	sleep_ms(1250);
	EXPECT_GLASS("sixteen exactly.|23456789abcdefgh");
	EXPECT_STREQ(LONG_TEXT, get("line1"));

	stop_after(9);
	EXPECT_GLASS("sixteen exactly.|bcdefghij   0123");
	sleep_ms(2000);
	set("line1", LONG_TEXT);
	EXPECT_GLASS("sixteen exactly.|bcdefghij   0123");
	stop_after(12);
	EXPECT_GLASS("sixteen exactly.|0123456789abcdef");
}

TEST(scrolling_counts_characters_and_finds_slots_as_it_goes)
{
	start("a00", "");
	set("scroll_pause_ms", "0");
	set("scroll_step_ms", "0");
	set("line0", "жизньюяш--------лд\u0301!");
	stop_after(3);
	EXPECT_GLASS("H<03><04><05><06>--------<07><00>!|");
	EXPECT_STREQ("0000060a0a0a1f11", cgram(0));
}

TEST(scrolling_ends_when_the_row_is_written_or_cleared)
{
	static const char *const ends[] = { "\e[Lx0y1;X", "\f", "\e[Lx9y1;\e[Lk", NULL };
	long long edges;
	unsigned int i;

	start("plain", "");
	set("scroll_pause_ms", "0");
	for (i = 0; i < ARRAY_SIZE(ends); i++) {
		set("line1", LONG_TEXT);
		put("\e[Hother row\n");
		edges = number("edges");
		sleep_ms(700);
		EXPECT_NE(edges, number("edges"));

		if (ends[i])
			put_now(ends[i]);
		else
			set("line1", "short");
		edges = number("edges");
		sleep_ms(1500);
		EXPECT_EQ(edges, number("edges"));
	}
}

TEST(start_stands_for_the_pause_in_each_round_whatever_other_rows_do)
{
	start("plain", "");
	EXPECT_STREQ("1000", get("scroll_pause_ms"));
	set("scroll_step_ms", "100");
	set("line1", "A text that is too long for its row");
	sleep_ms(1450);

	set("line0", LONG_TEXT);
	sleep_ms(950);
	EXPECT_EQ('0', ddram(0));
	sleep_ms(110);
	EXPECT_EQ('1', ddram(0));

	while (ddram(0) != '0')
		sleep_ms(10);
	sleep_ms(950);
	EXPECT_EQ('0', ddram(0));
	sleep_ms(110);
	EXPECT_EQ('1', ddram(0));
}

TEST(text_that_changes_scrolls_on_unless_its_length_and_start_both_differ)
{
	bool end_shown = false;
	int second;

	start("plain", "");
	for (second = 10; second < 20; second++) {
		set("line0", text("Artist - A long title 03:%d", second));
		end_shown |= !!strstr(glass(), text("03:%d", second));
		sleep_ms(1000);
	}
	EXPECT_TRUE(end_shown);

	set("scroll_pause_ms", "0");
	set("line0", LONG_TEXT);
	stop_after(2);
	set("line0", "_123456789abcdefghi_");
	EXPECT_GLASS("23456789abcdefgh|");
	set("line0", "_123456789abcdef, and longer");
	EXPECT_GLASS("23456789abcdef,|");
	set("line0", "Another start and length");
	EXPECT_GLASS("Another start an|");
}

TEST(colours_and_blank_lines_at_the_end_are_left_out)
{
	static const char *const forms[] = {
		"\e[32mOK\e[0m", "OK\n\n", "OK\r\n \r\n\r\n", "\e[01;31m\e[KOK\e[m\e[K\n",
		"\e[38:5:2mO\e(B\e[m\17K\n\e[0m",
	};
	unsigned int i;

	start("plain", "");
	for (i = 0; i < ARRAY_SIZE(forms); i++) {
		set("line0", "old");
		set("line0", forms[i]);
		EXPECT_GLASS("OK|");
	}
}

TEST(autowrap_adds_no_row_after_a_full_one)
{
	start("ours-16x4", "rows=4");
	EXPECT_STREQ("0", get("autowrap"));
	set("autowrap", "1\n");
	put("0123456789abcdef\n" LONG_TEXT "\nend");
	EXPECT_GLASS("0123456789abcdef|0123456789abcdef|ghij|end");
}

TEST(log_keeps_its_newest_line_on_the_last_row)
{
	start("plain", "");
	EXPECT_STREQ("0", get("autoscroll"));
	set("autoscroll", "1");
	put("one\ntwo\n");
	EXPECT_GLASS("one|two");
	put("\e[K\e[1mthree\e[0m\r\n");
	EXPECT_GLASS("two|three");
	put("\e[3Gfour\n\n");
	EXPECT_GLASS("  four|");

	put("five\n\e[E\e[F");
	EXPECT_GLASS("|five");

	set("autowrap", "1");
	put(LONG_TEXT "\n");
	EXPECT_GLASS("0123456789abcdef|ghij");
	set("autoscroll", "0");
	put("X");
	EXPECT_GLASS("X123456789abcdef|ghij");
}

TEST(row_lands_in_its_place_when_half_a_character_has_scrolled_the_log)
{
	start("a00", "");
	set("autoscroll", "1");
	put("a\nb\n\xdf");
	set("line1", "new");
	EXPECT_GLASS("b|new");

	set("line0", LONG_TEXT);
	put("\n\xdf");
	set("line0", LONG_TEXT);
	EXPECT_GLASS("0123456789abcdef|<df>");
}

TEST(fast_log_ends_on_its_last_lines)
{
	start("ours-20x4", "columns=20 rows=4");
	shell("cd /sys/class/misc/lcd && echo 1 >autoscroll && seq 5000 >/dev/lcd");
	EXPECT_GLASS("4997|4998|4999|5000");
}

TEST_HARNESS_MAIN
