/* SPDX-License-Identifier: GPL-2.0-only */
/* The core's interface to the bus drivers. */
#ifndef _AUXLCD_LIFECYCLE_H
#define _AUXLCD_LIFECYCLE_H

#include <linux/pm.h>

#include "bus/bus.h"

extern const struct dev_pm_ops auxlcd_pm_ops;

/* @bus may be an ERR_PTR(), whose error is then returned. There is no remove callback. */
int auxlcd_probe(struct device *dev, const struct auxlcd_model *model, struct auxlcd_bus *bus);

#endif
