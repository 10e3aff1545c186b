/* SPDX-License-Identifier: GPL-2.0-only */
/* Built into a copy of the driver that the simulator has to catch. */
#ifndef _AUXLCD_TEST_HASTY_H
#define _AUXLCD_TEST_HASTY_H

#include <linux/delay.h>

#define usleep_range(least, most)	usleep_range((least) * 3 / 4, (most) * 3 / 4)

#endif
