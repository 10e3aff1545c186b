// SPDX-License-Identifier: GPL-2.0-only
/* A PCF8574 backpack: the module's pins are wired to the expander's port. */

#include "sim.h"

/* The module's pin on each of P0-P7, for the common board, mjkdz, LCDXIO and Joy-IT. */
static const unsigned int sim_backpack_pins[SIM_BACKPACK_MAPS][8] = {
	{ SIM_RS, SIM_RW, SIM_E, SIM_LIGHT, BIT(4), BIT(5), BIT(6), BIT(7) },
	{ BIT(4), BIT(5), BIT(6), BIT(7), SIM_E, SIM_RW, SIM_RS, SIM_LIGHT },
	{ BIT(4), BIT(5), BIT(6), BIT(7), SIM_RS, SIM_RW, SIM_E, SIM_LIGHT },
	{ BIT(4), BIT(5), BIT(6), BIT(7), SIM_RS, SIM_RW, 0, SIM_E },
};

/* Map a mask of port bits to a mask of module pins. */
static unsigned int sim_backpack_wires(const struct sim_state *state, u8 port)
{
	unsigned int pins = 0, i;

	for (i = 0; i < 8; i++)
		if (port & BIT(i))
			pins |= sim_backpack_pins[state->board.pcf8574.map][i];
	return pins;
}

/* All pins go high. */
static void sim_backpack_init(struct sim_state *state)
{
	unsigned int pins = sim_backpack_wires(state, 0xff);

	state->board.pcf8574.low = 0;
	if (state->board.pcf8574.written)
		sim_panel_preset_pins(state, pins, pins, 0);
}

static void sim_backpack_write(struct sim_state *state, unsigned int index, u8 byte, s64 now)
{
	unsigned int levels = sim_backpack_wires(state, byte);

	if (index && state->board.pcf8574.first_only)
		return;

	/* The port is quasi-bidirectional: a 0 is driven, a 1 is only a weak pull-up. */
	state->board.pcf8574.low = ~byte;
	state->board.pcf8574.written = true;
	sim_panel_drive(state, sim_backpack_wires(state, 0xff), levels, ~levels, now);
}

static u8 sim_backpack_read(struct sim_state *state, s64 now)
{
	unsigned int levels = sim_panel_sample(state, sim_backpack_wires(state, 0xff), now);
	unsigned int i;
	u8 byte = 0;

	for (i = 0; i < 8; i++) {
		unsigned int wire = sim_backpack_wires(state, BIT(i));

		if (wire ? levels & wire : ~state->board.pcf8574.low & BIT(i))
			byte |= BIT(i);
	}
	return byte;
}

const struct sim_target sim_backpack = {
	.init = sim_backpack_init,
	.write = sim_backpack_write,
	.read = sim_backpack_read,
};
