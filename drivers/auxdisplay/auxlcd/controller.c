// SPDX-License-Identifier: GPL-2.0-only
/* Instructions to one controller, and the waits between them. */

#include <linux/delay.h>
#include <linux/minmax.h>

#include "bus.h"
#include "chips.h"
#include "controller.h"

/* After the first two strobes of "initialising by instruction" */
#define AUXLCD_SYNC_FIRST_US	4100U
#define AUXLCD_SYNC_SECOND_US	100U

/* Signals do not cut this short. Slack would be paid for on every byte. */
static void auxlcd_controller_sleep(unsigned int us)
{
	usleep_range(us, us + us / 64);
}

static int auxlcd_controller_send(struct auxlcd_controller *ctl, bool rs,
				  u8 value)
{
	int ret;

	if (ctl->bus->width == 4) {
		ret = auxlcd_bus_write(ctl->bus, ctl->enable, rs, value >> 4);
		if (ret)
			return ret;
	}
	return auxlcd_bus_write(ctl->bus, ctl->enable, rs, value);
}

static int auxlcd_controller_wait(struct auxlcd_controller *ctl, bool slow)
{
	const struct auxlcd_timing *timing = ctl->timing;

	auxlcd_controller_sleep(slow ? timing->clear_us : timing->command_us);
	return 0;
}

int auxlcd_controller_command(struct auxlcd_controller *ctl, u8 instruction)
{
	if (ctl->bus->width == 8 && instruction >= HD44780_FUNCTION &&
	    instruction < HD44780_SET_CGRAM)
		instruction |= HD44780_FUNCTION_8BIT;

	return auxlcd_controller_send(ctl, false, instruction) ?:
	       auxlcd_controller_wait(ctl, instruction < HD44780_ENTRY);
}

int auxlcd_controller_write(struct auxlcd_controller *ctl, u8 value)
{
	return auxlcd_controller_send(ctl, true, value) ?:
	       auxlcd_controller_wait(ctl, false);
}

/* One strobe, with as much of @instruction as the bus has lines for. */
static int auxlcd_controller_strobe(struct auxlcd_controller *ctl,
				    u8 instruction, unsigned int wait_us)
{
	int ret;

	ret = auxlcd_bus_write(ctl->bus, ctl->enable, false,
			       instruction >> (8 - ctl->bus->width));
	if (ret)
		return ret;

	auxlcd_controller_sleep(max(wait_us, ctl->timing->command_us));
	return 0;
}

/*
 * Bring the chip to our bus width, in step, from 8-bit mode, 4-bit mode or
 * half a byte. The first strobe may complete any instruction, a return home
 * included, so nothing but @function is known afterwards.
 */
int auxlcd_controller_sync(struct auxlcd_controller *ctl, u8 function)
{
	unsigned int first_us = max(AUXLCD_SYNC_FIRST_US, ctl->timing->clear_us);
	u8 wide = function | HD44780_FUNCTION_8BIT;
	int ret;

	ret = auxlcd_controller_strobe(ctl, wide, first_us) ?:
	      auxlcd_controller_strobe(ctl, wide, AUXLCD_SYNC_SECOND_US) ?:
	      auxlcd_controller_strobe(ctl, wide, 0);
	if (!ret && ctl->bus->width == 4)
		ret = auxlcd_controller_strobe(ctl, function, 0);

	return ret ?: auxlcd_controller_command(ctl, function);
}
