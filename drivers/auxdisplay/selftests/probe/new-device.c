// SPDX-License-Identifier: GPL-2.0-only
/* A display that no device tree describes. These tests also run on a PC. */

#include <glob.h>
#include <kselftest_harness.h>

#include "rig.h"

bool rig_works_without_tree = true;

static char *free_bus(void)
{
	glob_t found;

	if (rig_has_tree())
		return i2c_device("i2c-free");

	must(!glob("/sys/bus/platform/devices/sim0/i2c-*", 0, NULL, &found), "no bus");
	return basename(found.gl_pathv[0]);
}

static void add(const char *name, const char *board)
{
	unbind_all();
	sim(text("reset levels=0x1fff %s address=0x3e", board));
	must(!write_text(text("/sys/bus/i2c/devices/%s/new_device", free_bus()),
			 text("%s 0x3e", name)), "add %s", name);
}

FIXTURE(name) {};

FIXTURE_VARIANT(name) {
	const char *name;
	const char *board;
	bool light;
};

#define NAME(which)	FIXTURE_VARIANT_ADD(name, which)

NAME(pcf8574) { "auxlcd-pcf8574", "", true };
NAME(lcm1602) { "auxlcd-lcm1602", "light_low=1", true };
NAME(mjkdz) { "auxlcd-mjkdz", "map=1 light_low=1", true };
NAME(lcdxio) { "auxlcd-lcdxio", "map=2 light_low=1", true };
NAME(joyit) { "auxlcd-joyit", "map=3" };
NAME(aip31068) { "auxlcd-aip31068", "i2c=aip31068 i2c_khz=400" };
NAME(st7032) { "auxlcd-st7032", "i2c=st7032" };
NAME(st7032_3v3) { "auxlcd-st7032-3v3", "i2c=st7032 vdd_mv=3300" };
NAME(st7036) { "auxlcd-st7036", "i2c=st7036" };
NAME(st7036_3v3) { "auxlcd-st7036-3v3", "i2c=st7036 vdd_mv=3300" };
NAME(ws0010) { "auxlcd-ws0010", "chip=ws0010", true };

FIXTURE_SETUP(name)
{
	add(variant->name, variant->board);
}

FIXTURE_TEARDOWN(name) {}

TEST_F(name, gives_a_16x2_in_utf8_with_refresh_at_once)
{
	put("\fno tree\nｱｲ");
	EXPECT_GLASS("no tree|<b1><b2>");
	EXPECT_STREQ("16x2", get("size"));
	EXPECT_STREQ("10000", get("refresh_interval_ms"));
	EXPECT_EQ(0, number("i2c_reads"));
	EXPECT_EQ(0, number("strangers"));

	ASSERT_EQ(variant->light, has("backlight"));
	if (variant->light) {
		EXPECT_EQ(LIGHT_FULL, number("light"));
		set("backlight", "0");
		EXPECT_EQ(0, number("light"));
	}
	if (has("contrast"))
		EXPECT_GT(number("drive_mv"), 4000);

	unbind_all();
	EXPECT_GLASS(strstr(variant->name, "ws0010") ? "|" : "Driver off|");
	EXPECT_NE(0, access("/dev/lcd", F_OK));
}

TEST(us2066_has_a_name_for_each_wiring_of_its_glass)
{
	static const char *const cases[][2] = {
		{ "auxlcd-us2066", "" }, { "auxlcd-us2066-180", "rotated=1" },
		{ "auxlcd-us2066-seq", "sequential=1" },
	};
	unsigned int name, glass_type;

	for (name = 0; name < ARRAY_SIZE(cases); name++) {
		for (glass_type = 0; glass_type < ARRAY_SIZE(cases); glass_type++) {
			add(cases[name][0], text("i2c=us2066 %s", cases[glass_type][1]));
			put("\fno tree");
			EXPECT_GLASS(name == glass_type ? "no tree|" : "|");
		}
	}
}

FIXTURE(lit) {};

FIXTURE_VARIANT(lit) {
	const char *name;
	const char *board;
	/* The simulator's line for the light, and its value */
	const char *line, *on;
};

#define LIT(which)	FIXTURE_VARIANT_ADD(lit, which)
#define MODULE		"i2c=aip31068 led="

LIT(mcp23008) { "auxlcd-mcp23008", "i2c=mcp23008", "light", "1000000" };
LIT(plate) { "auxlcd-rgb-plate", "i2c=mcp23017", "rgb", "111" };
LIT(pca9633) { "auxlcd-pca9633", MODULE "pca9633", "led", "255 255 255 0" };
LIT(pca9633_60) { "auxlcd-pca9633-60", MODULE "pca9633 led_address=0x60", "led", "255 255 255 0" };
LIT(sn3193) { "auxlcd-sn3193", MODULE "sn3193", "led_ma", "30" };
LIT(sn3193_42ma) { "auxlcd-sn3193-42ma", MODULE "sn3193", "led_ma", "42" };
LIT(sgm31323) { "auxlcd-sgm31323", MODULE "sgm31323", "led", "255 255 255" };
LIT(dfrobot_v2) { "auxlcd-dfrobot-v2", MODULE "dfrobot-v2", "led", "255 255 255" };

FIXTURE_SETUP(lit)
{
	add(variant->name, variant->board);
}

FIXTURE_TEARDOWN(lit) {}

TEST_F(lit, gives_text_and_light_and_only_the_plate_has_keys)
{
	put("\fno tree");
	EXPECT_GLASS("no tree|");
	EXPECT_STREQ(variant->on, field(variant->line));
	EXPECT_EQ(0, number("strangers"));
	EXPECT_EQ(!strcmp(variant->line, "rgb"), keys_open() >= 0);
}

TEST(boot_message_outlasts_a_size_but_not_the_first_text)
{
	add("auxlcd-pcf8574", "columns=20 rows=4");
	set("size", "20x4");
	EXPECT_EQ(0, strncmp("Linux|", glass(), 6));
	set("line3", "used");
	set("size", "20x4");
	EXPECT_GLASS("|||");
}

TEST(delays_can_be_lengthened_for_a_slow_clone)
{
	rig_faulty = true;
	add("auxlcd-pcf8574", "khz=25");
	put("\fslow clone");
	EXPECT_STRNE("slow clone|", glass());

	set("command_delay_us", "550");
	put("\e[LIslow clone");
	EXPECT_GLASS("slow clone|");
	EXPECT_STREQ("550", get("command_delay_us"));
	EXPECT_EQ(-EINVAL, try_set("clear_delay_us", "500001"));
	EXPECT_EQ(-EINVAL, try_set("power_on_delay_ms", "soon"));
}

TEST(delays_cannot_be_shorter_than_the_chip_needs)
{
	add("auxlcd-pcf8574", "i2c_khz=1000");
	set("command_delay_us", "1");
	set("clear_delay_us", "1");
	put("\e[LIin time");
	EXPECT_GLASS("in time|");
}

TEST(size_and_rom_set_the_rest)
{
	add("auxlcd-pcf8574", "columns=20 rows=4");
	set("size", "20x4");
	put("\n\n\n21°C");
	EXPECT_GLASS("|||21<df>C");

	EXPECT_STREQ("a00", get("character_rom"));
	set("character_rom", "A02\n");
	EXPECT_GLASS("|||21<b0>C");
	EXPECT_EQ(-EINVAL, try_set("character_rom", "a01"));
	EXPECT_STREQ("a02", get("character_rom"));
}

TEST(display_that_is_plugged_in_later_is_found)
{
	add("auxlcd-pcf8574", "unplugged=1");
	EXPECT_EQ(-ENXIO, try_set("line0", "late"));
	sim("unplugged=0");
	sleep_ms(1600);
	EXPECT_GLASS("late|");
}

TEST_HARNESS_MAIN
