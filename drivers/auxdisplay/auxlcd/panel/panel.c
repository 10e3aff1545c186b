// SPDX-License-Identifier: GPL-2.0-only
/* The panel hardware as a whole: supply, controllers, backlight and contrast. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../bus/delay.h"
#include "../chip/startup.h"
#include "../light/outputs.h"
#include "contrast.h"
#include "controller.h"
#include "panel.h"
#include "render.h"

/* Reset pulse: twice the ST703x's minimum */
#define AUXLCD_RESET_US		200

/**
 * struct auxlcd_panel - the hardware and its last known state
 * @dev: the device
 * @module: the type of controller, its waits and its glass
 * @bus: the bus
 * @controllers: the controllers on @bus
 * @render: their target images
 * @light: the display's backlight
 * @light_lines: the output of @light that is GPIO lines or a PWM
 * @contrast: the source of V0
 * @reset: the controller's reset line, or NULL
 * @vdd: the supply, or NULL
 * @on: the driver has enabled the supply
 * @settled: the power-on delay has elapsed since the last possible loss of power
 * @lines_known: the reset and bus lines are known to be at their idle levels
 * @bf_warned: the warning about a faulty busy flag has been logged
 */
struct auxlcd_panel {
	struct device *dev;
	struct auxlcd_module module;
	struct auxlcd_bus *bus;
	struct auxlcd_controller *controllers;
	struct auxlcd_render render;
	struct auxlcd_backlight *light;
	struct auxlcd_light_lines light_lines;
	struct auxlcd_contrast contrast;
	struct gpio_desc *reset;
	struct regulator *vdd;
	bool on;
	bool settled;
	bool lines_known;
	bool bf_warned;
};

/* A shutdown leaves the supply on. The regulator core would warn if that were released. */
static void auxlcd_panel_put_supply(void *data)
{
	struct auxlcd_panel *panel = data;

	if (!panel->on)
		regulator_put(panel->vdd);
}

static int auxlcd_panel_get_power(struct auxlcd_panel *panel, struct device *dev)
{
	panel->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(panel->reset))
		return dev_err_probe(dev, PTR_ERR(panel->reset),
				     "reset-gpios: must be a free output line\n");

	/* Without the property, the core would offer any regulator named "vdd". */
	if (!device_property_present(dev, "vdd-supply"))
		return 0;

	panel->vdd = regulator_get(dev, "vdd");
	if (IS_ERR(panel->vdd))
		return dev_err_probe(dev, PTR_ERR(panel->vdd),
				     "vdd-supply: must name a regulator\n");
	return devm_add_action_or_reset(dev, auxlcd_panel_put_supply, panel);
}

static int auxlcd_panel_get_lights(struct auxlcd_panel *panel, const struct auxlcd_model *model)
{
	struct auxlcd_backlight *light = panel->light;
	struct device *dev = panel->dev;
	int ret;

	ret = auxlcd_light_add_lines(light, dev, &panel->light_lines);
	if (!ret)
		ret = auxlcd_light_add_switch(light, dev, panel->bus);
	if (!ret)
		ret = auxlcd_light_add_external_leds(light, dev);
	if (!ret && IS_ENABLED(CONFIG_I2C))
		ret = auxlcd_light_add_led_driver(light, dev, panel->bus, model);
	return ret;
}

static void auxlcd_panel_set_timing(struct auxlcd_panel *panel, struct auxlcd_timing timing)
{
	panel->module.timing = timing;
	if (panel->bus->ops->set_settle)
		panel->bus->ops->set_settle(panel->bus, timing.settle_ns);
}

/* Claim the panel's resources, and add its outputs to @light. The result is device-managed. */
struct auxlcd_panel *auxlcd_panel_create(struct device *dev, const struct auxlcd_model *model,
					 const struct auxlcd_module *module, struct auxlcd_bus *bus,
					 struct auxlcd_backlight *light)
{
	struct auxlcd_panel *panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	struct auxlcd_controller *ctl;
	unsigned int i;
	int ret;

	ctl = devm_kcalloc(dev, bus->controllers, sizeof(*ctl), GFP_KERNEL);
	if (!panel || !ctl)
		return ERR_PTR(-ENOMEM);

	panel->dev = dev;
	panel->module = *module;
	panel->bus = bus;
	panel->controllers = ctl;
	panel->light = light;
	for (i = 0; i < bus->controllers; i++) {
		ctl[i].module = &panel->module;
		ctl[i].bus = bus;
		ctl[i].index = i;
	}
	auxlcd_panel_set_timing(panel, module->timing);

	ret = auxlcd_contrast_init(&panel->contrast, dev);
	if (!ret)
		ret = auxlcd_panel_get_lights(panel, model);
	if (!ret)
		ret = auxlcd_panel_get_power(panel, dev);
	return ret ? ERR_PTR(ret) : panel;
}

/* Have the next update set every line and level again. */
static void auxlcd_panel_invalidate(struct auxlcd_panel *panel)
{
	panel->lines_known = false;
	panel->contrast.valid = false;
	auxlcd_backlight_invalidate(panel->light);
}

/* Make the next update start with at least @recovery. Aborts any refresh in progress. */
static void auxlcd_panel_set_recovery(struct auxlcd_panel *panel, enum auxlcd_recovery recovery)
{
	unsigned int i;

	auxlcd_panel_invalidate(panel);
	for (i = 0; i < panel->bus->controllers; i++)
		auxlcd_controller_set_recovery(&panel->controllers[i], recovery);
}

/* Have the next update initialise the controllers, with the @delays that users ask for. */
void auxlcd_panel_reinit(struct auxlcd_panel *panel, const struct auxlcd_timing *delays)
{
	auxlcd_panel_set_timing(panel, auxlcd_chip_timing(panel->module.chip, &panel->bus->params,
							  delays));
	auxlcd_panel_set_recovery(panel, AUXLCD_RECOVERY_INIT);
}

int auxlcd_panel_on(struct auxlcd_panel *panel)
{
	int ret;

	if (panel->on)
		return 0;

	ret = panel->vdd ? regulator_enable(panel->vdd) : 0;
	if (ret)
		return ret;

	if (panel->reset)
		auxlcd_sleep_us(AUXLCD_RESET_US);
	panel->on = true;
	panel->settled = false;
	auxlcd_panel_set_recovery(panel, AUXLCD_RECOVERY_INIT);
	return 0;
}

bool auxlcd_panel_is_on(const struct auxlcd_panel *panel)
{
	return panel->on;
}

/* On older kernels, only the array call returns errors. */
static int auxlcd_panel_set_reset(struct auxlcd_panel *panel, unsigned long asserted)
{
	if (!panel->reset)
		return 0;
	return gpiod_set_array_value_cansleep(1, &panel->reset, NULL, &asserted);
}

/* Idle the bus lines if their state is unknown, and update the bus's backlight switch. */
static int auxlcd_panel_set_lines(struct auxlcd_panel *panel)
{
	struct auxlcd_bus *bus = panel->bus;
	int ret;

	if (!panel->lines_known && bus->ops->idle) {
		ret = bus->ops->idle(bus);
		if (ret)
			return ret;
	}
	return auxlcd_backlight_apply(panel->light, AUXLCD_LIGHT_ON_BUS);
}

/* Leave the bus as other software expects it. */
void auxlcd_panel_release(struct auxlcd_panel *panel)
{
	if (panel->bus->ops->release)
		panel->bus->ops->release(panel->bus);
}

/* The panel must be on. Its lines go low first: a high one would back-power it. */
void auxlcd_panel_off(struct auxlcd_panel *panel)
{
	unsigned int i;

	/* An OLED has no backlight to turn off, and a static text would burn in. */
	if (panel->module.chip->oled && panel->settled)
		for (i = 0; i < panel->bus->controllers; i++)
			auxlcd_controller_display_off(&panel->controllers[i]);

	auxlcd_panel_invalidate(panel);
	auxlcd_backlight_stop(panel->light);
	auxlcd_contrast_stop(&panel->contrast, panel->vdd);
	auxlcd_panel_set_lines(panel);
	auxlcd_panel_release(panel);
	panel->on = false;
	if (!panel->vdd)
		return;

	auxlcd_panel_set_reset(panel, true);
	regulator_disable(panel->vdd);
}

/* After a bus error, assume that the panel may have lost power. Returns @error. */
static int auxlcd_panel_bus_error(struct auxlcd_panel *panel, int error)
{
	panel->settled = false;
	auxlcd_panel_set_recovery(panel, AUXLCD_RECOVERY_RESYNC);
	return error;
}

/* Make @screen the target of auxlcd_panel_advance(). */
void auxlcd_panel_set_screen(struct auxlcd_panel *panel, const struct auxlcd_screen *screen)
{
	auxlcd_render(&panel->render, screen);
}

/* An external V0 changes at once; a controller's own follows with the next batch. */
int auxlcd_panel_set_contrast(struct auxlcd_panel *panel, u8 level)
{
	panel->render.images[0].contrast = level;
	return auxlcd_contrast_apply(&panel->contrast, level);
}

/* Make a powered panel ready for batches. */
int auxlcd_panel_prepare(struct auxlcd_panel *panel)
{
	int ret;

	if (panel->bus->was_reset) {
		panel->bus->was_reset = false;
		return auxlcd_panel_bus_error(panel, -ESTALE);
	}

	ret = panel->lines_known ? 0 : auxlcd_panel_set_reset(panel, false);
	if (!ret)
		ret = auxlcd_panel_set_lines(panel);
	if (ret)
		return auxlcd_panel_bus_error(panel, ret);

	if (!panel->settled)
		auxlcd_sleep_us(panel->module.timing.power_on_ms * USEC_PER_MSEC);
	panel->settled = true;
	panel->lines_known = true;
	return 0;
}

/* Advance each controller by one batch. Sets *@done once all match their target images. */
int auxlcd_panel_advance(struct auxlcd_panel *panel, bool *done)
{
	unsigned int i;
	int ret;

	*done = true;
	for (i = 0; i < panel->bus->controllers; i++) {
		struct auxlcd_controller *ctl = &panel->controllers[i];
		bool up_to_date;

		ret = auxlcd_controller_advance(ctl, &panel->render.images[i], &up_to_date);
		if (ret)
			return auxlcd_panel_bus_error(panel, ret);

		*done &= up_to_date;
		if (ctl->bf.failed && !panel->bf_warned) {
			dev_warn(panel->dev,
				 "busy flag does not work; using timed waits until it does\n");
			panel->bf_warned = true;
		}
	}
	return 0;
}

/* @may_blank: the refresh may turn the display off to resynchronise a controller. */
void auxlcd_panel_begin_refresh(struct auxlcd_panel *panel, bool may_blank)
{
	unsigned int i;

	auxlcd_panel_invalidate(panel);
	for (i = 0; i < panel->bus->controllers; i++)
		auxlcd_controller_begin_refresh(&panel->controllers[i], may_blank);
}

/* The first controller whose refresh is not finished, or NULL. */
static struct auxlcd_controller *auxlcd_panel_next_refresh(const struct auxlcd_panel *panel)
{
	unsigned int i;

	for (i = 0; panel->on && i < panel->bus->controllers; i++)
		if (panel->controllers[i].refresh != AUXLCD_REFRESH_NONE)
			return &panel->controllers[i];
	return NULL;
}

bool auxlcd_panel_refreshing(const struct auxlcd_panel *panel)
{
	return auxlcd_panel_next_refresh(panel);
}

/* Run one part of the refresh in progress. Before and after, advance the panel until done. */
int auxlcd_panel_refresh(struct auxlcd_panel *panel)
{
	int ret = auxlcd_controller_refresh(auxlcd_panel_next_refresh(panel));

	return ret ? auxlcd_panel_bus_error(panel, ret) : 0;
}

/* Show @screen from any state, without locking or sleeping. The panel is unusable after. */
void auxlcd_panel_panic(struct auxlcd_panel *panel, const struct auxlcd_screen *screen)
{
	struct auxlcd_bus *bus = panel->bus;
	bool done = false;

	if (!panel->on || !bus->ops->enter_panic || bus->ops->enter_panic(bus))
		return;

	auxlcd_backlight_panic(panel->light);
	auxlcd_spin_us(auxlcd_startup_max_busy_us(&panel->module.timing));
	if (!panel->settled)
		auxlcd_spin_us(panel->module.timing.power_on_ms * USEC_PER_MSEC);

	/* Reads may sleep, and logging takes a lock. */
	bus->readable = false;
	panel->bf_warned = true;

	/* The panic may have interrupted a render. */
	memset(&panel->render, 0, sizeof(panel->render));
	auxlcd_render(&panel->render, screen);
	auxlcd_panel_set_recovery(panel, AUXLCD_RECOVERY_INIT);
	while (!done)
		if (auxlcd_panel_advance(panel, &done))
			return;
}
