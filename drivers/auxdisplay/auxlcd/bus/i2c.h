/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_I2C_H
#define _AUXLCD_I2C_H

#include <linux/types.h>

#define AUXLCD_I2C_PORT		"auxlcd,i2c-port"

/**
 * struct auxlcd_i2c_port - driver data of an "auxlcd,i2c-port" client
 * @claimed: a display uses the client
 */
struct auxlcd_i2c_port {
	atomic_t claimed;
};

#endif
