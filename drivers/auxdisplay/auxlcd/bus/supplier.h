/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_SUPPLIER_H
#define _AUXLCD_SUPPLIER_H

struct device;

int auxlcd_supplier_link(struct device *dev, struct device *supplier, const char *property);

#endif
