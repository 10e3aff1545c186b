// SPDX-License-Identifier: GPL-2.0-only
/* A notice over other programs' text. */

#include <kselftest_harness.h>

#include "rig.h"

TEST(notice_stays_for_three_seconds_and_the_latest_screen_comes_back)
{
	start("pcf", "");
	put("12:00\e[L-");
	set("notice", "Volume 40\n");
	EXPECT_EQ(LIGHT_FULL, number("light"));
	put("\f12:01");
	set("line1", "beneath");
	sleep_ms(2700);
	EXPECT_GLASS("Volume 40|");
	EXPECT_STREQ("Volume 40", get("notice"));
	EXPECT_STREQ("12:01", get("line0"));
	EXPECT_STREQ("0", get("backlight"));

	sleep_ms(800);
	EXPECT_GLASS("12:01|beneath");
	EXPECT_EQ(0, number("light"));
	EXPECT_STREQ("", get("notice"));
}

TEST(new_notice_replaces_the_old_and_its_timer)
{
	start("plain", "");
	put("under");
	set("notice_ms", "500");
	set("notice", "first");
	sleep_ms(300);
	set("notice", "second");
	sleep_ms(300);
	EXPECT_GLASS("second|");

	set("notice_ms", "0");
	set("notice", "third");
	set("notice_ms", "500");
	sleep_ms(5000);
	EXPECT_GLASS("third|");
	set("notice", "\n");
	EXPECT_GLASS("under|");
}

FIXTURE(long_notice) {};
FIXTURE_SETUP(long_notice) {}
FIXTURE_TEARDOWN(long_notice) {}

TEST_F_TIMEOUT(long_notice, ends_within_a_second_of_its_time, 4000)
{
	start("plain", "");
	put("under");
	set("notice_ms", "3600000");
	set("notice", "an hour");
	sleep_ms(3599000);
	EXPECT_GLASS("an hour|");
	sleep_ms(2000);
	EXPECT_GLASS("under|");
}

TEST(timed_notice_has_its_own_time_and_leaves_that_of_others)
{
	start("plain", "");
	put("under");
	set("notice_ms", "500");
	set("timed_notice", "0\n 12 stays\n");
	EXPECT_STREQ("500", get("notice_ms"));
	sleep_ms(5000);
	EXPECT_GLASS(" 12 stays|");

	set("timed_notice", "2000 one\ntwo");
	sleep_ms(1800);
	EXPECT_GLASS("one|two");
	EXPECT_EQ(-EINVAL, try_set("timed_notice", "soon text"));
	EXPECT_EQ(-EINVAL, try_set("timed_notice", "86400001 text"));
	EXPECT_EQ(-EINVAL, try_set("timed_notice", "5"));
	sleep_ms(400);
	EXPECT_GLASS("under|");
}

TEST(lines_wrap_and_what_does_not_fit_is_marked)
{
	static const char *const cases[][2] = {
		{ "one\r\n\e[1mtwo\e[0m\r\n\r\n", "one|two" },
		{ "\n21°C", "|21<df>C" },
		{ "0123456789abcdef\nfull row", "0123456789abcdef|full row" },
		{ "0123456789abcdefwrapped", "0123456789abcdef|wrapped" },
		{ "one\ntwo\nthree", "one|two           .." },
		{ "0123456789abcdef0123456789abcdef ", "0123456789abcdef|0123456789abcdef" },
		{ "0123456789abcdef0123456789abcdef0", "0123456789abcdef|0123456789abcd.." },
	};
	unsigned int i;

	start("a00", "");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		set("notice", cases[i][0]);
		EXPECT_GLASS(cases[i][1]);
	}
}

TEST(notice_shows_whatever_the_modes_and_gives_the_slots_back)
{
	char *before;

	start("a00", "");
	put("\e[LG0010204081011121f;ąćęłńśź\e[LR\e[LB");
	before = strdup(picture());
	put("\e[Ld");
	set("notice", "Ж!");
	EXPECT_EQ(-1, number("cursor"));
	EXPECT_EQ('!', ddram(1));
	EXPECT_EQ(0, strncmp("<0", glass(), 2));
	EXPECT_STREQ("010204081011121f", cgram(0));
	put("\e[LD");
	set("notice", "\n");
	EXPECT_STREQ(before, picture());
}

TEST(bad_notice_changes_nothing)
{
	char lines[1200] = {};
	unsigned int i;

	for (i = 0; i < sizeof(lines) - 1; i++)
		lines[i] = "a\n"[i % 2];

	start("plain", "");
	set("notice", "good");
	EXPECT_EQ(-EINVAL, try_set("notice", "ok\n\e[2J"));
	EXPECT_EQ(-E2BIG, try_set("notice", lines));
	EXPECT_EQ(-EINVAL, try_set("notice_ms", "-1"));
	EXPECT_GLASS("good|");
}

TEST(unbind_wins_over_a_notice)
{
	start("plain", "");
	set("notice", "notice");
	EXPECT_GLASS("notice|");
	unbind_all();
	sleep_ms(3500);
	EXPECT_GLASS("Driver off|");
}

TEST_HARNESS_MAIN
