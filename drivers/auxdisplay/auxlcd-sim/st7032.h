/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_SIM_ST7032_H
#define _AUXLCD_SIM_ST7032_H

#include <linux/types.h>

#include "chip.h"

/**
 * struct sim_st7032 - the state that an ST7032 adds to an HD44780
 * @vdd_mv: supply voltage
 * @settled_at: when the voltage follower's output is stable
 * @contrast: C5-C0
 * @ratio: Rab2-Rab0, the follower's gain
 * @extended: function set IS
 * @in_icons: data writes go to the icon RAM
 * @booster: Bon
 * @follower: Fon
 */
struct sim_st7032 {
	unsigned int vdd_mv;
	s64 settled_at;
	u8 contrast;
	u8 ratio;
	bool extended;
	bool in_icons;
	bool booster;
	bool follower;
};

void sim_st7032_reset(struct sim_st7032 *st);
void sim_st7032_supply(struct sim_st7032 *st, struct sim_chip *chip, unsigned int mv);
void sim_st7032_check(struct sim_st7032 *st, struct sim_chip *chip, u8 code, s64 now);
bool sim_st7032_instruction(struct sim_st7032 *st, u8 code);
unsigned int sim_st7032_drive_mv(const struct sim_st7032 *st);

#endif
