// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LED drivers on the Grove, Waveshare and DFRobot modules. Distributions' kernels
 * lack Linux's drivers for most of them, and those do not restore a chip that has lost
 * power. The values are those of the modules' makers' libraries.
 *
 * No chip is ever read or reset, so writing its setup again at each refresh is invisible.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/limits.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../property.h"
#include "../bus/serial.h"
#include "led-driver.h"

/**
 * struct auxlcd_light_type - a chip, as a module uses it
 * @name: the value of the "backlight-chip" property
 * @channels: number of outputs in use
 * @mono: they all have the same colour; otherwise they are red, green and blue
 * @level_reg: each channel's level register
 * @max_code: the value of those registers for the highest level
 * @latch_reg: a register to write after the levels, or 0
 * @enable_reg: a register with two bits for each channel, of which the lower turns it
 *	on; or 0 if a level of 0 is dark already
 * @setup_count: entries in @setup
 * @setup: registers and the values that wake the chip
 */
struct auxlcd_light_type {
	const char *name;
	u8 channels;
	bool mono;
	u8 level_reg[AUXLCD_MAX_COLOURS];
	u8 max_code;
	u8 latch_reg;
	u8 enable_reg;
	u8 setup_count;
	u8 setup[4][2];
};

#define PCA9633_MODE1		0x00
#define PCA9633_MODE2		0x01
#define PCA9633_LEDOUT		0x08
#define  PCA9633_LEDOUT_PWM_0_2	0x2a

#define SN3193_SHUTDOWN		0x00
#define  SN3193_SHUTDOWN_ON	0x20
#define SN3193_MODE		0x02
#define SN3193_CURRENT		0x03
#define  SN3193_CURRENT_42_MA	0x00
#define  SN3193_CURRENT_10_MA	0x04
#define SN3193_OUTPUTS		0x1d

/* The current comes first: after a reset it is 42 mA. */
#define AUXLCD_SN3193(current_code, outputs)					\
	.mono = true, .level_reg = { 0x04, 0x05, 0x06 }, .max_code = 255,	\
	.latch_reg = 0x07, .setup_count = 4, .setup = {				\
		{ SN3193_CURRENT, current_code }, { SN3193_MODE, 0 },		\
		{ SN3193_OUTPUTS, outputs }, { SN3193_SHUTDOWN, SN3193_SHUTDOWN_ON } }

static const struct auxlcd_light_type auxlcd_light_types[] = {
	{
		/* Awake, open drain, and each output at its own PWM */
		"pca9633", 3, .level_reg = { 0x04, 0x03, 0x02 }, .max_code = 255,
		.setup_count = 3,
		.setup = { { PCA9633_MODE1, 0 }, { PCA9633_MODE2, 0 },
			   { PCA9633_LEDOUT, PCA9633_LEDOUT_PWM_0_2 } },
	},
	/* As DFRobot drives it, which is within Waveshare's limit too */
	{ "sn3193", 3, AUXLCD_SN3193(SN3193_CURRENT_10_MA, 0x07) },
	/* As Waveshare drives it */
	{ "sn3193-42ma", 1, AUXLCD_SN3193(SN3193_CURRENT_42_MA, 0x01) },
	/* The level is a current, in 192 steps, of which the lowest is not dark. */
	{ "sgm31323", 3, .level_reg = { 0x06, 0x07, 0x08 }, .max_code = 191, .enable_reg = 0x04 },
	{ "dfrobot-v2", 3, .level_reg = { 0x01, 0x02, 0x03 }, .max_code = 255 },
};

static const struct auxlcd_light_type *auxlcd_light_chip_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(auxlcd_light_types); i++)
		if (!strcmp(name, auxlcd_light_types[i].name))
			return &auxlcd_light_types[i];
	return NULL;
}

struct auxlcd_light_chip *auxlcd_light_chip_get(struct device *dev, struct auxlcd_bus *bus,
						const struct auxlcd_model *model,
						struct auxlcd_colours *colours)
{
	const char *name = auxlcd_property_name(dev, "backlight-chip", model->led_driver);
	u32 address = model->led_address;
	const struct auxlcd_light_type *type;
	struct auxlcd_light_chip *chip;

	if (!name)
		return NULL;

	type = auxlcd_light_chip_find(name);
	if (!bus->serial || !bus->serial->adapter || colours->count || !type)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "backlight-chip: must be a known chip, on I2C\n"));

	device_property_read_u32(dev, "backlight-address", &address);
	if (address < 0x08 || address > 0x77)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "backlight-address: must be from 0x08 to 0x77\n"));

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->location = devm_kasprintf(dev, GFP_KERNEL, "address 0x%02x on %s", address,
					dev_name(&bus->serial->adapter->dev));
	if (!chip->location)
		return ERR_PTR(-ENOMEM);

	/* If the address is taken, text still works; each write returns this error. */
	chip->client = devm_i2c_new_dummy_device(dev, bus->serial->adapter, address);
	chip->type = type;
	auxlcd_colours_init(colours, chip->type->channels, U8_MAX);
	colours->mono = chip->type->mono;
	return chip;
}

static int auxlcd_light_chip_write(struct auxlcd_light_chip *chip, u8 reg, u8 value)
{
	if (IS_ERR(chip->client))
		return PTR_ERR(chip->client);
	return i2c_smbus_write_byte_data(chip->client, reg, value);
}

/* Write the setup and the levels of @colours, unless the chip is known to have them. */
int auxlcd_light_chip_apply(struct auxlcd_light_chip *chip, const struct auxlcd_colours *colours)
{
	const struct auxlcd_light_type *type = chip->type;
	unsigned int i;
	u8 enabled = 0;
	int ret = 0;

	if (chip->valid && !memcmp(chip->level, colours->level, sizeof(chip->level)))
		return 0;

	/* Always with the setup: the chip may have lost power since the last write. */
	for (i = 0; i < type->setup_count && !ret; i++)
		ret = auxlcd_light_chip_write(chip, type->setup[i][0], type->setup[i][1]);

	for (i = 0; i < type->channels && !ret; i++) {
		chip->level[i] = colours->level[i];
		if (chip->level[i])
			enabled |= BIT(2 * i);
		ret = auxlcd_light_chip_write(chip, type->level_reg[i],
					      chip->level[i] * type->max_code / U8_MAX);
	}
	if (!ret && type->enable_reg)
		ret = auxlcd_light_chip_write(chip, type->enable_reg, enabled);
	if (!ret && type->latch_reg)
		ret = auxlcd_light_chip_write(chip, type->latch_reg, 0);

	chip->valid = !ret;
	return ret;
}
