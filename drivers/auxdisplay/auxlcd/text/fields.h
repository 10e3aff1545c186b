/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_FIELDS_H
#define _AUXLCD_FIELDS_H

#include "row.h"

enum { AUXLCD_FIELD_LEFT, AUXLCD_FIELD_CENTRE, AUXLCD_FIELD_RIGHT, AUXLCD_FIELDS };

/**
 * struct auxlcd_fields - the fields of one row, which share its bytes
 * @field: each field with its margins; one that has no cells is not shown
 * @widest: index of the only field that may be a marquee
 */
struct auxlcd_fields {
	struct auxlcd_row field[AUXLCD_FIELDS];
	unsigned int widest;
};

int auxlcd_fields_arrange(struct auxlcd_fields *fields, const struct auxlcd_screen *screen);
void auxlcd_fields_paint(struct auxlcd_fields *fields, struct auxlcd_screen *screen,
			 unsigned int y);

#endif
