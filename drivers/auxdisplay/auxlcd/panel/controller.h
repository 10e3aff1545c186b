/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_CONTROLLER_H
#define _AUXLCD_CONTROLLER_H

#include <linux/types.h>

#include "../bus/bus.h"
#include "../chip/image.h"
#include "busy-flag.h"

/**
 * enum auxlcd_recovery - what must come before differences; each outdoes the last
 * @AUXLCD_RECOVERY_NONE: the known image can be trusted
 * @AUXLCD_RECOVERY_RESYNC: get in step and send everything, without blanking
 * @AUXLCD_RECOVERY_INIT: the datasheets' initialisation
 */
enum auxlcd_recovery {
	AUXLCD_RECOVERY_NONE,
	AUXLCD_RECOVERY_RESYNC,
	AUXLCD_RECOVERY_INIT,
};

/**
 * enum auxlcd_refresh - the next part of a refresh
 * @AUXLCD_REFRESH_NONE: none is under way
 * @AUXLCD_REFRESH_CHECK: ask whether the chip is in step, if it can be asked
 * @AUXLCD_REFRESH_SYNC: bring it in step
 * @AUXLCD_REFRESH_SHIFT: go home and shift again
 * @AUXLCD_REFRESH_MEMORY: a few more bytes of CGRAM or DDRAM
 */
enum auxlcd_refresh {
	AUXLCD_REFRESH_NONE,
	AUXLCD_REFRESH_CHECK,
	AUXLCD_REFRESH_SYNC,
	AUXLCD_REFRESH_SHIFT,
	AUXLCD_REFRESH_MEMORY,
};

/**
 * struct auxlcd_controller - one chip on the bus
 * @bus: the bus
 * @index: its place on the bus
 * @shadow: what it holds
 * @recovery: how far that can be trusted
 * @bf: its busy flag
 * @refresh: how far a refresh has come
 * @refreshed: bytes of memory that it has dealt with, CGRAM first
 * @verifying: it reads them back, and does not write them
 * @read_valid: the last access was a read, so the next byte can be read at once
 */
struct auxlcd_controller {
	struct auxlcd_bus *bus;
	unsigned int index;
	struct auxlcd_image shadow;
	enum auxlcd_recovery recovery;
	struct auxlcd_bf bf;
	enum auxlcd_refresh refresh;
	unsigned int refreshed;
	bool verifying;
	bool read_valid;
};

void auxlcd_controller_set_recovery(struct auxlcd_controller *ctl, enum auxlcd_recovery recovery);

/* After an error from these, the caller has to require at least a repair. */
int auxlcd_controller_advance(struct auxlcd_controller *ctl,
			      const struct auxlcd_image *target, bool *done);
int auxlcd_controller_refresh(struct auxlcd_controller *ctl);

#endif
