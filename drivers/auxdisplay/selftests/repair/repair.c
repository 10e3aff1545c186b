// SPDX-License-Identifier: GPL-2.0-only
/* Refresh, the busy flag, a bus that goes away, and suspend. */

#include <kselftest_harness.h>

#include "random.h"
#include "rig.h"

#define PERIOD_MS	500
/* The kernel's timer wheel rounds a period up by at most an eighth. */
#define ONE_PERIOD_MS	(PERIOD_MS + PERIOD_MS / 8)

#define PICTURE		"\e[LG1010204081011121f;\e[LG70a0a0a0a0a0a0a0a;" \
			"\fStatus \1\7\nall is well\e[LR\e[LR\e[LC\e[Lx3y1;"

/* A dip in the middle of an I2C message fails that message. */
static void must_unless_faulty(int error)
{
	must(!error || (rig_faulty && error == -ENXIO), "error %d", error);
}

static void show(const char *bytes)
{
	must_unless_faulty(write_text("/dev/lcd", bytes));
}

static void refresh(unsigned int ms)
{
	must_unless_faulty(try_set("refresh_interval_ms", text("%u", ms)));
}

/* Let one refresh come due, and wait for its end. */
static void one_period(void)
{
	refresh(PERIOD_MS);
	sleep_ms(ONE_PERIOD_MS);
	refresh(0);
}

TEST(refresh_is_on_only_for_a_named_chip_or_by_property)
{
	long long edges;

	start("hd44780u-4", "");
	EXPECT_STREQ("10000", get("refresh_interval_ms"));
	put("abc");
	damage("scramble=1");
	sleep_ms(11000);
	put("");
	EXPECT_GLASS("abc|");

	start("quick-refresh", "");
	EXPECT_STREQ("250", get("refresh_interval_ms"));

	start("plain", "");
	EXPECT_STREQ("0", get("refresh_interval_ms"));
	edges = number("edges");
	sleep_ms(11000);
	EXPECT_EQ(edges, number("edges"));
}

FIXTURE(panel) {};

FIXTURE_VARIANT(panel) {
	const char *node;
	const char *board;
	unsigned int faults;
	bool readable;
	/* Linux's driver for the expander does not restore it after a reset. */
	bool spare_expander;
	/* The node lets a refresh turn the display off. */
	bool blinks;
	/* The controller is on I2C or SPI itself, so an edge is a whole byte. */
	bool native;
};

#define PANEL(name)	FIXTURE_VARIANT_ADD(panel, name)

PANEL(4_bit) { "hd44780u-4", "", 300 };
PANEL(8_bit) { "hd44780u-8", "", 300 };
PANEL(4_bit_readable) { "read-4", "chip=splc780d1", 150, true };
PANEL(8_bit_readable) { "read-8", "chip=splc780d1", 150, true };
PANEL(st7066u_readable) { "read-any-4", "chip=st7066u", 40, true };
PANEL(40x4) { "ours-40x4", "columns=40 rows=4", 40 };
PANEL(40x4_readable) { "read-40x4", "columns=40 rows=4", 20, true };
PANEL(backpack) { "backpack-low", "light_low=1", 40 };
PANEL(backpack_readable) { "backpack-read", "", 20, true };
PANEL(pcf8574) { "pcf-low", "light_low=1", 40 };
PANEL(pcf8574_readable) { "pcf-read", "", 20, true };
PANEL(aip31068) { "aip31068", "", 40, .native = true };
PANEL(st7032) { "st7032", "", 40, .native = true };
PANEL(mcp23008_gpiolib) { "mcp23008", "", 10, false, true };
PANEL(plate_gpiolib) { "plate", "", 10, false, true };
PANEL(mcp23008) { "port-mcp23008", "", 40 };
PANEL(plate) { "port-plate", "", 40 };
PANEL(plate_readable) { "port-plate-read", "", 10, true };
PANEL(ws0010) { "ws0010-resync", "", 60, .blinks = true };
PANEL(ws0010_backpack) { "pcf-ws0010-resync", "", 20, .blinks = true };
PANEL(ws0010_readable) { "ws0010-read", "", 40, true };
PANEL(us2066) { "us2066", "", 60, .native = true };
PANEL(st7036) { "st7036", "", 20, .native = true };
PANEL(st7036_spi) { "spi-st7036", "", 40, .native = true };
PANEL(piface) { "spi-piface", "", 40 };
PANEL(piface_readable) { "spi-piface-read", "", 10, true };

static unsigned int controllers;
static char *dip = "dip=1";

static void draw(void)
{
	show(controllers == 2 ? PICTURE "\e[Lx0y2;Lower \1\7\nhalf\e[Lx3y1;" : PICTURE);
}

/* Something else, so that the next draw() has cells and a glyph to send. */
static void scribble(void)
{
	show("\e[H0123456789abcdef\e[LG71f;");
	if (controllers == 2)
		show("\e[Lx0y2;0123456789abcdef");
}

FIXTURE_SETUP(panel)
{
	start(variant->node, variant->board);
	controllers = strcmp(get("size"), "40x4") ? 1 : 2;
	if (variant->spare_expander)
		dip = "dip=2";
	refresh(0);
	draw();
	put("\e[L-");
}

FIXTURE_TEARDOWN(panel) {}

TEST_F(panel, refresh_disturbs_nothing_when_healthy)
{
	long long clears = number("clears"), blanked = number("blanked");
	long long writes = number("writes"), syncs = number("syncs");
	long long light_edges = number("light_edges");
	char *before = strdup(appearance());

	one_period();
	EXPECT_STREQ(before, appearance());
	EXPECT_EQ(clears, number("clears"));
	EXPECT_EQ(variant->blinks, number("blanked") > blanked);
	EXPECT_EQ(light_edges, number("light_edges"));
	if (variant->readable) {
		EXPECT_GE(number("reads"), 80 + 64);
		EXPECT_EQ(writes, number("writes"));
		/* On an 8-bit bus, setting the modes again counts as one. */
		EXPECT_LE(number("syncs"), syncs + 1);
	} else {
		EXPECT_EQ(writes + (80 + 64) * controllers, number("writes"));
		EXPECT_EQ(0, number("rw_rises"));
	}
}

/* Whether the picture is wrong. A fault that has not shown yet gets a redraw to show in. */
static bool is_damaged(const char *healthy)
{
	if (!strcmp(healthy, picture())) {
		scribble();
		draw();
	}
	return strcmp(healthy, picture());
}

/* Try @fault, which takes a number that varies it, until it damages the picture. */
static bool make_damage(const char *fault, unsigned int controller, const char *healthy)
{
	unsigned int try;

	for (try = 0; try < 40; try++) {
		scribble();
		sim(text("controller=%u", controller));
		if (strstr(fault, "after="))
			sim(text(fault, 1 + try));
		draw();
		if (!strstr(fault, "after="))
			sim(text(fault, try));
		if (is_damaged(healthy))
			return true;
	}
	return false;
}

TEST_F_TIMEOUT(panel, refresh_undoes_each_reported_fault, 1000)
{
	const char *const faults[] = {
		"after=%u stray_pulse=1", "after=%u lost_pulse=1", "stray_instruction=0x0f",
		"stray_instruction=0x1c", "stray_instruction=0x07", "stray_instruction=0x08",
		"stray_instruction=0x28", "stray_instruction=0x30", dip,
		/* All of the RAM, one cell, and one dot */
		"scramble=1", "scramble=0x%x2", "scramble=0x%x4",
	};
	char *before = strdup(appearance()), *healthy = strdup(picture());
	bool parallel_8_bit = strchr(field("modes"), '8') && !variant->native;
	unsigned int controller, i;

	rig_faulty = true;
	for (controller = 0; controller < controllers; controller++) {
		for (i = 0; i < ARRAY_SIZE(faults); i++) {
			const char *fault = faults[i];

			/* A switch to 4-bit mode can show only on eight data lines. */
			if (strstr(fault, "=0x28") && !parallel_8_bit)
				sim(fault);
			else
				must(make_damage(fault, controller, healthy), "%s did no damage",
				     fault);
			/* The upper half belongs to the first controller. */
			if (controller && !strstr(fault, "dip"))
				EXPECT_EQ(0, strncmp(healthy, picture(), strcspn(healthy, "|")));
			one_period();
			EXPECT_STREQ(before, appearance())
				TH_LOG("after %s on controller %u", fault, controller);
		}
	}
}

static char *random_fault(void)
{
	switch (random_below(8)) {
	case 0 ... 1:
		return "stray_pulse=1";
	case 2 ... 3:
		return "lost_pulse=1";
	case 4 ... 5:
		return text("stray_instruction=%u", random_below(2 << random_below(8)));
	case 6:
		return text("scramble=%u", random_below(1000));
	default:
		return dip;
	}
}

/*
 * A fault lands on any edge of a redraw, or of the refresh that follows. The next
 * refresh has to leave nothing of it, but it counts only if it showed before that.
 */
TEST_F_TIMEOUT(panel, seeded_faults_heal_within_one_period, 100000)
{
	unsigned int count = variant->faults * setting("FAULTS_PERCENT", 100) / 100;
	unsigned int first = setting("SEED", 1), seed, damaged = 0, healed = 0;
	/* About as many as a redraw has */
	unsigned int edges = variant->native ? 30 : 90;
	char *before = strdup(appearance()), *healthy = strdup(picture());

	rig_faulty = true;
	for (seed = first; seed < first + count || !damaged; seed++) {
		char *fault;
		bool showed;

		ASSERT_LT(seed, first + count + 20);
		random_seed(seed);
		scribble();
		fault = strdup(text("controller=%u after=%u %s", seed % controllers,
				    random_below(random_below(2) ? edges : 10 * edges),
				    random_fault()));
		sim(fault);
		draw();
		while (!number("fault_at"))
			one_period();

		showed = is_damaged(healthy);
		one_period();
		damaged += showed;
		EXPECT_STREQ(before, appearance())
			TH_LOG("seed %u, %s", seed, fault);
		healed += showed && !strcmp(before, appearance());
		free(fault);
	}
	printf("# %u faults, of which %u damaged the picture; %u of those healed\n",
	       seed - first, damaged, healed);
	EXPECT_GE(damaged, count / 4);
	EXPECT_EQ(0, number("clashes"));
}

TEST(busy_flag_is_safe_at_every_legal_clock)
{
	static const char *const cases[][2] = {
		{ "read-4", "splc780d1" }, { "read-8", "splc780d1" },
		{ "read-any-4", "st7066u" }, { "read-any-8", "hd44780u" },
	};
	unsigned int i, khz;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		for (khz = 190; khz <= 350; khz += 8) {
			start(cases[i][0], text("chip=%s khz=%u", cases[i][1], khz));
			put(PICTURE);
			EXPECT_GLASS("  Status <01><07>|  all is well");
			EXPECT_GT(number("rw_rises"), 1);
		}
	}
}

TEST(stuck_busy_flag_gives_one_warning_and_timed_waits)
{
	long long rises;

	start("read-4", "chip=splc780d1");
	kernel_log();
	sim("after=21 stuck=1");
	put("first\nframe");
	rises = number("rw_rises");
	put("\fsecond\nframe");
	EXPECT_EQ(rises, number("rw_rises"));
	damage("scramble=1");
	one_period();
	EXPECT_GLASS("second|frame");

	sim("stuck=0");
	one_period();
	rises = number("rw_rises");
	put("\fthird");
	EXPECT_GT(number("rw_rises"), rises);
	sim("stuck=1");
	put("\ffourth");
	EXPECT_GLASS("fourth|");
	EXPECT_EQ(1, occurrences(kernel_log(), "busy flag"));
}

TEST(busy_flag_that_never_rises_is_not_believed)
{
	static const char *const nodes[] = { "read-4", "read-8", "read-any-4" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		kernel_log();
		start(nodes[i], "chip=splc780d1 flagless=1");
		put(PICTURE);
		one_period();
		put("\f");
		put("patient");
		EXPECT_GLASS("patient|");
		EXPECT_EQ(1, occurrences(kernel_log(), "busy flag"));
	}
}

TEST(light_that_fails_does_not_hold_back_the_refresh)
{
	int i;

	start("pwm", "");
	refresh(2000);
	sim("unplugged=1");
	EXPECT_EQ(-ENXIO, try_set("backlight", "9"));
	damage("scramble=1");
	for (i = 0; i < 10; i++) {
		set("line0", "status");
		sleep_ms(300);
	}
	EXPECT_GLASS("status|");
	sim("unplugged=0");
}

FIXTURE(cable) {};

FIXTURE_VARIANT(cable) {
	const char *node;
	int tries;
};

#define CABLE(name)	FIXTURE_VARIANT_ADD(cable, name)

CABLE(backpack) { "backpack", 10 };
CABLE(pcf8574) { "pcf", 10 };
CABLE(mcp23008) { "port-mcp23008", 10 };
CABLE(plate) { "port-plate", 10 };
CABLE(aip31068) { "aip31068-lit", 4 };
CABLE(st7032) { "st7032-reset", 4 };
CABLE(ws0010) { "pcf-ws0010", 4 };

FIXTURE_SETUP(cable) {}
FIXTURE_TEARDOWN(cable) {}

TEST_F_TIMEOUT(cable, lost_bus_is_reported_and_catches_up_when_it_returns, 300)
{
	int fd, after;

	rig_faulty = true;
	for (after = 0; after < variant->tries; after++) {
		start(variant->node, "");
		kernel_log();
		fd = lcd_open(0);
		sim(text("after=%d unplugged=1", after));
		WRITE(fd, PICTURE);
		EXPECT_EQ(-1, fsync(fd));
		EXPECT_EQ(ENXIO, errno);
		EXPECT_EQ(-ENXIO, try_set("backlight", "0"));
		EXPECT_EQ(-1, close(fd));
		sleep_ms(2500);
		EXPECT_EQ(1, occurrences(kernel_log(), "cannot reach"));

		/* Every other time the cable was out, and the power with it. */
		if (after % 2)
			damage("dip=1");
		sim("unplugged=0");
		sleep_ms(1600);
		EXPECT_GLASS("  Status <01><07>|  all is well");
		EXPECT_STREQ("010204081011121f", cgram(1));
		EXPECT_EQ(0, number("light"));
		put("");
	}
}

static void suspend(void)
{
	shell("cd /sys; echo +2 >class/rtc/rtc0/wakealarm && echo freeze >power/state");
	sleep_ms(1000);
}

TEST(resume_restores_everything_after_the_supply_was_cut)
{
	char *before;

	unbind_all();
	attach("sim2", "supplied", "power=0");
	set("backlight", "99");
	set("contrast", "180");
	put(PICTURE);
	before = strdup(appearance());

	suspend();
	EXPECT_EQ(2, number("power_cuts"));
	EXPECT_EQ(0, number("fed"));
	EXPECT_STREQ(before, appearance());
}

TEST(supply_that_fails_at_resume_is_tried_again)
{
	unbind_all();
	attach("sim2", "supplied", "power=0");
	put("back");
	sim("refuse=1");
	suspend();
	EXPECT_EQ(0, number("refuse"));
	EXPECT_GLASS("back|");
}

TEST_F(panel, resume_restores_a_panel_without_a_supply_too)
{
	char *before;

	put("\e[L+");
	before = strdup(appearance());
	damage("dip=2");
	/* Suspend turns an OLED off. The driver cannot know that a WS0010 is in 8-bit mode now. */
	sleep_ms(500);
	rig_faulty = strstr(variant->node, "ws0010");
	suspend();
	EXPECT_STREQ(before, appearance());
}

/*
 * Runner: -v 8_bit -v 8_bit_readable
 * Runner: -V 8_bit -V 8_bit_readable
 */
TEST_HARNESS_MAIN
