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

static void sim_core_move_ac(struct sim_core *core, bool up)
{
	u8 ac = core->ac;

	if (core->in_cgram)
		ac = (ac + (up ? 1 : -1)) & 0x3f;
	else if (up && ac == (core->two_lines ? 0x67 : 0x4f))
		ac = 0;
	else if (!up && !ac)
		ac = core->two_lines ? 0x67 : 0x4f;
	else if (core->two_lines && ac == (up ? 0x27 : 0x40))
		ac = up ? 0x40 : 0x27;
	else
		ac = (ac + (up ? 1 : -1)) & 0x7f;
	core->ac = ac;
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
	else if (core->two_lines ? (core->ac & 0x3f) < 0x28 : core->ac < 0x50)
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
	if (!core->display)
		return -1;
	if (core->two_lines)
		return line * 0x40 + (position + core->shift) % 40;
	return line ? -1 : (int)(position + core->shift) % 80;
}
