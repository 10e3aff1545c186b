// SPDX-License-Identifier: GPL-2.0-only
/* What is particular to the OLED controllers, the WS0010 and the US2066. */

#include <kselftest_harness.h>

#include "load.h"
#include "rig.h"

#define TEXT		"\e[LG1010204081011121f;\f0123456789abcdef\nglyph \1"
#define SHOWN		"0123456789abcdef|glyph <01>"

/* What a previous driver can leave: 4-bit mode, two lines, text mode and the display on */
#define RUNNING		"left_with=0x28 left_with=0x17 left_with=0x0c"

FIXTURE(ws0010) {};

FIXTURE_VARIANT(ws0010) {
	const char *node;
	bool four_bit;
};

FIXTURE_VARIANT_ADD(ws0010, 4_bit) { "ws0010-4", true };
FIXTURE_VARIANT_ADD(ws0010, 8_bit) { "ws0010-8", false };
FIXTURE_VARIANT_ADD(ws0010, readable) { "ws0010-read", true };
FIXTURE_VARIANT_ADD(ws0010, backpack) { "pcf-ws0010", true };
FIXTURE_VARIANT_ADD(ws0010, backpack_400_khz) { "pcf-ws0010-400k", true };

FIXTURE_SETUP(ws0010) {}
FIXTURE_TEARDOWN(ws0010) {}

TEST_F(ws0010, starts_cold_and_warm)
{
	start(variant->node, "power=0 power=1");
	put(TEXT);
	EXPECT_GLASS(SHOWN);
	EXPECT_STREQ("010204081011121f", cgram(1));
	EXPECT_STREQ("ws0010", get("controller"));

	detach("auxlcd", variant->node);
	ASSERT_EQ(0, try_bind("auxlcd", variant->node));
	put(TEXT);
	EXPECT_GLASS(SHOWN);
	put("\e[LIagain");
	EXPECT_GLASS("again|");
}

/* The first nibble completes an instruction that the driver cannot know, which may break a rule. */
TEST_F_TIMEOUT(ws0010, starts_after_any_half_of_a_byte_and_from_graphics_mode, 300)
{
	unsigned int half;

	rig_faulty = true;
	for (half = 0; half <= 0xf; half++) {
		start(variant->node, text(RUNNING " left_with=0x1f left_half=%u", half));
		put(TEXT);
		EXPECT_GLASS(SHOWN) TH_LOG("after the nibble %x", half);
		EXPECT_EQ(0, number("font"));
		EXPECT_LE(number("violations"), 1) TH_LOG("after the nibble %x", half);
	}
}

TEST_F(ws0010, font_follows_the_rom)
{
	start(variant->node, "");
	put("ｱµ");
	EXPECT_GLASS("<b1><e4>|");
	EXPECT_EQ(0, number("font"));

	set("character_rom", "cyrillic");
	put("\fЖж");
	refresh_once();
	EXPECT_GLASS("<a3><b6>|");
	EXPECT_EQ(2, number("font"));

	EXPECT_EQ(variant->four_bit ? -EINVAL : 0, try_set("character_rom", "0b"));
	EXPECT_EQ(variant->four_bit ? 2 : 3, number("font"));
	EXPECT_EQ(-EINVAL, try_set("character_rom", "a02"));
}

TEST_F(ws0010, refresh_blinks_only_if_asked_to)
{
	long long blanked;

	start(variant->node, "");
	put(TEXT);
	blanked = number("blanked");
	refresh_once();
	EXPECT_EQ(blanked, number("blanked"));

	set("refresh_resync", "1");
	refresh_once();
	EXPECT_GT(number("blanked"), blanked);
	EXPECT_GLASS(SHOWN);
}

TEST(ws0010_repairs_ram_and_modes_without_a_resynchronisation)
{
	static const char *const faults[] = {
		"scramble=1", "stray_instruction=0x08", "stray_instruction=0x0f",
		"stray_instruction=0x13", "stray_instruction=0x1c", "stray_instruction=0x1f",
	};
	char *before;
	unsigned int i;

	start("ws0010-4", "");
	put(TEXT);
	before = strdup(appearance());
	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		damage(faults[i]);
		refresh_once();
		EXPECT_STREQ(before, appearance()) TH_LOG("after %s", faults[i]);
	}
}

TEST(ws0010_out_of_phase_can_need_a_resynchronisation)
{
	unsigned int after, lasting = 0;

	rig_faulty = true;
	start("pcf-ws0010", "");
	EXPECT_STREQ("0", get("refresh_resync"));
	for (after = 1; after <= 20; after++) {
		put_now("\f");
		sim(text("after=%u lost_pulse=1", after));
		put(TEXT);
		refresh_once();
		lasting += !!strcmp(SHOWN, glass());
		put("\e[LI" TEXT);
		EXPECT_GLASS(SHOWN);
	}
	printf("# %u of 20 lost pulses outlasted a refresh\n", lasting);
	EXPECT_GT(lasting, 0);

	start("hd44780u-4", "");
	EXPECT_FALSE(has("refresh_resync"));
}

TEST(ws0010_is_misused_by_the_refresh_of_an_hd44780)
{
	rig_faulty = true;
	start("hd44780u-4", "chip=ws0010 left_with=0x17");
	refresh_once();
	EXPECT_GT(number("bad_function"), 0);
}

TEST(oled_has_four_rows)
{
	static const char *const nodes[] = { "ws0010-20x4", "us2066-20x4" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(nodes[i], "columns=20 rows=4");
		put("0123456789abcdefghij\ntwo\nthree\njihgfedcba9876543210\e[Lx19y2;\e[LC");
		refresh_once();
		EXPECT_GLASS("0123456789abcdefghij|two|three|jihgfedcba9876543210");
		EXPECT_EQ(2 * 20 + 19, number("cursor"));
	}
}

TEST(us2066_changes_between_two_and_four_rows)
{
	start("us2066", "columns=20 rows=4");
	set("size", "20x4");
	put("1\n2\n3\n4");
	EXPECT_GLASS("1|2|3|4");

	sim("columns=16 rows=2");
	set("size", "16x2");
	put("1\n2");
	EXPECT_GLASS("1|2");
}

TEST(us2066_brightness_is_the_contrast)
{
	int level;

	start("us2066", "");
	EXPECT_FALSE(has("backlight"));
	EXPECT_EQ(127, number("oled_contrast"));
	put("steady");
	for (level = 0; level <= 255; level += 51) {
		set("contrast", text("%d", level));
		EXPECT_EQ(level, number("oled_contrast"));
		EXPECT_STREQ("000", field("command_set"));
		EXPECT_GLASS("steady|");
	}
}

/* ROM A, which the chip starts with, has other characters at these codes. */
TEST(us2066_has_a_rom_with_ascii)
{
	start("us2066", "");
	put("$@[\\]^_`{|}~\néЖ");
	EXPECT_GLASS("$@[\\]^_`{|}~|<e9><86>");
	EXPECT_EQ(0x04, number("font"));

	set("character_rom", "st7032");
	put("\fｱ");
	EXPECT_GLASS("<b1>|");
	EXPECT_EQ(0x08, number("font"));
	EXPECT_EQ(-EINVAL, try_set("character_rom", "a00"));
}

TEST(us2066_starts_from_any_command_set)
{
	static const char *const states[] = {
		"left_with=0x29", "left_with=0x2a", "left_with=0x2a left_with=0x72",
		"left_with=0x2a left_with=0x79", "left_with=0x2a left_with=0x79 left_with=0x81",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(states); i++) {
		start("us2066", states[i]);
		put(TEXT);
		EXPECT_GLASS(SHOWN) TH_LOG("after %s", states[i]);
		EXPECT_EQ(127, number("oled_contrast"));
	}
}

TEST(us2066_is_told_how_its_glass_is_wired)
{
	start("us2066", "rotated=1 sequential=1");
	put("upright");
	EXPECT_GLASS("|");

	start("us2066-wired", "rotated=1 sequential=1");
	put("upright");
	EXPECT_GLASS("upright|");
}

TEST(oled_is_dark_once_unbound)
{
	static const char *const nodes[] = { "ws0010-4", "us2066" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(nodes[i], "");
		put("lit");
		EXPECT_GLASS("lit|");
		unbind_all();
		EXPECT_GLASS("|");
	}
}

TEST_HARNESS_MAIN
