/* SPDX-License-Identifier: GPL-2.0-only */
/* The HD44780's instruction set. */
#ifndef _AUXLCD_HD44780_H
#define _AUXLCD_HD44780_H

#include <linux/bits.h>

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02
#define HD44780_ENTRY			0x04
#define  HD44780_ENTRY_INCREMENT	BIT(1)
#define HD44780_CONTROL			0x08
#define  HD44780_CONTROL_DISPLAY	BIT(2)
#define  HD44780_CONTROL_UNDERLINE	BIT(1)
#define  HD44780_CONTROL_BLINK		BIT(0)
#define HD44780_SHIFT_LEFT		0x18
#define HD44780_SHIFT_RIGHT		0x1c
#define HD44780_FUNCTION		0x20
#define  HD44780_FUNCTION_8BIT		BIT(4)
#define  HD44780_FUNCTION_TWO_LINES	BIT(3)
#define  HD44780_FUNCTION_TALL_FONT	BIT(2)
#define HD44780_SET_CGRAM		0x40
#define HD44780_SET_DDRAM		0x80

#define HD44780_CGRAM_SIZE		64
#define HD44780_GLYPH_SIZE		8
/* Character codes below this select CGRAM; 8 to 15 are aliases of 0 to 7. */
#define HD44780_GLYPH_CODES		16
#define HD44780_DDRAM_SIZE		80
/* In two-line mode */
#define HD44780_LINE_SIZE		40
#define HD44780_SECOND_LINE		0x40

#endif
