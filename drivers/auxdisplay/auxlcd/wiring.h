/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_WIRING_H
#define _AUXLCD_WIRING_H

#include <linux/gpio/machine.h>
#include <linux/types.h>

struct device;

/* RS, R/W, two E, eight data lines and the backlight */
#define AUXLCD_SIGNALS	13

/**
 * struct auxlcd_wiring - the GPIO lines of a display that has no node
 * @words: a copy of the text that it was parsed from, which holds the chips' labels
 * @lookup: the lines, for gpiolib
 * @names: the signal's name for each entry of @lookup
 * @count: entries in @lookup
 * @controllers: 2 if it has a second E, else 1
 */
struct auxlcd_wiring {
	char *words;
	struct gpiod_lookup_table *lookup;
	const char *names[AUXLCD_SIGNALS];
	unsigned int count;
	unsigned int controllers;
};

/* @wiring starts as zero, and has to be freed even if parsing fails. */
int auxlcd_wiring_parse(struct auxlcd_wiring *wiring, const char *text, size_t length);
void auxlcd_wiring_free(struct auxlcd_wiring *wiring);
ssize_t auxlcd_wiring_emit(const struct auxlcd_wiring *wiring, char *buf);
int auxlcd_wiring_check(const struct auxlcd_wiring *wiring, struct device *dev);

#endif
