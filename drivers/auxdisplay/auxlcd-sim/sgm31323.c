// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SGM31323, as on the Grove RGB v5: three current sinks with the registers of a
 * KTD2026. Flashing is not modelled, so a channel on a timer counts as off.
 */

#include <linux/minmax.h>

#include "sim.h"

#define SIM_SGM_CONTROL		0x00
#define SIM_SGM_CHANNELS	0x04
#define SIM_SGM_CURRENT		0x06

#define SIM_SGM_RESET		0x07
#define SIM_SGM_ALWAYS_ON	1
#define SIM_SGM_STEPS		192
#define SIM_SGM_STEP_UA		125

static void sim_sgm31323_init(struct sim_state *state)
{
	state->board.sgm31323 = (struct sim_registers){
		.values = { [SIM_SGM_CURRENT] = 0x4f, 0x4f, 0x4f },
	};
}

/* The register address does not advance. */
static void sim_sgm31323_write(struct sim_state *state, unsigned int index, u8 byte, s64 now)
{
	struct sim_registers *sgm = &state->board.sgm31323;

	if (!index)
		sgm->pointer = byte;
	else if (sgm->pointer == SIM_SGM_CONTROL && (byte & SIM_SGM_RESET) == SIM_SGM_RESET)
		sim_sgm31323_init(state);
	else if (sgm->pointer < ARRAY_SIZE(sgm->values))
		sgm->values[sgm->pointer] = byte;
}

/* An enabled channel sinks one step even at code 0. */
static unsigned int sim_sgm31323_steps(const struct sim_state *state, unsigned int channel)
{
	const u8 *values = state->board.sgm31323.values;

	if ((values[SIM_SGM_CHANNELS] >> 2 * channel & 3) != SIM_SGM_ALWAYS_ON)
		return 0;
	return min(values[SIM_SGM_CURRENT + channel] + 1, SIM_SGM_STEPS);
}

static u8 sim_sgm31323_level(const struct sim_state *state, unsigned int channel)
{
	return sim_sgm31323_steps(state, channel) * 255 / SIM_SGM_STEPS;
}

static unsigned int sim_sgm31323_current(const struct sim_state *state, unsigned int channel)
{
	return sim_sgm31323_steps(state, channel) * SIM_SGM_STEP_UA;
}

const struct sim_target sim_sgm31323 = {
	.address = 0x30,
	.channels = 3,
	.init = sim_sgm31323_init,
	.write = sim_sgm31323_write,
	.level = sim_sgm31323_level,
	.current_ua = sim_sgm31323_current,
};
