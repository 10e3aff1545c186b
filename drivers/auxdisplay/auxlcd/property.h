/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_PROPERTY_H
#define _AUXLCD_PROPERTY_H

#include <linux/property.h>

/* An optional property that names something. A malformed one gives "", which names nothing. */
static inline const char *auxlcd_property_name(struct device *dev, const char *property,
					       const char *fallback)
{
	const char *name;

	if (!device_property_present(dev, property))
		return fallback;
	return device_property_read_string(dev, property, &name) ? "" : name;
}

#endif
