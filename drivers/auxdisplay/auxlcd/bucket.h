/* SPDX-License-Identifier: GPL-2.0-only */
/* A token bucket of time. Work is charged after it has run, so the bucket can go into debt. */
#ifndef _AUXLCD_BUCKET_H
#define _AUXLCD_BUCKET_H

#include <linux/atomic.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

/**
 * struct auxlcd_bucket_limits - the size and rate of a bucket
 * @share: the work may take 1/@share of the elapsed time
 * @burst_ns: the work that a full bucket allows
 * @max_debt_ns: work beyond @burst_ns that is still charged; any more is free
 */
struct auxlcd_bucket_limits {
	unsigned int share;
	s64 burst_ns;
	s64 max_debt_ns;
};

/**
 * struct auxlcd_bucket - a token bucket; zeroed is full
 * @full_at: when the bucket is full again, as a ktime_t
 */
struct auxlcd_bucket {
	atomic64_t full_at;
};

/* Charge @used_ns of work that began at @start. One thread at a time. */
static inline void auxlcd_bucket_charge(struct auxlcd_bucket *bucket,
					const struct auxlcd_bucket_limits *limits, ktime_t start,
					s64 used_ns)
{
	s64 refill_ns = max_t(s64, atomic64_read(&bucket->full_at) - start, 0);

	refill_ns = min(refill_ns + used_ns * limits->share,
			(limits->burst_ns + limits->max_debt_ns) * limits->share);
	atomic64_set(&bucket->full_at, start + refill_ns);
}

/* The time until the bucket is out of debt, or 0. Any context. */
static inline s64 auxlcd_bucket_wait_ns(const struct auxlcd_bucket *bucket,
					const struct auxlcd_bucket_limits *limits)
{
	s64 refill_ns = atomic64_read(&bucket->full_at) - ktime_get();

	return max_t(s64, refill_ns - limits->burst_ns * limits->share, 0);
}

#endif
