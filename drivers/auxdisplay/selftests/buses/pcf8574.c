// SPDX-License-Identifier: GPL-2.0-only
/* A PCF8574 backpack as the driver's own I2C client. */

#include <kselftest_harness.h>

#include "rig.h"

#define PICTURE		"\e[LG1010204081011121f;\f0123456789abcdef\nglyph \1"
#define SHOWN		"0123456789abcdef|glyph <01>"

FIXTURE(wire) {};

FIXTURE_VARIANT(wire) {
	const char *node;
	const char *board;
	int longest;
};

#define WIRE(name)	FIXTURE_VARIANT_ADD(wire, name)

WIRE(100_khz) { "pcf", "", 33 };
WIRE(400_khz) { "pcf-400k", "", 33 };
WIRE(1_mhz) { "pcf-1m", "", 33 };
WIRE(unknown_clock_that_is_slow) { "pcf-any", "i2c_khz=50", 5 };
WIRE(unknown_clock_that_is_fast) { "pcf-any", "i2c_khz=1000", 5 };
WIRE(clock_that_the_adapter_ignores) { "pcf-bit", "", 5 };
WIRE(light_active_low) { "pcf-low", "light_low=1", 33 };
WIRE(mjkdz) { "pcf-mjkdz", "map=1 light_low=1", 33 };
WIRE(smbus_blocks) { "pcf", "smbus=1", 33 };
WIRE(smbus_bytes) { "pcf-400k", "smbus=2", 2 };
WIRE(adapter_with_a_secret_limit) { "pcf", "max_write=61", 33 };
WIRE(chip_that_takes_one_byte) { "pcf-single", "first_only=1", 1 };

FIXTURE_SETUP(wire)
{
	start(variant->node, variant->board);
}

FIXTURE_TEARDOWN(wire) {}

TEST_F(wire, shows_text_in_time_and_keeps_the_light_as_told)
{
	long long edges;

	put(PICTURE);
	EXPECT_GLASS(SHOWN);
	EXPECT_STREQ("010204081011121f", cgram(1));
	EXPECT_EQ(LIGHT_FULL, number("light"));

	put("\e[L-");
	edges = number("light_edges");
	put("\e[LI\e[Lc\e[Lb" PICTURE);
	EXPECT_GLASS(SHOWN);
	EXPECT_EQ(0, number("light"));
	EXPECT_EQ(edges, number("light_edges"));

	EXPECT_EQ(variant->longest, number("longest_message"));
	EXPECT_EQ(0, number("rw_rises"));
	EXPECT_EQ(0, number("i2c_reads"));
	EXPECT_EQ(0, number("strangers"));
}

TEST(frame_takes_a_few_messages)
{
	long long transfers;

	start("pcf", "");
	transfers = number("transfers");
	put("0123456789abcdef\n0123456789abcdef");
	EXPECT_LE(number("transfers") - transfers, 7);
}

TEST(board_without_a_light_has_no_such_file)
{
	start("pcf-joyit", "map=3");
	put(PICTURE);
	EXPECT_GLASS(SHOWN);
	EXPECT_FALSE(has("backlight"));
}

TEST(light_may_start_off)
{
	start("pcf-dark", "");
	EXPECT_EQ(0, number("light"));
	set("backlight", "1");
	EXPECT_EQ(LIGHT_FULL, number("light"));
}

TEST(reads_work_at_any_clock_where_the_node_allows_them)
{
	static const char *const nodes[] = { "pcf-read", "pcf-read-1m" };
	long long writes;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(nodes[i], "");
		put(PICTURE);
		writes = number("writes");
		set("refresh_interval_ms", "1000");
		sleep_ms(1200);
		set("refresh_interval_ms", "0");
		EXPECT_GE(number("reads"), 80 + 64);
		EXPECT_EQ(writes, number("writes"));
	}
}

TEST(single_byte_setting_cures_a_chip_that_ignores_bursts)
{
	rig_faulty = true;
	start("pcf", "first_only=1");
	put(PICTURE);
	EXPECT_STRNE(SHOWN, glass());
	EXPECT_STREQ("0", get("i2c_single_byte"));

	set("i2c_single_byte", "1");
	EXPECT_GLASS(SHOWN);

	start("plain", "");
	EXPECT_FALSE(has("i2c_single_byte"));
}

TEST(single_byte_setting_cures_an_adapter_with_a_low_secret_limit)
{
	start("pcf", "");
	sim("max_write=8");
	EXPECT_EQ(-EINVAL, try_set("line0", "0123456789abcdef"));
	set("i2c_single_byte", "1");
	EXPECT_GLASS("0123456789abcdef|");
}

TEST(transfer_that_does_nothing_is_not_taken_for_success)
{
	start("pcf", "");
	sim("short_count=1");
	EXPECT_EQ(-EIO, try_set("line0", "kept"));
	EXPECT_STREQ(fault_text("bus", EIO), get("state"));

	sim("short_count=0");
	sleep_ms(1600);
	EXPECT_GLASS("kept|");
	EXPECT_STREQ("ok", get("state"));
}

TEST(wrong_address_gives_one_line_that_names_bus_and_address)
{
	char *log;

	unbind_all();
	sim("reset levels=0x1fff address=0x3f");
	kernel_log();
	ASSERT_EQ(0, try_bind("auxlcd", "pcf"));
	sleep_ms(25000);
	log = kernel_log();
	EXPECT_EQ(1, occurrences(log, "auxlcd pcf: "));
	EXPECT_EQ(1, occurrences(log, text("address 0x27 on %s:", i2c_device("i2c-100k"))));
	/* The backpack that is there was not named, so it is left alone. */
	EXPECT_EQ(0, number("edges"));
}

TEST(second_display_cannot_take_the_port)
{
	start("pcf", "");
	EXPECT_EQ(-EBUSY, try_bind("auxlcd", "pcf-low"));
	put("mine");
	EXPECT_GLASS("mine|");
}

TEST(display_goes_with_its_port)
{
	char *port = strdup(text("%s-0027", i2c_device("i2c-100k") + strlen("i2c-")));
	int fd;

	start("pcf", "");
	fd = lcd_open(0);
	ASSERT_EQ(0, write_text("/sys/bus/i2c/drivers/auxlcd-port/unbind", port));
	EXPECT_GLASS("Driver off|");
	EXPECT_EQ(-1, write(fd, "x", 1));
	EXPECT_EQ(ENODEV, errno);
	ASSERT_EQ(0, write_text("/sys/bus/i2c/drivers/auxlcd-port/bind", port));
}

TEST_HARNESS_MAIN
