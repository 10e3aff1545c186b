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
 * struct auxlcd_ansi - state of an escape sequence; all zero just after ESC
 * @state: the type of sequence
 * @length: bytes received since @state was entered
 * @limit: length at which an unterminated control string ends
 * @params: numeric parameters of a CSI sequence
 * @last: index of the parameter being read
 * @intermediate: the last intermediate byte, such as the "(" of "ESC ( B"
 * @dec: the parameters began with "?" (DEC private mode)
 * @unsupported: a CSI sequence has a byte that we do not handle, or a control string
 *	is not an OSC
 */
struct auxlcd_ansi {
	enum auxlcd_ansi_state state;
	u16 length;
	u16 limit;
	u16 params[AUXLCD_ANSI_PARAMS];
	u8 last;
	u8 intermediate;
	bool dec;
	bool unsupported;
};

/**
 * enum auxlcd_ansi_result - the result of parsing one byte
 * @AUXLCD_ANSI_MORE: the sequence continues
 * @AUXLCD_ANSI_DONE: the sequence is complete
 * @AUXLCD_ANSI_STYLE: a colour, style or character set sequence is complete
 * @AUXLCD_ANSI_CHARLCD: the byte was the "L" of charlcd's "ESC [ L" prefix
 * @AUXLCD_ANSI_BROKEN: the byte is invalid here; the sequence is dropped, and the
 *	byte is not consumed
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
