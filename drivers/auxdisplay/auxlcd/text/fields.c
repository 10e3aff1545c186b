// SPDX-License-Identifier: GPL-2.0-only
/* A row of up to three fields, separated by tabs: left, centre and right. */

#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "fields.h"

/* Split @text at its tabs, and measure each field. Returns -EINVAL if there are too many. */
static int auxlcd_fields_split(struct auxlcd_fields *fields, const struct auxlcd_row *text,
			       enum auxlcd_rom rom)
{
	unsigned int at = 0, i;

	for (i = 0; i < AUXLCD_FIELDS; i++) {
		struct auxlcd_row *field = &fields->field[i];

		*field = (struct auxlcd_row){ text->bytes, text->length, text->encoding };
		field->head = at;
		while (at < text->length && text->bytes[at] != '\t')
			at++;
		field->tail = text->length - at;
		if (field->tail)
			at++;

		auxlcd_row_measure(field, rom);
		if (field->cells > fields->field[fields->widest].cells)
			fields->widest = i;
	}
	return fields->field[AUXLCD_FIELD_RIGHT].tail ? -EINVAL : 0;
}

static void auxlcd_fields_place(struct auxlcd_row *field, unsigned int x, unsigned int columns)
{
	field->left_margin = x;
	field->right_margin = columns - x - field->cells;
}

/* The centre field moves aside for the others, and by one blank more if there is room. */
static void auxlcd_fields_align(struct auxlcd_fields *fields, unsigned int columns)
{
	struct auxlcd_row *left = &fields->field[AUXLCD_FIELD_LEFT];
	struct auxlcd_row *centre = &fields->field[AUXLCD_FIELD_CENTRE];
	struct auxlcd_row *right = &fields->field[AUXLCD_FIELD_RIGHT];
	unsigned int first = left->cells, last = columns - right->cells - centre->cells;

	if (left->cells && first < last)
		first++;
	if (right->cells && first < last)
		last--;

	auxlcd_fields_place(left, 0, columns);
	auxlcd_fields_place(centre, clamp((columns - centre->cells) / 2, first, last), columns);
	auxlcd_fields_place(right, columns - right->cells, columns);
}

/*
 * Pack the other fields against the edges, each with a blank on its inner side, and give
 * the widest what remains. Returns false if no column remains.
 */
static bool auxlcd_fields_pack(struct auxlcd_fields *fields, unsigned int columns)
{
	struct auxlcd_row *widest = &fields->field[fields->widest], *field;
	unsigned int left = 0, right = 0;

	for (field = fields->field; field < widest; field++) {
		if (!field->cells)
			continue;
		auxlcd_fields_place(field, left, columns);
		left += field->cells + (field->bytes[field->length - field->tail - 1] != ' ');
	}
	for (field = &fields->field[AUXLCD_FIELD_RIGHT]; field > widest; field--) {
		if (!field->cells)
			continue;
		auxlcd_fields_place(field, columns - right - field->cells, columns);
		right += field->cells + (field->bytes[field->head] != ' ');
	}

	widest->left_margin = left;
	widest->right_margin = right;
	return left + right < columns;
}

/**
 * auxlcd_fields_arrange() - split a row's text into fields, and give each its columns
 * @fields: has the whole text as its first field, and is otherwise zero
 * @screen: gives the width and the ROM
 *
 * If the others leave no room for the widest field, the text stays whole, as a marquee.
 *
 * Return: 0, or -EINVAL for more than three fields.
 */
int auxlcd_fields_arrange(struct auxlcd_fields *fields, const struct auxlcd_screen *screen)
{
	unsigned int columns = screen->geometry.columns, cells = 0, i;
	struct auxlcd_row text = fields->field[0];
	int ret;

	ret = auxlcd_fields_split(fields, &text, screen->rom);
	if (ret)
		return ret;

	for (i = 0; i < AUXLCD_FIELDS; i++)
		cells += fields->field[i].cells;

	/* The static fields take their CGRAM slots from the marquee's share. */
	auxlcd_row_measure(&text, screen->rom);
	fields->field[fields->widest].slots_needed = text.slots_needed;

	if (cells <= columns)
		auxlcd_fields_align(fields, columns);
	else if (!auxlcd_fields_pack(fields, columns))
		*fields = (struct auxlcd_fields){ .field[0] = text };
	return 0;
}

/* Replace row @y. The widest field comes last, since it decides whether the row is a marquee. */
void auxlcd_fields_paint(struct auxlcd_fields *fields, struct auxlcd_screen *screen,
			 unsigned int y)
{
	unsigned int i;

	auxlcd_screen_erase(screen, y, 0, UINT_MAX);
	for (i = 0; i < AUXLCD_FIELDS; i++)
		if (i != fields->widest && fields->field[i].cells)
			auxlcd_row_paint(&fields->field[i], screen, y);
	auxlcd_row_paint(&fields->field[fields->widest], screen, y);
}
