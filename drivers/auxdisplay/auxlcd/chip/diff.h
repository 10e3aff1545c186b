/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_DIFF_H
#define _AUXLCD_DIFF_H

#include "chips.h"

bool auxlcd_diff(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
		 const struct auxlcd_image *target);
u8 auxlcd_diff_function_set(const struct auxlcd_chip *chip, const struct auxlcd_image *target);
void auxlcd_diff_clear(struct auxlcd_steps *steps, struct auxlcd_image *shadow);

#endif
