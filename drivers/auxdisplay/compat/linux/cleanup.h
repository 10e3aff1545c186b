/* SPDX-License-Identifier: GPL-2.0-only */
/* Fallback for kernels without this header: guard() and scoped_guard(), for mutexes only. */
#ifndef _AUXLCD_COMPAT_CLEANUP_H
#define _AUXLCD_COMPAT_CLEANUP_H

#include <linux/compiler.h>
#include <linux/mutex.h>
#include <linux/types.h>

/* A guard is a declaration, and may follow statements. */
#pragma GCC diagnostic ignored "-Wdeclaration-after-statement"

struct auxlcd_guard {
	struct mutex *lock;	/* held until the guard goes out of scope */
	bool passed;
};

static inline struct auxlcd_guard auxlcd_hold_mutex(struct mutex *lock)
{
	mutex_lock(lock);
	return (struct auxlcd_guard){ .lock = lock };
}

static inline void auxlcd_drop_mutex(struct auxlcd_guard *held)
{
	mutex_unlock(held->lock);
}

/* The cleanup attribute unlocks when the variable goes out of scope. */
#define auxlcd_named_guard(kind, name)						\
	struct auxlcd_guard name __maybe_unused					\
		__attribute__((__cleanup__(auxlcd_drop_##kind))) = auxlcd_hold_##kind

#define guard(kind) auxlcd_named_guard(kind, __UNIQUE_ID(held))

#define scoped_guard(kind, lock)						\
	for (auxlcd_named_guard(kind, __held)(lock); !__held.passed; __held.passed = true)

#endif
