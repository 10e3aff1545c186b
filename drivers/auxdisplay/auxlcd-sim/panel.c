// SPDX-License-Identifier: GPL-2.0-only
/* The module as a whole: one controller or two, and their supply. */

#include <linux/string.h>
#include <linux/timekeeping.h>

#include "sim.h"

/* The number of controllers: each has DDRAM for 80 cells. */
unsigned int sim_panel_chips(const struct sim_state *state)
{
	return state->columns * state->rows > 80 && !state->chips[0].sheet->serial ? 2 : 1;
}

/* Reset to a 16x2 HD44780U at its slowest clock, idle since power-on a second ago. */
void sim_panel_reset(struct sim_state *state)
{
	unsigned int i;

	memset(state, 0, sizeof(*state));
	state->columns = 16;
	state->rows = 2;
	state->bus.khz = 100;
	state->board.lcd = &sim_backpack;
	state->board.address = 0x27;
	state->serial.st703x.vdd_mv = 5000;
	sim_st703x_reset(&state->serial.st703x);
	state->serial.us2066.glass_scan = 2;
	sim_us2066_reset(&state->serial.us2066);
	state->powered = true;
	state->levels = SIM_DB;
	state->light_ppm = SIM_PPM;
	for (i = 0; i < 2; i++) {
		state->chips[i].sheet = sim_sheet_find("hd44780u");
		state->chips[i].khz = SIM_SLOWEST_KHZ;
		state->chips[i].pins = state->levels;
		sim_chip_power_on(&state->chips[i], ktime_get_ns() - NSEC_PER_SEC);
	}
}

/* Apply what depends on the glass. An ST7036 on three rows is strapped for three lines. */
void sim_panel_strap(struct sim_state *state)
{
	struct sim_chip *chip = &state->chips[0];

	if (chip->sheet->family == SIM_US2066)
		sim_us2066_update(&state->serial.us2066, &chip->core, state->serial.st703x.vdd_mv);
	else
		chip->core.many_lines = 3 * (chip->sheet->family == SIM_ST7036 && state->rows == 3);
}

/* The levels at the pins of controller @index. */
unsigned int sim_panel_chip_pins(const struct sim_state *state, unsigned int index)
{
	unsigned int enable = index ? SIM_E2 : SIM_E;

	return (state->levels & (SIM_DB | SIM_RS | SIM_RW)) |
	       (state->levels & enable ? SIM_E : 0);
}

/* Like sim_panel_drive(), but sets initial levels: the controllers see no edges. */
void sim_panel_preset_pins(struct sim_state *state, unsigned int mask,
			   unsigned int levels, unsigned int driven)
{
	unsigned int i;

	state->levels = (state->levels & ~mask) | (levels & mask);
	state->driven = (state->driven & ~mask) | (driven & mask);
	for (i = 0; i < 2; i++)
		state->chips[i].pins = sim_panel_chip_pins(state, i);
}

/* The reset pin has a pull-up, and does nothing without power. */
bool sim_panel_in_reset(const struct sim_state *state)
{
	return state->powered && sim_sheet_has_reset(state->chips[0].sheet) &&
	       state->driven & ~state->levels & SIM_RESET;
}

void sim_panel_power(struct sim_state *state, bool on)
{
	s64 now = ktime_get_ns();

	if (on == state->powered)
		return;

	state->powered = on;
	state->power_cuts += !on;
	state->back_powered += !on && (state->levels & state->driven || state->v0_mv);
	sim_serial_power_on(&state->serial, &state->chips[0], now);
	sim_chip_power_on(&state->chips[1], now);
	sim_panel_strap(state);
	state->serial.in_reset = sim_panel_in_reset(state);
	state->serial.reset_at = now;
	sim_panel_preset_pins(state, 0, 0, 0);
}
