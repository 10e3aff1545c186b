/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's parser, screen, render and diff, on the simulator's core. */
#ifndef _AUXLCD_TEST_MODEL_H
#define _AUXLCD_TEST_MODEL_H

#include "auxlcd-sim/core.h"
#include "auxlcd/panel/controller.h"
#include "auxlcd/panel/render.h"
#include "auxlcd/text/parser.h"

struct model {
	struct auxlcd_bus bus;
	struct auxlcd_parser parser;
	struct auxlcd_screen screen;
	struct auxlcd_screen shown;
	struct auxlcd_render render;
	struct auxlcd_controller controllers[AUXLCD_MAX_CONTROLLERS];
	struct sim_core cores[AUXLCD_MAX_CONTROLLERS];
	bool out_of_phase;
	/* The driver knows what the controllers hold. */
	bool steady;
	/* Their line mode before this flush */
	bool had_two_lines;
};

/* Any @variant will do; its bits choose the shape, the settings and the quirks. */
void model_init(struct model *model, unsigned int variant);
void model_feed(struct model *model, const void *bytes, size_t count);

/* Each returns whether the controllers then hold the image, and that the text. */
bool model_flush(struct model *model);
bool model_repair(struct model *model);

/* A refresh, with @between called after each of its parts. */
bool model_refresh(struct model *model, void (*between)(struct model *model));

/* Whether two models have the same text, cursor, modes and users' glyphs. */
bool model_same(const struct model *a, const struct model *b);

#endif
