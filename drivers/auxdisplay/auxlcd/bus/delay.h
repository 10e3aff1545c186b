/* SPDX-License-Identifier: GPL-2.0-only */
/* Waits that are never shorter than asked for. */
#ifndef _AUXLCD_DELAY_H
#define _AUXLCD_DELAY_H

#include <linux/delay.h>
#include <linux/math.h>
#include <linux/time64.h>

/*
 * A 32-bit Arm board may time delays with a 1 MHz counter. Rounding and a partly
 * elapsed tick can then each shorten a delay by up to a microsecond.
 */
static inline void auxlcd_spin_ns(unsigned int ns)
{
	if (!ns)
		return;
	if (IS_ENABLED(CONFIG_ARM))
		udelay(DIV_ROUND_UP(ns, NSEC_PER_USEC) + 2);
	else
		ndelay(ns);
}

/* Only for a panic, when nothing can sleep. */
static inline void auxlcd_spin_us(unsigned int us)
{
	mdelay(us / 1000);
	udelay(us % 1000 + 2);
}

/*
 * Keep the slack small, since it adds to every byte. msleep() is unsuitable even for
 * long waits: it returns early if jiffies is lagging when it is called.
 */
static inline void auxlcd_sleep_us(unsigned int us)
{
	usleep_range(us, us + us / 64);
}

#endif
