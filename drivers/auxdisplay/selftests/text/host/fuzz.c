// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer's way into every parser. The first two bytes choose the set-up. */
/* Runner: manual */

#include "auxlcd/text/fields.h"
#include "auxlcd/text/glyph.h"
#include "model.h"

int fuzz(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz(const u8 *data, size_t size)
{
	static struct model whole, split;
	u8 rows[AUXLCD_TALL_GLYPH_ROWS], text[AUXLCD_ROW_MAX], read[AUXLCD_ROW_MAX];
	struct auxlcd_fields fields = {};
	struct auxlcd_row row, next;
	size_t step, done;
	int length;

	if (size < 2)
		return 0;

	model_init(&whole, data[0]);
	model_init(&split, data[0]);
	step = 1 + data[1];
	data += 2;
	size -= 2;

	auxlcd_glyph_parse((const char *)data, size, rows, AUXLCD_GLYPH_ROWS + step % 4);

	model_feed(&whole, data, size);
	assert(model_repair(&whole));
	for (done = 0; done < size; done += step) {
		model_feed(&split, data + done, min(step, size - done));
		assert(model_flush(&split));
	}
	assert(model_same(&whole, &split));

	auxlcd_encoding_is_utf16(data, size);
	length = auxlcd_row_clean(text, data, size);
	if (length < 0)
		return 0;

	row = (struct auxlcd_row){ text, length, whole.screen.encoding };
	next = (struct auxlcd_row){ text, length / 2, whole.screen.encoding };
	for (done = 1; done < step; done++)
		auxlcd_row_advance(&row);
	auxlcd_row_paint(&row, &whole.screen, 0);
	assert(model_flush(&whole));
	auxlcd_row_keep_offset(&next, &row, &whole.screen);
	auxlcd_row_paint(&next, &whole.screen, 0);
	fields.field[0] = (struct auxlcd_row){ text, length, whole.screen.encoding };
	if (!auxlcd_fields_arrange(&fields, &whole.screen))
		auxlcd_fields_paint(&fields, &whole.screen, 0);
	auxlcd_row_read(&whole.screen, 0, read);
	assert(model_flush(&whole));
	return 0;
}
