/* SPDX-License-Identifier: GPL-2.0-only */
/* Built into the GPIO bus of a copy of the driver that the simulator has to catch. */
#ifndef _AUXLCD_TEST_HASTY_H
#define _AUXLCD_TEST_HASTY_H

#include <linux/delay.h>
#include <linux/hrtimer.h>

/* A debug kernel spends 15 us more on each byte, which hides a small cut. */
#define ktime_add_us(time, us)		ktime_add_us(time, (us) / 4)
#define usleep_range(least, most)	usleep_range((least) / 4, (most) / 4)

#endif
