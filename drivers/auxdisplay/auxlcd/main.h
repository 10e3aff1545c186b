/* SPDX-License-Identifier: GPL-2.0-only */
/* The bus drivers. Each matches a model, builds its bus, and calls auxlcd_probe(). */
#ifndef _AUXLCD_MAIN_H
#define _AUXLCD_MAIN_H

#include <linux/mod_devicetable.h>

#include "lifecycle.h"

/* A node with any of these compatibles may be a platform device or an I2C client. */
extern const struct of_device_id auxlcd_of_match[];

/* These exist only with CONFIG_GPIOLIB. */
extern const struct attribute_group auxlcd_new_device_group;
int auxlcd_added_probe(struct device *dev);
void auxlcd_added_delete_all(void);

/* Each of these exists only if the kernel has its bus. */
int auxlcd_i2c_register(void);
void auxlcd_i2c_unregister(void);
int auxlcd_i2c_probe_port(struct device *dev, const struct auxlcd_model *model);
int auxlcd_spi_register(void);
void auxlcd_spi_unregister(void);

#endif
