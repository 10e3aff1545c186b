// SPDX-License-Identifier: GPL-2.0-only
/* Sends a queued message on I2C or SPI. */

#include "delay.h"
#include "serial.h"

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
