// SPDX-License-Identifier: GPL-2.0-only
/* UTF-8, and the glyphs that the driver loads by itself. */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

#define L_STROKE	"08080a0c18080f00"
#define O_ACUTE		"02040e1111110e00"
#define Z_ACUTE		"02041f0204081f00"
#define E_ACUTE		"02040e111f100e00"
#define BACKSLASH	"0010080402010000"
#define TILDE		"0000081502000000"
#define BARS		"0000000000001f1f000000001f1f1f1f00001f1f1f1f1f1f"
#define BLANK		"0000000000000000"
#define SOLID		"1f1f1f1f1f1f1f1f"

FIXTURE(rom) {};

FIXTURE_VARIANT(rom) {
	const char *node;
	const char *bytes;
	const char *glass;
};

#define ROM(name)	FIXTURE_VARIANT_ADD(rom, name)

ROM(a00_letters) { "a00", "25°C Tür µΩ→¥█", "25<df>C T<f5>r <e4><f4>~\\<ff>|" };
ROM(a00_katakana) { "a00", "｡ｱﾟ円", "<a1><b1><df><fc>|" };
ROM(a02_letters) { "a02", "25°C Tür \\~éЖ♥▶", "25<b0>C T<fc>r \\~<e9><82><9d><10>|" };
ROM(a02_bell) { "a02", "🔔Юω", "<98><ac><b8>|" };
ROM(cyrillic_twins) { "a00", "АВЕКМНОРСТХ аеос", "ABEKMHOPCTX aeoc|" };
ROM(greek_twins) { "a00", "ΑΒΕΖΗΙΚΜΝΟ", "ABEZHIKMNO|" };
ROM(rom_codes) { "a00", "\xdfK\xe1\xff\x80\xf4 25\xdf", "<df>K<e1><ff><80><f4> 25<df>|" };
ROM(unknown) { "a00", "a中b😀c\xc2\x85", "a?b?c?|" };
ROM(look_alikes) { "a00", "ệế─┼", "<00><00>-+|" };
ROM(overlong) { "a00", "\xc0\x8a\xe0\x80\x9b[H", "<c0><8a><e0><80><9b>[H|" };
ROM(surrogate_and_too_big) { "a00", "\xed\xa0\x80\xf4\x90\x80", "<ed><a0><80><f4><90><80>|" };
ROM(truncated) { "a00", "\xe2\x82x\xf0\x9f\x98\ny\xc3\e[1mz", "<e2><82>x<f0><9f><98>|y<c3>z" };
ROM(shift_in_and_out) { "a00", "a\16b\17c", "abc|" };

FIXTURE_SETUP(rom) {}
FIXTURE_TEARDOWN(rom) {}

TEST_F(rom, reads_right_whole_and_split)
{
	const char *byte;

	start(variant->node, "");
	put(variant->bytes);
	EXPECT_GLASS(variant->glass);

	start(variant->node, "");
	for (byte = variant->bytes; *byte; byte++)
		put_bytes(byte, 1);
	EXPECT_GLASS(variant->glass);
}

TEST(encoding_is_raw_until_the_rom_is_known_or_it_is_set)
{
	start("dem16226-4", "chip=splc780d1");
	EXPECT_STREQ("utf-8", get("encoding"));

	start("plain", "");
	EXPECT_STREQ("raw", get("encoding"));
	put("°\\");
	set("encoding", "utf-8\r\n");
	put("°\xc2");
	set("encoding", "raw\n");
	put("\xb0");
	EXPECT_GLASS("<c2><b0>\\<df><c2><b0>|");
}

TEST(letters_and_bars_that_the_rom_lacks_get_glyphs)
{
	start("a00", "");
	put("Łódź 21°C ▂▄▆█");
	EXPECT_GLASS("<00><01>d<02> 21<df>C <03><04><05><ff>|");
	EXPECT_STREQ(L_STROKE O_ACUTE Z_ACUTE BARS BLANK BLANK, field("cgram"));
	EXPECT_STREQ(BLANK, get("glyph0"));

	put("\f\\~▍");
	EXPECT_STREQ(BACKSLASH, cell(0));
	EXPECT_STREQ(TILDE, cell(1));
	EXPECT_STREQ("1818181818181818", cell(2));
}

TEST(ninth_glyph_is_a_look_alike_until_a_slot_comes_free)
{
	char *eight;

	start("a00", "");
	put(" Łóźąćęłń");
	eight = strdup(field("cgram"));
	put("\ré");
	EXPECT_GLASS("e<00><01><02><03><04><05><06><07>|");
	EXPECT_STREQ(eight, field("cgram"));

	put("x");
	EXPECT_STREQ(E_ACUTE, cell(0));
	EXPECT_STREQ(eight + 16, field("cgram") + 16);
}

TEST(slots_are_reused_and_a_glyph_that_returns_is_not_sent_again)
{
	long long writes;

	start("a00", "");
	put("жизньюяш");
	put("\fŁóźąćęłń");
	EXPECT_STREQ(L_STROKE, cell(0));
	EXPECT_LT(ddram(7), 8);

	put("\fa");
	writes = number("writes");
	put("\ró");
	EXPECT_STREQ(O_ACUTE, cell(0));
	EXPECT_EQ(writes + 1, number("writes"));
}

TEST(user_always_gets_the_slot)
{
	start("a00", "");
	put("Łóźąćęł");
	set("glyph0", SOLID);
	EXPECT_STREQ(SOLID, cgram(0));
	EXPECT_STREQ(L_STROKE, cell(0));

	put("\e[LG11f;");
	EXPECT_STREQ("1f00000000000000", cgram(1));
	EXPECT_EQ('o', ddram(1));

	/* Text may name a slot before it is defined. */
	put("\2");
	EXPECT_STREQ(BLANK, cell(7));
	EXPECT_EQ('z', ddram(2));

	set("glyph0", "\n");
	EXPECT_STREQ(O_ACUTE, cell(1));
}

TEST(restoring_a_saved_cgram_file_frees_the_slots_that_were_free)
{
	start("a00", "");
	set("glyph5", SOLID);
	put("Ł");
	shell("cat /sys/class/misc/lcd/cgram >/tmp/saved");

	start("a00", "");
	set("glyph2", SOLID);
	shell("cat /tmp/saved >/sys/class/misc/lcd/cgram");
	put("źóąćęłń\5");
	EXPECT_STREQ(Z_ACUTE, cell(0));
	EXPECT_LT(ddram(6), 8);
	EXPECT_STREQ(SOLID, cell(7));
}

TEST(tall_font_gets_look_alikes)
{
	start("a00", "");
	put("Łódź\e[Ln\e[LF");
	EXPECT_GLASS("Lodz|");
}

TEST(text_as_people_save_it_gives_the_same_glass)
{
	static const char *const forms[] = {
		"\ufeff\"Tür\" é-й it's ♥\n",
		"\"Tür\" é-й it's ♥\r\n",
		"\"Tu\u0308r\" e\u0301-и\u0306 it's ❤\ufe0f\n",
		"\"Tür\"\u00a0é-й\u202fit's\u2009♥",
		"“Tür” é–й it’s ♥",
		"„T\u00adür“ é—й\u200b it‘s ♥",
	};
	unsigned int i;
	char *plain;

	start("a00", "");
	put("\"Tür\" é-й it's ♥");
	plain = row_at(0, 16);
	for (i = 0; i < ARRAY_SIZE(forms); i++) {
		put("\f");
		put(forms[i]);
		EXPECT_STREQ(plain, row_at(0, 16));
		put("\f");
		set("line0", forms[i]);
		EXPECT_STREQ(plain, row_at(0, 16));
	}
}

TEST(accent_on_a_dropped_letter_is_dropped_too)
{
	start("a00", "");
	put("0123456789abcdeea\u0301\n\u0301x");
	EXPECT_GLASS("0123456789abcdee|x");
}

TEST_HARNESS_MAIN
