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
 * @ddram: character codes, one DDRAM line after the other
 * @cgram: glyph rows
 * @lines: the number of DDRAM lines: 1 or 2, or the controller's max_lines
 * @function: the function set instruction, without the data length (DL) bit; that of
 *	an HD44780 in a target, the chip's own in a shadow
 * @entry: the entry mode set instruction
 * @control: the display on/off control instruction
 * @address: the address counter, as a set DDRAM or set CGRAM address instruction
 * @shift: display shift to the left, in cells
 * @rom: an enum auxlcd_rom; in a shadow, the one for which the chip's own modes were set
 * @contrast: a level from 0 to 255, for a chip that has an instruction for it
 * @powered: shadow only: 1 once the chip's own start-up has been sent
 */
struct auxlcd_image {
	u16 ddram[HD44780_DDRAM_SIZE];
	u16 cgram[HD44780_CGRAM_SIZE];
	u16 lines;
	u16 function;
	u16 entry;
	u16 control;
	u16 address;
	u16 shift;
	u16 rom;
	u16 contrast;
	u16 powered;
};

/* The bytes in each of @lines DDRAM lines. The ST7036's three do not use all of DDRAM. */
static inline unsigned int auxlcd_line_size(unsigned int lines)
{
	return lines == 3 ? 16 : HD44780_DDRAM_SIZE / lines;
}

/* The entries of @image->ddram that have an address */
static inline unsigned int auxlcd_image_ddram_size(const struct auxlcd_image *image)
{
	return image->lines * auxlcd_line_size(image->lines);
}

/* The set DDRAM address instruction for @image->ddram[@index]. */
static inline u8 auxlcd_image_address(const struct auxlcd_image *image, unsigned int index)
{
	static const u8 second_line[] = { [2] = HD44780_SECOND_LINE, [3] = 0x10, [4] = 0x20 };
	unsigned int size = auxlcd_line_size(image->lines);

	return HD44780_SET_DDRAM | (index / size * second_line[image->lines] + index % size);
}

/* Have the next diff resend the registers that a chip adds to the HD44780's. */
static inline void auxlcd_image_forget_own_registers(struct auxlcd_image *shadow)
{
	shadow->rom = AUXLCD_ANY;
	shadow->contrast = AUXLCD_ANY;
}

/*
 * The address counter after a RAM access at @address. Past the end of a DDRAM
 * line, the result matches no cell unless the next line starts there, so the next
 * write sets the address wherever the controller wrapped to. Past the end of CGRAM
 * it would match DDRAM address 0, so return "unknown" instead.
 */
static inline u16 auxlcd_image_next_address(u8 address)
{
	return address + 1 == HD44780_SET_DDRAM ? AUXLCD_ANY : address + 1;
}

#endif
