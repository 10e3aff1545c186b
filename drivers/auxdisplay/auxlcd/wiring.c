// SPDX-License-Identifier: GPL-2.0-only
/* Turns words such as "rs=gpio1:4" into a GPIO lookup table, and checks that against the chips. */

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/kstrtox.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "bus/supplier.h"
#include "wiring.h"

/* There is no device yet to report on. */
#define auxlcd_refuse(...)	pr_err("auxlcd: new_device: " __VA_ARGS__)

enum auxlcd_signal {
	AUXLCD_RS,
	AUXLCD_RW,
	AUXLCD_E,
	AUXLCD_E2,
	AUXLCD_D0,
	AUXLCD_D4 = AUXLCD_D0 + 4,
	AUXLCD_LIGHT = AUXLCD_D0 + 8,
};

static const char *const auxlcd_signal_names[AUXLCD_SIGNALS] = {
	"rs", "rw", "e", "e2", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "light",
};

/* Parse "SIGNAL=CHIP:N" into that signal's entry of @lines. */
static int auxlcd_wiring_parse_word(struct gpiod_lookup *lines, char *value)
{
	const char *name = strsep(&value, "=");
	int signal = match_string(auxlcd_signal_names, AUXLCD_SIGNALS, name);
	struct gpiod_lookup *line;
	char *colon;

	if (signal < 0) {
		auxlcd_refuse("'%.32s' is not a signal; use rs, e, d0 to d7, e2, rw or light\n",
			      name);
		return -EINVAL;
	}

	line = &lines[signal];
	if (line->key) {
		auxlcd_refuse("%s: is given twice\n", name);
		return -EINVAL;
	}

	if (value && *value == '!' && signal == AUXLCD_LIGHT) {
		line->flags = GPIO_ACTIVE_LOW;
		value++;
	}

	/* gpiolib gives the highest number another meaning. */
	colon = value ? strrchr(value, ':') : NULL;
	if (!colon || colon == value || *value == '!' ||
	    kstrtou16(colon + 1, 10, &line->chip_hwnum) || line->chip_hwnum == U16_MAX) {
		auxlcd_refuse("%s: must be a chip's label, a colon and a line's number\n", name);
		return -EINVAL;
	}

	*colon = '\0';
	line->key = value;
	return 0;
}

/* Append @signal's line to the table, as the next entry of @con_id. */
static int auxlcd_wiring_add(struct auxlcd_wiring *wiring, const struct gpiod_lookup *lines,
			     enum auxlcd_signal signal, const char *con_id)
{
	struct gpiod_lookup *table = wiring->lookup->table, line = lines[signal];
	const char *name = auxlcd_signal_names[signal];
	unsigned int i;

	if (!line.key) {
		auxlcd_refuse("%s: is missing\n", name);
		return -EINVAL;
	}

	line.con_id = con_id;
	for (i = 0; i < wiring->count; i++) {
		if (!strcmp(table[i].key, line.key) && table[i].chip_hwnum == line.chip_hwnum) {
			auxlcd_refuse("%s: has the same line as %s\n", name, wiring->names[i]);
			return -EINVAL;
		}
		line.idx += !strcmp(table[i].con_id, con_id);
	}

	wiring->names[wiring->count] = name;
	table[wiring->count++] = line;
	return 0;
}

static int auxlcd_wiring_add_all(struct auxlcd_wiring *wiring, const struct gpiod_lookup *lines)
{
	unsigned int signal = AUXLCD_D0;
	int ret;

	ret = auxlcd_wiring_add(wiring, lines, AUXLCD_RS, "rs");
	if (!ret && lines[AUXLCD_RW].key)
		ret = auxlcd_wiring_add(wiring, lines, AUXLCD_RW, "rw");
	if (!ret)
		ret = auxlcd_wiring_add(wiring, lines, AUXLCD_E, "enable");
	if (!ret && lines[AUXLCD_E2].key)
		ret = auxlcd_wiring_add(wiring, lines, AUXLCD_E2, "enable");

	/* Any of D0 to D3 calls for all eight. */
	while (signal < AUXLCD_D4 && !lines[signal].key)
		signal++;
	if (signal < AUXLCD_D4)
		signal = AUXLCD_D0;
	for (; !ret && signal < AUXLCD_LIGHT; signal++)
		ret = auxlcd_wiring_add(wiring, lines, signal, "data");

	if (!ret && lines[AUXLCD_LIGHT].key)
		ret = auxlcd_wiring_add(wiring, lines, AUXLCD_LIGHT, "backlight");
	return ret;
}

int auxlcd_wiring_parse(struct auxlcd_wiring *wiring, const char *text, size_t length)
{
	struct gpiod_lookup lines[AUXLCD_SIGNALS] = {};
	char *rest, *word;
	int ret;

	if (memchr(text, '\0', length)) {
		auxlcd_refuse("the text has a NUL\n");
		return -EINVAL;
	}

	wiring->words = kmemdup_nul(text, length, GFP_KERNEL);
	/* An empty entry ends the table. */
	wiring->lookup = kzalloc(struct_size(wiring->lookup, table, AUXLCD_SIGNALS + 1),
				 GFP_KERNEL);
	if (!wiring->words || !wiring->lookup)
		return -ENOMEM;

	rest = wiring->words;
	while ((word = strsep(&rest, " \t\r\n"))) {
		ret = *word ? auxlcd_wiring_parse_word(lines, word) : 0;
		if (ret)
			return ret;
	}

	wiring->controllers = lines[AUXLCD_E2].key ? 2 : 1;
	return auxlcd_wiring_add_all(wiring, lines);
}

void auxlcd_wiring_free(struct auxlcd_wiring *wiring)
{
	kfree(wiring->lookup);
	kfree(wiring->words);
}

/* Print the words that give @wiring into a sysfs buffer, in the order of the display's pins. */
ssize_t auxlcd_wiring_emit(const struct auxlcd_wiring *wiring, char *buf)
{
	const struct gpiod_lookup *line = wiring->lookup->table;
	unsigned int i;
	int length = 0;

	for (i = 0; i < wiring->count; i++, line++)
		length += sysfs_emit_at(buf, length, "%s=%s%s:%u%c", wiring->names[i],
					line->flags & GPIO_ACTIVE_LOW ? "!" : "", line->key,
					line->chip_hwnum, i + 1 < wiring->count ? ' ' : '\n');
	return length;
}

/**
 * struct auxlcd_line_search - what the GPIO chips say of one line
 * @line: the line
 * @chips: the number of chips that have its label
 * @ngpio: the first such chip's number of lines
 * @parent: a reference to that chip's device, or NULL
 * @owner: the name of the line's consumer, allocated; or NULL, or an ERR_PTR()
 */
struct auxlcd_line_search {
	const struct gpiod_lookup *line;
	unsigned int chips;
	unsigned int ngpio;
	struct device *parent;
	char *owner;
};

/* Matches no chip, so as to see them all: gpiolib would take the first of two with one label. */
static int auxlcd_wiring_visit_chip(struct gpio_chip *chip, const void *data)
{
	struct auxlcd_line_search *search = *(struct auxlcd_line_search *const *)data;

	if (!chip->label || strcmp(chip->label, search->line->key) || search->chips++)
		return 0;

	search->ngpio = chip->ngpio;
	search->parent = get_device(chip->parent);
	if (search->line->chip_hwnum < chip->ngpio)
		search->owner = gpiochip_dup_line_label(chip, search->line->chip_hwnum);
	return 0;
}

static int auxlcd_wiring_judge(const struct auxlcd_line_search *search, struct device *dev,
			       const char *name)
{
	const struct gpiod_lookup *line = search->line;

	if (!search->chips)
		return dev_err_probe(dev, -ENODEV, "%s: no GPIO chip has the label '%s'\n",
				     name, line->key);
	if (search->chips > 1)
		return dev_err_probe(dev, -ENOTUNIQ, "%s: %u GPIO chips have the label '%s'\n",
				     name, search->chips, line->key);
	if (line->chip_hwnum >= search->ngpio)
		return dev_err_probe(dev, -EINVAL, "%s: %s has only the lines 0 to %u\n",
				     name, line->key, search->ngpio - 1);
	if (IS_ERR(search->owner))
		return PTR_ERR(search->owner);
	if (search->owner)
		return dev_err_probe(dev, -EBUSY, "%s: line %u of %s is in use by '%s'\n",
				     name, line->chip_hwnum, line->key, search->owner);

	/* With no node, nothing else would unbind the display before its chip goes. */
	if (!search->parent || !READ_ONCE(search->parent->driver))
		return 0;
	return auxlcd_supplier_link(dev, search->parent, name);
}

/* Call from @dev's probe. Checks every line before any is driven, and links @dev to the chips. */
int auxlcd_wiring_check(const struct auxlcd_wiring *wiring, struct device *dev)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < wiring->count && !ret; i++) {
		struct auxlcd_line_search search = { &wiring->lookup->table[i] };
		struct auxlcd_line_search *result = &search;

		gpio_device_find(&result, auxlcd_wiring_visit_chip);
		ret = auxlcd_wiring_judge(&search, dev, wiring->names[i]);
		if (!IS_ERR(search.owner))
			kfree(search.owner);
		put_device(search.parent);
	}
	return ret;
}
