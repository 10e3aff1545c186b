// SPDX-License-Identifier: GPL-2.0-only
/*
 * Transfers on SPI. Where I2C has an address, an MCP23S17 takes an opcode. A controller
 * takes neither that nor a control byte, but has an RS line.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>
#include <linux/time64.h>

#include "../property.h"
#include "serial.h"

/* At hardware address 0 */
#define MCP23S17_WRITE		0x40
#define MCP23S17_READ		0x41

/* A byte then takes 2 us, enough for any E pulse. A faster clock would only add padding. */
#define AUXLCD_SPI_EXPANDER_HZ	4000000U
/* A byte then takes as long as an ST7036 needs to execute one, so no pauses are needed. */
#define AUXLCD_SPI_NATIVE_HZ	266000U

/* A row of 16 characters for the expander at that clock, with their padding */
#define AUXLCD_SPI_MAX		640

static int auxlcd_spi_write_expander(struct auxlcd_serial *serial, unsigned int length)
{
	u8 *opcode = serial->message - 1;

	*opcode = MCP23S17_WRITE;
	return spi_write(to_spi_device(serial->dev), opcode, 1 + length);
}

static int auxlcd_spi_read_reg(struct auxlcd_serial *serial, int reg)
{
	const u8 request[] = { MCP23S17_READ, reg };
	u8 value;

	return spi_write_then_read(to_spi_device(serial->dev), request, sizeof(request),
				   &value, 1) ?: value;
}

static int auxlcd_spi_write_reg(struct auxlcd_serial *serial, u8 reg, u8 value)
{
	const u8 request[] = { MCP23S17_WRITE, reg, value };

	return spi_write_then_read(to_spi_device(serial->dev), request, sizeof(request), NULL, 0);
}

static const struct auxlcd_serial_ops auxlcd_spi_expander_ops = {
	.write = auxlcd_spi_write_expander,
	.read_reg = auxlcd_spi_read_reg,
	.write_reg = auxlcd_spi_write_reg,
};

static int auxlcd_spi_write_native(struct auxlcd_serial *serial, unsigned int length)
{
	unsigned long rs = serial->message[0] == AUXLCD_CONTROL_DATA;
	int ret;

	/* On older kernels, only the array call returns errors. */
	ret = gpiod_set_array_value_cansleep(1, &serial->rs, NULL, &rs);
	if (ret)
		return ret;
	return spi_write(to_spi_device(serial->dev), serial->message + 1, length - 1);
}

static const struct auxlcd_serial_ops auxlcd_spi_native_ops = {
	.write = auxlcd_spi_write_native,
};

struct auxlcd_bus *auxlcd_spi_create(struct spi_device *spi, const struct auxlcd_model *model)
{
	u32 max_hz = model->chip->serial ? AUXLCD_SPI_NATIVE_HZ : AUXLCD_SPI_EXPANDER_HZ;
	struct device *dev = &spi->dev;
	struct auxlcd_serial *serial;
	u8 *buffer;
	int ret;

	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, max_hz);
	ret = spi_setup(spi);
	if (ret)
		return dev_err_ptr_probe(dev, ret,
					 "spi-max-frequency: the SPI controller rejects this setup\n");

	serial = devm_kzalloc(dev, sizeof(*serial), GFP_KERNEL);
	/* An allocation of its own, for DMA, with room for an opcode before the message */
	buffer = devm_kmalloc(dev, 1 + AUXLCD_SPI_MAX, GFP_KERNEL);
	if (!serial || !buffer)
		return ERR_PTR(-ENOMEM);

	/* spi-gpio runs as fast as its lines allow, so its rate is unknown. */
	if (!auxlcd_property_lists(&spi->controller->dev, "compatible", "spi-gpio"))
		serial->byte_ns = NSEC_PER_SEC / max(spi->max_speed_hz, 1000U) * BITS_PER_BYTE;

	serial->dev = dev;
	serial->location = dev_name(dev);
	serial->message = buffer + 1;
	serial->max_length = min_t(size_t, AUXLCD_SPI_MAX, spi_max_transfer_size(spi) - 1);
	serial->gap_bytes = 1;
	if (!model->chip->serial) {
		serial->ops = &auxlcd_spi_expander_ops;
		serial->can_use_registers = true;
		return auxlcd_backpack_create(dev, serial, model->backpack);
	}

	serial->ops = &auxlcd_spi_native_ops;
	serial->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(serial->rs))
		return dev_err_ptr_probe(dev, PTR_ERR(serial->rs),
					 "rs-gpios: must be a free output line\n");
	return auxlcd_native_create(dev, serial);
}
