// SPDX-License-Identifier: GPL-2.0-only
/* The lists that take hold of a controller whose state is in doubt. */

#include <linux/minmax.h>

#include "diff.h"
#include "startup.h"

/* After the first two strobes of "initialising by instruction" */
#define AUXLCD_SYNC_FIRST_US	4100U
#define AUXLCD_SYNC_SECOND_US	100U

/* How long a controller may be busy, whatever it was last sent. */
u32 auxlcd_startup_max_busy_us(const struct auxlcd_timing *timing)
{
	return max(AUXLCD_SYNC_FIRST_US, timing->clear_us);
}

/* Send the function set again, and leave the other modes to the next diff. */
void auxlcd_startup_modes(struct auxlcd_steps *steps, struct auxlcd_image *shadow)
{
	auxlcd_steps_instruction(steps, shadow->function);
	shadow->entry = AUXLCD_ANY;
	shadow->control = AUXLCD_ANY;
	shadow->address = AUXLCD_ANY;
	shadow->contrast = AUXLCD_ANY;
}

/*
 * Bring the chip to our bus width, in step, from 8-bit mode, 4-bit mode or half
 * a byte. If it was out of step, the first strobe may complete any instruction,
 * so the caller has to doubt the shift and both memories too.
 */
void auxlcd_startup_sync(struct auxlcd_steps *steps, struct auxlcd_image *shadow)
{
	const struct auxlcd_bus_params *params = steps->params;
	u8 eight_bit = shadow->function | HD44780_FUNCTION_8BIT;

	auxlcd_steps_strobe(steps, eight_bit, auxlcd_startup_max_busy_us(&params->timing));
	auxlcd_steps_strobe(steps, eight_bit, AUXLCD_SYNC_SECOND_US);
	auxlcd_steps_strobe(steps, eight_bit, 0);
	if (!params->eight_bit)
		auxlcd_steps_strobe(steps, shadow->function, 0);
	auxlcd_startup_modes(steps, shadow);
}

/* The rest of the datasheets' initialisation: display off, and clear. */
void auxlcd_startup_clear(struct auxlcd_steps *steps, struct auxlcd_image *shadow)
{
	shadow->control = HD44780_CONTROL;
	auxlcd_steps_instruction(steps, shadow->control);
	auxlcd_diff_clear(steps, shadow);
}
