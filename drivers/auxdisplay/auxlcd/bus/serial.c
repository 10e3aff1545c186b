// SPDX-License-Identifier: GPL-2.0-only
/* Chooses between I2C and SPI, and sends a queued message on either. */

#include <linux/device.h>
#include <linux/spi/spi.h>

#include "delay.h"
#include "serial.h"

bool auxlcd_serial_is_spi(struct device *dev)
{
	return IS_ENABLED(CONFIG_SPI_MASTER) && dev->bus == &spi_bus_type;
}

/* @expander: the chip at the other end is a port expander, not the controller itself. */
int auxlcd_serial_init(struct auxlcd_serial *serial, struct device *dev, bool expander)
{
	serial->bus.controllers = 1;
	/* The constant conditions drop the call to a file that is not built. */
	if (IS_ENABLED(CONFIG_SPI_MASTER) && auxlcd_serial_is_spi(dev))
		return auxlcd_spi_init(serial, dev, expander);
	if (IS_ENABLED(CONFIG_I2C))
		return auxlcd_i2c_init(serial, dev, expander);
	return dev_err_probe(dev, -EINVAL, "i2c-port: needs a kernel with CONFIG_I2C\n");
}

/* Send the queued bytes, if any, as one message. Then sleep for @wait_us. */
int auxlcd_serial_flush(struct auxlcd_serial *serial, u32 wait_us)
{
	unsigned int length = serial->length;
	int ret;

	if (length) {
		serial->length = 0;
		ret = serial->ops->write(serial, length);
		if (ret)
			return ret;
		serial->sent_at = ktime_get();
	}
	if (wait_us)
		auxlcd_sleep_us(wait_us);
	return 0;
}
