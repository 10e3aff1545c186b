/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_PANEL_H
#define _AUXLCD_PANEL_H

#include <linux/types.h>

#include "../bus/bus.h"
#include "../chip/image.h"
#include "../light/backlight.h"
#include "../config.h"
#include "contrast.h"
#include "controller.h"

struct device;
struct gpio_desc;
struct regulator;

/**
 * enum auxlcd_power - the panel's power state
 * @AUXLCD_POWER_OFF: the driver has not enabled the supply
 * @AUXLCD_POWER_RISING: the supply is enabled, but the power-on delay is still to come
 * @AUXLCD_POWER_STEADY: the power-on delay has elapsed
 */
enum auxlcd_power {
	AUXLCD_POWER_OFF,
	AUXLCD_POWER_RISING,
	AUXLCD_POWER_STEADY,
};

/**
 * struct auxlcd_level - the backlight or contrast level that was last applied
 * @value: the level
 * @error: the error from applying @value, or 0
 */
struct auxlcd_level {
	u8 value;
	int error;
};

/**
 * struct auxlcd_panel - the hardware and its last known state
 * @dev: the device
 * @config: the device properties
 * @bus: the bus
 * @controllers: the chips on @bus
 * @backlight: the backlight's outputs
 * @contrast: the source of V0
 * @reset: the controller's reset line, or NULL
 * @vdd: the supply, or NULL
 * @power: the power state
 * @power_on_ms: the power-on delay in use
 * @bus_light: the backlight channels that @bus has lit
 * @was_reset: a read of the keys has failed, so the board may have lost power; needs no lock
 * @refresh_resync: a refresh may blank the display to resynchronise; needs no lock
 * @outputs_stale: the state of the lines and levels is unknown, so all must be set again
 * @bf_warned: the warning about a faulty busy flag has been logged
 * @light_level: the level last applied to @backlight
 * @contrast_level: the level last applied to @contrast
 */
struct auxlcd_panel {
	struct device *dev;
	struct auxlcd_config config;
	struct auxlcd_bus *bus;
	struct auxlcd_controller *controllers;
	struct auxlcd_backlight backlight;
	struct auxlcd_contrast contrast;
	struct gpio_desc *reset;
	struct regulator *vdd;
	enum auxlcd_power power;
	u32 power_on_ms;
	u8 bus_light;
	bool was_reset;
	bool refresh_resync;
	bool outputs_stale;
	bool bf_warned;
	struct auxlcd_level light_level;
	struct auxlcd_level contrast_level;
};

int auxlcd_panel_init(struct auxlcd_panel *panel, struct device *dev,
		      const struct auxlcd_model *model, struct auxlcd_bus *bus);
int auxlcd_panel_on(struct auxlcd_panel *panel);
void auxlcd_panel_off(struct auxlcd_panel *panel);
void auxlcd_panel_release(struct auxlcd_panel *panel);
void auxlcd_panel_set_delays(struct auxlcd_panel *panel, const struct auxlcd_delays *asked);
void auxlcd_panel_set_recovery(struct auxlcd_panel *panel, enum auxlcd_recovery recovery);

int auxlcd_panel_prepare(struct auxlcd_panel *panel, u8 light, u8 contrast);
int auxlcd_panel_advance(struct auxlcd_panel *panel, const struct auxlcd_image *images,
			 bool *done);

void auxlcd_panel_begin_refresh(struct auxlcd_panel *panel);
bool auxlcd_panel_refreshing(const struct auxlcd_panel *panel);
int auxlcd_panel_refresh(struct auxlcd_panel *panel);

void auxlcd_panel_panic(struct auxlcd_panel *panel, const struct auxlcd_image *images);

#endif
