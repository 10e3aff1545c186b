// SPDX-License-Identifier: GPL-2.0-only
/* What must hold for any stream, tried on seeded random ones. */

#include <kselftest_harness.h>

#include "random.h"
#include "auxlcd/text/row.h"
#include "model.h"

#define SEEDS		2000
#define STREAM_MAX	2048

static const char *const pieces[] = {
	"\e[L", "\e[L", "\e[L", "\e[LG", "\e[Lx", "\e[Ly", "\e[", "\e[", "\e[?", "\e]", "\e",
	";", ";", "1", "2", "7", "25", "1f0a", "\n", "\r", "\b", "\f", "some text", "\1",
	"ジ", "シ\u3099", "℃™", "👩\u200d", "🇯",
	"Дождь", "ЖЮЛЙЯ", "ội ử", "⛅↘{",
	"Łódź", "▁▂▃▄▅", "жизнь", "\\~€",
	"e\u0301", "\ufeff", "\xe2\x82", "\xf0\x9f", "\xc3",
	"\e[", "\e[2", "\e[99", "\e[2;3r", "\e[4h", "\e[20h", "\e[?7h", "\e(0", "\e)0\16",
	"\e[L<", "\e[LS",
};

static size_t random_stream(char *bytes)
{
	unsigned int count = random_below(80);
	char *end = bytes;

	while (count--) {
		end = stpcpy(end, pieces[random_below(ARRAY_SIZE(pieces))]);
		if (random_below(3))
			*end++ = random_char("DdCcBbFfNnlrLRkIHJKAGhmsu78;@MPSTXZ<>");
		else if (random_below(2))
			*end++ = random_below(256);
	}
	return end - bytes;
}

static void feed_random(struct model *model)
{
	char bytes[STREAM_MAX];

	model_feed(model, bytes, random_stream(bytes));
}

static struct model one, other;

TEST(after_a_flush_the_controller_holds_the_image_and_a_second_sends_nothing)
{
	unsigned int seed, round, sent;

	for (seed = 0; seed < SEEDS; seed++) {
		random_seed(seed);
		model_init(&one, seed);
		for (round = 0; round < 10; round++) {
			feed_random(&one);
			ASSERT_TRUE(model_flush(&one))
				TH_LOG("seed %u", seed);
			sent = one.cores[0].instructions + one.cores[0].writes;
			ASSERT_TRUE(model_flush(&one));
			ASSERT_EQ(sent, one.cores[0].instructions + one.cores[0].writes);
		}
	}
}

TEST(how_a_stream_is_split_never_matters)
{
	char bytes[STREAM_MAX];
	size_t size, done, count;
	unsigned int seed;

	for (seed = 0; seed < SEEDS; seed++) {
		random_seed(seed);
		model_init(&one, seed);
		model_init(&other, seed);
		size = random_stream(bytes);
		model_feed(&one, bytes, size);
		for (done = 0; done < size; done += count) {
			count = min(1 + random_below(5), size - done);
			model_feed(&other, bytes + done, count);
			ASSERT_TRUE(model_flush(&other));
		}
		ASSERT_TRUE(model_same(&one, &other))
			TH_LOG("seed %u", seed);
	}
}

/* Each pair must do the same, whatever came before. */
TEST(count_is_the_same_as_repeating_the_sequence)
{
	static const char *const pairs[][2] = {
		{ "\e[3@", "\e[@\e[@\e[@" }, { "\e[3P", "\e[P\e[P\e[P" },
		{ "\e[2L", "\e[1L\e[1L" }, { "\e[2M", "\e[M\e[M" },
		{ "\e[2S", "\e[S\e[S" }, { "\e[2T", "\e[T\e[T" },
		{ "\e[2I", "\e[I\e[I" }, { "\e[2Z", "\e[Z\e[Z" },
		{ "\e[HX\e[3b", "\e[HXXXX" },
	};
	char bytes[STREAM_MAX];
	unsigned int seed;
	size_t size;

	for (seed = 0; seed < SEEDS; seed++) {
		const char *const *pair = pairs[seed % ARRAY_SIZE(pairs)];

		random_seed(seed);
		model_init(&one, seed);
		model_init(&other, seed);
		size = random_stream(bytes);
		model_feed(&one, bytes, size);
		model_feed(&other, bytes, size);
		model_feed(&one, pair[0], strlen(pair[0]));
		model_feed(&other, pair[1], strlen(pair[1]));
		ASSERT_TRUE(model_same(&one, &other))
			TH_LOG("seed %u", seed);
	}
}

/* The simulator's own entry mode is the reference, for as long as the text stays in its line. */
TEST(shifting_text_matches_the_controllers_entry_mode)
{
	/* The variants of 16x2, 20x4, 16x4 and 40x2 */
	static const unsigned int widths[] = { 16, 20, 16, 40 };
	unsigned int seed, columns, x, y, at, count;
	struct sim_core reference;
	char bytes[32];
	bool left;

	for (seed = 0; seed < SEEDS; seed++) {
		random_seed(seed);
		model_init(&one, seed % 4);
		reference = one.cores[0];
		columns = widths[seed % 4];
		x = random_below(columns);
		y = random_below(one.screen.geometry.rows);
		at = x + y / 2 * columns;
		left = random_below(2);

		model_feed(&one, bytes,
			   sprintf(bytes, "\e[Lx%uy%u;\e[L%c\e[LS", x, y, left ? '<' : '>'));
		sim_core_instruction(&reference, 0x80 | y % 2 * 0x40 | at);
		sim_core_instruction(&reference, left ? 0x05 : 0x07);
		for (count = random_below(left ? at + 2 : 41 - at); count; count--) {
			*bytes = 'a' + random_below(26);
			model_feed(&one, bytes, 1);
			sim_core_write(&reference, *bytes);
		}
		ASSERT_TRUE(model_flush(&one));
		ASSERT_EQ(reference.shift % 40, one.cores[0].shift % 40);
		ASSERT_EQ(0, memcmp(reference.ddram, one.cores[0].ddram, sizeof(reference.ddram)))
			TH_LOG("seed %u", seed);
	}
}

TEST(repair_undoes_any_instructions_and_writes)
{
	unsigned int seed, count;

	for (seed = 0; seed < SEEDS; seed++) {
		random_seed(seed);
		model_init(&one, seed);
		feed_random(&one);
		model_flush(&one);
		for (count = random_below(6); count; count--) {
			if (random_below(3))
				sim_core_instruction(one.cores, random_below(2 << random_below(8)));
			else
				sim_core_write(one.cores, random_below(256));
		}
		if (random_below(2))
			feed_random(&one);
		ASSERT_TRUE(model_repair(&one))
			TH_LOG("seed %u", seed);
	}
}

static void write_meanwhile(struct model *model)
{
	if (!random_below(4))
		feed_random(model);
}

TEST(refresh_heals_while_text_keeps_coming)
{
	unsigned int seed;

	for (seed = 0; seed < SEEDS / 4; seed++) {
		random_seed(seed);
		model_init(&one, seed);
		one.cores[0].ddram[random_below(40)] ^= 1;
		one.cores[0].cgram[random_below(64)] ^= 1;
		ASSERT_TRUE(model_refresh(&one, write_meanwhile))
			TH_LOG("seed %u", seed);
	}
}

TEST(every_character_survives_utf8_and_comes_down_to_a_rom_code)
{
	unsigned int length, rom, width, i;
	struct auxlcd_forms forms;
	u8 bytes[AUXLCD_UTF8_MAX];
	u32 point, cell;

	for (point = 0x80; point <= 0x10ffff; point++) {
		bool surrogate = point >= 0xd800 && point <= 0xdfff;

		length = auxlcd_encoding_put(AUXLCD_UTF8, point, bytes);
		ASSERT_EQ(surrogate ? 1 : length, auxlcd_utf8_decode(bytes, length, &cell));
		ASSERT_EQ(surrogate ? AUXLCD_CELL_RAW | 0xed : point, cell);

		for (rom = 0; rom < AUXLCD_ROMS; rom++) {
			width = auxlcd_charset_width(rom, point);
			for (i = 0; i < width; i++) {
				auxlcd_charset_forms(rom, auxlcd_unicode_cell(point, i, width),
						     &forms);
				ASSERT_TRUE(forms.code >= 0x10 && forms.count < AUXLCD_MAX_FORMS)
					TH_LOG("U+%04X", point);
			}
		}
	}
}

/* Each is alone on a one-row display, so it must get its best form. */
TEST(every_character_reaches_the_glass_as_the_font_or_the_rom_has_it)
{
	static const u32 ranges[][2] = {
		{ 0x20, 0x7e }, { 0xa0, 0x4ff }, { 0x1e00, 0x33ff }, { 0x4e07, 0x4e07 },
		{ 0x5186, 0x5186 }, { 0x5343, 0x5343 }, { 0xfb00, 0xfb06 }, { 0xff00, 0xffef },
		{ 0x1f300, 0x1f6ff },
	};
	u8 bytes[AUXLCD_UTF8_MAX];
	unsigned int rom, i;
	u32 point;

	for (rom = 0; rom < AUXLCD_ROMS; rom++) {
		/* 16x1 split, in UTF-8 */
		model_init(&one, 0x25);
		one.screen.rom = rom;
		for (i = 0; i < ARRAY_SIZE(ranges); i++) {
			for (point = ranges[i][0]; point <= ranges[i][1]; point++) {
				model_feed(&one, "\f", 1);
				model_feed(&one, bytes,
					   auxlcd_encoding_put(AUXLCD_UTF8, point, bytes));
				EXPECT_TRUE(model_flush(&one))
					TH_LOG("U+%04X in ROM %s", point, auxlcd_rom_names[rom]);
			}
		}
	}
}

TEST(european_alphabets_need_no_look_alike)
{
	static const char *const alphabets[] = {
		"àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿßœ",
		"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞŸŒ",
		"ąćęłńśźżčďěňřšťůžĺľŕőűășțđ",
		"ĄĆĘŁŃŚŹŻČĎĚŇŘŠŤŮŽĹĽŔŐŰĂȘȚĐ",
		"бвгджзийклмнптфцчшщъыьэюяёєїґўђљњћџ",
		"БГДЖЗИЙЛПУФЦЧШЩЪЫЬЭЮЯЁЄЇҐЎЂЉЊЋЏ",
		"αβγδεζηθικλμξπρςστυφχψωάέήίόύώϊϋ",
		"ΓΔΘΛΞΠΣΦΨΩΆΈΉΊΌΎΏ",
		"€£↑↓✓♥▁▂▃▄▅▆▇█▏▎▍▌▋▊▉",
	};
	struct auxlcd_forms forms;
	unsigned int i, rom;
	const char *next;
	u32 cell;

	for (i = 0; i < ARRAY_SIZE(alphabets); i++) {
		for (next = alphabets[i]; *next;) {
			next += auxlcd_utf8_decode(next, strlen(next), &cell);
			for (rom = 0; rom < AUXLCD_ROMS; rom++) {
				auxlcd_charset_forms(rom, cell, &forms);
				EXPECT_TRUE(forms.count || forms.code < ' ' || forms.code > '~')
					TH_LOG("U+%04X", cell);
			}
		}
	}
}

TEST(row_takes_the_same_cells_as_the_stream)
{
	static const char *const words[] = {
		"a", "Ж", "e\u0301", "\u0308", "\ufeff", "\xe2\x82", "\xac", "\xdf", "\t", "\1",
		"シ", "\u3099", "™", "\u200d", "☀", "🇯", "\u0323",
	};
	char bytes[STREAM_MAX], *end;
	unsigned int seed, count;
	struct auxlcd_row row;

	for (seed = 0; seed < SEEDS; seed++) {
		random_seed(seed);
		model_init(&one, seed & 0x60);
		model_init(&other, seed & 0x60);
		for (end = bytes, count = random_below(6); count; count--)
			end = stpcpy(end, words[random_below(ARRAY_SIZE(words))]);

		model_feed(&one, bytes, end - bytes);
		auxlcd_parser_flush_partial(&one.parser, &one.screen);
		row = (struct auxlcd_row){ (u8 *)bytes, end - bytes, other.screen.encoding };
		auxlcd_row_paint(&row, &other.screen, 0);
		ASSERT_EQ(0, memcmp(one.screen.cells, other.screen.cells, sizeof(one.screen.cells)))
			TH_LOG("seed %u", seed);
	}
}

static void random_words(char *bytes, unsigned int count)
{
	static const char *const words[] = {
		"ветер ", "Дождь ", "южный ", "Щука ", "мм ",
		"1234567 ", "Łódź ", "⛅", "▂▄", "Ёж ",
	};

	for (*bytes = 0; count; count--)
		bytes = stpcpy(bytes, words[random_below(ARRAY_SIZE(words))]);
}

/* The dots or the ROM code of each cell in the top row */
static void look_at_top(const struct model *model, u8 top[16][8])
{
	unsigned int x, code;

	for (x = 0; x < 16; x++) {
		code = model->cores->ddram[x];
		if (code < 8)
			memcpy(top[x], &model->cores->cgram[8 * code], 8);
		else
			memset(top[x], code, 8);
	}
}

TEST(row_that_scrolls_changes_nothing_in_one_that_stands)
{
	u8 before[16][8], now[16][8];
	char bytes[STREAM_MAX];
	unsigned int seed, step;
	struct auxlcd_row row;

	for (seed = 0; seed < SEEDS / 4; seed++) {
		random_seed(seed);
		model_init(&one, 0x20);
		one.screen.rom = seed % AUXLCD_ROMS;
		random_words(bytes, 3);
		model_feed(&one, bytes, strlen(bytes));

		random_words(bytes, 4 + random_below(6));
		row = (struct auxlcd_row){ (u8 *)bytes, strlen(bytes), AUXLCD_UTF8 };
		for (step = 0; step < 60; step++) {
			auxlcd_row_paint(&row, &one.screen, 1);
			auxlcd_row_advance(&row);
			ASSERT_TRUE(model_flush(&one));
			look_at_top(&one, step ? now : before);
			ASSERT_TRUE(!step || !memcmp(before, now, sizeof(now)))
				TH_LOG("seed %u, step %u", seed, step);
		}
	}
}

TEST_HARNESS_MAIN
