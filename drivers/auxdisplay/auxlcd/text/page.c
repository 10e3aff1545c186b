// SPDX-License-Identifier: GPL-2.0-only
/* Writing the whole screen as a string of lines. */

#include <linux/errno.h>
#include <linux/string.h>

#include "page.h"

/* The number of dots that mark a truncated text */
#define AUXLCD_PAGE_DOTS	2

/* The length of the first line of @bytes, without its newline. */
static size_t auxlcd_page_line_length(const u8 *bytes, size_t length)
{
	const u8 *newline = memchr(bytes, '\n', length);

	return newline ? newline - bytes : length;
}

/* Like auxlcd_row_clean(), but for any number of lines. @text must have room for @length. */
int auxlcd_page_clean(u8 *text, const u8 *bytes, size_t length)
{
	size_t kept = 0, end = 0, at, line;
	int ret;

	for (at = 0; at < length; at += line + 1) {
		if (at)
			text[end++] = '\n';

		line = auxlcd_page_line_length(bytes + at, length - at);
		ret = auxlcd_row_clean(text + end, bytes + at, line);
		if (ret < 0)
			return ret;

		end += ret;
		if (ret)
			kept = end;
	}
	return kept > AUXLCD_ROW_MAX ? -E2BIG : kept;
}

/* Paint one line from row *@y on, and move past it. Returns false if it does not fit. */
static bool auxlcd_page_paint_line(const struct auxlcd_row *line, struct auxlcd_screen *screen,
				   unsigned int *y)
{
	unsigned int columns = screen->geometry.columns, x = 0;
	struct auxlcd_row_position at = {};
	u32 cell;

	for (; auxlcd_row_next(line, &at, &cell); x++) {
		if (x == columns) {
			x = 0;
			++*y;
		}
		if (*y < screen->geometry.rows)
			screen->cells[*y * columns + x] = cell;
		else if ((cell & ~AUXLCD_CELL_RAW) != ' ')
			return false;
	}
	++*y;
	return true;
}

/* Reset @screen, and show @text on it. Long lines continue on the next row. */
void auxlcd_page_paint(const struct auxlcd_row *text, struct auxlcd_screen *screen)
{
	unsigned int count = screen->geometry.columns * screen->geometry.rows, y = 0, length, i;
	struct auxlcd_row line = *text;

	auxlcd_screen_reset(screen);
	line.rom = screen->rom;
	for (; line.head < line.length; line.head += length + 1) {
		length = auxlcd_page_line_length(line.bytes + line.head, line.length - line.head);
		line.tail = line.length - line.head - length;
		if (auxlcd_page_paint_line(&line, screen, &y))
			continue;

		for (i = 1; i <= AUXLCD_PAGE_DOTS && i < count; i++)
			screen->cells[count - i] = '.';
		return;
	}
}
