/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_COLOURS_H
#define _AUXLCD_COLOURS_H

#include <linux/types.h>

#define AUXLCD_MAX_COLOURS	3

/**
 * struct auxlcd_colours - the channels of a backlight that this driver sets one by one
 * @count: number of channels, or 0
 * @max: a channel's highest level
 * @mono: the channels all have the same colour
 * @full: each channel's level when the backlight is at its brightest; needs no lock
 * @written: a bit for each of @full that a user has set since the last update
 * @level: each channel's level, as of the last update
 * @luminance: the backlight's luminance at the last update
 */
struct auxlcd_colours {
	u8 count;
	u8 max;
	bool mono;
	u8 full[AUXLCD_MAX_COLOURS];
	unsigned long written;
	u8 level[AUXLCD_MAX_COLOURS];
	unsigned int luminance;
};

void auxlcd_colours_init(struct auxlcd_colours *colours, u8 count, u8 max);
void auxlcd_colours_set(struct auxlcd_colours *colours, unsigned int index, u8 level);
u8 auxlcd_colours_get(const struct auxlcd_colours *colours, unsigned int index);
void auxlcd_colours_update(struct auxlcd_colours *colours, unsigned int luminance,
			   unsigned int max_luminance);
void auxlcd_colours_off(struct auxlcd_colours *colours);
u8 auxlcd_colours_lit(const struct auxlcd_colours *colours);

#endif
