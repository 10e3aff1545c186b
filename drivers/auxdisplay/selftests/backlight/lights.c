// SPDX-License-Identifier: GPL-2.0-only
/* Backlights behind Linux's own LED and expander drivers. */

#include <kselftest_harness.h>

#include "rig.h"

static void set_led(const char *led, const char *brightness)
{
	must(!write_text(text("/sys/class/leds/%s/brightness", led), brightness), "set %s", led);
	sleep_ms(50);
}

TEST(several_backlight_gpios_switch_together)
{
	start("three-lights", "");
	EXPECT_STREQ("111", field("rgb"));
	put("\e[L-");
	EXPECT_STREQ("000", field("rgb"));
}

TEST(mcp23008_backpack_has_text_and_light)
{
	start("mcp23008", "");
	put("Adafruit\n292");
	EXPECT_GLASS("Adafruit|292");
	EXPECT_EQ(LIGHT_FULL, number("light"));
	set("backlight", "0");
	EXPECT_EQ(0, number("light"));
}

TEST(plate_keeps_its_colour_through_off_and_refresh)
{
	start("plate", "");
	EXPECT_STREQ("111", field("rgb"));
	set_led("plate-green", "0");
	EXPECT_STREQ("101", field("rgb"));

	put("\e[L-");
	EXPECT_STREQ("000", field("rgb"));
	put("\e[L+text");
	sleep_ms(12000);
	EXPECT_STREQ("101", field("rgb"));
	EXPECT_GLASS("text|");
}

TEST(pca9633_dims_in_the_colour_that_was_set)
{
	start("grove", "");
	EXPECT_STREQ("255 255 255 0", field("led"));
	set_led("pca963x:blue", "0");
	set_led("pca963x:green", "128");
	EXPECT_STREQ("0 128 255 0", field("led"));

	/* Half as bright to the eye is a fifth of the light. */
	set("backlight", "128");
	EXPECT_STREQ("0 24 48 0", field("led"));
	put("\e[L-");
	EXPECT_STREQ("0 0 0 0", field("led"));
	set("backlight", "255");
	EXPECT_STREQ("0 128 255 0", field("led"));

	unbind_all();
	EXPECT_STREQ("0 0 0 0", field("led"));
	EXPECT_EQ(0, number("strangers"));
}

TEST(colour_that_is_lit_alone_comes_back_after_a_notice)
{
	static const char *const cases[][2] = {
		{ "port-plate", "auxlcd:green:backlight" }, { "plate", "plate-green" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		start(cases[i][0], "");
		set("backlight", "0");
		set_led(cases[i][1], "1");
		EXPECT_STREQ("010", field("rgb"));
		set("notice", "Hello");
		EXPECT_STREQ("111", field("rgb"));
		set("notice", "\n");
		EXPECT_STREQ("010", field("rgb"));
	}
}

TEST(notice_after_a_fade_has_the_last_level_that_lasted)
{
	long long steady;
	int level;

	start("pwm", "");
	set("backlight", "200");
	steady = number("light");
	/* Writing the same level again does not restart its second. */
	sleep_ms(600);
	set("backlight", "200");
	sleep_ms(600);
	for (level = 195; level >= 0; level -= 5) {
		set("backlight", text("%d", level));
		sleep_ms(50);
	}
	EXPECT_EQ(0, number("light"));
	set("notice", "Hello");
	EXPECT_EQ(steady, number("light"));
}

TEST(led_that_cannot_be_reached_is_reported_and_tried_again)
{
	char *expected = strdup(fault_text("backlight", ENXIO));

	start("grove", "");
	sim("led_address=0x68");
	EXPECT_EQ(-ENXIO, try_set("backlight", "0"));
	EXPECT_STREQ(expected, get("state"));
	sim("led_address=0x62");
	sleep_ms(1600);
	EXPECT_STREQ("0 0 0 0", field("led"));
	EXPECT_STREQ("ok", get("state"));
}

TEST(sn3193_dims)
{
	start("waveshare", "");
	put("Waveshare");
	EXPECT_GLASS("Waveshare|");
	EXPECT_STREQ("255 0 0", field("led"));
	set("backlight", "128");
	EXPECT_STREQ("48 0 0", field("led"));
}

TEST(display_goes_before_the_driver_of_its_leds)
{
	start("grove", "");
	ASSERT_EQ(0, write_text("/sys/bus/i2c/drivers/leds-pca963x/unbind",
				i2c_device("pca9633@62")));
	EXPECT_GLASS("Driver off|");
	EXPECT_NE(0, access("/dev/lcd", F_OK));
}

TEST_HARNESS_MAIN
