/* SPDX-License-Identifier: GPL-2.0-only */
/* As much of the kernel's headers as the code without I/O needs on the host. */
#ifndef _AUXLCD_TEST_KERNEL_H
#define _AUXLCD_TEST_KERNEL_H

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define u8			uint8_t
#define u16			uint16_t
#define u32			uint32_t
#define u64			uint64_t
#define s64			int64_t
#define ktime_t			int64_t
#define U8_MAX			UINT8_MAX
#define U16_MAX			UINT16_MAX

#define BIT(n)			(1UL << (n))
#define ARRAY_SIZE(a)		(sizeof(a) / sizeof((a)[0]))
#define div_u64(a, b)		((a) / (b))
/* Only for a dividend above zero */
#define DIV_ROUND_UP(a, b)	(((a) - 1) / (b) + 1)
#define fallthrough		do {} while (0)
#define CONFIG_ARM		0
#define NSEC_PER_USEC		1000

/* No time passes on the host. */
#define ndelay(ns)		((void)(ns))
#define udelay(us)		((void)(us))
#define mdelay(ms)		((void)(ms))
#define usleep_range(us, most)	((void)(us), (void)(most))

static inline bool is_set(int option)
{
	return option;
}

#define IS_ENABLED		is_set

static inline unsigned int min(unsigned int a, unsigned int b)
{
	return a < b ? a : b;
}

static inline unsigned int max(unsigned int a, unsigned int b)
{
	return a > b ? a : b;
}

#define min_t(type, a, b)	min(a, b)
#define max_t(type, a, b)	max(a, b)

static inline int clamp(int value, int low, int high)
{
	return value < low ? low : value > high ? high : value;
}

static inline void memset16(u16 *to, u16 value, size_t count)
{
	while (count--)
		*to++ = value;
}

static inline void memset32(u32 *to, u32 value, size_t count)
{
	while (count--)
		*to++ = value;
}

static inline int hex_to_bin(unsigned char c)
{
	if (!isxdigit(c))
		return -1;
	return isdigit(c) ? c - '0' : tolower(c) - 'a' + 10;
}

static inline int hex2bin(u8 *to, const char *digits, size_t count)
{
	for (; count--; digits += 2) {
		if (hex_to_bin(digits[0]) < 0 || hex_to_bin(digits[1]) < 0)
			return -EINVAL;
		*to++ = hex_to_bin(digits[0]) * 16 + hex_to_bin(digits[1]);
	}
	return 0;
}

#endif
