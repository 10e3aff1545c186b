/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_PANEL_H
#define _AUXLCD_PANEL_H

#include <linux/types.h>

#include "../bus/bus.h"
#include "../chip/image.h"
#include "backlight.h"
#include "config.h"
#include "contrast.h"
#include "controller.h"

struct device;
struct gpio_desc;
struct regulator;

/**
 * enum auxlcd_power - how far the panel is up
 * @AUXLCD_POWER_OFF: we do not hold its supply on
 * @AUXLCD_POWER_RISING: we do, but it may have only just come
 * @AUXLCD_POWER_STEADY: the wait after power-on is over
 */
enum auxlcd_power {
	AUXLCD_POWER_OFF,
	AUXLCD_POWER_RISING,
	AUXLCD_POWER_STEADY,
};

/**
 * struct auxlcd_level - what was last given to the backlight or to V0
 * @value: the level
 * @error: why it could not be set, or 0
 */
struct auxlcd_level {
	u8 value;
	int error;
};

/**
 * struct auxlcd_panel - the hardware, and what is known to be on it
 * @dev: its device
 * @config: its description
 * @bus: the bus
 * @controllers: the chips on @bus
 * @backlight: the light
 * @contrast: the source of V0
 * @reset: the controller's reset line, or NULL
 * @vdd: the supply, or NULL
 * @power: its state
 * @light_level: what @backlight has
 * @contrast_level: what @contrast has
 * @outputs_stale: the lines and the levels may not be as we left them
 * @bf_warned: the log has said that a busy flag does not work
 */
struct auxlcd_panel {
	struct device *dev;
	struct auxlcd_config config;
	struct auxlcd_bus *bus;
	struct auxlcd_controller controllers[AUXLCD_MAX_CONTROLLERS];
	struct auxlcd_backlight backlight;
	struct auxlcd_contrast contrast;
	struct gpio_desc *reset;
	struct regulator *vdd;
	enum auxlcd_power power;
	struct auxlcd_level light_level;
	struct auxlcd_level contrast_level;
	bool outputs_stale;
	bool bf_warned;
};

int auxlcd_panel_init(struct auxlcd_panel *panel, struct device *dev,
		      const struct auxlcd_model *model);
int auxlcd_panel_on(struct auxlcd_panel *panel);
void auxlcd_panel_off(struct auxlcd_panel *panel);
void auxlcd_panel_set_recovery(struct auxlcd_panel *panel, enum auxlcd_recovery recovery);

int auxlcd_panel_prepare(struct auxlcd_panel *panel, u8 light, u8 contrast);
int auxlcd_panel_advance(struct auxlcd_panel *panel, const struct auxlcd_image *images,
			 bool *done);

void auxlcd_panel_begin_refresh(struct auxlcd_panel *panel);
bool auxlcd_panel_refreshing(const struct auxlcd_panel *panel);
int auxlcd_panel_refresh(struct auxlcd_panel *panel);

void auxlcd_panel_panic(struct auxlcd_panel *panel, const struct auxlcd_image *images);

#endif
