// SPDX-License-Identifier: GPL-2.0-only
/* The ways to write a glyph, and those that could mean two things. */

#include <errno.h>
#include <kselftest_harness.h>

#include "rig.h"

#define HEART		"000a1f1f0e040000"
#define HEART_HEX	"0x00,0x0A,0x1F,0x1F,0x0E,0x04,0x00,0x00"
#define HEART_DECIMAL	"0, 10, 31, 31, 14, 4, 0, 0"
#define SEVEN_ROWS	"B00000, B01010, B11111, B11111, B01110, B00100, B00000"
#define BEFORE		"0102030405060708"

struct form {
	const char *text;
	const char *rows;
};

static void start_with_glyph(void)
{
	start("plain", "");
	PUT("\2");
	set("glyph2", BEFORE);
}

static void expect_loaded(struct __test_metadata *_metadata, const struct form *form)
{
	start_with_glyph();
	for (; form->text; form++) {
		set("glyph2", BEFORE);
		EXPECT_EQ(0, try_set("glyph2", form->text))
			TH_LOG("refused: %s", form->text);
		EXPECT_STREQ(form->rows, cgram(2));
		EXPECT_GLASS("<02>|");
	}
}

/* Each text is refused, and no pin moves; then @nearest, which is sound, loads. */
static void expect_refused(struct __test_metadata *_metadata, const char *const *texts,
			   const char *nearest, const char *rows)
{
	long long edges;

	start_with_glyph();
	edges = number("edges");
	for (; *texts; texts++)
		EXPECT_EQ(-EINVAL, try_set("glyph2", *texts))
			TH_LOG("taken: %s", *texts);
	put("");
	EXPECT_EQ(edges, number("edges"));
	EXPECT_STREQ(BEFORE, get("glyph2"));

	EXPECT_EQ(0, try_set("glyph2", nearest));
	EXPECT_STREQ(rows, cgram(2));
}

TEST(numbers_in_each_base)
{
	static const struct form forms[] = {
		{ HEART_HEX "\n", HEART },
		{ "0x0 0xa 0X1f 0x1f 0xe 0x4 0x0 0x0", HEART },
		{ "0b00000,0b01010,0b11111,0b11111,0b01110,0b00100,0b0,0B00000000", HEART },
		{ SEVEN_ROWS ", B00000,", HEART },
		{ "00000 01010 11111 11111 01110 00100 00000 00000", HEART },
		{ "00000,01010,11111,11111,01110,00100,00000,00000", HEART },
		{ "00010\n00011\n00000\n00000\n00000\n00000\n00000\n00001\n", "0203000000000001" },
		{ HEART_DECIMAL, HEART },
		{ "31,17,17,17,17,17,17,31", "1f1111111111111f" },
		{ "0, 0xa, 31, B11111, 0b1110, 4, 0, 0", HEART },
		{ "00,0A,1F,1F,0E,04,00,00", HEART },
		{ "0B,0b,10,10,00,00,00,00", "0b0b101000000000" },
		{ "00,04,04,04,09,00,00,00", "0004040409000000" },
		{}
	};

	expect_loaded(_metadata, forms);
}

TEST(source_code_around_the_numbers)
{
	static const struct form forms[] = {
		{ "{" HEART_HEX "}", HEART },
		{ "{" HEART_HEX "},", HEART },
		{ "[" HEART_DECIMAL "]", HEART },
		{ "byte heart[8] = {\r\n\t" SEVEN_ROWS ",\r\n\tB00000\r\n};\r\n", HEART },
		{ "byte heart[8] = {" SEVEN_ROWS ",};", HEART },
		{ "const uint8_t x[] PROGMEM = {" HEART_HEX "};", HEART },
		{ "uint8_t x[1][8] __attribute__((progmem)) = {{" HEART_HEX "}};", HEART },
		{ "smiley = (\n    " HEART_DECIMAL ",\n)\n", HEART },
		{ "self.heart = " HEART_DECIMAL, HEART },
		{ "heart = bytearray([" HEART_HEX "])", HEART },
		{ "lcd.create_char(0, [" HEART_DECIMAL "])", HEART },
		{ "lcd.custom_char(7, bytearray([" HEART_HEX "]))", HEART },
		{ "/* a = {1, 2} */ {0, 10, // .#.#., 3\n31, 31, /**/ 14, 4, 0, 0} // é", HEART },
		{ "# 5x8\r\nx = [0, 10,  # 1, 2\r\n31, 31, 14, 4, 0, 0]  # end", HEART },
		{ "\ufeff\n{\u00a0" HEART_HEX "}\n\n", HEART },
		{}
	};

	expect_loaded(_metadata, forms);
}

TEST(digits_without_commas_are_hex_and_in_code_decimal)
{
	static const struct form forms[] = {
		{ "10 10 10 10 10 10 10 10", "1010101010101010" },
		{ "B0 B1 B0 B1 B0 B1 B0 B1", "b0b1b0b1b0b1b0b1" },
		{ "0b01 0b10 0b11 0b00", "0b010b100b110b00" },
		{ "##### ##### ##### ##### ##### ##### ##### #####", "1f1f1f1f1f1f1f1f" },
		{ "{10,10,10,10,10,10,10,10}", "0a0a0a0a0a0a0a0a" },
		{}
	};

	expect_loaded(_metadata, forms);
}

TEST(pairs_that_are_too_wide_in_hex_are_decimal_if_they_have_blanks)
{
	static const struct form forms[] = {
		{ "31 17 17 17 17 17 17 31\n", "1f1111111111111f" },
		{ "04\n14\n21\n04\n04\n04\n04\n00\n", "040e150404040400" },
		{ "3117171717171731", "3117171717171731" },
		{ "3117 1717 1717 1731", "3117171717171731" },
		{ "32 17 17 17 17 17 17 31", "3217171717171731" },
		{}
	};

	expect_loaded(_metadata, forms);
}

TEST(a_base_in_doubt_is_refused)
{
	static const char *const texts[] = {
		"10,10,10,10,10,10,10,10",
		"14,17,17,17,17,17,17,14",
		"00,04,10,00,00,00,00,00",
		"00,01,01,11,11,10,10,00",
		"{00,04,10,00,00,00,00,00}",
		"00,04,20,00,00,00,00,00",
		"{10 10 10 10 10 10 10 10}",
		"10 10 10 10 10 10 10 10 // bar",
		"0 10 31 31 14 4 0 0",
		"00000,00010,00011,00001,00000,00000,00000,00000",
		"{0,010,0,0,0,0,0,0}",
		"0x00,0A,1F,1F,0E,04,00,00",
		"0,a,10,0,0,0,0,0",
		NULL
	};

	expect_refused(_metadata, texts, "10,10,10,10,10,10,10,0", "0a0a0a0a0a0a0a00");
}

TEST(a_wrong_size_is_refused)
{
	static const char *const texts[] = {
		SEVEN_ROWS,
		"byte heart[] = {" SEVEN_ROWS "};",
		"byte heart[8] = {1,2,3,4,5,6};",
		"byte heart[8] = {" HEART_HEX ",0x00};",
		HEART_DECIMAL ",0",
		"{{" HEART_HEX "},{" HEART_HEX "}}",
		"a = [" HEART_HEX "]\nb = [" HEART_HEX "]",
		"32,0,0,0,0,0,0,0",
		"0x20,0,0,0,0,0,0,0",
		"0b100000,0,0,0,0,0,0,0",
		"FF,00,00,00,00,00,00,00",
		"4294967297,0,0,0,0,0,0,0",
		"00000 01010 11111 1111 01110 00100 00000 00000",
		NULL
	};

	expect_refused(_metadata, texts, "31,0,0,0,0,0,0,0", "1f00000000000000");
}

TEST(broken_syntax_is_refused)
{
	static const char *const texts[] = {
		"{" HEART_HEX,
		HEART_HEX "}",
		"{" HEART_HEX ")",
		"{" HEART_HEX "} x",
		"{" HEART_HEX "} /* open",
		"((((((((" HEART_HEX "))))))))",
		"," HEART_HEX,
		HEART_HEX ",,",
		"1, x = {" HEART_HEX "}",
		"(1, [" HEART_HEX "])",
		"0x1,0x2 0x3,0x4,0x5,0x6,0x7,0x8",
		"-1,0,0,0,0,0,0,0",
		"0x,0,0,0,0,0,0,0",
		"0b2,0,0,0,0,0,0,0",
		/* None of these frees the slot. */
		"{}",
		"// nothing",
		"#####\n#####\n",
		NULL
	};

	expect_refused(_metadata, texts, "((" HEART_HEX "))", HEART);
}

TEST_HARNESS_MAIN
