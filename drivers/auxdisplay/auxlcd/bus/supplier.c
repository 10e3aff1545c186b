// SPDX-License-Identifier: GPL-2.0-only
/* Device links to suppliers whose subsystems do not create one for their consumers. */

#include <linux/device.h>
#include <linux/property.h>

#include "supplier.h"

/*
 * Call from @dev's probe, to have the driver core unbind @dev before @supplier,
 * which @property references. Returns -EPROBE_DEFER until @supplier's probe has
 * finished: a probe that fails frees its resources without unbinding consumers.
 *
 * The driver core has no function that tells whether a new link is active.
 * device_is_bound() needs the supplier's device lock, which is held during the
 * supplier's probe; by the time the lock was free, the caller's reference could be
 * stale. So read the two status fields directly.
 */
int auxlcd_supplier_link(struct device *dev, struct device *supplier, const char *property)
{
	/* With no node, a display would come back without its size. User space binds it again. */
	u32 flags = dev_fwnode(dev) ? DL_FLAG_AUTOPROBE_CONSUMER : DL_FLAG_AUTOREMOVE_CONSUMER;
	struct device_link *link;

	if (READ_ONCE(supplier->links.status) != DL_DEV_DRIVER_BOUND)
		return dev_err_probe(dev, -EPROBE_DEFER, "%s: its driver is not bound yet\n",
				     property);

	link = device_link_add(dev, supplier, flags);
	if (!link)
		return dev_err_probe(dev, -EINVAL, "%s: cannot add a device link\n", property);
	if (READ_ONCE(link->status) != DL_STATE_CONSUMER_PROBE)
		return dev_err_probe(dev, -EPROBE_DEFER, "%s: its driver is being unbound\n",
				     property);
	return 0;
}
