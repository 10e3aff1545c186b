// SPDX-License-Identifier: GPL-2.0-only
/*
 * screens 16x2|20x4: for the text benchmark. Write each line of the input to a
 * cleared display with ROM A00, and print the controller's codes and CGRAM in hex.
 */
/* Runner: manual */

#include <stdio.h>

#include "model.h"

int main(int argc, char **argv)
{
	static const u8 starts[] = { 0x00, 0x40, 0x14, 0x54 };
	static struct model model;
	unsigned int x, y;
	char line[1024];

	model_init(&model, argc > 1 && !strcmp(argv[1], "20x4"));
	model.screen.encoding = AUXLCD_UTF8;
	model.screen.autowrap = true;
	while (fgets(line, sizeof(line), stdin)) {
		model_feed(&model, "\f", 1);
		model_feed(&model, line, strcspn(line, "\n"));
		if (!model_flush(&model))
			return 1;

		for (y = 0; y < model.screen.geometry.rows; y++)
			for (x = 0; x < model.screen.geometry.columns; x++)
				printf("%02x", model.cores->ddram[starts[y] + x]);
		putchar(' ');
		for (x = 0; x < 64; x++)
			printf("%02x", model.cores->cgram[x] & 0x1f);
		putchar('\n');
	}
	return 0;
}
