// SPDX-License-Identifier: GPL-2.0-only
/* The instruction set as the datasheets describe it, without pins or timing. */

#include <linux/string.h>

#include "core.h"

/* The internal reset at power-on. CGRAM is undefined, so fill it with a pattern. */
void sim_core_reset(struct sim_core *core)
{
	unsigned int i;

	memset(core->ddram, ' ', sizeof(core->ddram));
	for (i = 0; i < sizeof(core->cgram); i++)
		core->cgram[i] = 0x15 ^ (i * 7);
	core->ac = 0;
	core->shift = 0;
	core->dark = false;
	core->in_cgram = false;
	core->increment = true;
	core->follow = false;
	core->display = false;
	core->underline = false;
	core->blink = false;
	core->eight_bit = true;
	core->two_lines = false;
	core->tall = false;
}

unsigned int sim_core_line_size(const struct sim_core *core)
{
	if (core->many_lines)
		return core->many_lines == 3 ? 16 : 20;
	return core->two_lines ? 40 : 80;
}

/* The distance between the first addresses of two DDRAM lines */
static unsigned int sim_core_line_pitch(const struct sim_core *core)
{
	if (core->many_lines)
		return core->many_lines == 3 ? 0x10 : 0x20;
	return core->two_lines ? 0x40 : 0x80;
}

static unsigned int sim_core_lines(const struct sim_core *core)
{
	return core->many_lines ? core->many_lines : 1 + core->two_lines;
}

static bool sim_core_has_address(const struct sim_core *core, u8 address)
{
	unsigned int pitch = sim_core_line_pitch(core);

	return address / pitch < sim_core_lines(core) && address % pitch < sim_core_line_size(core);
}

/* The end of each DDRAM line leads to the start of the next. */
static void sim_core_move_ac(struct sim_core *core, bool up)
{
	unsigned int pitch = sim_core_line_pitch(core), last = sim_core_line_size(core) - 1;
	unsigned int lines = sim_core_lines(core), line = core->ac / pitch;

	if (core->in_cgram)
		core->ac = (core->ac + (up ? 1 : -1)) & 0x3f;
	else if (up && core->ac % pitch == last)
		core->ac = (line + 1) % lines * pitch;
	else if (!up && !(core->ac % pitch))
		core->ac = (line + lines - 1) % lines * pitch + last;
	else
		core->ac = (core->ac + (up ? 1 : -1)) & 0x7f;
}

static void sim_core_shift_display(struct sim_core *core, bool left)
{
	core->shift = (core->shift + (left ? 1 : 79)) % 80;
}

static void sim_core_fetch(struct sim_core *core)
{
	core->dr = core->in_cgram ? core->cgram[core->ac] : core->ddram[core->ac];
}

static void sim_core_set_address(struct sim_core *core, bool cgram, u8 address)
{
	core->in_cgram = cgram;
	core->ac = address;
	sim_core_fetch(core);
}

static void sim_core_store(struct sim_core *core, u8 address, u8 code)
{
	if (core->ddram[address] == code)
		return;

	core->ddram[address] = code;
	core->changes++;
	core->blanked += code == ' ';
}

static void sim_core_home(struct sim_core *core)
{
	core->shift = 0;
	sim_core_set_address(core, false, 0);
}

void sim_core_instruction(struct sim_core *core, u8 code)
{
	unsigned int i;

	core->instructions++;
	if (code & 0x80) {
		sim_core_set_address(core, false, code & 0x7f);
	} else if (code & 0x40) {
		sim_core_set_address(core, true, code & 0x3f);
	} else if (code & 0x20) {
		core->eight_bit = code & 0x10;
		core->two_lines = code & 0x08;
		core->tall = code & 0x04;
		core->syncs += core->eight_bit;
	} else if ((code & 0x18) == 0x18) {
		sim_core_shift_display(core, !(code & 0x04));
	} else if (code & 0x10) {
		sim_core_move_ac(core, code & 0x04);
		sim_core_fetch(core);
	} else if (code & 0x08) {
		core->blanked += core->display && !(code & 0x04);
		core->display = code & 0x04;
		core->underline = code & 0x02;
		core->blink = code & 0x01;
	} else if (code & 0x04) {
		core->increment = code & 0x02;
		core->follow = code & 0x01;
	} else if (code & 0x02) {
		sim_core_home(core);
	} else if (code) {
		core->clears++;
		core->increment = true;
		for (i = 0; i < sizeof(core->ddram); i++)
			sim_core_store(core, i, ' ');
		if (!core->clear_stays)
			sim_core_home(core);
	}
}

void sim_core_write(struct sim_core *core, u8 data)
{
	core->writes++;
	core->dr = data;
	if (core->in_cgram)
		core->cgram[core->ac] = data;
	else if (sim_core_has_address(core, core->ac))
		sim_core_store(core, core->ac, data);
	else
		core->strays++;

	if (core->follow && !core->in_cgram)
		sim_core_shift_display(core, core->increment);
	sim_core_move_ac(core, core->increment);
}

/* After a RAM read, move the address counter and reload the data register. */
void sim_core_read_done(struct sim_core *core)
{
	core->reads++;
	sim_core_move_ac(core, core->increment);
	sim_core_fetch(core);
}

/* The DDRAM address shown at @position of @line, or -1 if nothing is shown there. */
int sim_core_address_at(const struct sim_core *core, unsigned int line,
			unsigned int position)
{
	if (!core->display || core->dark || line >= sim_core_lines(core))
		return -1;
	return line * sim_core_line_pitch(core) +
	       (position + core->shift) % sim_core_line_size(core);
}
