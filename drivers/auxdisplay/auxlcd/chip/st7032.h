/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_ST7032_H
#define _AUXLCD_ST7032_H

#include "image.h"
#include "steps.h"

bool auxlcd_st7032_diff(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
			const struct auxlcd_image *target);

#endif
