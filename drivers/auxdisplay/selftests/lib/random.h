/* SPDX-License-Identifier: GPL-2.0-only */
/* Seeded random numbers that are the same on every machine. */
#ifndef _AUXLCD_TEST_RANDOM_H
#define _AUXLCD_TEST_RANDOM_H

#include <string.h>

static unsigned long long random_state;

static inline void random_seed(unsigned int seed)
{
	random_state = seed * 0x9e3779b97f4a7c15ULL + 1;
}

static inline unsigned int random_below(unsigned int limit)
{
	random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
	return (random_state >> 33) % limit;
}

static inline char random_char(const char *choices)
{
	return choices[random_below(strlen(choices))];
}

#endif
