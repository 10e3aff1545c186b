// SPDX-License-Identifier: GPL-2.0-only
/* Selection of the chips on the I2C and SPI buses, and lookup by address. */

#include <linux/errno.h>
#include <linux/string.h>

#include "sim.h"

static const struct sim_target *sim_board_expander(const char *name)
{
	if (!strcmp(name, "pcf8574"))
		return &sim_backpack;
	if (!strcmp(name, "mcp23008"))
		return &sim_mcp23008;
	if (!strcmp(name, "mcp23017"))
		return &sim_mcp23017;
	if (!strcmp(name, "mcp23s17"))
		return &sim_mcp23s17;
	return NULL;
}

/* Select an expander, or a controller with an interface of its own, by @name. */
int sim_board_set_lcd(struct sim_state *state, const char *name, bool on_spi)
{
	const struct sim_target *target = sim_board_expander(name);
	const struct sim_datasheet *sheet = state->chips[0].sheet;

	if (!target) {
		target = &sim_native;
		sheet = sim_sheet_find(name);
		if (!sheet || !sheet->serial)
			return -EINVAL;
	} else if (sheet->serial) {
		sheet = sim_sheet_find("hd44780u");
	}

	if (on_spi && target != &sim_mcp23s17 && sheet->family != SIM_ST7036)
		return -EINVAL;
	if (!on_spi && target == &sim_mcp23s17)
		return -EINVAL;

	state->board.on_spi = on_spi;
	state->chips[0].sheet = sheet;
	state->chips[1].sheet = sheet;
	state->serial.in_reset = false;
	sim_st703x_reset(&state->serial.st703x);
	state->board.lcd = target;
	if (target->init)
		target->init(state);
	return 0;
}

int sim_board_set_led(struct sim_state *state, const char *name)
{
	if (!strcmp(name, "pca9633"))
		state->board.led = &sim_pca9633;
	else if (!strcmp(name, "sn3193"))
		state->board.led = &sim_sn3193;
	else if (!strcmp(name, "sn3218"))
		state->board.led = &sim_sn3218;
	else if (!strcmp(name, "sgm31323"))
		state->board.led = &sim_sgm31323;
	else if (!strcmp(name, "dfrobot-v2"))
		state->board.led = &sim_dfrobot_v2;
	else
		return -EINVAL;

	state->board.led->init(state);
	return 0;
}

/* Put the expander and the LED chip in their power-on state. */
void sim_board_reset(struct sim_state *state)
{
	struct sim_board *board = &state->board;

	if (board->lcd->init)
		board->lcd->init(state);
	if (board->led)
		board->led->init(state);
	board->was_reset = true;
}

/* The chip at @address, or NULL. */
const struct sim_target *sim_board_find(const struct sim_board *board, u16 address)
{
	if (address == board->address && !board->on_spi)
		return board->lcd;
	if (!board->led)
		return NULL;
	if (address == (board->led_address ? board->led_address : board->led->address))
		return board->led;
	return NULL;
}
