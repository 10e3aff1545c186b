/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An image is one controller's DDRAM, CGRAM and registers. The target image is
 * the state that is wanted. The shadow image is the state that the controller
 * is known to be in.
 */
#ifndef _AUXLCD_IMAGE_H
#define _AUXLCD_IMAGE_H

#include <linux/types.h>

#include "hd44780.h"

#define AUXLCD_MAX_CONTROLLERS		2

/*
 * "Unknown" in a shadow, "don't care" in a target. memset(0xff) sets every
 * field to this.
 */
#define AUXLCD_ANY			0xffff

/**
 * struct auxlcd_image - the state of one controller, as target or shadow
 * @ddram: character codes; in two-line mode, the second line is the second half
 * @cgram: glyph rows
 * @function: the function set instruction, without the data length (DL) bit
 * @entry: the entry mode set instruction
 * @control: the display on/off control instruction
 * @address: the address counter, as a set DDRAM or set CGRAM address instruction
 * @shift: display shift to the left, in cells
 * @contrast: ST7032 only: a level from 0 to 255 in a target, the 6-bit register
 *	value in a shadow
 * @follower: ST7032 shadow only: the follower control instruction that turned V0 on
 */
struct auxlcd_image {
	u16 ddram[HD44780_DDRAM_SIZE];
	u16 cgram[HD44780_CGRAM_SIZE];
	u16 function;
	u16 entry;
	u16 control;
	u16 address;
	u16 shift;
	u16 contrast;
	u16 follower;
};

static inline unsigned int
auxlcd_image_line_size(const struct auxlcd_image *image)
{
	return image->function & HD44780_FUNCTION_TWO_LINES ?
	       HD44780_LINE_SIZE : HD44780_DDRAM_SIZE;
}

/* The set DDRAM address instruction for @image->ddram[@index]. */
static inline u8 auxlcd_image_address(const struct auxlcd_image *image,
				      unsigned int index)
{
	if (index >= auxlcd_image_line_size(image))
		index += HD44780_SECOND_LINE - HD44780_LINE_SIZE;
	return HD44780_SET_DDRAM | index;
}

/*
 * The address counter after a RAM access at @address. Past the end of a DDRAM
 * line, the result matches no cell, so the next write sets the address wherever
 * the controller wrapped to. Past the end of CGRAM it would match DDRAM address
 * 0, so return "unknown" instead.
 */
static inline u16 auxlcd_image_next_address(u8 address)
{
	return address + 1 == HD44780_SET_DDRAM ? AUXLCD_ANY : address + 1;
}

#endif
