// SPDX-License-Identifier: GPL-2.0-only
/* Binding and unbinding: bad nodes, the supply, and files that stay open. */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

FIXTURE(bad) {};

FIXTURE_VARIANT(bad) {
	const char *node;
	const char *property;
};

#define BAD(name)	FIXTURE_VARIANT_ADD(bad, name)

BAD(one_data_line) { "bad-data", "data-gpios" };
BAD(no_rs) { "bad-rs", "rs-gpios" };
BAD(no_enable) { "bad-enable", "enable-gpios" };
BAD(line_already_claimed) { "bad-twice", "backlight-gpios" };
BAD(no_width) { "bad-no-width", "display-width-chars" };
BAD(too_wide) { "bad-width", "display-width-chars" };
BAD(too_high) { "bad-height", "display-height-chars" };
BAD(string_for_a_number) { "bad-type", "default-brightness" };
BAD(one_enable_for_40x4) { "bad-40x4", "enable-gpios" };
BAD(two_enables_for_16x2) { "bad-two-enables", "enable-gpios" };
BAD(rows_beyond_memory) { "bad-stride", "internal-buffer-width" };
BAD(two_rows_split) { "bad-split", "split-line" };
BAD(contrast_too_high) { "bad-contrast", "default-contrast" };
BAD(unknown_pwm) { "bad-pwm-name", "pwm-names" };
BAD(pwm_without_period) { "bad-pwm-period", "pwms" };
BAD(unnamed_dac) { "bad-dac-name", "io-channel-names" };
BAD(dac_without_range) { "bad-dac-range", "contrast-max-raw" };
BAD(two_contrast_sources) { "bad-two-sources", "io-channels" };
BAD(empty_label) { "bad-label", "label" };
BAD(unknown_rom) { "bad-rom", "character-rom" };
BAD(readable_without_rw) { "bad-readable", "bus-readable" };
BAD(port_of_another_driver) { "bad-port", "i2c-port" };
BAD(i2c_chip_on_gpio) { "bad-no-port", "i2c-port" };
BAD(half_a_pin_map) { "bad-half-map", "enable-pin" };
BAD(pin_used_twice) { "bad-pin-twice", "rs-pin" };
BAD(no_such_pin) { "bad-pin", "enable-pin" };
BAD(readable_aip31068) { "bad-own-read", "bus-readable" };
BAD(supply_in_millivolts) { "bad-supply", "supply-microvolt" };
BAD(unknown_backpack) { "bad-backpack", "backpack" };
BAD(unknown_light_chip) { "bad-light-chip", "backlight-chip" };
BAD(light_chip_with_no_address) { "bad-light-address", "backlight-address" };
BAD(spi_backpack_on_i2c) { "bad-spi-backpack", "backpack" };
BAD(font_that_needs_8_bits) { "bad-font", "character-rom" };
BAD(quarter_turn) { "bad-rotation", "rotation" };
BAD(st7036_on_spi_without_rs) { "spi-bad-rs", "rs-gpios" };
BAD(st7036_with_four_rows) { "spi-bad-height", "display-height-chars" };
BAD(st7036_too_wide_for_three_rows) { "spi-bad-width", "display-width-chars" };
BAD(empty_leds) { "bad-leds", "leds" };
BAD(bus_delay_too_long) { "bad-bus-delay", "bus-delay-ns" };
BAD(delay_too_long) { "bad-delay", "command-delay-us" };

FIXTURE_SETUP(bad)
{
	unbind_all();
	kernel_log();
}

FIXTURE_TEARDOWN(bad) {}

TEST_F(bad, is_refused_by_name_and_holds_no_line)
{
	EXPECT_NE(0, try_bind("auxlcd", variant->node));
	EXPECT_EQ(1, occurrences(kernel_log(), text(": %s: ", variant->property)));

	start("plain", "");
	put("free");
	EXPECT_GLASS("free|");
}

TEST(property_of_another_chip_is_ignored)
{
	start("rotated-lcd", "");
	put("as before");
	EXPECT_GLASS("as before|");
}

TEST(supply_is_on_while_bound_and_no_line_feeds_the_panel_after)
{
	unbind_all();
	attach("sim2", "supplied", "power=0");
	put("powered");
	EXPECT_GLASS("powered|");

	detach("auxlcd", "supplied");
	EXPECT_EQ(0, number("powered"));
	EXPECT_EQ(0, number("levels"));
	EXPECT_EQ(0, number("v0"));
	EXPECT_EQ(0, number("pwms_on"));
}

TEST(node_without_a_supply_leaves_a_regulator_named_vdd_alone)
{
	unbind_all();
	rig_use("sim2", NULL);
	sim("reset power=0");
	start("plain", "");
	rig_use("sim2", NULL);
	EXPECT_EQ(0, number("powered"));
}

TEST(refusal_by_each_supplier_in_turn_leaves_nothing_held)
{
	int nth;

	unbind_all();
	rig_use("sim2", NULL);
	for (nth = 1; nth < 100; nth++) {
		sim(text("reset power=0 refuse=%d", nth));
		if (!try_bind("auxlcd", "everything"))
			break;
		EXPECT_EQ(0, number("powered"));
		EXPECT_NE(0, access("/dev/lcd", F_OK));
	}
	/* Twelve lines, a PWM and the supply */
	EXPECT_EQ(14 + 1, nth);
}

TEST(open_file_outlives_the_device_and_a_pending_flash)
{
	int fd;

	start("plain", "");
	fd = lcd_open(0);
	WRITE(fd, "\e[L*x");
	detach("auxlcd", "plain");
	EXPECT_EQ(0, number("light"));
	EXPECT_EQ(-1, write(fd, "\e[L*y", 5));
	EXPECT_EQ(ENODEV, errno);
	EXPECT_EQ(-1, fsync(fd));
	EXPECT_EQ(ENODEV, errno);

	start("plain", "");
	sleep_ms(5000);
	put("again");
	EXPECT_EQ(-1, close(fd));
	EXPECT_GLASS("again|");
}

TEST(write_does_not_wait_but_fsync_and_o_sync_do)
{
	int fd;

	start("slow-clear", "");
	fd = lcd_open(0);
	WRITE(fd, "\e[LIlater");
	EXPECT_GLASS("|");
	ASSERT_EQ(0, fsync(fd));
	EXPECT_GLASS("later|");
	EXPECT_LE(number("changed_at"), now_ns());

	WRITE(fd, "\fby itself");
	sleep_ms(100);
	EXPECT_GLASS("by itself|");
	close(fd);

	fd = lcd_open(O_SYNC);
	WRITE(fd, "\e[LInow");
	EXPECT_GLASS("now|");
}

TEST(lines_may_be_on_a_chip_that_sleeps_or_sets_one_at_a_time)
{
	start("sleeping", "");
	put("\e[L-slow\nchip");
	EXPECT_GLASS("slow|chip");
	EXPECT_EQ(0, number("light"));

	start("one-by-one", "");
	put("one by\none");
	EXPECT_GLASS("one by|one");
}

TEST(displays_have_stable_names_and_come_and_go_alone)
{
	start("plain", "");
	EXPECT_STREQ("lcd", lcd_name);
	put("first");
	attach("sim2", "pinned", "");
	EXPECT_STREQ("lcd7", lcd_name);
	put("seventh");
	attach("sim1", "second", "");
	EXPECT_STREQ("lcd1", lcd_name);
	put("second");

	detach("auxlcd", "plain");
	put(" too");
	EXPECT_GLASS("second too|");
	rig_use("sim2", "pinned");
	put("!");
	EXPECT_GLASS("seventh!|");
}

TEST(numbers_of_an_alias_and_of_linux_driver_are_passed_over)
{
	unbind_all();
	attach_linux("sim1", "second", "");
	attach("sim0", "plain", "");
	EXPECT_STREQ("lcd1", lcd_name);
	attach("sim2", "supplied", "");
	EXPECT_STREQ("lcd3", lcd_name);
}

FIXTURE(messages) {};
FIXTURE_SETUP(messages) {}

FIXTURE_TEARDOWN(messages)
{
	shell("rmmod auxlcd && insmod /modules/auxlcd.ko");
}

static void boot(const char *parameters)
{
	unbind_all();
	shell(text("rmmod auxlcd && insmod /modules/auxlcd.ko %s", parameters));
	sim("reset");
	must(!try_bind("auxlcd", "plain"), "bind");
	sleep_ms(500);
}

TEST_F(messages, name_the_kernel_until_the_first_open_and_tell_of_unbind)
{
	boot("");
	EXPECT_GLASS(text("Linux|%.16s", slurp("/proc/sys/kernel/osrelease")));
	EXPECT_EQ(0, number("cursors"));
	put("a");
	put("b\e[LC\e[LR\e]unfinished");
	EXPECT_GLASS(" ab|");
	detach("auxlcd", "plain");
	EXPECT_GLASS("Driver off|");
}

TEST_F(messages, follow_the_module_parameters)
{
	boot("'boot_message=\"My box\\nstarts\\xdf\\e[L\"' shutdown_messages=0");
	EXPECT_GLASS("My box|starts<df>");
	put("Done");
	detach("auxlcd", "plain");
	EXPECT_GLASS("Done|");

	boot("boot_message=");
	EXPECT_GLASS("|");
}

TEST_HARNESS_MAIN
