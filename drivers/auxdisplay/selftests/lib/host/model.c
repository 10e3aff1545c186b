// SPDX-License-Identifier: GPL-2.0-only
#include "expected.h"
#include "model.h"

static const struct auxlcd_geometry shapes[] = {
	{ 16, 2, 40, 1 }, { 20, 4, 20, 1 }, { 16, 4, 16, 1 }, { 40, 2, 40, 1 },
	{ 40, 4, 40, 2 }, { 16, 1, 40, 1, true }, { 64, 1, 64, 1 }, { 1, 3, 39, 1 },
};

static const struct auxlcd_chip plain_chip;
static const struct auxlcd_module module = { &plain_chip, { .command_us = 60, .clear_us = 240 } };

static const enum auxlcd_encoding encodings[] = {
	AUXLCD_RAW, AUXLCD_UTF8, AUXLCD_UTF8, AUXLCD_LATIN1,
};

/* The bus is the first member of its model. */
static struct sim_core *core_on(struct auxlcd_bus *bus, unsigned int controller)
{
	return &((struct model *)bus)->cores[controller];
}

/* A glyph may change only under the cells that are to show the new one. */
static void check_vacated(const struct model *model, unsigned int controller, u8 row)
{
	const struct auxlcd_image *image = &model->render.images[controller];
	const struct sim_core *core = &model->cores[controller];
	unsigned int size = core->two_lines ? 40 : 80, i;

	if (!model->steady || core->two_lines != model->had_two_lines ||
	    !((core->cgram[core->ac] ^ row) & 0x1f))
		return;

	for (i = 0; i < 80; i++)
		assert(core->ddram[i / size * 0x40 + i % size] != core->ac / 8 ||
		       image->ddram[i] == core->ac / 8);
}

/* This and the next stand in for panel/busy-flag.c, which needs a clock. */
int auxlcd_bf_send(struct auxlcd_controller *ctl, const struct auxlcd_steps *steps)
{
	unsigned int controller = ctl->index;
	struct auxlcd_bus *bus = ctl->bus;
	struct sim_core *core = core_on(bus, controller);
	unsigned int i;

	assert(steps->count <= bus->params.max_steps);
	for (i = 0; i < steps->count; i++) {
		const struct auxlcd_step *step = &steps->step[i];

		if (step->kind == AUXLCD_STEP_DATA && core->in_cgram)
			check_vacated((struct model *)bus, controller, step->value);

		if (step->kind == AUXLCD_STEP_DATA)
			sim_core_write(core, step->value);
		else if (step->kind == AUXLCD_STEP_INSTRUCTION)
			sim_core_instruction(core, step->value);
		else if (!i && ((struct model *)bus)->out_of_phase)
			/* The first strobe may complete any instruction that ends in 3. */
			sim_core_instruction(core, core->instructions << 4 | 3);
	}
	return 0;
}

int auxlcd_bf_check_sync(struct auxlcd_controller *ctl)
{
	sim_core_instruction(core_on(ctl->bus, ctl->index), 0x85);
	ctl->bf.state = ctl->bus->readable ? AUXLCD_BF_UNTESTED : AUXLCD_BF_UNTRUSTED;
	return 0;
}

static int read_ram(struct auxlcd_bus *bus, unsigned int controller, bool rs, u8 *value)
{
	*value = core_on(bus, controller)->dr;
	sim_core_read_done(core_on(bus, controller));
	return 0;
}

static const struct auxlcd_bus_ops bus_ops = { .read = read_ram };

static bool holds(const struct sim_core *core, const struct auxlcd_image *image)
{
	unsigned int size = core->two_lines ? 40 : 80, i;

	for (i = 0; i < 80; i++)
		if (core->ddram[i / size * 0x40 + i % size] != image->ddram[i])
			return false;
	for (i = 0; i < 64; i++)
		if ((core->cgram[i] ^ image->cgram[i]) & 0x1f)
			return false;

	return image->function == (0x20 | core->two_lines << 3 | core->tall << 2) &&
	       image->control == (8 | core->display << 2 | core->underline << 1 | core->blink) &&
	       (image->address == AUXLCD_ANY ||
		(!core->in_cgram && image->address == (0x80 | core->ac))) &&
	       image->shift == core->shift % size &&
	       core->increment && !core->follow && !core->strays;
}

/*
 * The DDRAM byte of cell @i, and in @cgram the glyphs of its controller. Returns
 * NULL if the line mode has no such address.
 */
static const u8 *ddram_at(const struct model *model, unsigned int i, const u8 **cgram)
{
	const struct auxlcd_geometry *shape = &model->shown.geometry;
	unsigned int x = i % shape->columns, y = i / shape->columns, line = y % 2;
	const struct sim_core *core = model->cores;

	if (shape->split) {
		/* The whole row moves with a shift, in a ring of 40 cells. */
		x = (x + 80 - model->shown.shift) % 40;
		*cgram = core->cgram;
		if (x >= shape->columns)
			return NULL;

		line = x / (shape->columns / 2);
		x %= shape->columns / 2;
	} else if (shape->controllers > 1) {
		core += y / 2;
	} else {
		x += y / 2 * shape->stride;
	}

	*cgram = core->cgram;
	if (core->two_lines ? x >= 40 : line * 0x40 + x >= 80)
		return NULL;
	return &core->ddram[line * 0x40 + x];
}

/* Which of @forms the DDRAM @code shows; beyond their count if none. */
static unsigned int form_of(u8 code, const u8 *cgram, const struct auxlcd_forms *forms)
{
	unsigned int form, row;

	for (form = 0; form < forms->count && code < 8; form++) {
		const u8 *rows = auxlcd_charset_glyph(forms->glyph[form]);

		for (row = 0; row < 8 && (cgram[8 * code + row] & 0x1f) == rows[row];)
			row++;
		if (row == 8)
			return form;
	}
	return forms->count + (code != forms->code);
}

/* Whether the text may lack a glyph although the visible cells leave a slot unused. */
static bool slots_are_reserved(const struct model *model)
{
	const struct auxlcd_screen *screen = &model->shown;
	const u8 *cgram;
	unsigned int i;

	/* Cells beyond the last column take slots too. */
	if (screen->marquees || screen->extended)
		return true;
	/* The 5x10 font has no built-in glyphs. */
	if (model->cores->tall && !model->cores->two_lines)
		return true;

	for (i = 0; i < screen->geometry.columns * screen->geometry.rows; i++)
		if ((screen->cells[i] < ' ' || screen->cells[i] > 'z' ||
		     screen->cells[i] == '\\') && !ddram_at(model, i, &cgram))
			return true;
	return false;
}

/*
 * Each cell shows one of the forms that the driver lists for it. While one is wrong,
 * there is no slot that is free, or that is used only to save an accent.
 */
static bool glyphs_are_right(const struct model *model)
{
	const struct auxlcd_screen *screen = &model->shown;
	unsigned int count = screen->geometry.columns * screen->geometry.rows, form, i;
	unsigned int needed = screen->defined;
	struct auxlcd_forms forms;
	const u8 *code, *cgram;
	bool wrong = false;

	for (i = 0; i < 64; i++)
		if (screen->defined & 1 << i / 8 &&
		    model->render.images[0].cgram[i] != screen->glyphs[i])
			return false;

	for (i = 0; i < count; i++) {
		code = ddram_at(model, i, &cgram);
		if (!code)
			continue;

		auxlcd_charset_forms(screen->rom, screen->cells[i], &forms);
		form = form_of(*code, cgram, &forms);
		if (form > forms.count)
			return false;
		if (!forms.count && forms.code < 16 && model->render.slots[forms.code % 8])
			return false;

		if (*code < 16 && (!forms.count || forms.loss[forms.count] == AUXLCD_LOSS_WRONG))
			needed |= 1 << *code % 8;
		wrong |= forms.loss[form] == AUXLCD_LOSS_WRONG;
	}
	return !wrong || needed == 0xff || slots_are_reserved(model);
}

/*
 * Each cell shows a form that the font and the ROM charts allow. While one shows a
 * stand-in, there is no slot that is free.
 */
static bool glass_is_as_expected(const struct model *model)
{
	const struct auxlcd_screen *screen = &model->shown;
	unsigned int used = screen->defined, i;
	enum expected_match match;
	const u8 *code, *cgram;
	bool stand_in = false;

	for (i = 0; i < screen->geometry.columns * screen->geometry.rows; i++) {
		code = ddram_at(model, i, &cgram);
		if (!code)
			continue;

		match = expected_match(screen->rom, screen->cells[i], *code, cgram);
		if (match == EXPECTED_NO_MATCH)
			return false;
		stand_in |= match == EXPECTED_STAND_IN;
		if (*code < 16)
			used |= 1 << *code % 8;
	}
	return !stand_in || used == 0xff || slots_are_reserved(model);
}

static void model_show(struct model *model)
{
	unsigned int i;
	bool done;

	model->shown = model->screen;
	auxlcd_parser_show_partial(&model->parser, &model->shown);
	auxlcd_render(&model->render, &model->shown);
	for (i = 0; i < model->bus.controllers; i++)
		for (done = false; !done;)
			assert(!auxlcd_controller_advance(&model->controllers[i],
							  &model->render.images[i], &done));
}

bool model_flush(struct model *model)
{
	unsigned int i;

	model->steady = model->controllers->recovery == AUXLCD_RECOVERY_NONE;
	model->had_two_lines = model->cores->two_lines;
	model_show(model);
	model->steady = false;
	for (i = 0; i < model->bus.controllers; i++)
		if (!holds(&model->cores[i], &model->render.images[i]))
			return false;
	return glyphs_are_right(model) && glass_is_as_expected(model);
}

bool model_refresh(struct model *model, void (*between)(struct model *model))
{
	unsigned int i;

	/* Until the refresh, text may go astray. */
	model_show(model);
	model->cores[0].strays = 0;
	for (i = 0; i < model->bus.controllers; i++) {
		struct auxlcd_controller *ctl = &model->controllers[i];

		for (ctl->refresh = AUXLCD_REFRESH_CHECK; ctl->refresh;) {
			assert(!auxlcd_controller_refresh(ctl));
			model_show(model);
			if (between) {
				between(model);
				model_show(model);
			}
		}
	}
	return model_flush(model);
}

bool model_repair(struct model *model)
{
	return model_refresh(model, NULL);
}

void model_init(struct model *model, unsigned int variant)
{
	unsigned int i;

	memset(model, 0, sizeof(*model));
	auxlcd_screen_init(&model->screen, &shapes[variant % ARRAY_SIZE(shapes)]);
	model->out_of_phase = true;
	model->bus = (struct auxlcd_bus){
		.ops = &bus_ops,
		.params.max_steps = variant % 3 ? AUXLCD_MIN_STEPS + variant % 5 : AUXLCD_MAX_STEPS,
		.controllers = model->screen.geometry.controllers,
		.readable = variant & 8,
	};
	model->screen.encoding = encodings[variant >> 5 & 3];
	model->screen.autoscroll = variant & 0x80;
	model->screen.rom = variant / 7 % AUXLCD_ROMS;
	for (i = 0; i < AUXLCD_MAX_CONTROLLERS; i++) {
		sim_core_reset(&model->cores[i]);
		model->cores[i].clear_stays = variant & 16;
		model->controllers[i].module = &module;
		model->controllers[i].bus = &model->bus;
		model->controllers[i].index = i;
		auxlcd_controller_set_recovery(&model->controllers[i], AUXLCD_RECOVERY_INIT);
	}
	if (!model_flush(model))
		abort();
}

void model_feed(struct model *model, const void *bytes, size_t count)
{
	auxlcd_parser_feed(&model->parser, &model->screen, bytes, count);
}

bool model_same(const struct model *a, const struct model *b)
{
	return !memcmp(&a->screen, &b->screen, sizeof(a->screen));
}
