/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_THROTTLE_H
#define _AUXLCD_THROTTLE_H

#include <linux/atomic.h>
#include <linux/types.h>

/**
 * struct auxlcd_throttle - a token bucket for background updates; zeroed is full
 * @refill_time: when the bucket is full again, as a ktime_t
 */
struct auxlcd_throttle {
	atomic64_t refill_time;
};

void auxlcd_throttle_charge(struct auxlcd_throttle *throttle, ktime_t start);
unsigned long auxlcd_throttle_delay(const struct auxlcd_throttle *throttle, unsigned long least);

#endif
