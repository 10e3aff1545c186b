// SPDX-License-Identifier: GPL-2.0-only
/* Transfers on I2C, within what the adapter can do. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "../property.h"
#include "serial.h"

#define AUXLCD_I2C_BYTE_BITS	9
/* An SMBus command byte and block: fits every known adapter, and takes 3 ms at 100 kHz. */
#define AUXLCD_I2C_MAX		33
/* A control byte and 16 characters. An AiP31068 has been seen to fail at 40 bytes. */
#define AUXLCD_I2C_NATIVE_MAX	17U

static u32 auxlcd_i2c_byte_ns(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	/* Behind a multiplexer, the clock is the parent bus's. */
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	/* These adapters ignore "clock-frequency", so their rate is unknown. */
	if (auxlcd_property_lists(&adapter->dev, "compatible", "i2c-gpio") ||
	    device_property_present(&adapter->dev, "mrvl,i2c-fast-mode"))
		return 0;

	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) || !hz)
		return 0;

	/* The adapter's clock divider may round the rate up by as much as an eighth. */
	return div_u64(AUXLCD_I2C_BYTE_BITS * (u64)NSEC_PER_SEC, max(hz, 1000U)) / 9 * 8;
}

static unsigned int auxlcd_i2c_max_length(struct i2c_adapter *adapter)
{
	const struct i2c_adapter_quirks *quirks = adapter->quirks;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C)) {
		if (quirks && quirks->max_write_len)
			return min_t(unsigned int, quirks->max_write_len, AUXLCD_I2C_MAX);
		return AUXLCD_I2C_MAX;
	}

	/* On the wire, an SMBus command is just the first byte. */
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		return 0;
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return AUXLCD_I2C_MAX;
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return 2;
	return 1;
}

static int auxlcd_i2c_write(struct auxlcd_serial *serial, unsigned int length)
{
	struct i2c_client *client = to_i2c_client(serial->dev);
	const u8 *bytes = serial->message;
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, bytes, length);
		if (ret < 0)
			return ret;
		return ret == length ? 0 : -EIO;
	}

	if (length == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (length == 2 &&
	    i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	return i2c_smbus_write_i2c_block_data(client, bytes[0], length - 1, bytes + 1);
}

static int auxlcd_i2c_read_reg(struct auxlcd_serial *serial, int reg)
{
	if (reg == AUXLCD_NO_REGISTER)
		return i2c_smbus_read_byte(to_i2c_client(serial->dev));
	return i2c_smbus_read_byte_data(to_i2c_client(serial->dev), reg);
}

static int auxlcd_i2c_write_reg(struct auxlcd_serial *serial, u8 reg, u8 value)
{
	return i2c_smbus_write_byte_data(to_i2c_client(serial->dev), reg, value);
}

static const struct auxlcd_serial_ops auxlcd_i2c_ops = {
	.write = auxlcd_i2c_write,
	.read_reg = auxlcd_i2c_read_reg,
	.write_reg = auxlcd_i2c_write_reg,
};

struct auxlcd_bus *auxlcd_i2c_create(struct device *dev, struct i2c_client *client,
				     const struct auxlcd_model *model)
{
	struct i2c_adapter *adapter = client->adapter;
	unsigned int max_length = auxlcd_i2c_max_length(adapter);
	struct auxlcd_serial *serial;

	if (!max_length)
		return dev_err_ptr_probe(dev, -EOPNOTSUPP,
					 "adapter %s supports neither I2C nor SMBus byte writes\n",
					 dev_name(&adapter->dev));

	serial = devm_kzalloc(dev, sizeof(*serial), GFP_KERNEL);
	if (!serial)
		return ERR_PTR(-ENOMEM);

	serial->message = devm_kmalloc(dev, max_length, GFP_KERNEL);
	serial->location = devm_kasprintf(dev, GFP_KERNEL, "address 0x%02x on %s", client->addr,
					  dev_name(&adapter->dev));
	if (!serial->message || !serial->location)
		return ERR_PTR(-ENOMEM);

	serial->ops = &auxlcd_i2c_ops;
	serial->dev = &client->dev;
	serial->adapter = adapter;
	serial->byte_ns = auxlcd_i2c_byte_ns(adapter);
	serial->max_length = max_length;
	/* The address and the control byte */
	serial->gap_bytes = 2;
	serial->can_read_port = i2c_check_functionality(adapter, I2C_FUNC_SMBUS_READ_BYTE);
	serial->can_use_registers = max_length > 1 &&
				    i2c_check_functionality(adapter, I2C_FUNC_SMBUS_BYTE_DATA);
	serial->single_byte = device_property_read_bool(dev, "i2c-single-byte");
	if (!model->chip->serial)
		return auxlcd_backpack_create(dev, serial, model->backpack);

	serial->max_length = min(max_length, AUXLCD_I2C_NATIVE_MAX);
	return auxlcd_native_create(dev, serial);
}
