/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_SIM_WS0010_H
#define _AUXLCD_SIM_WS0010_H

#include <linux/types.h>

struct sim_chip;

/**
 * struct sim_ws0010 - the state that a WS0010 adds to an HD44780
 * @font: function set FT
 * @zeros: count of consecutive zero nibbles with RS low
 * @synchronising: since five of those, there has been nothing but home and function set
 * @graphics: G/C
 * @converter: PWR
 */
struct sim_ws0010 {
	u8 font;
	u8 zeros;
	bool synchronising;
	bool graphics;
	bool converter;
};

void sim_ws0010_reset(struct sim_chip *chip);
bool sim_ws0010_pulse(struct sim_chip *chip);
bool sim_ws0010_instruction(struct sim_chip *chip, u8 code);

#endif
