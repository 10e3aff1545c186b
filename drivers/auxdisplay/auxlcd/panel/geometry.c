// SPDX-License-Identifier: GPL-2.0-only
/* Checks that a geometry fits the controllers' DDRAM. */

#include <linux/minmax.h>

#include "geometry.h"

unsigned int auxlcd_geometry_max_columns(unsigned int rows)
{
	return rows > 1 ? HD44780_LINE_SIZE : AUXLCD_MAX_COLUMNS;
}

static const char *auxlcd_geometry_line_per_row(struct auxlcd_geometry *geometry,
						unsigned int lines)
{
	if (geometry->rows > lines)
		return "display-height-chars: exceeds the rows that this controller supports";
	if (geometry->columns > auxlcd_line_size(lines))
		return "display-width-chars: exceeds this controller's limit for so many rows";

	geometry->lines = lines;
	geometry->stride = auxlcd_line_size(lines);
	return NULL;
}

/**
 * auxlcd_geometry_complete() - validate a geometry, and compute its stride
 * @geometry: the geometry, with rows and columns each already within their limits
 * @chip: the type of controller
 * @stride: the node's internal-buffer-width, which may reduce the columns; or 0
 *
 * Return: NULL, or an error message that names the offending property.
 */
const char *auxlcd_geometry_complete(struct auxlcd_geometry *geometry,
				     const struct auxlcd_chip *chip, unsigned int stride)
{
	/* With one controller, rows 2 and 3 continue the DDRAM lines of rows 0 and 1. */
	bool folded = geometry->rows > 2 && geometry->controllers == 1;
	unsigned int columns = geometry->columns;

	if (geometry->split && (geometry->rows > 1 || columns % 2))
		return "split-line: needs one row of even width";
	if (geometry->controllers > 1 && geometry->rows <= 2)
		return "enable-gpios: must list one line for 1 or 2 rows";

	if (geometry->rows > 2 && chip->max_lines)
		return auxlcd_geometry_line_per_row(geometry, chip->max_lines);

	if (!stride)
		stride = folded ? columns : max_t(unsigned int, columns, HD44780_LINE_SIZE);
	columns = min(columns, stride);
	if (folded && 2 * columns > HD44780_LINE_SIZE)
		return "enable-gpios: must list two lines, as this size needs two controllers";
	if (folded && stride + columns > HD44780_LINE_SIZE)
		return "internal-buffer-width: its sum with display-width-chars must be at most 40";

	geometry->columns = columns;
	geometry->stride = min(stride, auxlcd_geometry_max_columns(geometry->rows));
	return NULL;
}
