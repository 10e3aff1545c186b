// SPDX-License-Identifier: GPL-2.0-only
/* A display's memory and thread, which last while the device is bound or a file is open. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/limits.h>
#include <linux/slab.h>

#include "display.h"

static void auxlcd_release(struct kref *kref)
{
	struct auxlcd *lcd = container_of(kref, struct auxlcd, kref);

	auxlcd_update_destroy(lcd);
	mutex_destroy(&lcd->panel_lock);
	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

void auxlcd_put(struct auxlcd *lcd)
{
	kref_put(&lcd->kref, auxlcd_release);
}

static void auxlcd_drop(void *lcd)
{
	auxlcd_put(lcd);
}

/* Claim @dev's resources and create a blank display. The panel is not powered on yet. */
struct auxlcd *auxlcd_create(struct device *dev, const struct auxlcd_model *model,
			     struct auxlcd_bus *bus)
{
	const struct auxlcd_config *config;
	struct auxlcd *lcd;
	int ret;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	lcd->dev = dev;
	kref_init(&lcd->kref);
	mutex_init(&lcd->lock);
	mutex_init(&lcd->panel_lock);
	ret = devm_add_action_or_reset(dev, auxlcd_drop, lcd);
	if (ret)
		return ERR_PTR(ret);

	ret = auxlcd_panel_init(&lcd->panel, dev, model, bus);
	if (ret)
		return ERR_PTR(ret);

	config = &lcd->panel.config;
	auxlcd_screen_init(&lcd->screen, &config->geometry);
	lcd->screen.encoding = config->rom_known ? AUXLCD_UTF8 : AUXLCD_RAW;
	lcd->screen.rom = config->rom;
	lcd->delays = config->delays;
	lcd->i2c_single_byte = bus->serial && bus->serial->single_byte;
	lcd->contrast = config->contrast;
	lcd->light.level = config->brightness;
	lcd->light.on_level = config->brightness ?: U8_MAX;

	ret = auxlcd_update_create(lcd);
	if (ret)
		return ERR_PTR(ret);

	return lcd;
}
