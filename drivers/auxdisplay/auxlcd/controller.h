/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_CONTROLLER_H
#define _AUXLCD_CONTROLLER_H

#include <linux/types.h>

struct auxlcd_bus;
struct auxlcd_timing;

/**
 * struct auxlcd_controller - one chip on the bus
 * @bus: the bus
 * @timing: the chip's execution times
 * @enable: which enable line is its own
 */
struct auxlcd_controller {
	struct auxlcd_bus *bus;
	const struct auxlcd_timing *timing;
	unsigned int enable;
};

/* Each of these returns once the chip has finished, and may sleep. */
int auxlcd_controller_sync(struct auxlcd_controller *ctl, u8 function);
int auxlcd_controller_command(struct auxlcd_controller *ctl, u8 instruction);
int auxlcd_controller_write(struct auxlcd_controller *ctl, u8 value);

#endif
