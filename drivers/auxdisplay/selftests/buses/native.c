// SPDX-License-Identifier: GPL-2.0-only
/* The controllers that have I2C or SPI of their own. */

#include <kselftest_harness.h>

#include "load.h"
#include "rig.h"

FIXTURE(chip) {};

FIXTURE_VARIANT(chip) {
	const char *node;
	const char *board;
	int longest;
};

#define CHIP(name)	FIXTURE_VARIANT_ADD(chip, name)

CHIP(aip31068) { "aip31068", "", 17 };
CHIP(aip31068_400_khz) { "aip31068-400k", "", 2 };
CHIP(aip31068_1_mhz) { "aip31068-1m", "", 2 };
CHIP(aip31068_unknown_clock) { "aip31068-any", "i2c_khz=1000", 2 };
CHIP(aip31068_smbus_blocks) { "aip31068", "smbus=1", 17 };
CHIP(st7032) { "st7032", "", 17 };
CHIP(st7032_400_khz) { "st7032-400k", "", 2 };
CHIP(st7032_1_mhz) { "st7032-1m", "", 2 };
CHIP(st7032_unknown_clock) { "st7032-any", "i2c_khz=1000", 2 };
CHIP(st7032_smbus_bytes) { "st7032", "smbus=2", 2 };
CHIP(st7036) { "st7036", "", 17 };
CHIP(st7036_400_khz) { "st7036-400k", "", 2 };
CHIP(st7036_spi) { "spi-st7036", "", 0 };
CHIP(st7036_spi_that_ignores_the_clock) { "spi-st7036-bit", "", 0 };
CHIP(us2066) { "us2066", "", 17 };
CHIP(us2066_400_khz) { "us2066-400k", "", 2 };
CHIP(us2066_unknown_clock) { "us2066-any", "i2c_khz=400", 2 };
CHIP(us2066_smbus_bytes) { "us2066", "smbus=2", 2 };

FIXTURE_SETUP(chip)
{
	start(variant->node, variant->board);
}

FIXTURE_TEARDOWN(chip) {}

TEST_F(chip, has_text_glyphs_cursor_shift_and_modes)
{
	put("\e[LG1010204081011121f;0123456789abcdef\nglyph \1\e[LC\e[LR");
	EXPECT_GLASS(" 0123456789abcde| glyph <01>");
	EXPECT_STREQ("010204081011121f", cgram(1));
	EXPECT_EQ(16 + 8, number("cursor"));

	put("\e[LF\e[Ln\e[LN\e[Ld");
	put("\e[LD\e[Lf\e[LIagain");
	EXPECT_GLASS("again|");

	set("encoding", "utf-8");
	set("line1", "Łódź");
	EXPECT_EQ(3, occurrences(glass(), "<"));

	EXPECT_EQ(variant->longest, number("longest_message"));
	EXPECT_EQ(0, number("i2c_reads"));
	EXPECT_EQ(0, number("strangers"));
}

TEST(aip31068_has_no_contrast)
{
	start("aip31068", "");
	EXPECT_FALSE(has("contrast"));
}

FIXTURE(st703x) {};

FIXTURE_VARIANT(st703x) {
	const char *node;
	/* One that gives a supply of 3.3 V, and what it needs besides */
	const char *low_node, *low_board;
};

FIXTURE_VARIANT_ADD(st703x, st7032) { "st7032", "st7032-3v3", "" };
FIXTURE_VARIANT_ADD(st703x, st7036) { "spi-st7036", "spi-st7036-3v3", "rows=3" };

FIXTURE_SETUP(st703x) {}
FIXTURE_TEARDOWN(st703x) {}

TEST_F(st703x, contrast_is_an_instruction)
{
	int level;

	start(variant->node, "");
	for (level = 0; level <= 255; level += 51) {
		set("contrast", text("%d", level));
		EXPECT_EQ(level / 4, number("st7032_contrast"));
		EXPECT_EQ(0, number("extended"));
	}

	/* The driver cannot know of the dip, so does not wait for the follower again. */
	rig_faulty = true;
	sim("dip=1");
	EXPECT_NE(63, number("st7032_contrast"));
	refresh_once();
	EXPECT_EQ(63, number("st7032_contrast"));
}

TEST_F(st703x, booster_is_on_only_where_the_node_gives_a_low_supply)
{
	start(variant->node, "vdd_mv=5000");
	EXPECT_EQ(0, number("booster"));
	EXPECT_GT(number("drive_mv"), 4000);
	EXPECT_LT(number("drive_mv"), 5000);

	start(variant->node, "vdd_mv=3300");
	EXPECT_EQ(0, number("booster"));

	start(variant->low_node, text("vdd_mv=3300 %s", variant->low_board));
	EXPECT_EQ(1, number("booster"));
	EXPECT_GT(number("drive_mv"), 4000);
	EXPECT_LT(number("drive_mv"), 5000);
	set("contrast", "255");
	EXPECT_LE(number("drive_mv"), 7000);
}

TEST(st7036_has_one_to_three_rows)
{
	start("spi-st7036-8x1", "columns=8 rows=1");
	put("one row!");
	EXPECT_GLASS("one row!");

	start("spi-st7036-16x3", "rows=3");
	put("0123456789abcdef\nsecond\nfedcba9876543210\e[Lx15y1;\e[LC");
	EXPECT_GLASS("0123456789abcdef|second|fedcba9876543210");
	EXPECT_EQ(16 + 15, number("cursor"));
	put("\e[LR");
	EXPECT_GLASS("f0123456789abcde| second|0fedcba987654321");
	put("\e[Ln\e[LF\fmodes\ndo not\napply");
	EXPECT_GLASS("modes|do not|apply");

	EXPECT_EQ(-EINVAL, try_set("size", "16x4"));
	EXPECT_EQ(-EINVAL, try_set("size", "17x3"));
}

/* The strap for three lines is the module's, so a 16x2 frame breaks the rules until then. */
TEST(st7036_on_i2c_can_be_told_of_its_third_row)
{
	long long violations;

	rig_faulty = true;
	start("st7036", "rows=3");
	set("size", "16x3");
	violations = number("violations");
	put("one\ntwo\nthree");
	refresh_once();
	EXPECT_GLASS("one|two|three");
	EXPECT_EQ(violations, number("violations"));
}

/* Three lines have less DDRAM than two, so the refresh may already be past its end. */
TEST(st7036_can_get_its_third_row_during_a_refresh)
{
	unsigned int ms;

	rig_faulty = true;
	start("st7036", "rows=3");
	for (ms = 1; ms < 40; ms++) {
		set("size", "16x2");
		set("refresh_interval_ms", "1");
		sleep_ms(ms);
		set("size", "16x3");
		set("refresh_interval_ms", "0");
		put("one\ntwo\nthree");
		ASSERT_STREQ("one|two|three", glass());
	}
}

TEST(reset_line_is_let_go_in_time)
{
	start("st7032-reset", "");
	put("out of reset");
	EXPECT_GLASS("out of reset|");
}

TEST_HARNESS_MAIN
