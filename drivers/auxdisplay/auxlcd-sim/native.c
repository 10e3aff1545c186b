// SPDX-License-Identifier: GPL-2.0-only
/* The I2C target for a controller with a native I2C interface and no expander. */

#include "sim.h"

static bool sim_native_start(struct sim_state *state, bool read)
{
	if (!state->powered)
		return false;

	sim_serial_start(&state->serial, &state->chips[0], read);
	return true;
}

static void sim_native_write(struct sim_state *state, unsigned int index, u8 byte, s64 now)
{
	if (state->powered)
		sim_serial_byte(&state->serial, &state->chips[0], byte, now);
	state->edges++;
	sim_fault_edge(state, now);
}

/* The controller is write-only, so SDA stays high. */
static u8 sim_native_read(struct sim_state *state, s64 now)
{
	return 0xff;
}

const struct sim_target sim_native = {
	.start = sim_native_start,
	.write = sim_native_write,
	.read = sim_native_read,
};
