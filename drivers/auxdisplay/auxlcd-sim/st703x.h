/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_SIM_ST703X_H
#define _AUXLCD_SIM_ST703X_H

#include <linux/types.h>

#include "chip.h"

/**
 * struct sim_st703x - the state that an ST7032 or ST7036 adds to an HD44780
 * @vdd_mv: supply voltage
 * @settled_at: when the voltage follower's output is stable
 * @contrast: C5-C0
 * @ratio: Rab2-Rab0, the follower's gain
 * @table: function set IS; on an ST7036, IS2 and IS1
 * @three_line_bias: FX, of an ST7036's bias set
 * @in_icons: data writes go to the icon RAM
 * @booster: Bon
 * @follower: Fon
 */
struct sim_st703x {
	unsigned int vdd_mv;
	s64 settled_at;
	u8 contrast;
	u8 ratio;
	u8 table;
	bool three_line_bias;
	bool in_icons;
	bool booster;
	bool follower;
};

void sim_st703x_reset(struct sim_st703x *st);
void sim_st703x_supply(struct sim_st703x *st, struct sim_chip *chip, unsigned int mv);
void sim_st703x_check(struct sim_st703x *st, struct sim_chip *chip, u8 code, s64 now);
bool sim_st703x_instruction(struct sim_st703x *st, struct sim_chip *chip, u8 code);
unsigned int sim_st703x_drive_mv(const struct sim_st703x *st);

#endif
