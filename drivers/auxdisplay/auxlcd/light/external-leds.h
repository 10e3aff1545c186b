/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_EXTERNAL_LEDS_H
#define _AUXLCD_EXTERNAL_LEDS_H

struct auxlcd_leds;
struct device;

/* Returns NULL if the node has no "leds", or an ERR_PTR(). */
struct auxlcd_leds *auxlcd_leds_get(struct device *dev);
int auxlcd_leds_set(struct auxlcd_leds *leds, unsigned int luminance, unsigned int full);

#endif
