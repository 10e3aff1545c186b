// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LED driver ICs on the Grove, Waveshare and DFRobot modules. Distributions' kernels
 * have no driver for most of them, and Linux's drivers do not restore an IC that has lost
 * power. The register values come from the module makers' libraries.
 *
 * None is ever read or reset, so writing its setup again at each refresh is invisible.
 */

#include <linux/container_of.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "../bus/serial.h"
#include "../property.h"
#include "outputs.h"

/**
 * struct auxlcd_led_type - an LED driver, as a module uses it
 * @name: the value of the "backlight-chip" property
 * @channels: number of outputs in use
 * @mono: they all have the same colour; otherwise they are red, green and blue
 * @level_reg: each channel's level register
 * @max_code: the value of those registers for the highest level
 * @latch_reg: a register to write after the levels, or 0
 * @enable_reg: a register with two bits for each channel, of which the lower turns it
 *	on; or 0 if a level of 0 is dark already
 * @setup_count: entries in @setup
 * @setup: register and value pairs that initialise the LED driver
 */
struct auxlcd_led_type {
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

/**
 * struct auxlcd_led_driver - an LED driver, at a second I2C address of the module
 * @output: the common state
 * @channels: its channels
 * @type: its registers
 * @client: its client, or an ERR_PTR() if another kernel driver has the address
 */
struct auxlcd_led_driver {
	struct auxlcd_light_output output;
	struct auxlcd_light_channel channels[AUXLCD_MAX_COLOURS];
	const struct auxlcd_led_type *type;
	struct i2c_client *client;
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

static const struct auxlcd_led_type auxlcd_led_types[] = {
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
	{ }
};

static int auxlcd_led_driver_set(struct auxlcd_light_output *output)
{
	struct auxlcd_led_driver *led = container_of(output, struct auxlcd_led_driver, output);
	const struct auxlcd_led_type *type = led->type;
	int ret = PTR_ERR_OR_ZERO(led->client);
	unsigned int i;
	u8 enabled = 0;

	/* Always resend the setup: the LED driver may have lost power since the last write. */
	for (i = 0; i < type->setup_count && !ret; i++)
		ret = i2c_smbus_write_byte_data(led->client, type->setup[i][0], type->setup[i][1]);

	for (i = 0; i < type->channels && !ret; i++) {
		if (led->channels[i].level)
			enabled |= BIT(2 * i);
		ret = i2c_smbus_write_byte_data(led->client, type->level_reg[i],
						led->channels[i].level * type->max_code / U8_MAX);
	}
	if (!ret && type->enable_reg)
		ret = i2c_smbus_write_byte_data(led->client, type->enable_reg, enabled);
	if (!ret && type->latch_reg)
		ret = i2c_smbus_write_byte_data(led->client, type->latch_reg, 0);
	return ret;
}

static const struct auxlcd_light_ops auxlcd_led_driver_ops = {
	.set = auxlcd_led_driver_set,
	.stage = AUXLCD_LIGHT_AFTER_TEXT,
};

int auxlcd_light_add_led_driver(struct auxlcd_backlight *light, struct device *dev,
				struct auxlcd_bus *bus, const struct auxlcd_model *model)
{
	const char *name = auxlcd_property_name(dev, "backlight-chip", model->led_driver);
	struct i2c_adapter *adapter = bus->serial ? bus->serial->adapter : NULL;
	const struct auxlcd_led_type *type = auxlcd_led_types;
	u32 address = model->led_address;
	struct auxlcd_led_driver *led;

	if (!name)
		return 0;

	while (type->name && strcmp(name, type->name))
		type++;
	if (!adapter || light->colours || !type->name)
		return dev_err_probe(dev, -EINVAL,
				     "backlight-chip: needs a known name, I2C, and no other RGB backlight\n");

	device_property_read_u32(dev, "backlight-address", &address);
	if (address < 0x08 || address > 0x77)
		return dev_err_probe(dev, -EINVAL,
				     "backlight-address: must be from 0x08 to 0x77\n");

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	light->location = devm_kasprintf(dev, GFP_KERNEL, "address 0x%02x on %s", address,
					 dev_name(&adapter->dev));
	if (!led || !light->location)
		return -ENOMEM;

	/* If the address is taken, text still works; each update reports this error. */
	led->client = devm_i2c_new_dummy_device(dev, adapter, address);
	led->type = type;
	led->output.mono = type->mono;
	auxlcd_backlight_add(light, &led->output, &auxlcd_led_driver_ops, led->channels,
			     type->channels, U8_MAX);
	light->colours = &led->output;
	return 0;
}
