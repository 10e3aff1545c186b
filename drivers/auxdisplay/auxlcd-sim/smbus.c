// SPDX-License-Identifier: GPL-2.0-only
/* SMBus-only mode for the adapters, which limits the transaction types on offer. */

#include <linux/string.h>
#include <linux/unaligned.h>

#include "i2c.h"
#include "sim.h"

#define SIM_SMBUS_BASIC		(I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA)

static enum sim_smbus sim_smbus_mode(struct i2c_adapter *adapter)
{
	struct sim_panel *panel = i2c_get_adapdata(adapter);

	return READ_ONCE(panel->state.bus.smbus);
}

u32 sim_smbus_functionality(struct i2c_adapter *adapter)
{
	switch (sim_smbus_mode(adapter)) {
	case SIM_SMBUS_BLOCKS:
		return SIM_SMBUS_BASIC | I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_WORD_DATA |
		       I2C_FUNC_SMBUS_I2C_BLOCK;
	case SIM_SMBUS_BYTES:
		return SIM_SMBUS_BASIC;
	default:
		return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	}
}

static bool sim_smbus_supports(enum sim_smbus mode, int size)
{
	if (size == I2C_SMBUS_BYTE || size == I2C_SMBUS_BYTE_DATA)
		return mode != SIM_SMBUS_OFF;
	if (size == I2C_SMBUS_QUICK || size == I2C_SMBUS_WORD_DATA ||
	    size == I2C_SMBUS_I2C_BLOCK_DATA)
		return mode == SIM_SMBUS_BLOCKS;
	return false;
}

/* Write @command, if there is one; then write or read @length more @bytes. */
static int sim_smbus_exchange(struct i2c_adapter *adapter, u16 address, bool read,
			      const u8 *command, u8 *bytes, unsigned int length)
{
	u8 out[1 + I2C_SMBUS_BLOCK_MAX];
	struct i2c_msg messages[] = {
		{ .addr = address, .buf = out },
		{ .addr = address, .flags = I2C_M_RD, .buf = bytes, .len = length },
	};
	int first = read && !command, count = 1 + (read && command), ret;

	if (length > I2C_SMBUS_BLOCK_MAX)
		return -EINVAL;

	if (command)
		out[messages[0].len++] = *command;
	if (!read && length) {
		memcpy(out + messages[0].len, bytes, length);
		messages[0].len += length;
	}

	ret = sim_i2c_send(adapter, messages + first, count);
	if (ret < 0)
		return ret;
	return ret == count ? 0 : -EIO;
}

static int sim_smbus_word(struct i2c_adapter *adapter, u16 address, bool read, u8 command,
			  u16 *word)
{
	u8 bytes[2];
	int ret;

	put_unaligned_le16(read ? 0 : *word, bytes);
	ret = sim_smbus_exchange(adapter, address, read, &command, bytes, sizeof(bytes));
	if (ret)
		return ret;

	*word = get_unaligned_le16(bytes);
	return 0;
}

/* On -EOPNOTSUPP the I2C core emulates SMBus over I2C, which fails in SMBus-only mode. */
int sim_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
		       char direction, u8 command, int size, union i2c_smbus_data *data)
{
	bool read = direction == I2C_SMBUS_READ;

	if (!sim_smbus_supports(sim_smbus_mode(adapter), size))
		return -EOPNOTSUPP;

	switch (size) {
	case I2C_SMBUS_QUICK:
		return sim_smbus_exchange(adapter, address, read, NULL, NULL, 0);
	case I2C_SMBUS_BYTE:
		return sim_smbus_exchange(adapter, address, read, NULL,
					  read ? &data->byte : &command, 1);
	case I2C_SMBUS_BYTE_DATA:
		return sim_smbus_exchange(adapter, address, read, &command, &data->byte, 1);
	case I2C_SMBUS_WORD_DATA:
		return sim_smbus_word(adapter, address, read, command, &data->word);
	default:
		return sim_smbus_exchange(adapter, address, read, &command, data->block + 1,
					  data->block[0]);
	}
}
