// SPDX-License-Identifier: GPL-2.0-only
/*
 * The unidentified LED chip of DFRobot's RGB v2.0. All that is known of it comes from
 * its maker's library, which writes red, green and blue one register at a time.
 */

#include "sim.h"

#define SIM_DFROBOT_RED		0x01

static void sim_dfrobot_v2_init(struct sim_state *state)
{
	state->board.dfrobot_v2 = (struct sim_registers){};
}

static void sim_dfrobot_v2_write(struct sim_state *state, unsigned int index, u8 byte, s64 now)
{
	struct sim_registers *chip = &state->board.dfrobot_v2;

	if (!index)
		chip->pointer = byte;
	else if (index == 1 && chip->pointer < ARRAY_SIZE(chip->values))
		chip->values[chip->pointer] = byte;
}

static u8 sim_dfrobot_v2_level(const struct sim_state *state, unsigned int channel)
{
	return state->board.dfrobot_v2.values[SIM_DFROBOT_RED + channel];
}

const struct sim_target sim_dfrobot_v2 = {
	.address = 0x2d,
	.channels = 3,
	.init = sim_dfrobot_v2_init,
	.write = sim_dfrobot_v2_write,
	.level = sim_dfrobot_v2_level,
};
