// SPDX-License-Identifier: GPL-2.0-only
/*
 * Winstar's WS0010 OLED controller. It has an HD44780's pins, but function set also
 * selects the font, and the HD44780's resynchronisation would select a forbidden one.
 */

#include <linux/build_bug.h>

#include "../text/charset.h"
#include "chips.h"

/* The FT bits of function set */
#define WS0010_FONT		0x03
#define  WS0010_FONT_CYRILLIC	0x02
#define  WS0010_FONT_WESTERN_II	0x03
/* Character mode, with the DC-DC converter on */
#define WS0010_MODE_TEXT	0x17

#define WS0010_SYNC_NIBBLES	5
/* A sync also has two nibbles for display off before those, and three for function set after. */
static_assert(2 + WS0010_SYNC_NIBBLES + 3 <= AUXLCD_MIN_STEPS);

/* The datasheet gives no time for the converter to start; the slowest library waits this. */
#define WS0010_POWER_UP_US	10000

static u8 auxlcd_ws0010_function_set(const struct auxlcd_image *target)
{
	switch (target->rom) {
	case AUXLCD_ROM_CYRILLIC:
		return target->function | WS0010_FONT_CYRILLIC;
	case AUXLCD_ROM_0B:
		return target->function | WS0010_FONT_WESTERN_II;
	default:
		return target->function;
	}
}

/*
 * The datasheet's synchronisation function. Five zero nibbles leave a controller in 4-bit
 * mode waiting for a low nibble, so the next one completes a return home. In 8-bit mode
 * that nibble is a function set, which selects 4-bit mode. Either way, the function set
 * that follows has to come as two nibbles.
 */
static void auxlcd_ws0010_sync(struct auxlcd_steps *steps, struct auxlcd_image *shadow)
{
	u8 function = shadow->function;
	unsigned int i;

	/* Not every font may be selected in 4-bit mode. */
	if (steps->bus->eight_bit)
		function = (function & ~WS0010_FONT) | HD44780_FUNCTION_8BIT;

	/* Display off, with a wait after each nibble: in 8-bit mode, each is an instruction. */
	auxlcd_steps_strobe(steps, HD44780_CONTROL, 0);
	auxlcd_steps_strobe(steps, HD44780_CONTROL << 4, 0);
	for (i = 0; i < WS0010_SYNC_NIBBLES; i++)
		auxlcd_steps_strobe(steps, 0, 0);
	auxlcd_steps_strobe(steps, HD44780_FUNCTION, 0);
	auxlcd_steps_strobe(steps, function, 0);
	auxlcd_steps_strobe(steps, function << 4, 0);

	/* If the nibbles were out of phase, the display was still on for that function set. */
	shadow->function = AUXLCD_ANY;
	shadow->shift = AUXLCD_ANY;
}

static bool auxlcd_ws0010_diff(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
			       const struct auxlcd_image *target)
{
	if (shadow->rom == target->rom)
		return true;
	if (!auxlcd_steps_have_room(steps, 1))
		return false;

	auxlcd_steps_verbatim(steps, WS0010_MODE_TEXT);
	if (shadow->powered == AUXLCD_ANY)
		auxlcd_steps_wait(steps, WS0010_POWER_UP_US);

	shadow->rom = target->rom;
	shadow->powered = true;
	return true;
}

const struct auxlcd_chip_ops auxlcd_ws0010_ops = {
	.function_set = auxlcd_ws0010_function_set,
	.sync = auxlcd_ws0010_sync,
	.diff = auxlcd_ws0010_diff,
};
