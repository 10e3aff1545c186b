// SPDX-License-Identifier: GPL-2.0-only
/* The panel hardware as a whole: supply, controllers, backlight and contrast. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/time64.h>

#include "../bus/delay.h"
#include "../chip/startup.h"
#include "panel.h"

/* Reset pulse: twice the ST703x's minimum */
#define AUXLCD_RESET_US		200

void auxlcd_panel_set_delays(struct auxlcd_panel *panel, const struct auxlcd_delays *asked)
{
	const struct auxlcd_chip *chip = panel->config.model->chip;
	struct auxlcd_timing *timing = &panel->bus->params.timing;
	struct auxlcd_delays used;

	auxlcd_config_waits(chip, asked, &used);
	timing->command_us = used.command_us;
	timing->clear_us = used.clear_us;
	timing->bf_delay_us = chip->timing.bf_delay_us;
	panel->power_on_ms = used.power_on_ms;

	/* A clone this slow may also be slow to set BF. */
	if (used.command_us > chip->timing.command_us)
		timing->bf_delay_us = max(timing->bf_delay_us, used.command_us);
}

/* Claim the panel's resources, without waiting for the controller. */
int auxlcd_panel_init(struct auxlcd_panel *panel, struct device *dev,
		      const struct auxlcd_model *model, struct auxlcd_bus *bus)
{
	struct auxlcd_config *config = &panel->config;
	unsigned int i;
	int ret;

	panel->dev = dev;
	panel->bus = bus;
	ret = auxlcd_config_read(config, dev, model, panel->bus);
	if (ret)
		return ret;

	auxlcd_panel_set_delays(panel, &config->delays);
	panel->refresh_resync = config->refresh_resync;

	panel->controllers = devm_kcalloc(dev, panel->bus->controllers,
					  sizeof(*panel->controllers), GFP_KERNEL);
	if (!panel->controllers)
		return -ENOMEM;

	for (i = 0; i < panel->bus->controllers; i++) {
		panel->controllers[i].bus = panel->bus;
		panel->controllers[i].index = i;
	}

	ret = auxlcd_contrast_init(&panel->contrast, dev, config);
	if (ret)
		return ret;

	ret = auxlcd_backlight_init(&panel->backlight, dev, panel->bus, config);
	if (ret)
		return ret;

	panel->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(panel->reset))
		return dev_err_probe(dev, PTR_ERR(panel->reset),
				     "reset-gpios: must be a free output line\n");

	/* Without the property, the core would offer any regulator named "vdd". */
	if (device_property_present(dev, "vdd-supply"))
		panel->vdd = devm_regulator_get(dev, "vdd");
	if (IS_ERR(panel->vdd))
		return dev_err_probe(dev, PTR_ERR(panel->vdd),
				     "vdd-supply: must name a regulator\n");
	return 0;
}

/* Make the next update start with at least @recovery. Aborts any refresh in progress. */
void auxlcd_panel_set_recovery(struct auxlcd_panel *panel, enum auxlcd_recovery recovery)
{
	unsigned int i;

	panel->outputs_stale = true;
	for (i = 0; i < panel->bus->controllers; i++)
		auxlcd_controller_set_recovery(&panel->controllers[i], recovery);
}

int auxlcd_panel_on(struct auxlcd_panel *panel)
{
	int ret;

	if (panel->power != AUXLCD_POWER_OFF)
		return 0;

	if (panel->vdd) {
		ret = regulator_enable(panel->vdd);
		if (ret)
			return ret;
	}
	if (panel->reset)
		auxlcd_sleep_us(AUXLCD_RESET_US);
	panel->power = AUXLCD_POWER_RISING;
	auxlcd_panel_set_recovery(panel, AUXLCD_RECOVERY_INIT);
	return 0;
}

/* On older kernels, only the array call returns errors. */
static int auxlcd_panel_set_reset(struct auxlcd_panel *panel, unsigned long asserted)
{
	if (!panel->reset)
		return 0;
	return gpiod_set_array_value_cansleep(1, &panel->reset, NULL, &asserted);
}

/* Idle the bus lines if their state is unknown, and update the bus's backlight switch. */
static int auxlcd_panel_set_lines(struct auxlcd_panel *panel, u8 channels)
{
	struct auxlcd_bus *bus = panel->bus;
	int ret;

	if (panel->outputs_stale && bus->ops->idle) {
		ret = bus->ops->idle(bus);
		if (ret)
			return ret;
	}
	if (!bus->light_channels || (!panel->outputs_stale && channels == panel->bus_light))
		return 0;

	panel->bus_light = channels;
	return bus->ops->light(bus, channels);
}

/* Leave the bus as other software expects it. The next update must start with a recovery. */
void auxlcd_panel_release(struct auxlcd_panel *panel)
{
	if (panel->power != AUXLCD_POWER_OFF && panel->bus->ops->release)
		panel->bus->ops->release(panel->bus);
}

/* Drive the lines low first: a high line would back-power the unpowered panel. */
void auxlcd_panel_off(struct auxlcd_panel *panel)
{
	unsigned int i;

	if (panel->power == AUXLCD_POWER_OFF)
		return;

	/* An OLED has no backlight to turn off, and a static text would burn in. */
	if (panel->bus->params.chip->oled && panel->power == AUXLCD_POWER_STEADY)
		for (i = 0; i < panel->bus->controllers; i++)
			auxlcd_controller_display_off(&panel->controllers[i]);

	auxlcd_backlight_stop(&panel->backlight);
	auxlcd_contrast_stop(&panel->contrast, panel->vdd);
	panel->outputs_stale = true;
	auxlcd_panel_set_lines(panel, 0);
	auxlcd_panel_release(panel);
	panel->power = AUXLCD_POWER_OFF;
	if (!panel->vdd)
		return;

	auxlcd_panel_set_reset(panel, true);
	regulator_disable(panel->vdd);
}

/* After a bus error, assume that the panel may have lost power. Returns @error. */
static int auxlcd_panel_bus_error(struct auxlcd_panel *panel, int error)
{
	panel->power = AUXLCD_POWER_RISING;
	auxlcd_panel_set_recovery(panel, AUXLCD_RECOVERY_RESYNC);
	return error;
}

static bool auxlcd_panel_level_is_stale(const struct auxlcd_panel *panel,
					const struct auxlcd_level *level, u8 value)
{
	return panel->outputs_stale || level->error || level->value != value;
}

static void auxlcd_panel_set_levels(struct auxlcd_panel *panel, u8 light, u8 contrast)
{
	int ret;

	if (auxlcd_panel_level_is_stale(panel, &panel->light_level, light)) {
		panel->light_level.value = light;
		panel->light_level.error = auxlcd_backlight_apply(&panel->backlight, light);
	}

	if (auxlcd_panel_level_is_stale(panel, &panel->contrast_level, contrast)) {
		ret = auxlcd_contrast_apply(&panel->contrast, contrast);
		if (ret && !panel->contrast_level.error)
			dev_err_ratelimited(panel->dev, "cannot set the contrast: %pe\n",
					    ERR_PTR(ret));
		panel->contrast_level.value = contrast;
		panel->contrast_level.error = ret;
	}
}

/*
 * Prepare a powered panel for batches, and set the backlight and contrast. Failing
 * to set either level does not stop the text: the error is only recorded in the
 * struct auxlcd_level.
 */
int auxlcd_panel_prepare(struct auxlcd_panel *panel, u8 light, u8 contrast)
{
	u8 channels = auxlcd_backlight_channels(&panel->backlight, light);
	int ret = 0;

	if (READ_ONCE(panel->was_reset)) {
		WRITE_ONCE(panel->was_reset, false);
		auxlcd_panel_bus_error(panel, 0);
	}
	if (panel->outputs_stale && panel->backlight.chip)
		panel->backlight.chip->valid = false;

	if (panel->outputs_stale)
		ret = auxlcd_panel_set_reset(panel, false);
	if (!ret)
		ret = auxlcd_panel_set_lines(panel, channels);
	auxlcd_panel_set_levels(panel, light, contrast);
	if (ret)
		return auxlcd_panel_bus_error(panel, ret);

	if (panel->power == AUXLCD_POWER_RISING)
		auxlcd_sleep_us(panel->power_on_ms * USEC_PER_MSEC);
	panel->power = AUXLCD_POWER_STEADY;
	panel->outputs_stale = false;
	return 0;
}

/* Advance each controller by one batch. *@done: all match their targets in @images. */
int auxlcd_panel_advance(struct auxlcd_panel *panel, const struct auxlcd_image *images,
			 bool *done)
{
	unsigned int i;
	int ret;

	*done = true;
	for (i = 0; i < panel->bus->controllers; i++) {
		struct auxlcd_controller *ctl = &panel->controllers[i];
		bool up_to_date;

		ret = auxlcd_controller_advance(ctl, &images[i], &up_to_date);
		if (ret)
			return auxlcd_panel_bus_error(panel, ret);
		if (!up_to_date)
			*done = false;

		if (ctl->bf.failed && !panel->bf_warned) {
			dev_warn(panel->dev,
				 "busy flag does not work; using timed waits until it does\n");
			panel->bf_warned = true;
		}
	}
	return 0;
}

void auxlcd_panel_begin_refresh(struct auxlcd_panel *panel)
{
	unsigned int i;

	panel->outputs_stale = true;
	for (i = 0; i < panel->bus->controllers; i++)
		auxlcd_controller_begin_refresh(&panel->controllers[i],
						READ_ONCE(panel->refresh_resync));
}

bool auxlcd_panel_refreshing(const struct auxlcd_panel *panel)
{
	unsigned int i;

	if (panel->power == AUXLCD_POWER_OFF)
		return false;

	for (i = 0; i < panel->bus->controllers; i++)
		if (panel->controllers[i].refresh != AUXLCD_REFRESH_NONE)
			return true;
	return false;
}

/* Run one part of a refresh. Before and after, call auxlcd_panel_advance() until done. */
int auxlcd_panel_refresh(struct auxlcd_panel *panel)
{
	unsigned int i;
	int ret;

	for (i = 0; i < panel->bus->controllers; i++) {
		struct auxlcd_controller *ctl = &panel->controllers[i];

		if (ctl->refresh == AUXLCD_REFRESH_NONE)
			continue;

		ret = auxlcd_controller_refresh(ctl);
		if (ret)
			return auxlcd_panel_bus_error(panel, ret);
		break;
	}
	return 0;
}

/* Show @images from any state, without locking or sleeping. The panel is unusable after. */
void auxlcd_panel_panic(struct auxlcd_panel *panel, const struct auxlcd_image *images)
{
	struct auxlcd_bus *bus = panel->bus;
	bool done = false;

	if (panel->power == AUXLCD_POWER_OFF || !bus->ops->enter_panic ||
	    bus->ops->enter_panic(bus))
		return;

	auxlcd_backlight_panic(&panel->backlight);
	auxlcd_spin_us(auxlcd_startup_max_busy_us(&bus->params.timing));
	if (panel->power == AUXLCD_POWER_RISING)
		auxlcd_spin_us(panel->power_on_ms * USEC_PER_MSEC);

	/* Reads may sleep, and logging takes a lock. */
	bus->readable = false;
	panel->bf_warned = true;

	auxlcd_panel_set_recovery(panel, AUXLCD_RECOVERY_INIT);
	while (!done)
		if (auxlcd_panel_advance(panel, images, &done))
			return;
}
