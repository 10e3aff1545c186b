// SPDX-License-Identifier: GPL-2.0-only
/* The US2066's three command sets, after tables 6-1 to 6-3 of its datasheet. */

#include "us2066.h"

#define SIM_US2066_REGULATOR_ON	0x5c
#define SIM_US2066_LOW_IO_MV	3600

void sim_us2066_reset(struct sim_us2066 *us)
{
	*us = (struct sim_us2066){
		.glass_sequential = us->glass_sequential,
		.glass_scan = us->glass_scan,
		.shifted_lines = 0xf,
		.scan = 3,
		.regulator = SIM_US2066_REGULATOR_ON,
		.contrast = 0x7f,
		.segments = 0x10,
	};
}

static void sim_us2066_oled_set(struct sim_us2066 *us, struct sim_chip *chip, u8 code)
{
	u8 command = us->pending;

	us->pending = 0;
	if (command == 0x81)
		us->contrast = code;
	else if (command == 0xda)
		us->segments = code;
	else if (command == 0x23)
		us->fade = code;
	else if (command == 0xd9)
		chip->violations[SIM_BAD_FUNCTION] += !(code & 0xf0);
	else if (command)
		return;
	else if ((code & 0xfe) == 0x78)
		us->sd = code & 1;
	else if (code == 0x23 || code == 0x81 || code == 0xd5 || (code >= 0xd9 && code <= 0xdc))
		us->pending = code;
	else
		chip->violations[SIM_BAD_FUNCTION]++;
}

static void sim_us2066_extended_set(struct sim_us2066 *us, struct sim_chip *chip, u8 code)
{
	if (code & 0x80) {
		us->dot_scroll = code & 0x3f;
	} else if (code == 0x71 || code == 0x72) {
		us->pending = code;
	} else if ((code & 0xfe) == 0x78) {
		us->sd = code & 1;
	} else if ((code & 0xf0) == 0x10) {
		if (!us->is)
			us->shifts = code & 1;
		else if (us->shifts)
			us->shifted_lines = code & 0xf;
	} else if ((code & 0xf8) == 0x08) {
		us->wide = code & 4;
		us->four_lines = code & 1;
	} else if ((code & 0xfc) == 0x04) {
		us->scan = code & 3;
	} else {
		chip->violations[SIM_BAD_FUNCTION]++;
	}
}

/* A function set with RE has other bits where the HD44780 has F, and IS. */
static bool sim_us2066_function_set(struct sim_us2066 *us, struct sim_chip *chip, u8 code)
{
	us->re = code & 2;
	if (us->re) {
		us->reverse = code & 1;
		chip->core.two_lines = code & 8;
		return true;
	}

	us->is = code & 1;
	/* Double height with one line */
	chip->violations[SIM_BAD_FUNCTION] += (code & 0x0c) == 0x04;
	return false;
}

/* There is no fourth ROM, and the SSD1311's datasheet wants the display off for a change. */
static void sim_us2066_select_rom(struct sim_us2066 *us, struct sim_chip *chip, u8 rom)
{
	if ((rom & 0x0c) == 0x0c || (rom != us->rom && chip->core.display))
		chip->violations[SIM_BAD_FUNCTION]++;
	us->rom = rom;
}

/* Returns true if the core must not execute @byte. */
bool sim_us2066_byte(struct sim_us2066 *us, struct sim_chip *chip, bool rs, u8 byte)
{
	u8 command = us->pending;

	if (us->sd) {
		if (rs)
			chip->violations[SIM_BAD_FUNCTION]++;
		else
			sim_us2066_oled_set(us, chip, byte);
		return true;
	}

	us->pending = 0;
	if (rs) {
		if (command == 0x71)
			us->regulator = byte;
		if (command == 0x72)
			sim_us2066_select_rom(us, chip, byte & 0x0f);
		return command;
	}

	if ((byte & 0xe0) == 0x20)
		return sim_us2066_function_set(us, chip, byte);
	if (us->re && byte != 0x01) {
		sim_us2066_extended_set(us, chip, byte);
		return true;
	}
	/* Shift and the CGRAM address exist only with IS clear. */
	if ((byte & 0xf0) == 0x10 || (byte & 0xc0) == 0x40)
		return us->is ||
		       ((byte & 0xf8) == 0x18 && (!us->shifts || us->shifted_lines != 0xf));
	return false;
}

/* The model shows no text where a viewer would see it displaced, mirrored or fading. */
void sim_us2066_update(const struct sim_us2066 *us, struct sim_core *core, unsigned int vdd_mv)
{
	core->many_lines = us->four_lines ? 4 : 0;
	core->dark = us->reverse || us->wide || core->tall || us->fade & 0x20 ||
		     (us->dot_scroll && !us->shifts) || us->scan != us->glass_scan ||
		     us->segments != (us->glass_sequential ? 0 : 0x10) ||
		     (vdd_mv > SIM_US2066_LOW_IO_MV && us->regulator != SIM_US2066_REGULATOR_ON);
}
