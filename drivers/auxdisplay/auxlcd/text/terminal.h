/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_TERMINAL_H
#define _AUXLCD_TERMINAL_H

#include <linux/types.h>

#include "screen.h"

void auxlcd_terminal_csi(struct auxlcd_screen *screen, u8 final, u16 first, u16 second);
void auxlcd_terminal_escape(struct auxlcd_screen *screen, u8 final);
bool auxlcd_terminal_control(struct auxlcd_screen *screen, u8 c);
void auxlcd_terminal_set_mode(struct auxlcd_screen *screen, bool dec, u16 mode, bool on);
u32 auxlcd_terminal_line_drawing(const struct auxlcd_screen *screen, u8 c);

#endif
