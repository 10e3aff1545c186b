/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_LIFECYCLE_H
#define _AUXLCD_LIFECYCLE_H

#include <linux/pm.h>

#include "chip/chips.h"

extern const struct dev_pm_ops auxlcd_pm_ops;

int auxlcd_bind(struct device *dev, const struct auxlcd_model *model);

#if IS_ENABLED(CONFIG_I2C)
int auxlcd_i2c_register(void);
void auxlcd_i2c_unregister(void);
#else
static inline int auxlcd_i2c_register(void) { return 0; }
static inline void auxlcd_i2c_unregister(void) { }
#endif

#if IS_ENABLED(CONFIG_SPI_MASTER)
int auxlcd_spi_register(void);
void auxlcd_spi_unregister(void);
#else
static inline int auxlcd_spi_register(void) { return 0; }
static inline void auxlcd_spi_unregister(void) { }
#endif

#endif
