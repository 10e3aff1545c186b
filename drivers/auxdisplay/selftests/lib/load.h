/* SPDX-License-Identifier: GPL-2.0-only */
/* A busy machine, and frames that are timed on it. */
#ifndef _AUXLCD_TEST_LOAD_H
#define _AUXLCD_TEST_LOAD_H

#include <stdbool.h>

/* Four spinning processes for each CPU. They end with the caller. */
void load_start(void);
void load_stop(void);

/* A frame that differs from the one for @serial + 1 in all cells, or in the eighth. */
char *frame(const char *prefix, int columns, int rows, int serial, bool all_cells);

/* Nanoseconds from the start of a write of @bytes until the glass shows them. */
long long time_to_glass(int fd, const char *bytes, int nice);

/* Let one refresh come due, and wait for its end. */
void refresh_once(void);

#endif
