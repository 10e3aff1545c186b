/* SPDX-License-Identifier: GPL-2.0-only */
/* The benchmark's instruments; Documentation/contributing/performance.md has the method. */
#ifndef _AUXLCD_TEST_METER_H
#define _AUXLCD_TEST_METER_H

#include <stdbool.h>

#define FRAMES		9

/* These sort @values. */
double median(double *values, int count);
double worst(double *values, int count);

void sleep_until(long long ns);

/* Call this first, on an idle machine. */
void meter_init(void);
/* CPU time in the @ms from the start of a write of @bytes, or of no write. */
double cpu_lost(int fd, const char *bytes, unsigned int ms);
double idle_cost(unsigned int ms);

/* Bind @node to one of the two drivers, and return its open file with a frame on it. */
int bench_open(bool ours, const char *node, int columns, int rows, const char *board);

#endif
