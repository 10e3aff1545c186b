// SPDX-License-Identifier: GPL-2.0-only
/* PiFace Control and Display: an MCP23S17 on SPI, with no helper driver. */

#include <kselftest_harness.h>
#include <linux/input.h>

#include "rig.h"

TEST(has_text_and_light_at_a_fast_a_slow_and_an_unknown_clock)
{
	static const char *const nodes[] = { "spi-piface", "spi-piface-100k", "spi-piface-bit" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(nodes[i], "power=0 power=1");
		put("0123456789abcdef\n\e[LG1010204081011121f;\1°");
		EXPECT_GLASS("0123456789abcdef|<01><df>");
		EXPECT_EQ(LIGHT_FULL, number("light"));
		set("backlight", "0");
		EXPECT_EQ(0, number("light"));
		EXPECT_EQ(0, number("rw_rises"));
		EXPECT_EQ(0, number("strangers"));
	}
}

TEST(has_eight_keys)
{
	static const int codes[] = {
		KEY_F1, KEY_F2, KEY_F3, KEY_F4, KEY_F5, KEY_ENTER, KEY_LEFT, KEY_RIGHT,
	};
	unsigned int i;
	int fd;

	start("spi-piface", "");
	fd = keys_open();
	for (i = 0; i < ARRAY_SIZE(codes); i++) {
		sim(text("buttons=%u", 1 << i));
		sleep_ms(POLL_MS);
		put("\ftext");
		sim("buttons=0");
		sleep_ms(POLL_MS);
		EXPECT_STREQ(text("+%d-%d", codes[i], codes[i]), key_events(fd));
	}
	EXPECT_GLASS("text|");
}

/* SPI has no acknowledge, so only the expander's registers can tell. */
TEST(missing_board_is_reported_and_presses_no_key)
{
	int fd;

	rig_faulty = true;
	start("spi-piface", "");
	fd = keys_open();
	ASSERT_GE(fd, 0);
	put("before");
	sim("unplugged=1");
	EXPECT_EQ(-ENODEV, try_set("line1", "meanwhile"));
	EXPECT_STRNE("ok", get("state"));
	damage("dip=1");
	sleep_ms(500);

	sim("unplugged=0");
	sleep_ms(1600);
	EXPECT_GLASS("before|meanwhile");
	EXPECT_EQ(LIGHT_FULL, number("light"));
	EXPECT_STREQ("ok", get("state"));
	EXPECT_STREQ("", key_events(fd));
}

/* A burst to a chip that has been reset would make the keys' pins outputs. */
TEST(dip_in_mid_frame_never_drives_a_pressed_key)
{
	unsigned int after;

	rig_faulty = true;
	start("spi-piface-100k", "buttons=0xff");
	for (after = 1; after < 120; after += 13) {
		sim(text("after=%u dip=1", after));
		write_text("/dev/lcd", "\e[Hfedcba9876543210\nfedcba9876543210");
		ASSERT_NE(0, number("fault_at"));
		write_text("/dev/lcd", "\e[H0123456789abcdef\n0123456789abcdef");
		sleep_ms(1600);
		EXPECT_GLASS("0123456789abcdef|0123456789abcdef");
	}
	EXPECT_EQ(0, number("clashes"));
}

TEST_HARNESS_MAIN
