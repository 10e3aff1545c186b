/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_BUSY_FLAG_H
#define _AUXLCD_BUSY_FLAG_H

#include <linux/types.h>

#include "../bus/bus.h"

/**
 * enum auxlcd_bf_state - whether a controller's busy flag (BF) can be trusted
 * @AUXLCD_BF_UNTRUSTED: the bus is write-only, or a read was wrong or has yet to be checked
 * @AUXLCD_BF_UNTESTED: the address counter read back correctly, but BF may be stuck low
 * @AUXLCD_BF_WORKING: BF has also been seen high since then
 */
enum auxlcd_bf_state {
	AUXLCD_BF_UNTRUSTED,
	AUXLCD_BF_UNTESTED,
	AUXLCD_BF_WORKING,
};

/**
 * struct auxlcd_bf - state of one controller's busy flag; initially zero
 * @state: whether BF can be trusted
 * @sleep_ns: learnt sleep after a byte, to wake just as BF falls
 * @cycle_ns: moving average of the time from a polled byte until the next may be sent
 * @failed: a test of BF or of the address counter has failed at least once; panel.c warns
 */
struct auxlcd_bf {
	enum auxlcd_bf_state state;
	u32 sleep_ns;
	u32 cycle_ns;
	bool failed;
};

int auxlcd_bf_check_sync(struct auxlcd_bf *bf, struct auxlcd_bus *bus, unsigned int controller);
int auxlcd_bf_send(struct auxlcd_bf *bf, struct auxlcd_bus *bus,
		   unsigned int controller, const struct auxlcd_steps *steps);

#endif
