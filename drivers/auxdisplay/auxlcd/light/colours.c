// SPDX-License-Identifier: GPL-2.0-only
/*
 * The colour of a backlight. A level that a user gives a channel applies at once, as
 * on any LED. A change of the backlight's brightness then scales all channels
 * together, and so keeps the colour.
 */

#include <linux/bitops.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "colours.h"

void auxlcd_colours_init(struct auxlcd_colours *colours, u8 count, u8 max)
{
	colours->count = count;
	colours->max = max;
	memset(colours->full, max, count);
}

/* Callable from any context. */
void auxlcd_colours_set(struct auxlcd_colours *colours, unsigned int index, u8 level)
{
	WRITE_ONCE(colours->full[index], level);
	/* Order the level before the bit; pairs with the xchg in auxlcd_colours_update(). */
	smp_mb__before_atomic();
	set_bit(index, &colours->written);
}

/* The level that a channel has, or will have after the next update. */
u8 auxlcd_colours_get(const struct auxlcd_colours *colours, unsigned int index)
{
	if (test_bit(index, &colours->written))
		return READ_ONCE(colours->full[index]);
	return READ_ONCE(colours->level[index]);
}

/* Compute the channels' levels for a backlight at @luminance out of @max_luminance. */
void auxlcd_colours_update(struct auxlcd_colours *colours, unsigned int luminance,
			   unsigned int max_luminance)
{
	unsigned long written = xchg(&colours->written, 0);
	unsigned int i;

	for (i = 0; i < colours->count; i++) {
		u64 full = READ_ONCE(colours->full[i]);

		/* Rounded up, so that a channel that is either on or off stays on */
		if (luminance != colours->luminance)
			WRITE_ONCE(colours->level[i],
				   DIV64_U64_ROUND_UP(full * luminance, max_luminance));
		else if (written & BIT(i))
			WRITE_ONCE(colours->level[i], full);
	}
	colours->luminance = luminance;
}

/* Turn every channel off, even one that a user has lit while the backlight was off. */
void auxlcd_colours_off(struct auxlcd_colours *colours)
{
	memset(colours->level, 0, sizeof(colours->level));
	colours->luminance = 0;
}

/* A bit for each channel whose level is not zero. */
u8 auxlcd_colours_lit(const struct auxlcd_colours *colours)
{
	unsigned int i;
	u8 lit = 0;

	for (i = 0; i < colours->count; i++)
		if (colours->level[i])
			lit |= BIT(i);
	return lit;
}
