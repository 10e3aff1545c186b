/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_PARSER_H
#define _AUXLCD_PARSER_H

#include <linux/bits.h>
#include <linux/types.h>

#include "ansi.h"
#include "encoding.h"
#include "screen.h"

/* Longest text after "ESC [ L", as in charlcd. */
#define AUXLCD_COMMAND_MAX	22

/* Actions outside the screen that an escape sequence can request */
#define AUXLCD_ACTION_LIGHT_ON		BIT(0)
#define AUXLCD_ACTION_LIGHT_OFF		BIT(1)
#define AUXLCD_ACTION_FLASH		BIT(2)
#define AUXLCD_ACTION_REINIT		BIT(3)

enum auxlcd_parser_state {
	AUXLCD_PARSER_TEXT,
	AUXLCD_PARSER_AFTER_STYLE,
	AUXLCD_PARSER_ANSI,
	AUXLCD_PARSER_COMMAND,
};

/**
 * struct auxlcd_parser - state of a byte stream; initially all zero
 * @state: the type of sequence in progress, or just completed
 * @ansi: state of a sequence other than "ESC [ L"
 * @cr_x: the cursor column before the carriage return, if @after_cr
 * @cr_row_filled: the screen's row_filled at that time
 * @after_cr: only style sequences have followed the last carriage return
 * @command: the bytes received after "ESC [ L"
 * @length: bytes in @command
 * @partial: an incomplete UTF-8 sequence
 * @partial_length: bytes in @partial
 * @previous: the last non-ASCII code point
 * @actions: AUXLCD_ACTION_* bits raised during this auxlcd_parser_feed()
 */
struct auxlcd_parser {
	enum auxlcd_parser_state state;
	struct auxlcd_ansi ansi;
	unsigned int cr_x;
	bool cr_row_filled;
	bool after_cr;
	u8 command[AUXLCD_COMMAND_MAX];
	u8 length;
	u8 partial[AUXLCD_UTF8_MAX];
	u8 partial_length;
	u32 previous;
	u8 actions;
};

unsigned int auxlcd_parser_feed(struct auxlcd_parser *parser,
				struct auxlcd_screen *screen,
				const u8 *bytes, size_t count);
void auxlcd_parser_reset(struct auxlcd_parser *parser, struct auxlcd_screen *screen);
void auxlcd_parser_flush_partial(struct auxlcd_parser *parser, struct auxlcd_screen *screen);
void auxlcd_parser_show_partial(const struct auxlcd_parser *parser, struct auxlcd_screen *copy);

#endif
