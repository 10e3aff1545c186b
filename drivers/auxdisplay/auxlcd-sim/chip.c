// SPDX-License-Identifier: GPL-2.0-only
/*
 * A controller's parallel interface: checks edge timing and passes bytes to the core.
 *
 * A slow edge crosses the input's threshold at any time until it has settled. So each
 * interval is measured from the latest time of one edge to the earliest of the next.
 */

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "chip.h"

#define US		1000
#define MS		1000000
/* 1.5 and 0.5 periods of 270 kHz */
#define T_ADD		5556
#define T_HALF		1852
/* The ST703x's times are for 380 kHz, and their slowest clock is 350 kHz. */
#define ST703X(ns)	DIV_ROUND_UP((ns) * 380ULL * SIM_SLOWEST_KHZ, 350 * SIM_TYPICAL_KHZ)
/* For a datasheet that gives no clock range: @ns is the time at the slowest clock. */
#define AT_MOST(ns)	((ns) * 1ULL * SIM_SLOWEST_KHZ / SIM_TYPICAL_KHZ)

/*
 * The HD44780U's figures are for 3 V, the others' for 5 V. The S6A0069's RAM
 * time includes the address counter update. The NT7603's clock is twice as fast
 * as the others'.
 */
static const struct sim_datasheet sim_datasheets[] = {
	{ "hd44780u", 1000, 450, 60, 20, 195, 10, 360,
	  37 * US, 37 * US, 1520 * US, T_ADD },
	{ "nt7603", 500, 300, 100, 10, 100, 10, 190,
	  40 * US, 40 * US, 1640 * US, T_ADD / 2 },
	{ "s6a0069", 500, 230, 40, 10, 80, 10, 120,
	  39 * US, 43 * US, 1530 * US },
	{ "splc780d1", 400, 150, 30, 10, 40, 10, 100,
	  38 * US, 38 * US, 1520 * US, T_ADD, T_HALF },
	{ "splc783a1", 500, 220, 40, 10, 60, 10, 120,
	  38 * US, 38 * US, 1520 * US, T_ADD },
	{ "st7066u", 1200, 140, 0, 10, 40, 10, 100,
	  37 * US, 37 * US, 1520 * US, T_ADD, 0, 80 * US },
	{ .name = "aip31068", .command = 39 * US, .ram = 43 * US, .clear = 1530 * US,
	  .power_up = 30 * MS, .serial = true },
	{ .name = "st7032", .command = ST703X(26300), .ram = ST703X(26300),
	  .clear = ST703X(1080 * US), .serial = true, .family = SIM_ST7032 },
	{ .name = "st7036", .command = ST703X(26300), .ram = ST703X(26300),
	  .clear = ST703X(1080 * US), .serial = true, .family = SIM_ST7036 },
	/* The sheet has no times. The clear is Newhaven's, and the others an HD44780U's. */
	{ .name = "us2066", .command = 37 * US, .ram = 37 * US, .ram_after = T_ADD,
	  .clear = AT_MOST(2 * MS), .power_up = 20 * MS, .serial = true, .family = SIM_US2066 },
	/* The sheet has 0 where libraries wait up to 50 us. */
	{ "ws0010", 500, 250, 20, 0, 40, 20, 180, AT_MOST(50 * US), AT_MOST(50 * US),
	  AT_MOST(6200 * US), .power_up = 500 * MS, .family = SIM_WS0010 },
};

const struct sim_datasheet *sim_sheet_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_datasheets); i++)
		if (!strcmp(name, sim_datasheets[i].name))
			return &sim_datasheets[i];
	return NULL;
}

void sim_chip_power_on(struct sim_chip *chip, s64 now)
{
	sim_core_reset(&chip->core);
	chip->powered_at = now;
	chip->busy_until = now + 10 * MS;
	chip->ready_at = chip->busy_until;
	chip->function_sets = 0;
	chip->nibble_pending = false;
	if (chip->sheet->family == SIM_WS0010)
		sim_ws0010_reset(chip);
}

bool sim_chip_is_powering_up(const struct sim_chip *chip, s64 now)
{
	return now - chip->powered_at < (chip->sheet->power_up ?: 40 * MS);
}

/* Set BF for @time, then stay unready for @after; both scale with the clock. */
void sim_chip_set_busy(struct sim_chip *chip, u32 time, u32 after, s64 now)
{
	chip->started_at = now;
	chip->busy_until = now + div_u64((u64)time * SIM_TYPICAL_KHZ, chip->khz);
	chip->ready_at = chip->busy_until + after * SIM_TYPICAL_KHZ / chip->khz;
}

void sim_chip_execute(struct sim_chip *chip, bool rs, u8 byte, s64 now)
{
	const struct sim_datasheet *sheet = chip->sheet;
	unsigned int changes = chip->core.changes;
	bool two_lines = chip->core.two_lines, ws0010 = sheet->family == SIM_WS0010;

	if (rs) {
		sim_core_write(&chip->core, byte);
		sim_chip_set_busy(chip, sheet->ram, sheet->ram_after, now);
	} else if (ws0010 && sim_ws0010_instruction(chip, byte)) {
		chip->core.instructions++;
		sim_chip_set_busy(chip, sheet->command, 0, now);
	} else {
		bool slow = ws0010 ? byte == 1 : byte && byte < 4;
		u32 clear = div_u64((u64)chip->clear_ns * chip->khz, SIM_TYPICAL_KHZ);

		sim_core_instruction(&chip->core, byte);
		sim_chip_set_busy(chip, slow ? clear ?: sheet->clear : sheet->command,
				  sheet->command_after, now);
	}

	if (chip->core.eight_bit)
		chip->nibble_pending = false;

	/* The waits in "initialising by instruction" */
	if (!sheet->serial && !ws0010 && !rs && (byte & 0xe0) == 0x20 && chip->function_sets < 2) {
		s64 done = now + (chip->function_sets++ ? 100 * US : 4100 * US);

		if (chip->ready_at < done)
			chip->ready_at = done;
	}
	if (changes != chip->core.changes) {
		chip->changed_at = chip->busy_until;
		chip->changed_after = chip->core.writes;
	}
	if (two_lines && !chip->core.two_lines)
		chip->one_line_at = now;
	if (!two_lines && chip->core.two_lines)
		chip->one_line_ns = now - chip->one_line_at;
}

/* Transfer a nibble or a byte, as on the falling edge of E. */
void sim_chip_latch(struct sim_chip *chip, s64 now)
{
	u8 byte = chip->pins & SIM_DB;

	if (chip->sheet->family == SIM_WS0010 && sim_ws0010_pulse(chip))
		return;

	if (!chip->core.eight_bit) {
		chip->nibble_pending = !chip->nibble_pending;
		if (chip->nibble_pending) {
			chip->high_nibble = byte & 0xf0;
			return;
		}
		byte = chip->high_nibble | byte >> 4;
	}

	if (!(chip->pins & SIM_RW)) {
		sim_chip_execute(chip, chip->pins & SIM_RS, byte, now);
	} else if (chip->pins & SIM_RS) {
		sim_core_read_done(&chip->core);
		sim_chip_set_busy(chip, chip->sheet->ram, chip->sheet->ram_after, now);
	}
}

/* Count a violation and return true if @elapsed is less than @minimum. */
static bool sim_chip_too_soon(struct sim_chip *chip, enum sim_violation kind,
			      s64 elapsed, u32 minimum)
{
	chip->violations[kind] += elapsed < minimum;
	return elapsed < minimum;
}

/* When the pins in @changed will have reached their levels in @pins. */
static s64 sim_chip_settles_at(const struct sim_chip *chip, unsigned int changed,
			       unsigned int pins, s64 now)
{
	if (changed & pins & chip->released && chip->pull_up_ns > chip->edge_ns)
		return now + chip->pull_up_ns;
	return now + chip->edge_ns;
}

static void sim_chip_rise(struct sim_chip *chip, s64 now)
{
	const struct sim_datasheet *sheet = chip->sheet;
	bool status = (chip->pins & (SIM_RS | SIM_RW)) == SIM_RW;

	sim_chip_too_soon(chip, SIM_BAD_CYCLE, now - chip->rose_at, sheet->cycle);
	sim_chip_too_soon(chip, SIM_BAD_SETUP, now - chip->rs_rw_at, sheet->setup);
	chip->rose_at = sim_chip_settles_at(chip, SIM_E, SIM_E, now);

	if (status) {
		sim_chip_too_soon(chip, SIM_BAD_READ, now - chip->started_at,
				  sheet->bf_delay);
		chip->ignore_pulse = false;
		chip->out = chip->core.ac;
		if ((now < chip->busy_until && !chip->bf_stuck_low) || chip->bf_stuck_high)
			chip->out |= 0x80;
		return;
	}

	chip->out = chip->core.dr;
	chip->ignore_pulse = sim_chip_is_powering_up(chip, now);
	if (chip->ignore_pulse)
		chip->violations[SIM_BAD_POWER_UP]++;
	else
		chip->ignore_pulse = sim_chip_too_soon(chip, SIM_BAD_BUSY, now - chip->ready_at, 0);
}

static void sim_chip_fall(struct sim_chip *chip, s64 now)
{
	const struct sim_datasheet *sheet = chip->sheet;

	chip->fell_at = now + chip->edge_ns;
	if (sim_chip_too_soon(chip, SIM_BAD_PULSE, now - chip->rose_at, sheet->pulse))
		return;
	if (!(chip->pins & SIM_RW))
		sim_chip_too_soon(chip, SIM_BAD_DATA_SETUP, now - chip->data_at,
				  sheet->data_setup);
	/* Data that is still on its way is not latched. sim_chip_pins() restores the pins. */
	if (now < chip->data_at)
		chip->pins = (chip->pins & ~SIM_DB) | chip->old_data;
	if (!chip->ignore_pulse)
		sim_chip_latch(chip, chip->fell_at);
}

/* Apply new pin levels at time @now. */
void sim_chip_pins(struct sim_chip *chip, unsigned int pins, s64 now)
{
	unsigned int changed = pins ^ chip->pins;
	s64 settled;

	/* Edges at the same instant are taken in the least favourable order. */
	if (changed & chip->pins & SIM_E)
		sim_chip_fall(chip, now);

	if (changed & (SIM_RS | SIM_RW)) {
		sim_chip_too_soon(chip, SIM_BAD_HOLD,
				  chip->pins & pins & SIM_E ? 0 : now - chip->fell_at,
				  chip->sheet->hold);
		settled = sim_chip_settles_at(chip, changed & (SIM_RS | SIM_RW), pins, now);
		if (chip->rs_rw_at < settled)
			chip->rs_rw_at = settled;
	}
	if (changed & SIM_DB) {
		if (!(chip->pins & SIM_RW))
			sim_chip_too_soon(chip, SIM_BAD_DATA_HOLD, now - chip->fell_at,
					  chip->sheet->data_hold);
		if (chip->data_at <= now)
			chip->old_data = (pins ^ changed) & SIM_DB;
		settled = sim_chip_settles_at(chip, changed & SIM_DB, pins, now);
		if (chip->data_at < settled)
			chip->data_at = settled;
	}

	chip->pins = pins;
	if (changed & pins & SIM_E)
		sim_chip_rise(chip, now);
}

/* The data pins that the chip is driving. */
unsigned int sim_chip_driving(const struct sim_chip *chip)
{
	if ((chip->pins & (SIM_E | SIM_RW)) != (SIM_E | SIM_RW))
		return 0;
	return chip->core.eight_bit ? 0xff : 0xf0;
}

/* Read the data pins. Until they are valid and have settled, every bit is inverted. */
u8 sim_chip_sample(struct sim_chip *chip, s64 now)
{
	u8 levels = chip->nibble_pending ? chip->out << 4 : chip->out;

	if (sim_chip_too_soon(chip, SIM_BAD_READ, now - chip->rose_at,
			      chip->sheet->read_delay + max(chip->edge_ns, chip->pull_up_ns)))
		return ~levels;
	return levels;
}
