// SPDX-License-Identifier: GPL-2.0-only
/*
 * A busy machine. These tests tell a byte that waits for the scheduler from one
 * that does not, in the guest's exact time; the benchmark has the figures.
 */

/*
 * The debug guest's two CPUs share one clock, so a load on one stops time on the other.
 * Runner: no-debug
 */

#include <kselftest_harness.h>

#include "load.h"
#include "rig.h"

FIXTURE(loaded) {};

FIXTURE_VARIANT(loaded) {
	const char *node;
	const char *board;
	int nice;
};

#define LOADED(name)	FIXTURE_VARIANT_ADD(loaded, name)

LOADED(4_bit) { "hd44780-4", "" };
LOADED(nice_writer) { "hd44780-4", "", 19 };
LOADED(busy_flag) { "read-4", "chip=splc780d1 khz=270" };
LOADED(backpack) { "backpack", "" };
LOADED(pcf8574) { "pcf", "" };

FIXTURE_SETUP(loaded)
{
	start(variant->node, variant->board);
	set("refresh_interval_ms", "0");
}

FIXTURE_TEARDOWN(loaded) {}

TEST_F_TIMEOUT(loaded, frame_does_not_wait_for_the_scheduler, 300)
{
	int fd = lcd_open(0), late = 0, i;
	long long idle = time_to_glass(fd, frame("\e[H", 16, 2, 1, true), 0);

	load_start();
	for (i = 0; i < 4; i++)
		late += time_to_glass(fd, frame("\e[H", 16, 2, i, true), variant->nice) > 2 * idle;
	load_stop();
	/* The writer itself may lose the CPU before it has written. */
	EXPECT_LE(late, 1);
}

TEST(one_line_mode_does_not_wait_for_the_scheduler)
{
	static const char *const nodes[] = { "hd44780u-4", "backpack" };
	long long idle;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(nodes[i], "");
		refresh_once();
		idle = number("one_line_ns");
		EXPECT_GT(idle, 0);

		load_start();
		refresh_once();
		load_stop();
		EXPECT_LT(number("one_line_ns"), idle + 1000000);
	}
}

static long long frame_time(const char *node, unsigned int khz)
{
	long long best = 0, ns;
	int fd, i;

	start(node, text("chip=splc780d1 khz=%u", khz));
	fd = lcd_open(0);
	for (i = 0; i < 3; i++) {
		ns = time_to_glass(fd, frame("\e[H", 16, 2, i, true), 0);
		if (!best || ns < best)
			best = ns;
	}
	close(fd);
	return best;
}

TEST(busy_flag_is_not_used_where_timed_waits_are_quicker)
{
	unsigned int khz;

	for (khz = 190; khz <= 350; khz += 40)
		EXPECT_LE(frame_time("read-4", khz), frame_time("splc780d1-4", khz) * 102 / 100)
			TH_LOG("at %u kHz", khz);
}

TEST_HARNESS_MAIN
