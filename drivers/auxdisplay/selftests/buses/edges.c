// SPDX-License-Identifier: GPL-2.0-only
/* Lines that take time to settle, as behind a level shifter or on a long cable. */
/* Runner: own-guest */

#include <kselftest_harness.h>

#include "load.h"
#include "rig.h"

/* The margin has to come from the driver's waits, and not from a slow gpiolib. */
#define QUICK		"quick_calls=1 "
#define BOTH_ROWS	"0123456789abcdef|~}{zyxwvutsrqpon"

static void put_both_rows(void)
{
	put("\f0123456789abcdef\n~}{zyxwvutsrqpon");
}

FIXTURE(module) {};

FIXTURE_VARIANT(module) {
	const char *node;
	const char *board;
};

#define MODULE(name)	FIXTURE_VARIANT_ADD(module, name)

MODULE(dem16102) { "dem16102", "chip=s6a0069 rows=1 split=1" };
MODULE(dem16210) { "dem16210", "chip=nt7603" };
MODULE(dem16221_splc783a1) { "dem16221", "chip=splc783a1" };
MODULE(dem16221_st7066u) { "dem16221", "chip=st7066u" };
MODULE(dem16226) { "dem16226", "chip=splc780d1" };

FIXTURE_SETUP(module) {}
FIXTURE_TEARDOWN(module) {}

TEST_F(module, has_text_glyph_contrast_and_light_with_1_us_edges)
{
	int width;

	for (width = 4; width <= 8; width += 4) {
		start(text("%s-pwm-%d", variant->node, width),
		      text("%s " QUICK "edge_ns=1000 power=0 power=1", variant->board));
		shell("echo 010204081011121f >/sys/class/misc/lcd/glyph1");
		shell("echo 204 >/sys/class/misc/lcd/contrast");
		shell("echo 0 >/sys/class/misc/lcd/backlight");
		shell("echo -e '\\fSlow \\001 edges' >/dev/lcd");
		EXPECT_GLASS(strstr(variant->board, "split") ? "Slow <01> edges" :
							       "Slow <01> edges|");
		EXPECT_STREQ("010204081011121f", cgram(1));
		/* A fifth of 3.3 V */
		EXPECT_EQ(660, number("v0"));
		EXPECT_EQ(0, number("light"));
		shell("echo 255 >/sys/class/misc/lcd/backlight");
		EXPECT_EQ(LIGHT_FULL, number("light"));
	}
}

TEST(every_kind_of_gpio_chip_copes_with_1_us_edges)
{
	static const char *const nodes[] = { "plain", "one-by-one", "sleeping", "spread" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(nodes[i], QUICK "edge_ns=1000");
		put_both_rows();
		EXPECT_GLASS(BOTH_ROWS);
	}
}

TEST(open_drain_lines_may_take_3_us_to_rise)
{
	start("open-drain", QUICK "pull_up_ns=3000");
	put_both_rows();
	EXPECT_GLASS(BOTH_ROWS);
	EXPECT_STREQ("3000", get("bus_delay_ns"));

	rig_faulty = true;
	sim("pull_up_ns=9000");
	put("\f~}{zyxwvutsrqpon\n0123456789abcdef");
	EXPECT_GT(number("bad_data_setup"), 0);
	EXPECT_STRNE("~}{zyxwvutsrqpon|0123456789abcdef", glass());
}

TEST(linux_driver_shows_text_with_5_us_edges)
{
	/* It changes the data straight after E falls, which counts as a violation. */
	rig_faulty = true;
	unbind_all();
	attach_linux("sim0", "hd44780-4", "edge_ns=5000");
	put_both_rows();
	EXPECT_GLASS(BOTH_ROWS);
}

TEST(bus_delay_brings_the_picture_back_while_running)
{
	long long violations;

	rig_faulty = true;
	/* Slower than even the calls of a debug kernel, which would give the lines time */
	start("plain", "edge_ns=50000");
	put("\e[LG1010204081011121f;\1 long wires");
	EXPECT_GLASS("|");
	EXPECT_STREQ("1000", get("bus_delay_ns"));

	violations = number("violations");
	set("bus_delay_ns", "50000");
	EXPECT_GLASS("<01> long wires|");
	EXPECT_STREQ("010204081011121f", cgram(1));
	EXPECT_EQ(violations, number("violations"));
}

TEST(bus_delay_never_shortens_the_default)
{
	start("plain", QUICK "edge_ns=1000");
	set("bus_delay_ns", "1");
	EXPECT_STREQ("1000", get("bus_delay_ns"));
	EXPECT_EQ(-EINVAL, try_set("bus_delay_ns", "100001"));
	put_both_rows();
	EXPECT_GLASS(BOTH_ROWS);
}

TEST(property_sets_the_bus_delay_from_the_start)
{
	start("long-wires", "edge_ns=5000 levels=0x1fff");
	put_both_rows();
	EXPECT_GLASS(BOTH_ROWS);

	start("longest-wires", "edge_ns=100000 levels=0x1fff");
	put_both_rows();
	EXPECT_GLASS(BOTH_ROWS);
}

/* The simulator counts each access to a line from an interrupt. */
TEST(long_delay_is_not_spent_in_an_interrupt)
{
	start("long-wires", "irq_unsafe=1");
	put_both_rows();
	EXPECT_GLASS(BOTH_ROWS);
}

TEST(reads_wait_for_slow_edges)
{
	static const struct {
		const char *node, *words, *delay;
	} cases[] = {
		{ "read-4", QUICK "edge_ns=1000", "0" },
		{ "read-8", QUICK "edge_ns=1000", "0" },
		{ "open-drain-read", QUICK "pull_up_ns=3000", "0" },
		{ "read-4", "edge_ns=20000", "20000" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		start(cases[i].node, "chip=splc780d1 khz=350");
		set("bus_delay_ns", cases[i].delay);
		sim(cases[i].words);
		kernel_log();
		put("\e[LI\e[Lc\e[Lb");
		put_both_rows();
		refresh_once();
		EXPECT_GLASS(BOTH_ROWS);
		/* All of CGRAM and DDRAM was read back, and found right. */
		EXPECT_EQ(64 + 80, number("reads"));
		EXPECT_EQ(0, occurrences(kernel_log(), "busy flag"));
	}
}

TEST(other_delays_can_be_changed_on_gpio_lines)
{
	rig_faulty = true;
	start("plain", "khz=21");
	put_both_rows();
	EXPECT_STRNE(BOTH_ROWS, glass());
	set("command_delay_us", "550");
	set("clear_delay_us", "20000");
	set("power_on_delay_ms", "200");
	EXPECT_GLASS(BOTH_ROWS);
}

TEST(only_gpio_lines_have_a_bus_delay)
{
	start("pcf", "");
	EXPECT_FALSE(has("bus_delay_ns"));
	start("spi-st7036", "");
	EXPECT_FALSE(has("bus_delay_ns"));
	EXPECT_TRUE(has("command_delay_us"));
}

TEST_HARNESS_MAIN
