/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_CONTROLLER_H
#define _AUXLCD_CONTROLLER_H

#include <linux/types.h>

#include "../bus/bus.h"
#include "../chip/image.h"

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

/**
 * enum auxlcd_recovery - what must precede an incremental update, by increasing severity
 * @AUXLCD_RECOVERY_NONE: nothing; the shadow image is valid
 * @AUXLCD_RECOVERY_RESYNC: resynchronise and resend everything, without clearing the display
 * @AUXLCD_RECOVERY_INIT: the same, but turn the display off and clear it first
 */
enum auxlcd_recovery {
	AUXLCD_RECOVERY_NONE,
	AUXLCD_RECOVERY_RESYNC,
	AUXLCD_RECOVERY_INIT,
};

/**
 * enum auxlcd_refresh - the next part of a refresh
 * @AUXLCD_REFRESH_NONE: no refresh is in progress
 * @AUXLCD_REFRESH_MODES: resend the modes, without resynchronising
 * @AUXLCD_REFRESH_CHECK: test synchronisation by reading the address counter, if possible
 * @AUXLCD_REFRESH_SYNC: resynchronise the interface
 * @AUXLCD_REFRESH_SHIFT: return home and restore the display shift
 * @AUXLCD_REFRESH_MEMORY: verify or rewrite the next few bytes of CGRAM or DDRAM
 */
enum auxlcd_refresh {
	AUXLCD_REFRESH_NONE,
	AUXLCD_REFRESH_MODES,
	AUXLCD_REFRESH_CHECK,
	AUXLCD_REFRESH_SYNC,
	AUXLCD_REFRESH_SHIFT,
	AUXLCD_REFRESH_MEMORY,
};

/**
 * struct auxlcd_controller - one controller on the bus
 * @module: the module that the controller is on
 * @bus: the bus
 * @index: selects the controller's E line on @bus
 * @shadow: what the controller's DDRAM, CGRAM and registers are believed to contain
 * @recovery: the pending recovery
 * @bf: state of the busy flag
 * @refresh: the next part of the refresh in progress
 * @refreshed: bytes of RAM refreshed so far, CGRAM first
 * @verifying: this refresh reads the RAM back instead of rewriting it
 * @last_was_read: the last access was a RAM read, so the next needs no set-address instruction
 */
struct auxlcd_controller {
	const struct auxlcd_module *module;
	struct auxlcd_bus *bus;
	unsigned int index;
	struct auxlcd_image shadow;
	enum auxlcd_recovery recovery;
	struct auxlcd_bf bf;
	enum auxlcd_refresh refresh;
	unsigned int refreshed;
	bool verifying;
	bool last_was_read;
};

void auxlcd_controller_set_recovery(struct auxlcd_controller *ctl, enum auxlcd_recovery recovery);
void auxlcd_controller_begin_refresh(struct auxlcd_controller *ctl, bool may_blank);
void auxlcd_controller_display_off(struct auxlcd_controller *ctl);

/* After an error from these, the caller must set at least AUXLCD_RECOVERY_RESYNC. */
int auxlcd_controller_advance(struct auxlcd_controller *ctl,
			      const struct auxlcd_image *target, bool *done);
int auxlcd_controller_refresh(struct auxlcd_controller *ctl);

/* busy-flag.c */
int auxlcd_bf_check_sync(struct auxlcd_controller *ctl);
int auxlcd_bf_send(struct auxlcd_controller *ctl, const struct auxlcd_steps *steps);

#endif
