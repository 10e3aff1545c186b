/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_PROPERTY_H
#define _AUXLCD_PROPERTY_H

#include <linux/device.h>
#include <linux/property.h>

/* *@value holds the default on entry. A default below @low makes the property required. */
static inline int auxlcd_property_number(struct device *dev, const char *name, u32 low, u32 high,
					 u32 *value)
{
	bool malformed = device_property_present(dev, name) &&
			 (device_property_count_u32(dev, name) != 1 ||
			  device_property_read_u32(dev, name, value));

	if (malformed || *value < low || *value > high)
		return dev_err_probe(dev, -EINVAL, "%s: must be a number from %u to %u\n",
				     name, low, high);
	return 0;
}

/* Read an optional string. Returns @fallback if it is absent, or "" if it is malformed. */
static inline const char *auxlcd_property_name(struct device *dev, const char *property,
					       const char *fallback)
{
	const char *name;

	if (!device_property_present(dev, property))
		return fallback;
	return device_property_read_string(dev, property, &name) ? "" : name;
}

/* Whether the string list @property has @name. */
static inline bool auxlcd_property_lists(struct device *dev, const char *property, const char *name)
{
	return device_property_match_string(dev, property, name) >= 0;
}

#endif
