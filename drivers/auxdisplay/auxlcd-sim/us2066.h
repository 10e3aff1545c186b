/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_SIM_US2066_H
#define _AUXLCD_SIM_US2066_H

#include <linux/types.h>

#include "chip.h"

/**
 * struct sim_us2066 - the state that a US2066 adds to an HD44780
 * @glass_sequential: the module's glass needs the sequential segment order
 * @glass_scan: the BDC and BDS bits that show the module's glass upright
 * @pending: the command that is waiting for its operand, or 0
 * @re: function set RE
 * @is: function set IS
 * @sd: the OLED command set is on
 * @reverse: function set REV
 * @wide: extended function set FW
 * @four_lines: extended function set NW
 * @shifts: DH': display shift, and not dot scroll, is enabled
 * @shifted_lines: DS4-DS1
 * @dot_scroll: SQ
 * @scan: BDC and BDS
 * @regulator: the operand of function selection A
 * @rom: the operand of function selection B
 * @contrast: the operand of command 0x81
 * @segments: the operand of command 0xda
 * @fade: the operand of command 0x23
 */
struct sim_us2066 {
	bool glass_sequential;
	u8 glass_scan;
	u8 pending;
	bool re;
	bool is;
	bool sd;
	bool reverse;
	bool wide;
	bool four_lines;
	bool shifts;
	u8 shifted_lines;
	u8 dot_scroll;
	u8 scan;
	u8 regulator;
	u8 rom;
	u8 contrast;
	u8 segments;
	u8 fade;
};

void sim_us2066_reset(struct sim_us2066 *us);
bool sim_us2066_byte(struct sim_us2066 *us, struct sim_chip *chip, bool rs, u8 byte);
void sim_us2066_update(const struct sim_us2066 *us, struct sim_core *core, unsigned int vdd_mv);

#endif
