/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_PAGE_H
#define _AUXLCD_PAGE_H

#include "row.h"

int auxlcd_page_clean(u8 *text, const u8 *bytes, size_t length);
void auxlcd_page_paint(const struct auxlcd_row *text, struct auxlcd_screen *screen);

#endif
