// SPDX-License-Identifier: GPL-2.0-only
/* Where the WS0010 differs from an HD44780. Page numbers are those of its datasheet. */

#include "chip.h"

#define SIM_SYNC_ZEROS	5

/* Page 18 gives the converter as both off and on; take the worse. */
void sim_ws0010_reset(struct sim_chip *chip)
{
	chip->ws0010 = (struct sim_ws0010){};
	chip->core.increment = false;
	chip->core.dark = true;
}

/* Page 43: after five zero nibbles a low nibble is due. Returns true from the fifth zero on. */
bool sim_ws0010_pulse(struct sim_chip *chip)
{
	struct sim_ws0010 *ws = &chip->ws0010;

	if (chip->pins & (SIM_RS | SIM_RW | 0xf0))
		ws->zeros = 0;
	else if (ws->zeros < SIM_SYNC_ZEROS)
		ws->zeros++;
	if (ws->zeros < SIM_SYNC_ZEROS)
		return false;

	ws->synchronising = true;
	if (!chip->core.eight_bit) {
		chip->nibble_pending = true;
		chip->high_nibble = 0;
	}
	return true;
}

/*
 * Page 31: function set needs the display off. The sheet does not say what happens
 * otherwise, so here only the bus width changes. The synchronisation function has to
 * work whatever the state, so it breaks no rule.
 */
static bool sim_ws0010_function_set(struct sim_chip *chip, u8 code)
{
	bool four_bit = !chip->core.eight_bit;

	/* Page 24: fonts 01 and 11 are forbidden on four bits. */
	chip->violations[SIM_BAD_FUNCTION] += four_bit && code & 0x01;
	if (!chip->core.display) {
		chip->ws0010.font = code & 0x03;
		return false;
	}

	chip->violations[SIM_BAD_FUNCTION] += !chip->ws0010.synchronising;
	chip->core.eight_bit = code & 0x10;
	return true;
}

/* Returns true if the core must not execute @code. */
bool sim_ws0010_instruction(struct sim_chip *chip, u8 code)
{
	struct sim_ws0010 *ws = &chip->ws0010;

	if ((code & 0xe0) == 0x20)
		return sim_ws0010_function_set(chip, code);

	if (code && code != 0x02)
		ws->synchronising = false;
	/* Page 24: bit 0 of return home is for the maker's tests. */
	chip->violations[SIM_BAD_FUNCTION] += code == 0x03;
	if ((code & 0xf3) != 0x13)
		return false;

	ws->graphics = code & 0x08;
	ws->converter = code & 0x04;
	chip->core.dark = ws->graphics || !ws->converter;
	return true;
}
