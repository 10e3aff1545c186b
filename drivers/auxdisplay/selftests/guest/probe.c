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

	start("plain", "");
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

TEST_HARNESS_MAIN
