/* SPDX-License-Identifier: GPL-2.0-only */
/* The core's interface to the bus drivers. */
#ifndef _AUXLCD_LIFECYCLE_H
#define _AUXLCD_LIFECYCLE_H

#include <linux/pm.h>

#include "bus/bus.h"

extern const struct dev_pm_ops auxlcd_pm_ops;

/* If @bus is an ERR_PTR(), returns its error. devres undoes the probe, so no remove is needed. */
int auxlcd_probe(struct device *dev, const struct auxlcd_model *model, struct auxlcd_bus *bus);

#endif
