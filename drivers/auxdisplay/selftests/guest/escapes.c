// SPDX-License-Identifier: GPL-2.0-only
/* charlcd's controls and escapes, judged at the pins. */

#include <kselftest_harness.h>

#include "rig.h"

FIXTURE(stream) {};

FIXTURE_VARIANT(stream) {
	const char *bytes;
	const char *glass;
	const char *field;
	const char *value;
};

#define STREAM(name)	FIXTURE_VARIANT_ADD(stream, name)

STREAM(text_has_no_cursor) { "Hello", "Hello|", "cursors", "0" };
STREAM(text_stops_at_the_edge) { "0123456789ABCDEFGHI\e[LL\e[LL", "23456789ABCDEF|" };
STREAM(newline_blanks_the_rest) { "abcdef\e[Lx2;\nx", "ab|x" };
STREAM(newline_goes_round) { "one\ntwo\nX", "Xne|two" };
STREAM(carriage_return) { "abc\rX", "Xbc|" };
STREAM(backspace_erases) { "abc\b\bX", "aX|" };
STREAM(backspace_at_the_left_edge) { "ab\r\bX", "Xb|" };
STREAM(tab_is_a_space) { "abc\r\tX", " Xc|" };
STREAM(form_feed_clears_and_unshifts) { "ab\ncd\e[LR\fX", "X|" };
STREAM(clear_homes) { "ab\ncd\e[2Jhi", "hi|" };
STREAM(home_keeps_the_text) { "ab\ncd\e[HX", "Xb|cd" };
STREAM(display_off) { "ab\e[Ld", "|", "modes", "dcbNfIs4." };
STREAM(display_on) { "ab\e[Ldc\e[LD", "abc|" };
STREAM(cursor_on) { "a\nb\e[LC", "a|b", "cursor", "17" };
STREAM(cursor_is_an_underline) { "\e[LC", "|", "modes", "DCbNfIs4." };
STREAM(cursor_off) { "\e[LC\e[LB\e[Lc", "|", "modes", "DcBNfIs4." };
STREAM(blink_off) { "\e[LC\e[LB\e[Lb", "|", "modes", "DCbNfIs4." };
STREAM(cursor_waits_on_the_last_cell) {
	"\e[LC0123456789ABCDEFG", "0123456789ABCDEF|", "cursor", "15"
};

STREAM(light_off) { "\e[L-", "|", "light", "0" };
STREAM(light_on) { "\e[L-\e[L+", "|", "light", "1000000" };
STREAM(large_font) { "\e[LF", "|", "modes", "DcbNFIs4." };
STREAM(small_font) { "\e[LF\e[Lf", "|", "modes", "DcbNfIs4." };
STREAM(one_line) { "a\nb\e[Ln", "a|", "modes", "DcbnfIs4." };
STREAM(two_lines) { "a\nb\e[Ln\e[LN", "a|b" };
STREAM(cursor_left) { "abc\e[Ll\e[LlX", "aXc|" };
STREAM(cursor_right) { "abc\r\e[Lr\e[LrX", "abX|" };
STREAM(shift_left) { "abc\nx\e[LL", "bc|", "shift", "1" };
STREAM(shift_right) { "abc\nx\e[LR\e[LR", "  abc|  x", "shift", "38" };
STREAM(kill_line) { "abcdef\ngh\e[Lx2y0;\e[LkX", "abX|gh" };
STREAM(reinitialise) { "ABCDEFGHIJ\e[Ln\e[LI0123456789", "0123456789|", "modes", "DCBNfIs4." };
STREAM(goto_x_y) { "\e[Lx3y1;Z", "|   Z" };
STREAM(goto_y_x) { "\e[Ly1x3;Z", "|   Z" };
STREAM(goto_padded) { "\e[Lx003y001;Z", "|   Z" };
STREAM(goto_is_decimal) { "\e[Lx010;Z", "          Z|" };
STREAM(goto_malformed) { "a\e[Lx;Z\e[Lx5y;Y", "aZY|" };
STREAM(goto_far_away) { "\e[Lx4294967296;a\e[Lx0y2;b\e[Ly4;c", "|" };
STREAM(newline_ends_a_sequence) { "a\e[Lx1\nb", "a|b" };
STREAM(long_sequence_is_dropped) { "\e[Lx111111111111111111111ok", "ok|" };
STREAM(glyph_leaves_the_text) { "AB\e[LG01f1111111111111f;C", "ABC|" };

FIXTURE_SETUP(stream)
{
	start("plain", "");
}

FIXTURE_TEARDOWN(stream) {}

static void judge(struct __test_metadata *_metadata,
		  const struct _fixture_variant_stream *variant)
{
	EXPECT_GLASS(variant->glass);
	if (variant->field)
		EXPECT_STREQ(variant->value, field(variant->field));
}

TEST_F(stream, works_whole_and_a_byte_for_each_open)
{
	size_t i;

	put(variant->bytes);
	judge(_metadata, variant);

	start("plain", "");
	for (i = 0; variant->bytes[i]; i++)
		put_bytes(variant->bytes + i, 1);
	judge(_metadata, variant);
}

TEST(raw_bytes_reach_ddram_unchanged)
{
	start("plain", "");
	PUT("\0\1\2\3\4\5\6\7\xdf\xe1\xff\x0e\x0f\xc2\xb0");
	EXPECT_GLASS("<00><01><02><03><04><05><06><07><df><e1><ff><0e><0f><c2><b0>|");
}

TEST(glyph_takes_either_case_high_bits_and_few_rows)
{
	start("plain", "");
	put("\7\e[LG7Ff0a0B0c0d0e0fE1;");
	EXPECT_STREQ("ff0a0b0c0d0e0fe1", cgram(7));
	put("\e[LG70102;\e[LG81f1f;x");
	EXPECT_STREQ("01020b0c0d0e0fe1", cgram(7));
	EXPECT_STREQ("0000000000000000", cgram(0));
	EXPECT_GLASS("<07>x|");
}

TEST(flash_lights_for_four_seconds)
{
	start("plain", "");
	put("\e[L-\e[L*");
	sleep_ms(3800);
	EXPECT_EQ(LIGHT_FULL, number("light"));
	sleep_ms(800);
	EXPECT_EQ(0, number("light"));
}

TEST(reinitialise_reloads_glyphs_and_leaves_the_light)
{
	start("plain", "");
	put("\e[LG21f001f001f001f00;");
	sim("power=0 power=1");
	sleep_ms(50);
	put("\e[LIx");
	EXPECT_GLASS("x|");
	EXPECT_STREQ("1f001f001f001f00", cgram(2));
	EXPECT_EQ(LIGHT_FULL, number("light"));
}

TEST(only_differences_are_sent)
{
	long long edges, writes;

	start("plain", "");
	put("\e[H0123456789abcdef\nfedcba9876543210\n");
	edges = number("edges");
	put("\e[L+\e[H0123456789abcdef\nfedcba9876543210\n");
	EXPECT_EQ(edges, number("edges"));

	writes = number("writes");
	put("\f0123456X89abcdef\nfedcba9876543210\n");
	EXPECT_EQ(writes + 1, number("writes"));
	EXPECT_GLASS("0123456X89abcdef|fedcba9876543210");
}

TEST_HARNESS_MAIN
