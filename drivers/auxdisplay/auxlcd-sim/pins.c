// SPDX-License-Identifier: GPL-2.0-only
/* The module's connector: the host drives and samples its pins. */

#include "sim.h"

/* Set the pins in @mask to @levels. Of those pins, the host drives the ones in @driven. */
void sim_panel_drive(struct sim_state *state, unsigned int mask,
		     unsigned int levels, unsigned int driven, s64 now)
{
	unsigned int changed = (state->levels ^ levels) & mask;
	unsigned int i, taken;

	state->levels ^= changed;
	state->driven = (state->driven & ~mask) | (driven & mask);
	state->edges += !!changed;
	state->rw_rises += !!(changed & levels & SIM_RW);
	state->light_edges += !!(changed & SIM_LIGHT);
	if (!state->powered)
		return;

	if (state->chips[0].sheet->serial) {
		sim_serial_reset_pin(&state->serial, &state->chips[0],
				     sim_panel_in_reset(state), now);
		return;
	}

	taken = state->driven;
	for (i = 0; i < sim_panel_chips(state); i++) {
		struct sim_chip *chip = &state->chips[i];

		chip->released = ~state->driven & (SIM_DB | SIM_RS | SIM_RW);
		if (~state->driven & (i ? SIM_E2 : SIM_E))
			chip->released |= SIM_E;
		sim_chip_pins(chip, sim_panel_chip_pins(state, i), now);
		state->clashes += !!(sim_chip_driving(chip) & taken);
		taken |= sim_chip_driving(chip);
	}
	if (changed)
		sim_fault_edge(state, now);
}

/* The levels that the host reads on the pins in @mask. */
unsigned int sim_panel_sample(struct sim_state *state, unsigned int mask, s64 now)
{
	unsigned int levels = state->levels | (~state->driven & SIM_RESET), i;

	if (state->chips[0].sheet->serial)
		return levels & mask;

	for (i = 0; i < sim_panel_chips(state) && state->powered; i++) {
		struct sim_chip *chip = &state->chips[i];
		unsigned int driving = sim_chip_driving(chip) & mask;

		if (driving)
			levels = (levels & ~driving) |
				 (sim_chip_sample(chip, now) & driving);
	}
	return levels & mask;
}
