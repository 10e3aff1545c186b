/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_PARSER_H
#define _AUXLCD_PARSER_H

#include <linux/bits.h>
#include <linux/types.h>

#include "screen.h"

/* Longest text after "ESC [ L", as in charlcd. */
#define AUXLCD_COMMAND_MAX	22

/* What a stream can ask of other parts than the screen. */
#define AUXLCD_REQUEST_LIGHT_ON		BIT(0)
#define AUXLCD_REQUEST_LIGHT_OFF	BIT(1)
#define AUXLCD_REQUEST_FLASH		BIT(2)
#define AUXLCD_REQUEST_RESTART		BIT(3)

enum auxlcd_parser_state {
	AUXLCD_PARSER_TEXT,
	AUXLCD_PARSER_ESCAPE,
	AUXLCD_PARSER_COMMAND,
};

/**
 * struct auxlcd_parser - where a byte stream stands; all zero at its start
 * @state: the kind of sequence that is under way
 * @command: its text so far
 * @length: bytes in @command
 * @requests: AUXLCD_REQUEST_* bits raised by the bytes being fed
 */
struct auxlcd_parser {
	enum auxlcd_parser_state state;
	u8 command[AUXLCD_COMMAND_MAX];
	u8 length;
	u8 requests;
};

unsigned int auxlcd_parser_feed(struct auxlcd_parser *parser,
				struct auxlcd_screen *screen,
				const u8 *bytes, size_t count);

#endif
