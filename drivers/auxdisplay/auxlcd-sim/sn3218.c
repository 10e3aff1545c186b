// SPDX-License-Identifier: GPL-2.0-only
/* The SN3218 of the Display-o-Tron, with the registers that Linux's driver uses. */

#include <linux/string.h>

#include "sim.h"

#define SIM_SN3218_SHUTDOWN	0x00
#define SIM_SN3218_PWM		0x01
/* Three registers, with a bit for each of six channels */
#define SIM_SN3218_ENABLE	0x13
#define SIM_SN3218_UPDATE	0x16
#define SIM_SN3218_RESET	0x17

static void sim_sn3218_init(struct sim_state *state)
{
	memset(&state->board.sn3218, 0, sizeof(state->board.sn3218));
}

static void sim_sn3218_write(struct sim_state *state, unsigned int index, u8 byte, s64 now)
{
	struct sim_sn3218 *sn = &state->board.sn3218;
	unsigned int reg = sn->pointer++, i;

	if (!index)
		sn->pointer = byte;
	else if (reg == SIM_SN3218_RESET)
		sim_sn3218_init(state);
	else if (reg < SIM_SN3218_UPDATE)
		sn->values[reg] = byte;
	else if (reg == SIM_SN3218_UPDATE)
		for (i = 0; i < SIM_SN3218_CHANNELS; i++)
			sn->latched[i] = sn->values[SIM_SN3218_ENABLE + i / 6] & BIT(i % 6) ?
					 sn->values[SIM_SN3218_PWM + i] : 0;
}

static u8 sim_sn3218_level(const struct sim_state *state, unsigned int channel)
{
	const struct sim_sn3218 *sn = &state->board.sn3218;

	return sn->values[SIM_SN3218_SHUTDOWN] & 1 ? sn->latched[channel] : 0;
}

const struct sim_target sim_sn3218 = {
	.address = 0x54,
	.channels = SIM_SN3218_CHANNELS,
	.init = sim_sn3218_init,
	.write = sim_sn3218_write,
	.level = sim_sn3218_level,
};
