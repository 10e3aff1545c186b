// SPDX-License-Identifier: GPL-2.0-only
/* Depending on a device whose subsystem does not keep it bound for its consumers. */

#include <linux/device.h>

#include "supplier.h"

/*
 * From the probe of @dev: have the driver core unbind @dev before @supplier, which
 * @property names. Returns -EPROBE_DEFER unless @supplier has finished its probe,
 * since one that then fails frees what it has handed out and unbinds no consumer.
 *
 * The driver core has no function that tells whether a new link is in force.
 * device_is_bound() needs the supplier's lock, which its probe holds, and the
 * caller's reference would be stale by the time we got it. So read the two states.
 */
int auxlcd_supplier_link(struct device *dev, struct device *supplier, const char *property)
{
	struct device_link *link;

	if (READ_ONCE(supplier->links.status) != DL_DEV_DRIVER_BOUND)
		return dev_err_probe(dev, -EPROBE_DEFER, "%s: is not bound\n", property);

	link = device_link_add(dev, supplier, DL_FLAG_AUTOPROBE_CONSUMER);
	if (!link)
		return dev_err_probe(dev, -EINVAL, "%s: cannot be linked to\n", property);
	if (READ_ONCE(link->status) != DL_STATE_CONSUMER_PROBE)
		return dev_err_probe(dev, -EPROBE_DEFER, "%s: is being unbound\n", property);
	return 0;
}
