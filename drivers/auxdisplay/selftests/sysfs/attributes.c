// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs attributes, judged at the pins. */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

TEST(attributes_exist_only_with_their_hardware)
{
	start("hd44780-4", "");
	EXPECT_FALSE(has("backlight") || has("contrast") || has("label") || has("device/leds"));
	start("pwm", "");
	EXPECT_TRUE(has("backlight") && has("contrast"));
	EXPECT_STREQ("front panel", get("label"));
	EXPECT_STREQ("16", get("columns"));
	EXPECT_STREQ("2", get("rows"));
}

TEST(gpio_backlight_is_on_unless_zero)
{
	start("plain", "");
	EXPECT_EQ(LIGHT_FULL, number("light"));
	set("backlight", "0\n");
	EXPECT_EQ(0, number("light"));
	set("backlight", "1\r\n");
	EXPECT_EQ(LIGHT_FULL, number("light"));

	start("light-low", "light_low=1");
	EXPECT_EQ(LIGHT_FULL, number("light"));
	set("backlight", "0");
	EXPECT_EQ(0, number("light"));
}

TEST(pwm_backlight_rises_evenly_to_the_eye)
{
	long long last = -1;
	int level;

	start("pwm", "");
	EXPECT_EQ(LIGHT_FULL, number("light"));
	for (level = 0; level < 256; level++) {
		set("backlight", text("%d", level));
		ASSERT_GT(number("light"), last);
		last = number("light");
		/* CIE 1931: half the lightness is 18.4% of the light. */
		if (level == 128)
			EXPECT_LT(llabs(last - 186000), 3000);
	}
	EXPECT_EQ(LIGHT_FULL, last);
}

TEST(inverted_pwm_stays_dark_at_zero)
{
	start("pwm-inverted", "");
	EXPECT_STREQ("0", get("backlight"));
	EXPECT_EQ(LIGHT_FULL, number("light"));
	put("\e[L+");
	EXPECT_EQ(0, number("light"));
}

TEST(escapes_sysfs_and_led_share_one_state)
{
	const char *led = "device/leds/pwm::backlight/brightness";
	long long dim;

	start("pwm", "");
	set("backlight", "100");
	dim = number("light");
	EXPECT_STREQ("100", get(led));
	put("\e[L-");
	EXPECT_STREQ("0", get("backlight"));
	EXPECT_STREQ("0", get(led));
	put("\e[L+");
	EXPECT_EQ(dim, number("light"));
	set(led, "255");
	put("");
	EXPECT_STREQ("255", get("backlight"));
	EXPECT_EQ(LIGHT_FULL, number("light"));
}

TEST(led_trigger_blinks_until_the_light_is_turned_off)
{
	long long edges;

	start("plain", "");
	set("device/leds/plain::backlight/trigger", "timer");
	edges = number("light_edges");
	sleep_ms(3200);
	EXPECT_GE(number("light_edges") - edges, 5);

	set("backlight", "0");
	edges = number("light_edges");
	sleep_ms(2000);
	EXPECT_EQ(edges, number("light_edges"));
	EXPECT_EQ(0, number("light"));
}

TEST(light_off_ends_a_trigger_even_if_the_same_write_turns_it_on)
{
	start("plain", "");
	set("device/leds/plain::backlight/trigger", "timer");
	put("\e[L-\e[L+");
	EXPECT_EQ(1, occurrences(get("device/leds/plain::backlight/trigger"), "[none]"));
	EXPECT_EQ(LIGHT_FULL, number("light"));
}

TEST(pwm_contrast_starts_near_half_a_volt_and_higher_is_lower)
{
	start("pwm", "");
	EXPECT_LT(llabs(number("v0") - 500), 20);
	set("contrast", "0");
	EXPECT_EQ(3300, number("v0"));
	set("contrast", "255");
	EXPECT_EQ(0, number("v0"));
	EXPECT_STREQ("255", get("contrast"));
}

TEST(dac_contrast_spans_the_range_however_it_is_told)
{
	static const char *const nodes[] = { "dac-range", "dac-bits", "dac-scale", "dac-told" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(nodes[i], "");
		EXPECT_LT(llabs(number("v0") - 3300), 10);
		set("contrast", "216");
		EXPECT_LT(llabs(number("v0") - 505), 10);
		set("contrast", "255");
		EXPECT_EQ(0, number("v0"));
	}
}

TEST(dac_is_grounded_on_unbind_only_if_the_supply_goes_too)
{
	start("dac-range", "");
	set("contrast", "216");
	detach("auxlcd", "dac-range");
	EXPECT_LT(llabs(number("v0") - 505), 10);

	attach("sim2", "everything", "columns=20 rows=4");
	EXPECT_GT(number("v0"), 0);
	detach("auxlcd", "everything");
	EXPECT_EQ(0, number("v0"));
}

TEST(dac_with_a_low_reference_is_not_overdriven)
{
	start("dac-2v", "");
	EXPECT_EQ(2047, number("v0"));
}

TEST(dac_that_fails_troubles_only_the_contrast)
{
	long long edges;

	start("dac-range", "");
	sim("unplugged=1");
	EXPECT_EQ(-ENXIO, try_set("contrast", "255"));
	put("text");
	EXPECT_GLASS("text|");
	edges = number("edges");
	sleep_ms(3000);
	EXPECT_EQ(edges, number("edges"));

	sim("unplugged=0");
	put("!");
	EXPECT_EQ(0, number("v0"));
}

TEST(each_glyph_reaches_its_own_slot)
{
	int slot;

	start("plain", "");
	for (slot = 0; slot < 8; slot++)
		set(text("glyph%d", slot), text("0%d 0A 0b 0c 0D 0e 0f 1%d\r\n", slot, slot));
	for (slot = 0; slot < 8; slot++)
		EXPECT_STREQ(text("0%d0a0b0c0d0e0f1%d", slot, slot), cgram(slot));
}

TEST(glyph_can_be_drawn_and_freed_between_two_writes)
{
	int fd;

	start("plain", "");
	fd = lcd_open(O_SYNC);
	WRITE(fd, "AB");
	set("glyph3", "\ufeff.....\r\n.#.#.\n#####\n#####\n.###. ..#.. ..... #....\n");
	WRITE(fd, "C");
	EXPECT_GLASS("ABC|");
	EXPECT_STREQ("000a1f1f0e040010", cgram(3));
	set("glyph3", "\n");
	EXPECT_STREQ("0000000000000000", cgram(3));
}

TEST(cgram_honours_offsets)
{
	int fd;

	start("plain", "");
	fd = open(attribute_path("cgram"), O_WRONLY);
	ASSERT_EQ(3, pwrite(fd, "\x11\x12\xf3", 3, 14));
	EXPECT_STREQ("0000000000001112", cgram(1));
	EXPECT_STREQ("f300000000000000", cgram(2));
}

TEST(bad_input_does_not_reach_the_pins)
{
	long long edges;

	start("plain", "");
	edges = number("edges");
	EXPECT_EQ(-EINVAL, try_set("backlight", "0x"));
	EXPECT_EQ(-EINVAL, try_set("glyph0", "1f1f1f1f1f1f1fzz"));
	put("");
	EXPECT_EQ(edges, number("edges"));
}

TEST_HARNESS_MAIN
