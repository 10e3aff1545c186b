// SPDX-License-Identifier: GPL-2.0-only
/*
 * Conversion between bytes and cells. The kernel's utf8_to_utf32() cannot tell
 * an incomplete sequence from an invalid one, and would add a dependency on
 * NLS.
 */

#include <linux/limits.h>

#include "encoding.h"
#include "unicode.h"

/* The cell for a byte that is not part of a multibyte sequence. */
u32 auxlcd_encoding_byte(enum auxlcd_encoding encoding, u8 byte)
{
	if (byte == ' ' || (encoding != AUXLCD_RAW && byte > ' ' && byte <= '~') ||
	    (encoding == AUXLCD_LATIN1 && byte >= 0xa0))
		return byte;
	return AUXLCD_CELL_RAW | byte;
}

/* Whether @bytes start with a UTF-16 byte-order mark, rather than ROM codes 0xfe, 0xff. */
bool auxlcd_encoding_is_utf16(const u8 *bytes, size_t count)
{
	if (count < 4)
		return false;

	/* Text is likely to start below U+A000. */
	return (bytes[0] == 0xff && bytes[1] == 0xfe && bytes[3] < 0xa0) ||
	       (bytes[0] == 0xfe && bytes[1] == 0xff && bytes[2] < 0xa0);
}

/*
 * Decode one cell from @bytes and return the number of bytes consumed. A byte
 * that starts no valid sequence is a raw ROM code. Returns 0 if the sequence is
 * incomplete; *@cell is then the first byte as a ROM code.
 */
unsigned int auxlcd_utf8_decode(const u8 *bytes, size_t count, u32 *cell)
{
	u8 lead = bytes[0], low = 0x80, high = 0xbf;
	unsigned int length, i;
	u32 code;

	*cell = auxlcd_encoding_byte(AUXLCD_UTF8, lead);
	if (lead < 0xc2 || lead > 0xf4)
		return 1;

	length = 2 + (lead >= 0xe0) + (lead >= 0xf0);
	code = lead & (0x7f >> length);

	/*
	 * Reject overlong forms, surrogates and values above U+10FFFF by the
	 * second byte.
	 */
	if (lead == 0xe0)
		low = 0xa0;
	else if (lead == 0xed)
		high = 0x9f;
	else if (lead == 0xf0)
		low = 0x90;
	else if (lead == 0xf4)
		high = 0x8f;

	for (i = 1; i < length; i++) {
		if (i == count)
			return 0;
		if (bytes[i] < low || bytes[i] > high)
			return 1;
		code = code << 6 | (bytes[i] & 0x3f);
		low = 0x80;
		high = 0xbf;
	}
	*cell = code;
	return length;
}

/* Encode @cell into @bytes. Returns their number, at most AUXLCD_UTF8_MAX. */
unsigned int auxlcd_encoding_put(enum auxlcd_encoding encoding, u32 cell, u8 *bytes)
{
	unsigned int length, i;

	if (cell < 0x80 || cell & AUXLCD_CELL_RAW) {
		bytes[0] = cell;
		return 1;
	}
	if (encoding == AUXLCD_LATIN1) {
		bytes[0] = cell <= U8_MAX ? cell : '?';
		return 1;
	}

	length = 2 + (cell >= 0x800) + (cell >= 0x10000);
	for (i = length - 1; i; i--, cell >>= 6)
		bytes[i] = 0x80 | (cell & 0x3f);
	bytes[0] = 0xff00 >> length | cell;
	return length;
}
