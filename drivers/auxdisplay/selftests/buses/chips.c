// SPDX-License-Identifier: GPL-2.0-only
/* Every compatible, on both bus widths, on its chip at the slowest clock. */

#include <kselftest_harness.h>

#include "rig.h"

FIXTURE(chip) {};

FIXTURE_VARIANT(chip) {
	const char *node;
	const char *fitted;
	const char *controller;
	bool split;
};

#define CHIP(name)	FIXTURE_VARIANT_ADD(chip, name)

/* The two generic names have to suit whichever chip is fitted. */
CHIP(hd44780) { "hd44780", "hd44780u nt7603 s6a0069 splc780d1 splc783a1 st7066u", "hd44780" };
CHIP(hd44780u) { "hd44780u", "hd44780u nt7603 s6a0069 splc780d1 splc783a1 st7066u", "hd44780u" };
CHIP(nt7603) { "nt7603", "nt7603", "nt7603" };
CHIP(s6a0069) { "s6a0069", "s6a0069", "s6a0069" };
CHIP(splc780d1) { "splc780d1", "splc780d1", "splc780d1" };
CHIP(splc783a1) { "splc783a1", "splc783a1", "splc783a1" };
CHIP(st7066u) { "st7066u", "st7066u", "st7066u" };
CHIP(dem16102) { "dem16102", "s6a0069", "s6a0069", true };
CHIP(dem16210) { "dem16210", "nt7603", "nt7603" };
CHIP(dem16221) { "dem16221", "splc783a1 st7066u", "splc783a1/st7066u" };
CHIP(dem16226) { "dem16226", "splc780d1", "splc780d1" };

FIXTURE_SETUP(chip) {}
FIXTURE_TEARDOWN(chip) {}

static void exercise(struct __test_metadata *_metadata,
		     const struct _fixture_variant_chip *variant, int width)
{
	char *fitted = strdup(variant->fitted), *chip;

	while ((chip = strsep(&fitted, " "))) {
		start(text("%s-%d", variant->node, width),
		      text("chip=%s khz=190 power=0 power=1 %s", chip,
			   variant->split ? "rows=1 split=1" : ""));
		EXPECT_STREQ(variant->controller, get("controller"));
		EXPECT_STREQ(text("DcbNfIs%d.", width), field("modes"));

		put("0123456789ABCDEF");
		put(variant->split ? "" : "\nfedcba9876543210");
		EXPECT_GLASS(variant->split ? "0123456789ABCDEF" :
					      "0123456789ABCDEF|fedcba9876543210");

		put("\e[LI\e[LG1010204081011121f;\001ok\e[LR");
		EXPECT_GLASS(variant->split ? " <01>ok" : " <01>ok|");
		EXPECT_STREQ("010204081011121f", cgram(1));
		EXPECT_EQ(0, number("violations"));
	}
}

TEST_F(chip, shows_text_on_a_4_bit_bus)
{
	exercise(_metadata, variant, 4);
}

TEST_F(chip, shows_text_on_an_8_bit_bus)
{
	exercise(_metadata, variant, 8);
}

TEST_HARNESS_MAIN
