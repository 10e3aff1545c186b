// SPDX-License-Identifier: GPL-2.0-only
/* The AiP31068 and the ST7032, which have I2C of their own. */

#include <kselftest_harness.h>

#include "rig.h"

FIXTURE(chip) {};

FIXTURE_VARIANT(chip) {
	const char *node;
	const char *board;
	int longest;
};

#define CHIP(name)	FIXTURE_VARIANT_ADD(chip, name)

CHIP(aip31068) { "aip31068", "", 16 };
CHIP(aip31068_400_khz) { "aip31068-400k", "", 2 };
CHIP(aip31068_1_mhz) { "aip31068-1m", "", 2 };
CHIP(aip31068_unknown_clock) { "aip31068-any", "i2c_khz=1000", 2 };
CHIP(aip31068_smbus_blocks) { "aip31068", "smbus=1", 16 };
CHIP(st7032) { "st7032", "", 16 };
CHIP(st7032_400_khz) { "st7032-400k", "", 2 };
CHIP(st7032_1_mhz) { "st7032-1m", "", 2 };
CHIP(st7032_unknown_clock) { "st7032-any", "i2c_khz=1000", 2 };
CHIP(st7032_smbus_bytes) { "st7032", "smbus=2", 2 };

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

TEST(contrast_is_a_command_on_the_st7032_alone)
{
	int level;

	start("aip31068", "");
	EXPECT_FALSE(has("contrast"));

	start("st7032", "");
	for (level = 0; level <= 255; level += 51) {
		set("contrast", text("%d", level));
		EXPECT_EQ(level / 4, number("st7032_contrast"));
		EXPECT_EQ(0, number("extended"));
	}

	/* The driver cannot know of the dip, so does not wait for the follower again. */
	rig_faulty = true;
	sim("dip=1");
	EXPECT_NE(63, number("st7032_contrast"));
	set("refresh_interval_ms", "500");
	sleep_ms(600);
	set("refresh_interval_ms", "0");
	EXPECT_EQ(63, number("st7032_contrast"));
}

TEST(booster_is_on_only_where_the_node_gives_a_low_supply)
{
	start("st7032", "vdd_mv=5000");
	EXPECT_EQ(0, number("booster"));
	EXPECT_GT(number("drive_mv"), 4000);
	EXPECT_LT(number("drive_mv"), 5000);

	start("st7032", "vdd_mv=3300");
	EXPECT_EQ(0, number("booster"));

	start("st7032-3v3", "vdd_mv=3300");
	EXPECT_EQ(1, number("booster"));
	EXPECT_GT(number("drive_mv"), 4000);
	EXPECT_LT(number("drive_mv"), 5000);
	set("contrast", "255");
	EXPECT_LE(number("drive_mv"), 7000);
}

TEST(reset_line_is_let_go_in_time)
{
	start("st7032-reset", "");
	put("out of reset");
	EXPECT_GLASS("out of reset|");
}

TEST_HARNESS_MAIN
