// SPDX-License-Identifier: GPL-2.0-only
/* Start-up from any state, slow and odd panels, and I2C backpacks. */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <time.h>

#include "alarm.h"
#include "rig.h"

#define AUTOPROBE	"/sys/bus/platform/drivers_autoprobe"

static void expect_clean_text(struct __test_metadata *_metadata)
{
	put("\fclean\ntext");
	EXPECT_GLASS("clean|text");
	EXPECT_EQ(0, number("cursors"));
}

/* Shifted, writing backwards into CGRAM, with a cursor */
#define MISUSED		"left_with=0x1c left_with=0x05 left_with=0x0f left_with=0x48 "

TEST(probe_recovers_either_bus_mode_and_any_half_byte)
{
	static const char *const nodes[] = { "plain", "plain-8" };
	int i, half;

	unbind_all();
	sim("reset " MISUSED "left_with=0x28 left_half=5");
	EXPECT_STREQ("DCBNfiS4/", field("modes"));

	for (i = 0; i < 2; i++) {
		start(nodes[i], MISUSED "left_with=0x38");
		expect_clean_text(_metadata);
		start(nodes[i], MISUSED "left_with=0x28");
		expect_clean_text(_metadata);
		for (half = 0; half < 16; half++) {
			start(nodes[i], text(MISUSED "left_with=0x28 left_half=%d", half));
			expect_clean_text(_metadata);
		}
	}
}

TEST(probe_copes_with_all_lines_high_or_all_low)
{
	unbind_all();
	/* The levels are the pins': with RS high, a pulse stores what is on the data lines. */
	sim("reset levels=0x141 stray_pulse=1");
	EXPECT_EQ('A', ddram(0));

	start("plain", "levels=0x1fff");
	expect_clean_text(_metadata);
	start("plain", "levels=0");
	expect_clean_text(_metadata);
}

TEST(rw_stays_low_without_bus_readable)
{
	start("plain", "");
	put("\e[LIsome\e[LG01f;text\f");
	EXPECT_EQ(0, number("rw_rises"));
}

TEST(clear_that_does_not_home_leaves_text_at_the_left)
{
	unbind_all();
	sim("reset " MISUSED "clear_stays=1 left_with=0x01");
	EXPECT_NE(0, number("shift"));

	start("plain", MISUSED "clear_stays=1");
	put("0123456789abcdef\n0123456789abcdef\e[LR\e[LR\e[LR");
	put("\f");
	expect_clean_text(_metadata);
	put("\e[LR\e[LI\e[Lc\e[Lb");
	expect_clean_text(_metadata);
}

TEST(delay_properties_suit_a_panel_that_takes_550_us)
{
	long long began;

	start("slow-clear", "khz=21");
	expect_clean_text(_metadata);

	unbind_all();
	began = now_ns();
	start("slow", "khz=21");
	expect_clean_text(_metadata);
	EXPECT_GT(number("changed_at") - began, 200000000);
}

TEST(clear_that_takes_2_6_ms_loses_nothing)
{
	static const char *const nodes[] = {
		"plain", "hd44780u-8", "st7066u-4", "s6a0069-4", "nt7603-4", "pcf-1m",
		"aip31068-1m", "st7032-1m", "read-4",
	};
	struct timespec tick;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(nodes[i], "clear_us=2600");
		put("\e[LIslow clear");
		EXPECT_GLASS("slow clear|");
	}

	/* A little more, and bytes are lost. Low-resolution timers add up to two ticks. */
	ASSERT_EQ(0, clock_getres(CLOCK_MONOTONIC, &tick));
	rig_faulty = true;
	start("plain", text("clear_us=%ld", 3600 + 2 * tick.tv_nsec / 1000));
	EXPECT_GT(number("bad_busy"), 0);
}

TEST(longest_command_delay_is_accepted_on_the_quickest_chip)
{
	start("st7032-slowest", "");
	expect_clean_text(_metadata);
}

TEST(delay_properties_cannot_shorten_a_wait)
{
	kernel_log();
	start("too-fast", "");
	EXPECT_EQ(2, occurrences(kernel_log(), "-delay-us: too short"));
	expect_clean_text(_metadata);
}

TEST(signals_cut_no_wait_short)
{
	int fd;

	start("plain", "");
	fd = lcd_open(O_SYNC);
	alarm_every_us(1000);
	WRITE(fd, "\e[LIsignalled");
	EXPECT_GT(alarms, 0);
	EXPECT_GLASS("signalled|");
}

TEST(bus_may_be_spread_over_several_chips)
{
	start("spread", "");
	expect_clean_text(_metadata);
}

TEST(probe_waits_for_a_chip_that_comes_late)
{
	unbind_all();
	detach("auxlcd-sim", "sim1");
	write_text("/sys/bus/platform/drivers_probe", "second");
	EXPECT_NE(0, access("/dev/lcd", F_OK));

	write_text(AUTOPROBE, "1");
	EXPECT_EQ(0, try_bind("auxlcd-sim", "sim1"));
	sleep_ms(1000);
	write_text(AUTOPROBE, "0");
	rig_use("sim1", "second");
	expect_clean_text(_metadata);
}

FIXTURE(backpack) {};

FIXTURE_VARIANT(backpack) {
	const char *node;
	const char *board;
};

#define BACKPACK(name)	FIXTURE_VARIANT_ADD(backpack, name)

BACKPACK(common) { "backpack", "" };
BACKPACK(light_active_low) { "backpack-low", "light_low=1" };
BACKPACK(data_on_p0_to_p3) { "backpack-other", "light_low=1 map=1" };

FIXTURE_SETUP(backpack)
{
	start(variant->node, variant->board);
}

FIXTURE_TEARDOWN(backpack) {}

TEST_F(backpack, shows_text_and_keeps_the_light_as_told)
{
	long long edges;

	expect_clean_text(_metadata);
	EXPECT_EQ(LIGHT_FULL, number("light"));

	put("\e[L-");
	edges = number("light_edges");
	put("more\e[LI\e[Lc\e[Lb");
	expect_clean_text(_metadata);
	EXPECT_EQ(0, number("light"));
	EXPECT_EQ(edges, number("light_edges"));
	EXPECT_EQ(0, number("rw_rises"));
}

TEST_F(backpack, takes_four_transfers_a_byte_and_one_when_rs_changes)
{
	long long transfers;

	put("x");
	transfers = number("transfers");
	put("\e[Lx0y1;0123456789");
	EXPECT_EQ(transfers + 4 * 11 + 2, number("transfers"));
}

TEST_HARNESS_MAIN
