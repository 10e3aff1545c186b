// SPDX-License-Identifier: GPL-2.0-only
/* The simulator, checked against a driver known to work and one known not to. */

#include <kselftest_harness.h>

#include "rig.h"

TEST(linux_driver_shows_text_on_both_bus_widths)
{
	int width;

	for (width = 4; width <= 8; width += 4) {
		unbind_all();
		attach_linux("sim0", text("hd44780-%d", width), "");
		put("\e[LG1010204081011121f;Hello\n\1world\e[LR");
		EXPECT_GLASS(" Hello| <01>world");
		EXPECT_STREQ("010204081011121f", cgram(1));
	}
}

TEST(clock_below_the_legal_range_loses_bytes)
{
	rig_faulty = true;
	start("hd44780-8", "");
	sim("khz=10");
	put("0123456789");
	EXPECT_GT(number("bad_busy"), 0);
	EXPECT_STRNE("0123456789|", glass());
}

FIXTURE(hasty) {};

FIXTURE_SETUP(hasty)
{
	shell("rmmod auxlcd && insmod /modules/hasty.ko");
}

FIXTURE_TEARDOWN(hasty)
{
	shell("rmmod auxlcd && insmod /modules/auxlcd.ko");
}

TEST_F(hasty, driver_with_short_waits_is_caught)
{
	long long at_start;

	rig_faulty = true;
	/* So slow a panel that no kernel's overhead makes up for the waits */
	start("slow", "khz=21");
	at_start = number("bad_busy");
	EXPECT_GT(at_start, 0);
	put("0123456789");
	EXPECT_GT(number("bad_busy"), at_start);
	EXPECT_STRNE("0123456789|", glass());
}

TEST_HARNESS_MAIN
