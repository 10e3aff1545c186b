/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_ENCODING_H
#define _AUXLCD_ENCODING_H

#include <linux/types.h>

#define AUXLCD_UTF8_MAX	4

/**
 * enum auxlcd_encoding - the encoding of written text
 * @AUXLCD_RAW: the controller's own character codes
 * @AUXLCD_UTF8: UTF-8
 * @AUXLCD_LATIN1: ISO 8859-1
 */
enum auxlcd_encoding {
	AUXLCD_RAW,
	AUXLCD_UTF8,
	AUXLCD_LATIN1,
};

u32 auxlcd_encoding_byte(enum auxlcd_encoding encoding, u8 byte);
bool auxlcd_encoding_is_utf16(const u8 *bytes, size_t count);
unsigned int auxlcd_encoding_put(enum auxlcd_encoding encoding, u32 cell, u8 *bytes);
unsigned int auxlcd_utf8_decode(const u8 *bytes, size_t count, u32 *cell);

#endif
