// SPDX-License-Identifier: GPL-2.0-only
/* The "state" file: the panel's text, chip state and counters, one item per line. */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/seq_file.h>

#include "sim.h"

static const char *const sim_violation_names[SIM_BAD_KINDS] = {
	[SIM_BAD_POWER_UP] = "power_up",
	[SIM_BAD_BUSY] = "busy",
	[SIM_BAD_CYCLE] = "cycle",
	[SIM_BAD_PULSE] = "pulse",
	[SIM_BAD_SETUP] = "setup",
	[SIM_BAD_HOLD] = "hold",
	[SIM_BAD_DATA_SETUP] = "data_setup",
	[SIM_BAD_DATA_HOLD] = "data_hold",
	[SIM_BAD_READ] = "read",
	[SIM_BAD_RESET] = "reset",
	[SIM_BAD_FUNCTION] = "function",
	[SIM_BAD_FOLLOWER] = "follower",
	[SIM_BAD_BOOSTER] = "booster",
	[SIM_BAD_CONTEXT] = "context",
};

/* The character code shown at (@x, @y). *@cursor is set if the cursor is shown there. */
static u8 sim_report_cell(const struct sim_state *state, unsigned int x,
			  unsigned int y, bool *cursor)
{
	const struct sim_core *core = &state->chips[0].core;
	unsigned int half = state->columns / 2;
	int address;

	if (state->split) {
		address = sim_core_address_at(core, x >= half, x >= half ? x - half : x);
	} else if (core->many_lines || state->chips[0].sheet->family == SIM_US2066) {
		address = sim_core_address_at(core, y, x);
	} else if (sim_panel_chips(state) == 2) {
		core = &state->chips[y / 2].core;
		address = sim_core_address_at(core, y & 1, x);
	} else {
		address = sim_core_address_at(core, y & 1, x + y / 2 * state->columns);
	}

	*cursor = address == core->ac && !core->in_cgram &&
		  (core->underline || core->blink);
	return address < 0 ? ' ' : core->ddram[address];
}

static void sim_report_rows(struct seq_file *file, const struct sim_state *state)
{
	unsigned int x, y, cursors = 0;
	int place = -1;
	bool cursor;

	for (y = 0; y < state->rows; y++) {
		u8 codes[SIM_MAX_COLUMNS];

		for (x = 0; x < state->columns; x++) {
			codes[x] = sim_report_cell(state, x, y, &cursor);
			if (cursor) {
				place = y * state->columns + x;
				cursors++;
			}
		}
		seq_printf(file, "row%u %*phN\n", y, x, codes);
	}
	seq_printf(file, "cursor %d\ncursors %u\n", place, cursors);
}

static void sim_report_chip(struct seq_file *file, const struct sim_chip *chip,
			    const char *tag)
{
	const struct sim_core *core = &chip->core;

	seq_printf(file, "ddram%s %64phN%64phN\ncgram%s %64phN\n", tag, core->ddram,
		   core->ddram + 64, tag, core->cgram);
	seq_printf(file, "shift%s %u\n", tag, core->shift % sim_core_line_size(core));
	seq_printf(file, "modes%s %c%c%c%c%c%c%c%c%c\n", tag,
		   core->display ? 'D' : 'd', core->underline ? 'C' : 'c',
		   core->blink ? 'B' : 'b', core->two_lines ? 'N' : 'n',
		   core->tall ? 'F' : 'f', core->increment ? 'I' : 'i',
		   core->follow ? 'S' : 's', core->eight_bit ? '8' : '4',
		   chip->nibble_pending ? '/' : '.');
}

static void sim_report_counters(struct seq_file *file, const struct sim_state *state)
{
	const struct sim_chip *a = &state->chips[0], *b = &state->chips[1];
	unsigned int total = a->core.strays + b->core.strays, i;

	if (total)
		seq_printf(file, "bad_address %u\n", total);
	for (i = 0; i < SIM_BAD_KINDS; i++) {
		unsigned int count = a->violations[i] + b->violations[i];

		if (count)
			seq_printf(file, "bad_%s %u\n", sim_violation_names[i], count);
		total += count;
	}
	seq_printf(file, "violations %u\nclashes %u\n", total, state->clashes);
	seq_printf(file, "edges %u\ntransfers %u\nrw_rises %u\nlight_edges %u\n",
		   state->edges, state->transfers, state->rw_rises, state->light_edges);
	seq_printf(file, "instructions %u\nsyncs %u\nclears %u\n",
		   a->core.instructions + b->core.instructions,
		   a->core.syncs + b->core.syncs, a->core.clears + b->core.clears);
	seq_printf(file, "writes %u\nreads %u\nblanked %u\n",
		   a->core.writes + b->core.writes, a->core.reads + b->core.reads,
		   a->core.blanked + b->core.blanked);
	seq_printf(file, "power_cuts %u\nfed %u\nrefuse %u\n", state->power_cuts,
		   state->back_powered, state->fault.requests_left);
	seq_printf(file, "changed_at %lld\nfault_at %lld\none_line_ns %lld\n",
		   max(a->changed_at, b->changed_at), state->fault.injected_at,
		   a->one_line_ns);
	seq_printf(file, "changed_after %u\n", a->changed_after);
	seq_printf(file, "longest_message %u\nstrangers %u\ni2c_reads %u\n",
		   state->bus.longest, state->bus.wrong_address, state->bus.reads);
	seq_printf(file, "i2c_busy_ns %lld\n", state->bus.busy_ns);
}

/* The backlight pin gates the PWM. Either one counts as fully on while it is unused. */
static unsigned int sim_report_light(const struct sim_state *state)
{
	bool used = (state->driven | state->levels) & SIM_LIGHT;
	bool high = state->levels & SIM_LIGHT;

	return used && high == state->light_low ? 0 : state->light_ppm;
}

static void sim_report_board(struct seq_file *file, const struct sim_state *state)
{
	const struct sim_st703x *st = &state->serial.st703x;
	const struct sim_us2066 *us = &state->serial.us2066;
	const struct sim_target *led = state->board.led;
	const struct sim_chip *chip = &state->chips[0];
	unsigned int i;

	seq_printf(file, "extended %u\nbooster %u\nst7032_contrast %u\ndrive_mv %u\n",
		   st->table, st->booster, st->contrast, sim_st703x_drive_mv(st));
	if (chip->sheet->family == SIM_WS0010)
		seq_printf(file, "font %u\n", chip->ws0010.font);
	if (chip->sheet->family == SIM_US2066)
		seq_printf(file, "font %u\noled_contrast %u\ncommand_set %u%u%u\n", us->rom,
			   us->contrast, us->is, us->re, us->sd);
	if (state->board.lcd == &sim_mcp23017) {
		unsigned int rgb = sim_mcp_rgb(state);

		seq_printf(file, "rgb %u%u%u\n", rgb & 1, rgb >> 1 & 1, rgb >> 2);
	}
	if (led) {
		seq_puts(file, "led");
		for (i = 0; i < led->channels; i++)
			seq_printf(file, " %u", led->level(state, i));
		seq_putc(file, '\n');
	}
	if (led && led->current_ua) {
		unsigned int total_ua = 0;

		for (i = 0; i < led->channels; i++)
			total_ua += led->current_ua(state, i);
		seq_printf(file, "led_ma %u\n", total_ua / 1000);
	}
}

static int sim_report_show(struct seq_file *file, void *unused)
{
	struct sim_panel *panel = file->private;
	const struct sim_state *state = &panel->state;

	spin_lock_irq(&panel->lock);

	sim_report_rows(file, state);
	sim_report_chip(file, &state->chips[0], "");
	if (sim_panel_chips(state) == 2)
		sim_report_chip(file, &state->chips[1], "2");
	sim_report_board(file, state);
	seq_printf(file, "light %u\nv0 %u\npowered %u\nlevels %u\npwms_on %u\n",
		   sim_report_light(state), state->v0_mv, state->powered,
		   state->levels & state->driven, state->pwms_on);
	sim_report_counters(file, state);

	spin_unlock_irq(&panel->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_report);

void sim_report_add(struct sim_panel *panel, struct dentry *dir)
{
	debugfs_create_file("state", 0444, dir, panel, &sim_report_fops);
}

/* Log the text and backlight at shutdown or panic, when no program can read "state". */
void sim_report_log(struct sim_panel *panel)
{
	const struct sim_state *state = &panel->state;
	char text[4 * (SIM_MAX_COLUMNS + 1)], *end = text;
	unsigned int violations = state->clashes, x, y;
	bool cursor;

	/* No locking: the system is going down, and a panic may have left the lock held. */
	if (!state->log_at_shutdown)
		return;

	for (y = 0; y < state->rows; y++) {
		for (x = 0; x < state->columns; x++)
			*end++ = sim_report_cell(state, x, y, &cursor);
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = '|';
	}
	end[-1] = '\0';

	for (x = 0; x < SIM_BAD_KINDS; x++)
		violations += state->chips[0].violations[x] + state->chips[1].violations[x];
	dev_warn(panel->dev, "glass [%s] light %u violations %u\n", text,
		 sim_report_light(state), violations);
}
