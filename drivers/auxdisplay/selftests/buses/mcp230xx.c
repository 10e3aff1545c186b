// SPDX-License-Identifier: GPL-2.0-only
/* Adafruit's MCP23008 backpack and MCP23017 plate, with no helper driver. */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <linux/i2c-dev.h>
#include <linux/input.h>
#include <sys/ioctl.h>

#include "rig.h"

FIXTURE(board) {};

FIXTURE_VARIANT(board) {
	const char *node;
	const char *others[2];
};

FIXTURE_VARIANT_ADD(board, mcp23008) { "port-mcp23008", { "pcf8574", "mcp23017" } };
FIXTURE_VARIANT_ADD(board, plate) { "port-plate", { "pcf8574", "mcp23008" } };

FIXTURE_SETUP(board) {}
FIXTURE_TEARDOWN(board) {}

TEST_F(board, has_text_and_light_at_every_clock)
{
	static const char *const clocks[] = { "", "-400k", "-1m", "-any" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(clocks); i++) {
		start(text("%s%s", variant->node, clocks[i]), "i2c_khz=1000");
		put("0123456789abcdef\n\e[LG1010204081011121f;\1");
		EXPECT_GLASS("0123456789abcdef|<01>");
		EXPECT_EQ(LIGHT_FULL, number("light"));
		set("backlight", "0");
		EXPECT_EQ(0, number("light"));
		EXPECT_EQ(0, number("reads"));
	}
}

TEST_F(board, works_on_an_smbus_adapter)
{
	start(variant->node, "smbus=2");
	put("byte by byte");
	EXPECT_GLASS("byte by byte|");
}

TEST_F(board, write_after_an_unnoticed_dip_restores_everything)
{
	start(variant->node, "");
	set("refresh_interval_ms", "0");
	put("before");
	damage("dip=1");
	EXPECT_EQ(0, number("light"));
	sleep_ms(100);
	put(" after");
	EXPECT_GLASS("before after|");
	EXPECT_EQ(LIGHT_FULL, number("light"));
	EXPECT_STREQ("ok", get("state"));
}

TEST_F(board, dip_during_a_wait_is_noticed_before_the_next_message)
{
	int fd;

	start(variant->node, "");
	set("command_delay_us", "10000");
	fd = lcd_open(0);
	WRITE(fd, "slowly");
	/* Just after a message, the driver sleeps. */
	while (strncmp("sl", glass(), 2))
		usleep(500);
	usleep(2000);
	damage("dip=1");
	ASSERT_EQ(0, close(fd));
	EXPECT_GLASS("slowly|");
}

TEST_F(board, on_another_chip_is_refused_without_contention)
{
	unsigned int i;

	rig_faulty = true;
	for (i = 0; i < ARRAY_SIZE(variant->others); i++) {
		unbind_all();
		sim(text("reset levels=0x1fff i2c=%s", variant->others[i]));
		ASSERT_EQ(0, try_bind("auxlcd", variant->node));
		rig_use("sim0", variant->node);
		EXPECT_EQ(-ENODEV, try_set("line0", "wrong"));
		EXPECT_EQ(0, number("clashes"));
	}
}

static int read_register(unsigned char reg)
{
	char *bus = i2c_device("i2c-100k");
	int fd = open(text("/dev/%s", bus), O_RDWR);

	must(!ioctl(fd, I2C_SLAVE_FORCE, 0x27) && write(fd, &reg, 1) == 1 &&
	     read(fd, &reg, 1) == 1, "read from %s", bus);
	close(fd);
	return reg;
}

/* Address 5 is IOCON as we use the chips. With BANK clear it is a register that holds 0. */
TEST_F(board, is_left_in_the_mode_that_other_software_expects)
{
	start(variant->node, "");
	EXPECT_NE(0, read_register(5));
	unbind_all();
	EXPECT_GLASS("Driver off|");
	EXPECT_EQ(0, read_register(5));
}

TEST(plate_keeps_its_colour_through_off_and_a_dip)
{
	start("port-plate", "");
	EXPECT_STREQ("111", field("rgb"));
	ASSERT_EQ(0, write_text("/sys/class/leds/auxlcd:green:backlight/brightness", "0"));
	sleep_ms(50);
	EXPECT_STREQ("101", field("rgb"));

	put("\e[L-");
	EXPECT_STREQ("000", field("rgb"));
	put("\e[L+text");
	damage("dip=1");
	EXPECT_STREQ("000", field("rgb"));
	sleep_ms(11500);
	EXPECT_STREQ("101", field("rgb"));
	EXPECT_GLASS("text|");
}

TEST(plate_has_five_keys)
{
	static const int codes[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	unsigned int i;
	int fd;

	start("port-plate", "");
	fd = keys_open();
	for (i = 0; i < ARRAY_SIZE(codes); i++) {
		sim(text("buttons=%u", 1 << i));
		sleep_ms(POLL_MS);
		put("text");
		sim("buttons=0");
		sleep_ms(POLL_MS);
		EXPECT_STREQ(text("+%d-%d", codes[i], codes[i]), key_events(fd));
	}
}

TEST(bus_error_or_dip_is_never_a_key_press)
{
	int fd;

	rig_faulty = true;
	start("port-plate", "");
	put("keys");
	fd = keys_open();
	sim("buttons=1");
	sleep_ms(POLL_MS);
	EXPECT_STREQ("+28", key_events(fd));

	sim("unplugged=1");
	sleep_ms(500);
	EXPECT_STREQ("-28", key_events(fd));
	EXPECT_STRNE("ok", get("state"));
	sim("buttons=0 unplugged=0");
	sleep_ms(1600);

	/* The poll finds the reset, long before the refresh would. */
	damage("dip=1");
	sleep_ms(500);
	EXPECT_GLASS("keys|");
	EXPECT_STREQ("", key_events(fd));

	sim("buttons=8");
	sleep_ms(POLL_MS);
	EXPECT_STREQ("+103", key_events(fd));
}

TEST_HARNESS_MAIN
