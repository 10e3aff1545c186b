/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_LED_DRIVER_H
#define _AUXLCD_LED_DRIVER_H

#include <linux/types.h>

#include "../bus/bus.h"
#include "../model.h"
#include "colours.h"

struct auxlcd_light_type;
struct i2c_client;

/**
 * struct auxlcd_light_chip - a backlight's own chip, at a second I2C address
 * @type: its registers
 * @client: its client, or an ERR_PTR() if another driver has the address
 * @location: the address and the adapter, for the log
 * @valid: the chip is set up, and its channels are at @level
 * @level: the levels that were last written
 */
struct auxlcd_light_chip {
	const struct auxlcd_light_type *type;
	struct i2c_client *client;
	const char *location;
	bool valid;
	u8 level[AUXLCD_MAX_COLOURS];
};

/* Returns NULL if the display has no such chip, or an ERR_PTR(). Initialises @colours. */
struct auxlcd_light_chip *auxlcd_light_chip_get(struct device *dev, struct auxlcd_bus *bus,
						const struct auxlcd_model *model,
						struct auxlcd_colours *colours);
int auxlcd_light_chip_apply(struct auxlcd_light_chip *chip, const struct auxlcd_colours *colours);

#endif
