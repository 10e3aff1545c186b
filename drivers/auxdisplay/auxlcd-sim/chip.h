/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_SIM_CHIP_H
#define _AUXLCD_SIM_CHIP_H

#include <linux/types.h>

#include "core.h"

/* The chip's pins, as bits: DB0-DB7, and then */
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

/**
 * struct sim_sheet - one datasheet; nanoseconds, at the typical clock
 * @name: the chip
 * @cycle: from one rise of E to the next
 * @pulse: E high
 * @setup: RS and R/W before E rises
 * @hold: RS and R/W after E falls
 * @data_setup: data before E falls
 * @data_hold: data after E falls
 * @read_delay: from the rise of E until read data is valid
 * @command: an instruction
 * @ram: a RAM access
 * @clear: clear display, return home
 * @ram_after: from the end of @ram until the address counter has settled
 * @command_after: from the end of any other until the next may begin
 * @flag_delay: from an instruction until the busy flag may be read; unscaled
 * @power_up: from power-on until it takes a byte over I2C; unscaled
 * @serial: it has an I2C interface instead of the parallel one
 * @extended: it has the ST7032's extended instructions and reset pin
 */
struct sim_sheet {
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
	u32 flag_delay;
	u32 power_up;
	bool serial;
	bool extended;
};

/**
 * struct sim_chip - a controller, seen from its pins; times in nanoseconds
 * @core: what is behind the bus interface
 * @sheet: its datasheet
 * @khz: its oscillator, on a scale where 270 is typical for every chip
 * @clear_ns: how long a clear or a home takes, if not as its datasheet says; else 0
 * @pins: the last levels seen
 * @powered_at: when VDD rose
 * @rose_at: when E last rose
 * @fell_at: when E last fell
 * @selected_at: when RS or R/W last changed
 * @data_at: when a data pin last changed
 * @started_at: when the last operation began
 * @busy_until: when the busy flag clears
 * @ready_at: when the next operation may begin
 * @changed_at: when the last change to DDRAM was complete
 * @changed_after: the count of RAM writes at that time
 * @one_line_at: when it last left two-line mode
 * @one_line_ns: how long it was until it came back
 * @waking: function sets since power-on, up to 2; these take longer
 * @upper: the first half of a byte, if @half
 * @out: the byte being read
 * @half: a 4-bit transfer is half done
 * @ignoring: the strobe under way is lost
 * @stuck: a fault: the busy flag always reads 1
 * @flagless: a fault: it always reads 0
 * @violations: count for each enum sim_violation
 */
struct sim_chip {
	struct sim_core core;
	const struct sim_sheet *sheet;
	unsigned int khz;
	unsigned int clear_ns;
	unsigned int pins;
	s64 powered_at;
	s64 rose_at;
	s64 fell_at;
	s64 selected_at;
	s64 data_at;
	s64 started_at;
	s64 busy_until;
	s64 ready_at;
	s64 changed_at;
	unsigned int changed_after;
	s64 one_line_at;
	s64 one_line_ns;
	u8 waking;
	u8 upper;
	u8 out;
	bool half;
	bool ignoring;
	bool stuck;
	bool flagless;
	unsigned int violations[SIM_BAD_KINDS];
};

const struct sim_sheet *sim_sheet_find(const char *name);
void sim_chip_power_on(struct sim_chip *chip, s64 now);
void sim_chip_work(struct sim_chip *chip, u32 time, u32 after, s64 now);
void sim_chip_execute(struct sim_chip *chip, bool rs, u8 byte, s64 now);
void sim_chip_latch(struct sim_chip *chip, s64 now);
void sim_chip_pins(struct sim_chip *chip, unsigned int pins, s64 now);
unsigned int sim_chip_driving(const struct sim_chip *chip);
u8 sim_chip_sample(struct sim_chip *chip, s64 now);

#endif
