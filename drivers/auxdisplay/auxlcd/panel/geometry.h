/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_GEOMETRY_H
#define _AUXLCD_GEOMETRY_H

#include "../chip/chips.h"
#include "../text/screen.h"

unsigned int auxlcd_geometry_max_columns(unsigned int rows);
const char *auxlcd_geometry_complete(struct auxlcd_geometry *geometry,
				     const struct auxlcd_chip *chip, unsigned int stride);

#endif
