// SPDX-License-Identifier: GPL-2.0-only
/* The modules whose backlight has an I2C chip of its own, with no helper driver. */

#include <kselftest_harness.h>

#include "rig.h"

FIXTURE(chip) {};

FIXTURE_VARIANT(chip) {
	const char *node, *fitted;
	/* The levels at a backlight of 255, 128 and 0 */
	const char *full, *half, *dark;
	/* An LED, and the levels when it is set to 0 */
	const char *led, *without;
	/* The maker's current at full brightness, if the chip sets one */
	int milliamps;
};

#define CHIP(name)	FIXTURE_VARIANT_ADD(chip, name)
#define RED		"auxlcd:red:backlight"
#define FIRST		"auxlcd::backlight-1"

CHIP(pca9633) {
	"lit-pca9633", "pca9633", "255 255 255 0", "48 48 48 0", "0 0 0 0", RED, "255 255 0 0",
};

CHIP(sn3193) {
	"lit-sn3193", "sn3193", "255 255 255", "48 48 48", "0 0 0", FIRST, "0 255 255", 3 * 10,
};

CHIP(sn3193_42ma) {
	"lit-sn3193-42ma", "sn3193", "255 0 0", "48 0 0", "0 0 0", FIRST, "0 0 0", 42,
};

CHIP(sgm31323) {
	"lit-sgm31323", "sgm31323", "255 255 255", "47 47 47", "0 0 0", RED, "0 255 255", 3 * 24,
};

CHIP(dfrobot_v2) {
	"lit-dfrobot-v2", "dfrobot-v2", "255 255 255", "48 48 48", "0 0 0", RED, "0 255 255",
};

FIXTURE_SETUP(chip)
{
	start(variant->node, text("led=%s", variant->fitted));
}

FIXTURE_TEARDOWN(chip) {}

TEST_F(chip, dims_within_its_makers_current)
{
	EXPECT_STREQ(variant->full, field("led"));
	if (variant->milliamps)
		EXPECT_EQ(variant->milliamps, number("led_ma"));
	set("backlight", "128");
	EXPECT_STREQ(variant->half, field("led"));
	put("\e[L-");
	EXPECT_STREQ(variant->dark, field("led"));

	put("\e[L+");
	unbind_all();
	EXPECT_STREQ(variant->dark, field("led"));
	EXPECT_EQ(0, number("strangers"));
	EXPECT_EQ(0, number("i2c_reads"));
}

TEST_F(chip, keeps_its_colour_through_off_and_a_dip)
{
	ASSERT_EQ(0, write_text(text("/sys/class/leds/%s/brightness", variant->led), "0"));
	sleep_ms(50);
	EXPECT_STREQ(variant->without, field("led"));
	put("\e[L-");
	put("\e[L+");
	EXPECT_STREQ(variant->without, field("led"));

	sim("dip=1");
	EXPECT_STREQ(variant->dark, field("led"));
	sleep_ms(11500);
	EXPECT_STREQ(variant->without, field("led"));
}

TEST_F(chip, has_its_makers_current_after_a_dip)
{
	set("backlight", "128");
	sim("dip=1");
	sleep_ms(100);
	set("backlight", "255");
	EXPECT_STREQ(variant->full, field("led"));
	if (variant->milliamps)
		EXPECT_EQ(variant->milliamps, number("led_ma"));
}

TEST(silent_chip_is_reported_and_holds_back_no_text)
{
	char *expected = strdup(fault_text("backlight", ENXIO));

	kernel_log();
	start("lit-pca9633", "led=pca9633 led_address=0x68");
	put("text");
	set("line1", "anyway");
	EXPECT_GLASS("text|anyway");
	EXPECT_STREQ(expected, get("state"));
	sleep_ms(2500);
	EXPECT_EQ(1, occurrences(kernel_log(), "address 0x62"));

	sim("led_address=0x62");
	sleep_ms(1600);
	EXPECT_STREQ("255 255 255 0", field("led"));
	EXPECT_STREQ("ok", get("state"));
}

TEST(one_fault_does_not_hide_another_from_the_log)
{
	start("lit-pca9633", "led=pca9633 led_address=0x68");
	sleep_ms(5500);
	kernel_log();
	sim("unplugged=1");
	EXPECT_EQ(-ENXIO, try_set("line0", "lost"));
	EXPECT_EQ(1, occurrences(kernel_log(), "address 0x3e"));
	sim("unplugged=0");
	sleep_ms(1600);
	EXPECT_EQ(1, occurrences(kernel_log(), "address 0x62"));
}

TEST_HARNESS_MAIN
