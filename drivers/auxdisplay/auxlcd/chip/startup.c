// SPDX-License-Identifier: GPL-2.0-only
/*
 * Initialisation and resynchronisation of a controller in an unknown state.
 *
 * The HD44780 has no reset pin. After power-on, a reboot or a glitch on E, it
 * may be in 8-bit mode, in 4-bit mode, or in 4-bit mode and waiting for a low
 * nibble. The datasheet's "initializing by instruction" recovers from all
 * three: three 8-bit function sets of one E pulse each force 8-bit mode, and on
 * a 4-bit bus a fourth pulse selects 4-bit mode.
 *
 * The sequence is split so that a working panel can be repaired without
 * blanking: auxlcd_startup_modes() only resends the modes,
 * auxlcd_startup_sync() restores the bus width and nibble order first, and
 * auxlcd_startup_clear() completes a full initialisation. Each appends steps to
 * a batch and updates the shadow image; the next auxlcd_diff() rewrites
 * whatever is marked unknown there.
 */

#include <linux/minmax.h>

#include "chips.h"
#include "diff.h"
#include "startup.h"

/* The datasheet's waits after the first and second function set */
#define AUXLCD_SYNC_FIRST_US	4100U
#define AUXLCD_SYNC_SECOND_US	100U

/* The longest that a controller can stay busy after an unknown instruction. */
u32 auxlcd_startup_max_busy_us(const struct auxlcd_timing *timing)
{
	return max(AUXLCD_SYNC_FIRST_US, timing->clear_us);
}

/*
 * Resend the function set, unless that would blank the display, and mark the other
 * modes for the next diff to resend.
 */
void auxlcd_startup_modes(struct auxlcd_steps *steps, struct auxlcd_image *shadow)
{
	if (!steps->module->chip->function_set_blanks)
		auxlcd_steps_instruction(steps, shadow->function);
	shadow->entry = AUXLCD_ANY;
	shadow->control = AUXLCD_ANY;
	shadow->address = AUXLCD_ANY;
	auxlcd_image_forget_own_registers(shadow);
}

static void auxlcd_startup_hd44780_sync(struct auxlcd_steps *steps, struct auxlcd_image *shadow)
{
	u8 eight_bit = shadow->function | HD44780_FUNCTION_8BIT;

	auxlcd_steps_strobe(steps, eight_bit, auxlcd_startup_max_busy_us(&steps->module->timing));
	auxlcd_steps_strobe(steps, eight_bit, AUXLCD_SYNC_SECOND_US);
	auxlcd_steps_strobe(steps, eight_bit, 0);
	if (!steps->bus->eight_bit)
		auxlcd_steps_strobe(steps, shadow->function, 0);
}

/*
 * Resynchronise the bus width and nibble order. If the controller was waiting
 * for a low nibble, the first pulse completes an arbitrary instruction or
 * write, so the caller must treat the display shift, DDRAM and CGRAM as suspect
 * too.
 */
void auxlcd_startup_sync(struct auxlcd_steps *steps, struct auxlcd_image *shadow)
{
	const struct auxlcd_chip_ops *ops = steps->module->chip->ops;

	if (ops && ops->sync)
		ops->sync(steps, shadow);
	else
		auxlcd_startup_hd44780_sync(steps, shadow);
	auxlcd_startup_modes(steps, shadow);
}

void auxlcd_startup_display_off(struct auxlcd_steps *steps, struct auxlcd_image *shadow)
{
	shadow->control = HD44780_CONTROL;
	auxlcd_steps_instruction(steps, shadow->control);
}

/* The rest of the datasheet's initialisation: display off, then clear display. */
void auxlcd_startup_clear(struct auxlcd_steps *steps, struct auxlcd_image *shadow)
{
	auxlcd_startup_display_off(steps, shadow);
	auxlcd_diff_clear(steps, shadow);
}
