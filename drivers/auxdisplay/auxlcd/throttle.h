/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_THROTTLE_H
#define _AUXLCD_THROTTLE_H

#include "bucket.h"

void auxlcd_throttle_charge(struct auxlcd_bucket *bucket, ktime_t start);
unsigned long auxlcd_throttle_delay(const struct auxlcd_bucket *bucket, unsigned long least);

#endif
