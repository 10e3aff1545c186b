/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_SIM_CHIP_H
#define _AUXLCD_SIM_CHIP_H

#include <linux/types.h>

#include "core.h"
#include "ws0010.h"

/* The controller's pins as a bitmask; DB0-DB7 are bits 0-7. */
#define SIM_DB		0x0ff
#define SIM_RS		0x100
#define SIM_RW		0x200
#define SIM_E		0x400

#define SIM_TYPICAL_KHZ	270
#define SIM_SLOWEST_KHZ	190

enum sim_violation {
	SIM_BAD_POWER_UP,
	SIM_BAD_BUSY,
	SIM_BAD_CYCLE,
	SIM_BAD_PULSE,
	SIM_BAD_SETUP,
	SIM_BAD_HOLD,
	SIM_BAD_DATA_SETUP,
	SIM_BAD_DATA_HOLD,
	SIM_BAD_READ,
	SIM_BAD_RESET,
	SIM_BAD_FUNCTION,
	SIM_BAD_FOLLOWER,
	SIM_BAD_BOOSTER,
	SIM_BAD_CONTEXT,
	SIM_BAD_KINDS
};

enum sim_family {
	SIM_HD44780,
	SIM_ST7032,
	SIM_ST7036,
	SIM_US2066,
	SIM_WS0010,
};

/**
 * struct sim_datasheet - a controller's datasheet timing, in ns at the typical clock
 * @name: the controller's name
 * @cycle: E cycle time, rising edge to rising edge
 * @pulse: E pulse width
 * @setup: RS and R/W setup time before E rises
 * @hold: RS and R/W hold time after E falls
 * @data_setup: data setup time before E falls
 * @data_hold: data hold time after E falls
 * @read_delay: delay from E rising until read data is valid
 * @command: execution time of an instruction
 * @ram: execution time of a RAM access
 * @clear: execution time of clear display and return home
 * @ram_after: delay from the end of @ram until the address counter is updated (tADD)
 * @command_after: delay from the end of an instruction until the next may start
 * @bf_delay: delay from an instruction until BF may be read; independent of the
 *	clock
 * @power_up: delay from power-on until bytes are accepted, if not 40 ms; independent of
 *	the clock
 * @serial: the controller has an I2C or SPI interface instead of the parallel bus
 * @family: its instruction set
 */
struct sim_datasheet {
	const char *name;
	u32 cycle;
	u32 pulse;
	u32 setup;
	u32 hold;
	u32 data_setup;
	u32 data_hold;
	u32 read_delay;
	u32 command;
	u32 ram;
	u32 clear;
	u32 ram_after;
	u32 command_after;
	u32 bf_delay;
	u32 power_up;
	bool serial;
	enum sim_family family;
};

/**
 * struct sim_chip - a controller and its parallel interface; times in ns
 * @core: registers, DDRAM and CGRAM
 * @ws0010: a WS0010's further registers
 * @sheet: datasheet timing
 * @khz: oscillator frequency, scaled so that 270 is typical for every chip
 * @clear_ns: overrides the execution time of clear display and return home, unless 0
 * @edge_ns: a pin may take up to this long to reach a new level
 * @pull_up_ns: the same, for one that rises because the host has released it
 * @released: the pins that the host does not drive
 * @pins: the last pin levels seen
 * @old_data: the data pins before their last change
 * @powered_at: when VDD rose
 * @rose_at: when the last rise of E has settled
 * @fell_at: when the last fall of E has settled
 * @rs_rw_at: when RS and R/W have settled
 * @data_at: when the data pins have settled
 * @started_at: when the last operation started
 * @busy_until: when BF clears
 * @ready_at: when the next operation may start
 * @changed_at: when the last change to DDRAM completed
 * @changed_after: the number of RAM writes at @changed_at
 * @one_line_at: when two-line mode was last left
 * @one_line_ns: duration of the last completed period in one-line mode
 * @function_sets: count since power-on, up to 2; the first two take longer
 * @high_nibble: the high nibble received, if @nibble_pending
 * @out: the byte being read
 * @nibble_pending: in 4-bit mode, the next transfer is the low nibble
 * @ignore_pulse: the current E pulse will be ignored
 * @bf_stuck_high: fault: BF always reads 1
 * @bf_stuck_low: fault: BF always reads 0
 * @violations: count for each enum sim_violation
 */
struct sim_chip {
	struct sim_core core;
	struct sim_ws0010 ws0010;
	const struct sim_datasheet *sheet;
	unsigned int khz;
	unsigned int clear_ns;
	unsigned int edge_ns;
	unsigned int pull_up_ns;
	unsigned int released;
	unsigned int pins;
	unsigned int old_data;
	s64 powered_at;
	s64 rose_at;
	s64 fell_at;
	s64 rs_rw_at;
	s64 data_at;
	s64 started_at;
	s64 busy_until;
	s64 ready_at;
	s64 changed_at;
	unsigned int changed_after;
	s64 one_line_at;
	s64 one_line_ns;
	u8 function_sets;
	u8 high_nibble;
	u8 out;
	bool nibble_pending;
	bool ignore_pulse;
	bool bf_stuck_high;
	bool bf_stuck_low;
	unsigned int violations[SIM_BAD_KINDS];
};

static inline bool sim_sheet_is_st703x(const struct sim_datasheet *sheet)
{
	return sheet->family == SIM_ST7032 || sheet->family == SIM_ST7036;
}

static inline bool sim_sheet_has_reset(const struct sim_datasheet *sheet)
{
	return sheet->serial && sheet->family != SIM_HD44780;
}

const struct sim_datasheet *sim_sheet_find(const char *name);
void sim_chip_power_on(struct sim_chip *chip, s64 now);
bool sim_chip_is_powering_up(const struct sim_chip *chip, s64 now);
void sim_chip_set_busy(struct sim_chip *chip, u32 time, u32 after, s64 now);
void sim_chip_execute(struct sim_chip *chip, bool rs, u8 byte, s64 now);
void sim_chip_latch(struct sim_chip *chip, s64 now);
void sim_chip_pins(struct sim_chip *chip, unsigned int pins, s64 now);
unsigned int sim_chip_driving(const struct sim_chip *chip);
u8 sim_chip_sample(struct sim_chip *chip, s64 now);

#endif
