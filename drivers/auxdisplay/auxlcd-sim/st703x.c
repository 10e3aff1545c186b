// SPDX-License-Identifier: GPL-2.0-only
/* The extended instructions of the ST7032 and ST7036, and the V0 that they set. */

#include <linux/kernel.h>

#include "st703x.h"

#define SIM_BOOSTER_MIN_MV	2700
#define SIM_BOOSTER_MAX_MV	3500
#define SIM_FOLLOWER_NS		200000000

void sim_st703x_reset(struct sim_st703x *st)
{
	*st = (struct sim_st703x){ .vdd_mv = st->vdd_mv, .contrast = 32 };
}

void sim_st703x_supply(struct sim_st703x *st, struct sim_chip *chip, unsigned int mv)
{
	st->vdd_mv = mv;
	chip->violations[SIM_BAD_BOOSTER] += st->booster && mv > SIM_BOOSTER_MAX_MV;
}

/* Whether a function set has a reserved table, or forbidden lines or font. */
static bool sim_st703x_forbids(bool st7036, bool three_lines, u8 code)
{
	if (st7036 ? (code & 0x03) == 0x03 : code & 0x02)
		return true;
	return three_lines ? !(code & 0x08) : (code & 0x0c) == 0x0c;
}

/* Check an instruction against the datasheet's restrictions before it is executed. */
void sim_st703x_check(struct sim_st703x *st, struct sim_chip *chip, u8 code, s64 now)
{
	bool st7036 = chip->sheet->family == SIM_ST7036, three_lines = chip->core.many_lines;

	if ((code & 0xe0) == 0x20)
		chip->violations[SIM_BAD_FUNCTION] += sim_st703x_forbids(st7036, three_lines, code);
	else if ((code & 0xf0) == 0x10 && st->table == 1 && st7036)
		chip->violations[SIM_BAD_FUNCTION] += (code & 0x07) != (0x04 | three_lines);
	else if ((code & 0xc0) == 0x40 && st->table > 1)
		chip->violations[SIM_BAD_FUNCTION]++;
	else if ((code & 0xfc) == 0x0c && !chip->core.display)
		chip->violations[SIM_BAD_FOLLOWER] += st->follower && now < st->settled_at;
	else if ((code & 0xf4) == 0x54 && st->table == 1)
		chip->violations[SIM_BAD_BOOSTER] += st->vdd_mv > SIM_BOOSTER_MAX_MV;
	else if ((code & 0xf8) == 0x68 && st->table == 1 && !st->follower)
		st->settled_at = now + SIM_FOLLOWER_NS;
}

static bool sim_st703x_extended(struct sim_st703x *st, u8 code)
{
	switch (code & 0xf0) {
	case 0x10:	/* bias and frame rate */
		st->three_line_bias = code & 0x01;
		return true;
	case 0x40:
		st->in_icons = true;
		return true;
	case 0x50:
		st->booster = code & 0x04;
		st->contrast = (code & 0x03) << 4 | (st->contrast & 0x0f);
		return true;
	case 0x60:
		st->follower = code & 0x08;
		st->ratio = code & 0x07;
		return true;
	case 0x70:
		st->contrast = (st->contrast & 0x30) | (code & 0x0f);
		return true;
	default:
		return false;
	}
}

/* Returns true if @code was an extended instruction, which the core must not execute. */
bool sim_st703x_instruction(struct sim_st703x *st, struct sim_chip *chip, u8 code)
{
	if (st->table == 1 && sim_st703x_extended(st, code))
		return true;
	/* The position of double height, and what is reserved */
	if (st->table > 1 && ((code & 0xf0) == 0x10 || (code & 0xc0) == 0x40))
		return true;

	if ((code & 0xe0) == 0x20)
		st->table = code & (chip->sheet->family == SIM_ST7036 ? 0x03 : 0x01);
	else if (code >= 0x40 || (code && code < 0x04))
		st->in_icons = false;
	return false;
}

/* A module for 5 V has VOUT tied to VDD; one for 3 V has only the booster. */
static unsigned int sim_st703x_vout_mv(const struct sim_st703x *st)
{
	if (st->booster)
		return st->vdd_mv < SIM_BOOSTER_MIN_MV ? 0 : 2 * st->vdd_mv;
	return st->vdd_mv > SIM_BOOSTER_MAX_MV ? st->vdd_mv : 0;
}

/* V0, the LCD drive voltage. */
unsigned int sim_st703x_drive_mv(const struct sim_st703x *st)
{
	static const u16 percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	unsigned int v0 = st->vdd_mv * (st->contrast + 36) * percent[st->ratio] / 10000;

	return st->follower ? min(v0, sim_st703x_vout_mv(st)) : 0;
}
