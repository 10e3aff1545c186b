/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_BUSY_FLAG_H
#define _AUXLCD_BUSY_FLAG_H

#include <linux/types.h>

#include "../bus/bus.h"

/**
 * enum auxlcd_bf_state - how far a controller's answers can be believed
 * @AUXLCD_BF_UNUSABLE: it cannot be read, or has answered wrongly
 * @AUXLCD_BF_UNTESTED: it is in step, and told its address
 * @AUXLCD_BF_WORKING: since then its busy flag has been high, so is not stuck low
 */
enum auxlcd_bf_state {
	AUXLCD_BF_UNUSABLE,
	AUXLCD_BF_UNTESTED,
	AUXLCD_BF_WORKING,
};

/**
 * struct auxlcd_bf - one controller's busy flag; all zero at the start
 * @state: how far it can be believed
 * @sleep_ns: how long to sleep after a byte, to wake just as the flag falls
 * @cycle_ns: how long it has lately taken from a polled byte to the next
 * @failed: it has been wrong at some time
 */
struct auxlcd_bf {
	enum auxlcd_bf_state state;
	u32 sleep_ns;
	u32 cycle_ns;
	bool failed;
};

int auxlcd_bf_check_sync(struct auxlcd_bf *bf, struct auxlcd_bus *bus,
		      unsigned int controller);
int auxlcd_bf_send(struct auxlcd_bf *bf, struct auxlcd_bus *bus,
		     unsigned int controller, const struct auxlcd_steps *steps);

#endif
