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
STREAM(goto_far_away) { "\e[Lx4294967296;a\e[Lx0y2;b\e[Ly7;c", "|" };
STREAM(row_numbers_wrap_at_four) { "\f\e[Lx0y5;Hello\e[Ly4;!", "     !|Hello" };
STREAM(newline_ends_a_sequence) { "a\e[Lx1\nb", "a|b" };
STREAM(long_sequence_is_dropped) { "\e[Lx111111111111111111111ok", "ok|" };
STREAM(glyph_leaves_the_text) { "AB\e[LG01f1111111111111f;C", "ABC|" };

/* Where Linux's driver does otherwise */
STREAM(crlf_is_one_newline) { "abcdef\rabc\r\nx\r\r\n", "abc|x" };
STREAM(crlf_may_have_colour_inside) { "\e[31mabc\r\e[m\nx\r\e(B\e[m\17\n", "abc|x" };
STREAM(crlf_may_have_nothing_else_inside) { "abc\r\e[H\ndef\r\e[LC\n", "|" };
STREAM(backspace_after_a_full_row) { "0123456789ABCDEF\bX", "0123456789ABCDEX|" };
STREAM(left_after_a_full_row) { "0123456789ABCDEF\e[LlX", "0123456789ABCDEX|" };
STREAM(unknown_command_keeps_its_letter) { "\e[LHello", "Hello|" };
STREAM(escape_ends_a_sequence) { "ab\e[Lx1\e[HX", "Xb|" };

STREAM(ansi_position) { "\e[2;4HZ\e[;2HY\e[99;99HX", " Y|   Z           X" };
STREAM(ansi_steps) { "\e[B\e[3Ca\e[A\e[2Db\e[9A\e[99Dc", "c b|   a" };
STREAM(ansi_column) { "\nabc\e[2GX\e[GY", "|YXc" };
STREAM(ansi_erase_below) { "abc\nxyz\e[1;2H\e[J", "a|" };
STREAM(ansi_erase_above) { "abc\nxyz\e[2;2H\e[1J\e[3J", "|  z" };
STREAM(ansi_erase_in_line) { "abc\e[2G\e[K\e[2Hxyz\e[2G\e[1K", "a|  z" };
STREAM(ansi_erase_line) { "abc\nxyz\e[2Kq", "abc|   q" };
STREAM(ansi_save_and_restore) { "a\e7\nx\e8b\e[s\nyz\e[uc", "abc|yz" };
STREAM(ansi_show_cursor) { "a\e[?12;25h", "a|", "cursor", "1" };
STREAM(ansi_hide_cursor) { "\e[LC\e[LB\e[?25l", "|", "cursors", "0" };
STREAM(ansi_wrap) { "\e[?7h0123456789ABCDEFGH", "0123456789ABCDEF|GH" };
STREAM(ansi_no_wrap) { "\e[?7h\e[?7l0123456789ABCDEFGH", "0123456789ABCDEF|" };
STREAM(ansi_wrap_resumes_on_the_last_cell) { "\e[16Ga\e[?7hbc", "               b|c" };
STREAM(ansi_reset) { "abc\e[LC\e[Ld\e[LR\ecX", "X|", "modes", "DcbNfIs4." };
STREAM(ansi_row) { "ab\e[2dc\e[dd\e[9de", "ab d|  c e" };
STREAM(ansi_other_position) { "\e[2;3fa", "|  a" };
STREAM(ansi_tab_stops) { "a\e[Ib\e[Ic\e[Zd\e[Z\e[Ze", "e       d      c|" };
STREAM(ansi_erase_cells) { "abcdef\e[2G\e[2X\e[5G\e[65535X", "a  d|" };
STREAM(ansi_insert_cells) { "0123456789ABCDEF\nx\e[1;2H\e[2@", "0  123456789ABCD|x" };
STREAM(ansi_delete_cells) { "0123456789ABCDEF\nx\e[1;2H\e[2P", "03456789ABCDEF|x" };
STREAM(ansi_counts_stop_at_the_edge) { "abc\e[2G\e[999@\e[2Hxyz\e[2G\e[999P", "a|x" };
STREAM(ansi_edits_off_the_screen) {
	"ab\nxyz\e[Ly3;\e[P\e[@\e[M\e[1L\e[Lx17y0;\e[P\e[2@", "ab|xyz"
};

STREAM(ansi_repeat) { "\e[3ba\e[2b\e[C\e[3bb\e[65535b", "aaa bbbbbbbbbbbb|" };
STREAM(ansi_alternate_screen) { "old\ntext\e[?1049hnew\e[?1049l", "new|" };
STREAM(ansi_line_drawing) { "\e(0lqkA\e(Bq\e)0q\e[m\16x\e[m\17x", "+-+Aqq|x|" };
STREAM(ansi_bad_region_is_ignored) { "a\e[2;2r\e[2;1r\e[5;9rb", "ab|" };
STREAM(form_feed_ends_terminal_modes) { "\e[4h\e(0\e[20h\fqqq\rx\n", "x|" };
STREAM(ansi_others_vanish) { "a\e[38;2;1;2;3mb\e(Bc\e[>2Jd\e[2ie\e[1 qf", "abcdef|" };
STREAM(ansi_titles_vanish) { "a\e]0;T\xc3\xbcr\ab\e]8;;x\e\\c\ekname\e\\d", "abcd|" };
STREAM(ansi_broken_off) { "a\e[1\nb\e[\xdf", "a|b<df>" };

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

TEST(unfinished_ansi_sequences_end_at_their_limits)
{
	start("plain", "");
	put(text("\e[%064dok\n\e]%01024dok", 0, 0));
	EXPECT_GLASS("ok|ok");
}

TEST(curses_gets_terminal_controls_until_its_file_is_closed)
{
	start("ours-16x2", "");
	put("\e[1;2rabc\b\b\a\nx\ty");
	EXPECT_GLASS("abc| x      y");
	put("\b\tf");
	EXPECT_GLASS("abc| x       f");
	put("\e[1;2r\e[L");
	EXPECT_GLASS("|abc");
}

TEST(newline_mode_keeps_the_row_until_its_file_is_closed)
{
	start("plain", "");
	put("abc\ndef\e[20h\e[HX\r\nY\n");
	EXPECT_GLASS("Xbc|Yef");
	put("1\n");
	EXPECT_GLASS("1|Yef");
	put("\e[20h\e[20l2\n");
	EXPECT_GLASS("1|2");
}

TEST(newline_scrolls_a_region_until_a_form_feed)
{
	start("ours-20x4", "columns=20 rows=4");
	put("top\e[4Hbottom\e[2;3r\e[2H1\n2\n3");
	EXPECT_GLASS("top|2|3|bottom");
	put("\e[H\e[M\e[4H\e[1L");
	EXPECT_GLASS("top|2|3|bottom");
	put("\f1\n2\n3\n4");
	EXPECT_GLASS("1|2|3|4");
}

TEST(edits_follow_a_deferred_scroll)
{
	start("plain", "");
	set("autoscroll", "1");
	put("one\ntwo\n\e[3G\e[2@x");
	EXPECT_GLASS("two|  x");
	put("\n\eMy");
	EXPECT_GLASS("y x|");
}

TEST(moved_cells_keep_their_glyphs)
{
	char *glyph;

	start("a00", "");
	put("Ж\xc3");
	glyph = strdup(cell(0));
	ASSERT_EQ(16, strlen(glyph));
	put("\e[H\e[2@\e[T");
	EXPECT_STREQ(glyph, cell(0x42));
	EXPECT_GLASS(text("|  <%02x><c3>", ddram(0x42)));

	/* An accent joins its letter, and a character of two cells repeats whole. */
	put("\fxy\r\e[4ha\u0308℃\e[b");
	EXPECT_GLASS("<e1><df>C<df>Cxy|");
}

TEST(marquee_stops_only_if_its_row_moves)
{
	static const char title[] = "A title that is much too long for its row";
	char *moved;

	start("ours-20x4", "columns=20 rows=4");
	set("line0", title);
	set("line2", title);
	set("line3", title);
	put("\e[2;3r\e[S\e[4H\e[2P");
	EXPECT_STREQ(title, get("line0"));
	moved = strdup(strchr(glass(), '|'));
	EXPECT_STREQ("|A title that is much||title that is much", moved);
	sleep_ms(2000);
	EXPECT_STREQ(moved, strchr(glass(), '|'));
	EXPECT_NE(0, strncmp(title, glass(), 20));
}

TEST(frames_at_full_width_stay_in_place)
{
	int i;

	start("ours-20x4", "columns=20 rows=4");
	for (i = 0; i < 8; i++)
		put(text("\e[H%020d\n%020d\n%020d\n%020d\n", 0, 1, 2, i));
	EXPECT_GLASS(text("%020d|%020d|%020d|%020d", 0, 1, 2, 7));
}

TEST(clear_and_redraw_blank_nothing_in_one_write_or_two)
{
	long long blanked;
	int fd, i;

	start("plain", "");
	fd = lcd_open(0);
	blanked = number("blanked");
	for (i = 0; i < 50; i++) {
		char *frame = text("\fLoad average\nis %d", i % 10);

		lcd_write(fd, frame, i % 2);
		sleep_ms(2);
		lcd_write(fd, frame + i % 2, strlen(frame) - i % 2);
		sleep_ms(125);
	}
	EXPECT_GLASS("Load average|is 9");

	/* A clear may come just before an earlier one's time is up. */
	for (i = 0; i < 50; i++) {
		WRITE(fd, "\f");
		sleep_ms(3);
		WRITE(fd, "Load average\nis 9");
		sleep_ms(10 + i % 13);
	}
	EXPECT_EQ(blanked, number("blanked"));

	WRITE(fd, "\f");
	sleep_ms(125);
	EXPECT_GLASS("|");
}

TEST_HARNESS_MAIN
