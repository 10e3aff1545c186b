// SPDX-License-Identifier: GPL-2.0-only
/* The simulated chip, driven by edges or I2C bytes: each limit to the nanosecond. */

#include <kselftest_harness.h>

#include "auxlcd-sim/chip.h"
/* No other host test needs these. */
#include "auxlcd-sim/serial.c"
#include "auxlcd-sim/st703x.c"
#include "auxlcd-sim/us2066.c"

#define US	1000
#define MS	1000000

static struct sim_chip chip;
static struct sim_serial serial;
static s64 now;

static void pins(unsigned int levels, s64 hold)
{
	sim_chip_pins(&chip, levels, now);
	now += hold;
}

/* A strobe with time to spare; the next may rise @wait after this one fell. */
static u8 strobe(unsigned int levels, s64 wait)
{
	u8 seen = 0;

	pins(levels, US);
	pins(levels | SIM_E, US);
	if (levels & SIM_RW)
		seen = sim_chip_sample(&chip, now);
	pins(levels, wait - US);
	return seen;
}

static u8 send(unsigned int levels)
{
	return strobe(levels, 5000 * US);
}

static void begin(const char *name)
{
	chip = (struct sim_chip){ .sheet = sim_sheet_find(name), .khz = SIM_SLOWEST_KHZ };
	sim_chip_power_on(&chip, 0);
	now = 40000 * US;
	send(0x38);
	send(0x38);
}

static unsigned int violations(void)
{
	unsigned int kinds = 0, i;

	for (i = 0; i < SIM_BAD_KINDS; i++)
		kinds |= !!chip.violations[i] << i;
	return kinds;
}

TEST(each_bus_limit_passes_exactly_and_fails_a_nanosecond_short)
{
	int short_of;

	for (short_of = 0; short_of <= 1; short_of++) {
		begin("hd44780u");
		pins(SIM_RS, 60 - short_of);
		pins(SIM_RS | SIM_E, 450 - 195 + short_of);
		pins(SIM_RS | SIM_E | 'a', 195 - short_of);
		pins(SIM_RS | 'a', 10 - short_of);
		pins(SIM_RS, 10);
		pins(0, 100 * US);
		pins(SIM_RW, US);
		pins(SIM_RW | SIM_E, 360 - short_of);
		sim_chip_sample(&chip, now);
		now += 90;
		pins(SIM_RW, 550 + short_of);
		pins(SIM_RW | SIM_E, 450 - short_of);
		pins(SIM_RW, 550);
		pins(SIM_RW | SIM_E, US);
		pins(SIM_RW, US);
		EXPECT_EQ(short_of ? BIT(SIM_BAD_READ + 1) - 1 - BIT(SIM_BAD_POWER_UP) -
				     BIT(SIM_BAD_BUSY) : 0, violations());
	}
}

TEST(byte_is_lost_until_the_slowest_clock_is_done)
{
	begin("s6a0069");
	strobe(SIM_RS | 'a', 61200);
	strobe(SIM_RS | 'b', 61000);
	EXPECT_EQ(0, violations());
	send(SIM_RS | 'c');
	EXPECT_EQ(BIT(SIM_BAD_BUSY), violations());
	EXPECT_EQ(0, memcmp(chip.core.ddram, "ab ", 3));

	begin("nt7603");
	strobe(0x01, 2331 * US);
	strobe(0x01, 2330 * US);
	EXPECT_EQ(0, violations());
	send(0x0c);
	EXPECT_FALSE(chip.core.display);
}

TEST(power_up_and_the_first_function_set_take_their_time)
{
	begin("hd44780u");
	sim_chip_power_on(&chip, now - 39000 * US);
	send(0x30);
	EXPECT_EQ(BIT(SIM_BAD_POWER_UP), violations());
	strobe(0x30, 4000 * US);
	send(0x30);
	EXPECT_EQ(1, chip.violations[SIM_BAD_BUSY]);
}

TEST(nibbles_pair_up_for_writes_and_reads)
{
	begin("splc780d1");
	send(0x28);
	send(0xc0);
	strobe(0x5f, 2 * US);
	EXPECT_EQ(0xc0, strobe(SIM_RW, 2 * US) & 0xf0);
	EXPECT_EQ(0x50, send(SIM_RW) & 0xf0);
	EXPECT_EQ(0x40, send(SIM_RW) & 0xf0);
	EXPECT_EQ(0, violations());
}

TEST(first_read_after_a_write_is_stale)
{
	begin("hd44780u");
	send(SIM_RS | 'a');
	send(SIM_RS | 'b');
	send(0x80);
	send(SIM_RS | 'X');
	EXPECT_EQ('X', send(SIM_RS | SIM_RW));
	send(0x81);
	EXPECT_EQ('b', send(SIM_RS | SIM_RW));
}

TEST(entry_modes_and_cursor_moves_cross_the_lines)
{
	begin("hd44780u");
	send(0x80 | 0x27);
	send(0x14);
	EXPECT_EQ(0x40, chip.core.ac);
	send(0x05);
	send(SIM_RS | 'a');
	EXPECT_EQ(0x27, chip.core.ac);
	EXPECT_EQ(79, chip.core.shift);
	send(0x02);
	send(0x10);
	EXPECT_EQ(0x67, chip.core.ac);
	EXPECT_EQ(0, chip.core.shift);
}

/* In 4-bit mode and with the display off, by the datasheet's cold start */
static void begin_ws0010(void)
{
	chip = (struct sim_chip){ .sheet = sim_sheet_find("ws0010"), .khz = SIM_SLOWEST_KHZ };
	sim_chip_power_on(&chip, 0);
	now = 500 * MS;
	send(0x20);
	send(0x20);
	send(0x80);
}

static void send_nibbles(u8 byte, s64 wait)
{
	strobe(byte & 0xf0, 2 * US);
	strobe((u8)(byte << 4), wait);
}

TEST(ws0010_takes_its_time_to_start_and_to_clear)
{
	begin_ws0010();
	send_nibbles(0x01, 6200 * US);
	send_nibbles(0x02, 50 * US);
	send_nibbles(0x01, 6199 * US);
	EXPECT_EQ(0, violations());
	send(0x00);
	EXPECT_EQ(BIT(SIM_BAD_BUSY), violations());

	sim_chip_power_on(&chip, now - 499 * MS);
	send(0x20);
	EXPECT_EQ(1, chip.violations[SIM_BAD_POWER_UP]);
}

TEST(ws0010_function_set_needs_the_display_off_and_a_font_for_the_bus)
{
	begin_ws0010();
	send_nibbles(0x2a, MS);
	EXPECT_EQ(0, violations());
	send_nibbles(0x2b, MS);
	EXPECT_EQ(1, chip.violations[SIM_BAD_FUNCTION]);

	send_nibbles(0x0c, MS);
	send_nibbles(0x28, MS);
	EXPECT_EQ(2, chip.violations[SIM_BAD_FUNCTION]);
	EXPECT_EQ(3, chip.ws0010.font);
}

TEST(ws0010_is_in_phase_after_five_zero_nibbles_but_not_four)
{
	int zeros, half, i;

	for (zeros = 4; zeros <= 5; zeros++) {
		for (half = 0; half <= 1; half++) {
			begin_ws0010();
			if (half)
				send(0x80);
			for (i = 0; i < zeros; i++)
				send(0x00);
			EXPECT_EQ(zeros == 5 || half, chip.nibble_pending);
		}
	}
}

static void fit(const char *name, unsigned int vdd_mv)
{
	chip = (struct sim_chip){ .sheet = sim_sheet_find(name), .khz = SIM_SLOWEST_KHZ };
	serial = (struct sim_serial){ .st703x.vdd_mv = vdd_mv };
	sim_serial_power_on(&serial, &chip, 0);
	now = 40 * MS;
}

/* One message, with @gap after each byte. */
static void message(const u8 *bytes, size_t count, s64 gap)
{
	sim_serial_start(&serial, &chip, false);
	for (; count--; now += gap)
		sim_serial_byte(&serial, &chip, *bytes++, now);
}

#define MESSAGE(gap, ...)	message((u8[]){ __VA_ARGS__ }, sizeof((u8[]){ __VA_ARGS__ }), gap)
#define COMMANDS(...)		MESSAGE(90 * US, 0x00, __VA_ARGS__)

/* A byte of payload at once; the next comes @wait later. */
static void payload(u8 control, u8 byte, s64 wait)
{
	MESSAGE(0, control, byte);
	now += wait;
}

TEST(each_i2c_controller_limit_passes_exactly_and_fails_a_nanosecond_short)
{
	static const struct {
		const char *name;
		s64 power_up, command, ram, clear;
	} limits[] = {
		{ "aip31068", 30 * MS, 55421, 61105, 2174210 },
		{ "st7032", 40 * MS, 28554, 28554, 1172571 },
		{ "st7036", 40 * MS, 28554, 28554, 1172571 },
	};
	int short_of, i;

	for (i = 0; i < ARRAY_SIZE(limits); i++) {
		for (short_of = 0; short_of <= 1; short_of++) {
			fit(limits[i].name, 5000);
			now = limits[i].power_up - short_of;
			payload(0x40, 'a', MS);
			payload(0x00, 0x38, limits[i].command - short_of);
			payload(0x40, 'b', MS);
			payload(0x40, 'c', limits[i].ram - short_of);
			payload(0x40, 'd', MS);
			EXPECT_EQ(0, memcmp(chip.core.ddram, short_of ? "c   " : "abcd", 4));
			payload(0x00, 0x01, limits[i].clear - short_of);
			payload(0x40, 'e', MS);
			EXPECT_EQ(short_of, chip.violations[SIM_BAD_POWER_UP]);
			EXPECT_EQ(3 * short_of, chip.violations[SIM_BAD_BUSY]);
		}
	}
}

TEST(st7032_at_400_khz_takes_pairs_but_no_stream_and_no_read)
{
	fit("st7032", 5000);
	MESSAGE(22500, 0x80, 0x38, 0xc0, 'a', 0x80, 0x82, 0x40, 'b');
	EXPECT_EQ(0, violations());
	MESSAGE(22500, 0x40, 'c', 'd', 'e');
	EXPECT_EQ(0, memcmp(chip.core.ddram, "a bce ", 6));
	sim_serial_start(&serial, &chip, true);
	EXPECT_EQ(BIT(SIM_BAD_BUSY) | BIT(SIM_BAD_READ), violations());
}

TEST(extended_instructions_hide_shift_and_cgram_on_the_st7032_alone)
{
	fit("st7032", 5000);
	COMMANDS(0x39, 0x1c, 0x75, 0x48);
	payload(0x40, 'a', MS);
	EXPECT_EQ(0, chip.core.shift);
	EXPECT_EQ(0, chip.core.changes);
	EXPECT_FALSE(chip.core.in_cgram);
	EXPECT_EQ(37, serial.st703x.contrast);
	COMMANDS(0x38, 0x18, 0x48);
	payload(0x40, 0x11, MS);
	EXPECT_EQ(1, chip.core.shift);
	EXPECT_EQ(0x11, chip.core.cgram[8]);

	fit("aip31068", 5000);
	COMMANDS(0x3f, 0x75);
	EXPECT_TRUE(chip.core.in_cgram);
	EXPECT_EQ(0, violations());
}

TEST(st7032_function_set_has_two_forbidden_forms)
{
	fit("st7032", 5000);
	COMMANDS(0x34, 0x39);
	EXPECT_EQ(0, violations());
	COMMANDS(0x3a, 0x3c);
	EXPECT_EQ(2, chip.violations[SIM_BAD_FUNCTION]);
}

TEST(st7032_follower_booster_and_reset_limits)
{
	int beyond;

	for (beyond = 0; beyond <= 1; beyond++) {
		fit("st7032", 3500 + beyond);
		COMMANDS(0x39, 0x56);
		payload(0x00, 0x6c, 200 * MS - beyond);
		payload(0x00, 0x0c, MS);
		sim_serial_reset_pin(&serial, &chip, true, now);
		sim_serial_reset_pin(&serial, &chip, false, now + 100 * US + 1 - beyond);
		EXPECT_EQ(beyond ? BIT(SIM_BAD_BOOSTER) | BIT(SIM_BAD_FOLLOWER) |
				   BIT(SIM_BAD_RESET) : 0, violations());
		EXPECT_EQ(beyond, chip.core.display);
		EXPECT_EQ(beyond, serial.st703x.table);
	}
}

TEST(st7032_drive_follows_the_formula_up_to_vout)
{
	fit("st7032", 3300);
	COMMANDS(0x39, 0x70, 0x56);
	EXPECT_EQ(0, sim_st703x_drive_mv(&serial.st703x));
	COMMANDS(0x6c);
	EXPECT_EQ(4488, sim_st703x_drive_mv(&serial.st703x));
	COMMANDS(0x6f);
	EXPECT_EQ(6600, sim_st703x_drive_mv(&serial.st703x));
	COMMANDS(0x52);
	EXPECT_EQ(0, sim_st703x_drive_mv(&serial.st703x));
	sim_st703x_supply(&serial.st703x, &chip, 5000);
	EXPECT_EQ(5000, sim_st703x_drive_mv(&serial.st703x));
}

TEST(st7036_has_a_reserved_table_and_a_bias_bit_for_three_lines)
{
	fit("st7036", 5000);
	COMMANDS(0x3a, 0x39, 0x14);
	EXPECT_EQ(0, violations());
	COMMANDS(0x3b);
	EXPECT_EQ(1, chip.violations[SIM_BAD_FUNCTION]);

	chip.core.many_lines = 3;
	COMMANDS(0x39, 0x14);
	EXPECT_EQ(2, chip.violations[SIM_BAD_FUNCTION]);
	EXPECT_TRUE(chip.core.dark);
	COMMANDS(0x15);
	EXPECT_FALSE(chip.core.dark);
}

TEST(us2066_has_three_command_sets)
{
	fit("us2066", 3300);
	COMMANDS(0x2a, 0x09, 0x72);
	payload(0x40, 0x04, MS);
	COMMANDS(0x79, 0x81, 0x01, 0x78, 0x28, 0xa0);
	payload(0x40, 'a', MS);
	EXPECT_EQ(0, violations());
	EXPECT_EQ(0x01, serial.us2066.contrast);
	EXPECT_EQ(0x04, serial.us2066.rom);
	EXPECT_EQ(4, chip.core.many_lines);
	EXPECT_EQ(1, chip.core.writes);
	EXPECT_EQ('a', chip.core.ddram[0x20]);

	/* The OLED set has no function set, and takes no data. */
	COMMANDS(0x2a, 0x79, 0x28);
	payload(0x40, 'b', MS);
	EXPECT_EQ(2, chip.violations[SIM_BAD_FUNCTION]);
}

TEST_HARNESS_MAIN
