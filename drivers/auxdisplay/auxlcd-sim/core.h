/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_SIM_CORE_H
#define _AUXLCD_SIM_CORE_H

#include <linux/types.h>

/**
 * struct sim_core - the registers and memories of a controller
 * @ddram: display data, by address
 * @cgram: character generator RAM
 * @ac: address counter
 * @dr: data register: what the next RAM read gives
 * @shift: display shift to the left, 0-79
 * @in_cgram: @ac points into @cgram
 * @increment: entry mode I/D
 * @follow: entry mode S
 * @display: display control D
 * @underline: display control C
 * @blink: display control B
 * @wide: function set DL
 * @two_lines: function set N
 * @tall: function set F
 * @clear_stays: a quirk: clear leaves address and shift as they are
 * @instructions: instructions executed
 * @syncs: function sets that asked for 8 bits
 * @clears: clear instructions
 * @writes: RAM writes
 * @reads: RAM reads
 * @changes: instructions and writes that altered @ddram
 * @blanked: times that a character, or the whole display, went blank
 * @strays: writes to an address that does not exist
 */
struct sim_core {
	u8 ddram[128];
	u8 cgram[64];
	u8 ac;
	u8 dr;
	u8 shift;
	bool in_cgram;
	bool increment;
	bool follow;
	bool display;
	bool underline;
	bool blink;
	bool wide;
	bool two_lines;
	bool tall;
	bool clear_stays;
	unsigned int instructions;
	unsigned int syncs;
	unsigned int clears;
	unsigned int writes;
	unsigned int reads;
	unsigned int changes;
	unsigned int blanked;
	unsigned int strays;
};

void sim_core_reset(struct sim_core *core);
void sim_core_instruction(struct sim_core *core, u8 code);
void sim_core_write(struct sim_core *core, u8 data);
void sim_core_read_done(struct sim_core *core);
int sim_core_shown(const struct sim_core *core, unsigned int line,
		   unsigned int position);

#endif
