// SPDX-License-Identifier: GPL-2.0-only
#include "model.h"

static const struct auxlcd_geometry shapes[] = {
	{ 16, 2, 40, 1 }, { 20, 4, 20, 1 }, { 16, 4, 16, 1 }, { 40, 2, 40, 1 },
	{ 40, 4, 40, 2 }, { 16, 1, 40, 1, true }, { 64, 1, 64, 1 }, { 1, 3, 39, 1 },
};

/* The controller that flush.c talks to */
static struct sim_core *core;
static bool readable;

int auxlcd_controller_sync(struct auxlcd_controller *ctl, u8 function)
{
	/* The first strobe may complete any instruction that ends in 3. */
	sim_core_instruction(core, core->instructions << 4 | 3);
	sim_core_instruction(core, function);
	return 0;
}

int auxlcd_controller_command(struct auxlcd_controller *ctl, u8 instruction)
{
	sim_core_instruction(core, instruction);
	return 0;
}

int auxlcd_controller_write(struct auxlcd_controller *ctl, u8 value)
{
	sim_core_write(core, value);
	return 0;
}

int auxlcd_controller_read(struct auxlcd_controller *ctl)
{
	u8 value = core->dr;

	sim_core_read_done(core);
	return value;
}

int auxlcd_controller_check(struct auxlcd_controller *ctl)
{
	sim_core_instruction(core, 0x85);
	return readable;
}

unsigned int auxlcd_controller_clear_cost(const struct auxlcd_controller *ctl)
{
	return 4;
}

static bool holds(const struct auxlcd_image *image)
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

/* Each glyph on the screen is in a slot, unless every slot has a better use. */
static bool glyphs_are_right(const struct model *model)
{
	const struct auxlcd_screen *screen = &model->shown;
	unsigned int count = screen->geometry.columns * screen->geometry.rows, i, slot;
	const struct auxlcd_char *glyph;
	unsigned int used = screen->defined;
	bool homeless = false;

	for (i = 0; i < count; i++) {
		u8 code = auxlcd_charset_lookup(model->render.rom, screen->cells[i], &glyph);

		if (!glyph && code < 16) {
			used |= 1 << code % 8;
			if (model->render.slots[code % 8])
				return false;
		}
		for (slot = 0; glyph && slot < 8 && model->render.slots[slot] != glyph;)
			slot++;
		if (glyph && slot < 8)
			used |= 1 << slot;
		homeless |= glyph && slot == 8;
	}
	for (i = 0; i < 64; i++)
		if (screen->defined & 1 << i / 8 &&
		    model->render.images[0].cgram[i] != screen->glyphs[i])
			return false;

	return !homeless || used == 0xff || (core->tall && !core->two_lines);
}

static bool model_run(struct model *model, typeof(auxlcd_flush) flush)
{
	unsigned int i;

	model->shown = model->screen;
	auxlcd_parser_peek(&model->parser, &model->shown);
	auxlcd_render(&model->render, &model->shown);
	readable = model->readable;
	for (i = 0; i < model->screen.geometry.controllers; i++) {
		core = &model->cores[i];
		if (flush(NULL, &model->known[i], &model->render.images[i]) ||
		    !holds(&model->render.images[i]))
			return false;
	}
	return glyphs_are_right(model);
}

void model_init(struct model *model, unsigned int variant)
{
	unsigned int i;

	memset(model, 0, sizeof(*model));
	auxlcd_screen_init(&model->screen, &shapes[variant % ARRAY_SIZE(shapes)]);
	model->readable = variant & 8;
	model->screen.utf8 = variant & 0x60;
	model->screen.autoscroll = variant & 0x80;
	model->render.rom = variant & 0x40 ? AUXLCD_ROM_A02 : AUXLCD_ROM_A00;
	for (i = 0; i < AUXLCD_MAX_CONTROLLERS; i++) {
		sim_core_reset(&model->cores[i]);
		model->cores[i].clear_stays = variant & 16;
	}
	if (!model_run(model, auxlcd_flush_start))
		abort();
}

void model_feed(struct model *model, const void *bytes, size_t count)
{
	auxlcd_parser_feed(&model->parser, &model->screen, bytes, count);
}

bool model_flush(struct model *model)
{
	return model_run(model, auxlcd_flush);
}

bool model_repair(struct model *model)
{
	return model_run(model, auxlcd_flush_repair);
}

bool model_same(const struct model *a, const struct model *b)
{
	return !memcmp(&a->screen, &b->screen, sizeof(a->screen));
}
