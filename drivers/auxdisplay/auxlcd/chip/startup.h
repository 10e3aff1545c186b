/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_STARTUP_H
#define _AUXLCD_STARTUP_H

#include "image.h"
#include "steps.h"

u32 auxlcd_startup_max_busy_us(const struct auxlcd_timing *timing);

/* Each of these fits in an empty batch. */
void auxlcd_startup_sync(struct auxlcd_steps *steps, struct auxlcd_image *shadow);
void auxlcd_startup_modes(struct auxlcd_steps *steps, struct auxlcd_image *shadow);
void auxlcd_startup_display_off(struct auxlcd_steps *steps, struct auxlcd_image *shadow);
void auxlcd_startup_clear(struct auxlcd_steps *steps, struct auxlcd_image *shadow);

#endif
