// SPDX-License-Identifier: GPL-2.0-only
/*
 * A 100 kHz I2C bus with a PCF8574 at 0x27, for the "i2c" child node. The
 * kernel's own gpio-pcf857x drives it.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>

#include "sim.h"

#define SIM_I2C_ADDRESS		0x27
#define SIM_I2C_BIT_US		10

/* The module's pin on each of P0-P7, for the two common boards. */
static const unsigned int sim_backpack_pins[2][8] = {
	{ SIM_RS, SIM_RW, SIM_E, SIM_LIGHT, BIT(4), BIT(5), BIT(6), BIT(7) },
	{ BIT(4), BIT(5), BIT(6), BIT(7), SIM_E, SIM_RW, SIM_RS, SIM_LIGHT },
};

static void sim_backpack_clock(unsigned int bits)
{
	usleep_range(bits * SIM_I2C_BIT_US, bits * SIM_I2C_BIT_US + 1);
}

static void sim_backpack_byte(struct sim_state *state, u8 *byte, bool read)
{
	const unsigned int *pins = sim_backpack_pins[state->data_first];
	unsigned int mask = 0, levels = 0, i;

	for (i = 0; i < 8; i++) {
		mask |= pins[i];
		if (*byte & BIT(i))
			levels |= pins[i];
	}
	if (!read) {
		/* It drives low, and only pulls high. */
		sim_panel_drive(state, mask, levels, ~levels);
		return;
	}

	levels = sim_panel_sample(state, mask);
	*byte = 0;
	for (i = 0; i < 8; i++)
		*byte |= !!(levels & pins[i]) << i;
}

static int sim_backpack_transfer(struct i2c_adapter *adapter,
				 struct i2c_msg *message, int count)
{
	struct sim_panel *panel = i2c_get_adapdata(adapter);
	bool answered;

	/* Start, address, a byte and stop. The pins change at the very end. */
	sim_backpack_clock(1 + 9 + 9 + 1);

	spin_lock_irq(&panel->lock);
	panel->state.transfers++;
	answered = message->addr == SIM_I2C_ADDRESS && !panel->state.unplugged;
	if (answered && message->len)
		sim_backpack_byte(&panel->state, message->buf,
				  message->flags & I2C_M_RD);
	spin_unlock_irq(&panel->lock);

	return answered ? 1 : -ENXIO;
}

static u32 sim_backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm sim_backpack_algorithm = {
	.master_xfer = sim_backpack_transfer,
	.functionality = sim_backpack_functionality,
};

static const struct i2c_adapter_quirks sim_backpack_quirks = {
	.max_num_msgs = 1,
	.max_read_len = 1,
	.max_write_len = 1,
};

int sim_backpack_add(struct sim_panel *panel)
{
	struct device_node *node __free(device_node) =
		of_get_child_by_name(dev_of_node(panel->dev), "i2c");
	struct i2c_adapter *adapter;

	if (!node)
		return 0;

	adapter = devm_kzalloc(panel->dev, sizeof(*adapter), GFP_KERNEL);
	if (!adapter)
		return -ENOMEM;

	strscpy(adapter->name, "auxlcd-sim");
	adapter->owner = THIS_MODULE;
	adapter->algo = &sim_backpack_algorithm;
	adapter->quirks = &sim_backpack_quirks;
	adapter->dev.parent = panel->dev;
	adapter->dev.of_node = node;
	i2c_set_adapdata(adapter, panel);
	return devm_i2c_add_adapter(panel->dev, adapter);
}
