// SPDX-License-Identifier: GPL-2.0-only
/* Real text: which letters get the slots, Japanese, symbols, ROMs and encodings. */

#include <kselftest_harness.h>

#include "rig.h"

#define COLUMNS		16

/* How @character looks with a slot to itself, on a second display. */
static char *alone(const char *character)
{
	char *shown;

	rig_use("sim1", "second");
	set("encoding", "utf-8");
	set("line0", character);
	shown = strdup(cell(0));
	rig_use("sim0", NULL);
	snprintf(lcd_name, sizeof(lcd_name), "lcd");
	return shown;
}

FIXTURE(shown) {};

FIXTURE_VARIANT(shown) {
	const char *rom;
	const char *bytes;
	const char *glass;
	/* What the row reads back as, if not as @bytes */
	const char *read;
};

#define SHOWN(name)	FIXTURE_VARIANT_ADD(shown, name)

SHOWN(katakana) { "a00", "コンニチハ", "<ba><dd><c6><c1><ca>|" };
SHOWN(voiced) { "a00", "ラジオ パン", "<d7><bc><de><b5> <ca><df><dd>|" };
SHOWN(voiced_apart) { "a00", "ラシ\u3099オ", "<d7><bc><de><b5>|", "ラジオ" };
SHOWN(voiced_half_width) { "st7032", "ｼﾞ゛", "<bc><de><de>|" };
SHOWN(hiragana) { "a00", "てんき ゔ", "<c3><dd><b7> <b3><de>|" };
SHOWN(punctuation) { "a00", "「ー、・。」　！", "<a2><b0><a4><a5><a1><a3> !|" };
SHOWN(full_width) { "a00", "ＡＢＣ１２３￥", "ABC123\\|" };
SHOWN(units) { "a00", "21℃ 5㎞ 3㏀", "21<df>C 5km 3k<f4>|" };
SHOWN(signs) { "a00", "№5 ™ ﬁne ⅓", "No5 TM fine 1/3|" };
SHOWN(sub_and_superscripts) { "a00", "CO₂ H₃ m² 10⁻⁶", "CO<00> H3 m<01> 10<02><03>|" };
SHOWN(weather) { "a00", "⛅ +18°C ↘7km/h", "<00> +18<df>C <01>7km/h|" };
SHOWN(more_weather) { "a00", "☀☁❄⚡🌧☂", "<00><01><02><03><04><05>|" };
SHOWN(arrows) { "a00", "←↖↑↗→↘↓↙", "<7f><00><01><02>~<03><04><05>|" };
SHOWN(media) { "a00", "⏸⏭♫🔔🔋🔒⚠★", "<00><01><02><03><04><05><06><07>|" };
SHOWN(spinners) { "a00", "⌛◐◴▖⠋⣾", "<00><01><02><03><04><05>|" };
SHOWN(joined_emoji) { "a00", "a👩\u200d👩\u200d👧b", "a?b|", "a👩b" };
SHOWN(selectors) { "a00", "❤\ufe0f\u200d🔥👍🏽1\ufe0f\u20e3", "<00>?1|", "❤👍1" };
SHOWN(flags) { "a00", "🇯🇵🇺🇦!", "<00><00>!|", "⚑⚑!" };
SHOWN(cyrillic_rom) { "cyrillic", "Привет {Я}", "<a8>p<b8><b3>e<bf> <00><b1><01>|" };
SHOWN(western_rom) { "0b", "é°λ\\~™█", "<82><b2><e9>\\~<d0><00>|" };
SHOWN(st7032_rom) { "st7032", "é°Ω→ｱ↑ä", "<82><f2><1e>~<b1><00><84>|" };

FIXTURE_SETUP(shown)
{
	start("a00", "");
	set("character_rom", variant->rom);
}

FIXTURE_TEARDOWN(shown) {}

TEST_F(shown, whole_split_and_as_a_row)
{
	const char *read = variant->read ?: variant->bytes, *byte;
	char *whole;

	put(variant->bytes);
	EXPECT_GLASS(variant->glass);
	EXPECT_STREQ(read, get("line0"));
	whole = row_at(0, COLUMNS);

	put("\f");
	for (byte = variant->bytes; *byte; byte++)
		put_bytes(byte, 1);
	EXPECT_STREQ(whole, row_at(0, COLUMNS));

	put("\f");
	set("line0", variant->bytes);
	EXPECT_STREQ(whole, row_at(0, COLUMNS));
	EXPECT_STREQ(read, get("line0"));
}

TEST(slots_go_to_letters_that_have_no_good_stand_in)
{
	static const char *const needy[] = { "Д", "л", "и", "ю", "ж", "ы", "я" };
	static const unsigned int addresses[] = { 0x14, 0x17, 0x1a, 0x5a, 0x5b, 0x5d, 0x46 };
	unsigned int i;

	start("ours-20x4", "columns=20 rows=4");
	attach("sim1", "second", "");
	rig_use("sim0", "ours-20x4");
	set("encoding", "utf-8");
	put("Москва, Кемерово\nСухая яма\n");
	put("Давление 752 мм\nВетер южный");
	for (i = 0; i < ARRAY_SIZE(needy); i++)
		EXPECT_STREQ(alone(needy[i]), cell(addresses[i]));

	/* Capitals stand in for the small letters that get no slot. */
	EXPECT_EQ('H', ddram(0x19));
	EXPECT_EQ('T', ddram(0x56));
}

TEST(letter_borrows_its_other_case_or_loses_one_accent)
{
	start("a00", "");
	attach("sim1", "second", "");
	rig_use("sim0", "a00");
	put("бджилфцяДЯй");
	EXPECT_EQ(ddram(1), ddram(8));
	EXPECT_EQ(ddram(7), ddram(9));
	EXPECT_EQ(ddram(3), ddram(10));

	put("\fHà Nội o\u0323\u0302 ô\u0323 ử");
	EXPECT_STREQ(alone("ô"), cell(4));
	EXPECT_STREQ(alone("ô"), cell(7));
	EXPECT_STREQ(alone("ô"), cell(9));
	EXPECT_STREQ(alone("ư"), cell(11));
	EXPECT_STRNE(alone("í"), alone("ĺ"));
}

TEST(digit_that_changes_leaves_the_letters_alone)
{
	long long writes;
	int i;

	start("a00", "");
	put("Даждь Лил ждём\nветер южный 0");
	for (i = 1; i < 10; i++) {
		writes = number("writes");
		put(text("\e[Lx12y1;%d", i));
		EXPECT_EQ(writes + 1, number("writes"));
	}
}

TEST(row_that_scrolls_leaves_the_other_row_alone)
{
	char *still;
	int i;

	start("a00", "");
	set("scroll_step_ms", "100");
	set("line0", "Ветер в комнате");
	set("line1", "12345 12345 1234 южный, слабый 12345 12345 12345");
	still = row_at(0, COLUMNS);
	for (i = 0; i < 70; i++) {
		sleep_ms(100);
		put("");
		ASSERT_STREQ(still, row_at(0, COLUMNS));
	}
}

/* On a slow panel, look between the bytes. */
TEST(no_cell_shows_another_glyph_on_the_way)
{
	char *before[8], *state;
	int first[8], last[8], seen[100][8], fd, x, i;
	bool changed[100][8];

	start("slow", "");
	set("encoding", "utf-8");
	put("бджилфця");
	for (x = 0; x < 8; x++) {
		before[x] = strdup(cell(x));
		first[x] = ddram(x);
	}

	fd = lcd_open(0);
	WRITE(fd, "\rabcdŁóźąćęłń");
	for (i = 0; i < 100; i++) {
		state = appearance();
		for (x = 0; x < 8; x++) {
			seen[i][x] = ddram_in(state, x);
			changed[i][x] = strcmp(before[x], cell_in(state, x));
		}
		usleep(400);
	}
	ASSERT_EQ(0, fsync(fd));

	for (x = 0; x < 8; x++) {
		last[x] = ddram(x);
		EXPECT_NE(first[x], last[x]);
		for (i = 0; i < 100; i++)
			ASSERT_FALSE(seen[i][x] == first[x] && changed[i][x]);
	}
}

TEST(character_of_several_cells_wraps_and_scrolls_whole)
{
	start("a00", "");
	put("0123456789abcdeジx");
	EXPECT_GLASS("0123456789abcde|");

	set("autowrap", "1");
	put("\f0123456789abcdeシ\u3099x");
	EXPECT_GLASS("0123456789abcde|<bc><de>x");
	EXPECT_STREQ("ジx", get("line1"));
	put("\rA");
	EXPECT_STREQ("Aﾞx", get("line1"));

	set("scroll_pause_ms", "0");
	set("line1", "℃3456789abcdefジ");
	EXPECT_GLASS("0123456789abcde|<df>C3456789abcdef<bc>");
	sleep_ms(750);
	EXPECT_GLASS("0123456789abcde|C3456789abcdef<bc><de>");
	EXPECT_STREQ("℃3456789abcdefジ", get("line1"));
}

TEST(latin_1_is_an_encoding)
{
	start("a02", "");
	set("encoding", "latin-1");
	put("Caf\xe9 21\260C \xc3\xa9\xad");
	set("character_rom", "0b");
	EXPECT_GLASS("Caf<82> 21<b2>C <aa><cf>|");
	EXPECT_STREQ("Caf\xe9 21\260C \xc3\xa9", get("line0"));
	set("line1", "\xfc");
	EXPECT_EQ(0x81, ddram(0x40));
}

TEST(utf_16_is_named_in_the_log_once)
{
	start("a00", "");
	kernel_log();
	put("\xff\xfe\xff\xff");
	EXPECT_EQ(0, occurrences(kernel_log(), "is UTF-16"));
	PUT("\xff\xfeH\0i\0");
	PUT("\xff\xfeH\0i\0");
	EXPECT_EQ(1, occurrences(kernel_log(), "is UTF-16"));

	start("a00", "");
	write_bytes(attribute_path("line0"), "\xfe\xff\0H\0i", 6);
	EXPECT_EQ(1, occurrences(kernel_log(), "is UTF-16"));
}

TEST(settings_are_taken_as_people_type_them)
{
	static const char *const words[] = {
		"off", "on", "N", "Y", "no", "YES\n", "false", "true",
	};
	unsigned int i;

	start("plain", "");
	for (i = 0; i < ARRAY_SIZE(words); i++) {
		set("autowrap", words[i]);
		EXPECT_EQ(i % 2, atoi(get("autowrap")));
	}
	EXPECT_EQ(-EINVAL, try_set("autowrap", "never"));
	EXPECT_STREQ("1", get("autowrap"));

	set("encoding", "utf8\n");
	EXPECT_STREQ("utf-8", get("encoding"));
	set("encoding", "ISO-8859-1");
	EXPECT_STREQ("latin-1", get("encoding"));
}

TEST_HARNESS_MAIN
