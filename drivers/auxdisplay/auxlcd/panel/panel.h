/* SPDX-License-Identifier: GPL-2.0-only */
/* While the display is running, only its update thread or a panic may call these. */
#ifndef _AUXLCD_PANEL_H
#define _AUXLCD_PANEL_H

#include "../bus/bus.h"
#include "../light/backlight.h"
#include "../text/screen.h"

struct auxlcd_panel *auxlcd_panel_create(struct device *dev, const struct auxlcd_model *model,
					 const struct auxlcd_module *module, struct auxlcd_bus *bus,
					 struct auxlcd_backlight *light);
int auxlcd_panel_on(struct auxlcd_panel *panel);
bool auxlcd_panel_is_on(const struct auxlcd_panel *panel);
void auxlcd_panel_off(struct auxlcd_panel *panel);
void auxlcd_panel_release(struct auxlcd_panel *panel);
void auxlcd_panel_reinit(struct auxlcd_panel *panel, const struct auxlcd_timing *delays);

void auxlcd_panel_set_screen(struct auxlcd_panel *panel, const struct auxlcd_screen *screen);
int auxlcd_panel_set_contrast(struct auxlcd_panel *panel, u8 level);
int auxlcd_panel_prepare(struct auxlcd_panel *panel);
int auxlcd_panel_advance(struct auxlcd_panel *panel, bool *done);

void auxlcd_panel_begin_refresh(struct auxlcd_panel *panel, bool may_blank);
bool auxlcd_panel_refreshing(const struct auxlcd_panel *panel);
int auxlcd_panel_refresh(struct auxlcd_panel *panel);

void auxlcd_panel_panic(struct auxlcd_panel *panel, const struct auxlcd_screen *screen);

#endif
