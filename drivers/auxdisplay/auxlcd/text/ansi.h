/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_ANSI_H
#define _AUXLCD_ANSI_H

#include <linux/types.h>

#include "screen.h"

#define AUXLCD_ANSI_PARAMS	8

#define AUXLCD_SHIFT_OUT	0x0e
#define AUXLCD_SHIFT_IN		0x0f

enum auxlcd_ansi_state {
	AUXLCD_ANSI_ESCAPE,
	AUXLCD_ANSI_CSI,
	AUXLCD_ANSI_STRING,
};

/**
 * struct auxlcd_ansi - an escape sequence under way; all zero just after ESC
 * @state: its kind
 * @length: bytes since the kind was known
 * @limit: bytes after which a string ends by itself
 * @params: the numbers of a control sequence
 * @last: index of the one being read
 * @dec: it began with "?"
 * @unsupported: it has a byte that none of ours has
 */
struct auxlcd_ansi {
	enum auxlcd_ansi_state state;
	u16 length;
	u16 limit;
	u16 params[AUXLCD_ANSI_PARAMS];
	u8 last;
	bool dec;
	bool unsupported;
};

/**
 * enum auxlcd_ansi_result - what became of a byte
 * @AUXLCD_ANSI_MORE: the sequence goes on
 * @AUXLCD_ANSI_DONE: it ended the sequence
 * @AUXLCD_ANSI_STYLE: it ended one that sets colour, style or character set
 * @AUXLCD_ANSI_CHARLCD: it was the "L" of "ESC [ L"
 * @AUXLCD_ANSI_BROKEN: it cannot be part of the sequence, which is dropped
 */
enum auxlcd_ansi_result {
	AUXLCD_ANSI_MORE,
	AUXLCD_ANSI_DONE,
	AUXLCD_ANSI_STYLE,
	AUXLCD_ANSI_CHARLCD,
	AUXLCD_ANSI_BROKEN,
};

enum auxlcd_ansi_result auxlcd_ansi_byte(struct auxlcd_ansi *ansi,
					 struct auxlcd_screen *screen, u8 c);
size_t auxlcd_ansi_style_length(const u8 *bytes, size_t length);

#endif
