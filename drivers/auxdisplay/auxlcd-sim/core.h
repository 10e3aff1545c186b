/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_SIM_CORE_H
#define _AUXLCD_SIM_CORE_H

#include <linux/types.h>

/**
 * struct sim_core - a controller's registers, DDRAM and CGRAM
 * @ddram: display data RAM, indexed by address
 * @cgram: character generator RAM
 * @ac: address counter
 * @dr: data register, which the next RAM read returns
 * @shift: display shift to the left, 0-79
 * @many_lines: 3 or 4 while an ST7036 or a US2066 has that many DDRAM lines, else 0
 * @dark: a setting specific to this controller hides the text
 * @in_cgram: @ac is a CGRAM address
 * @increment: entry mode I/D
 * @follow: entry mode S: shift the display on each DDRAM write
 * @display: display control D
 * @underline: display control C
 * @blink: display control B
 * @eight_bit: function set DL: 8-bit interface
 * @two_lines: function set N
 * @tall: function set F: 5x10 font
 * @clear_stays: quirk: clear display does not reset the address counter or the shift
 * @instructions: count of instructions executed
 * @syncs: count of function sets with DL set
 * @clears: count of clear display instructions
 * @writes: count of RAM writes
 * @reads: count of RAM reads
 * @changes: count of DDRAM bytes changed by writes and clears
 * @blanked: count of cells changed to a space, and of times the display was turned
 *	off
 * @strays: count of writes to a DDRAM address that does not exist
 */
struct sim_core {
	u8 ddram[128];
	u8 cgram[64];
	u8 ac;
	u8 dr;
	u8 shift;
	u8 many_lines;
	bool dark;
	bool in_cgram;
	bool increment;
	bool follow;
	bool display;
	bool underline;
	bool blink;
	bool eight_bit;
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
unsigned int sim_core_line_size(const struct sim_core *core);
int sim_core_address_at(const struct sim_core *core, unsigned int line,
			unsigned int position);

#endif
