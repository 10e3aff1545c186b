/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_PINS_H
#define _AUXLCD_PINS_H

#include <linux/types.h>

#include "../chip/image.h"
#include "../chip/steps.h"

struct device;
struct gpio_desc;

/**
 * enum auxlcd_pins_direction - direction of the data lines
 * @AUXLCD_PINS_WRITING: outputs, and R/W is low
 * @AUXLCD_PINS_SWITCHING: a change of direction is in progress, or has failed
 * @AUXLCD_PINS_READING: inputs, and R/W is high
 */
enum auxlcd_pins_direction {
	AUXLCD_PINS_WRITING,
	AUXLCD_PINS_SWITCHING,
	AUXLCD_PINS_READING,
};

/**
 * struct auxlcd_pins - the panel's parallel bus, on GPIO lines
 * @data: DB0-DB7, or DB4-DB7
 * @enables: E of each controller
 * @selects: RS, and R/W or NULL
 * @direction: direction of @data
 * @settle_ns: how long a line may take to reach a new level
 * @width: lines in @data, 4 or 8
 * @controllers: lines in @enables
 * @levels: the levels of @data, in its low @width bits
 * @rs: the level of RS
 * @can_sleep: some line is on a GPIO chip that sleeps, such as an I2C expander
 * @atomic: every line can be set in hardirq context or in a panic
 * @readable: the node has "bus-readable": @data tolerates the panel's voltage
 * @in_panic: the panic handler owns the bus, so no wait may sleep
 */
struct auxlcd_pins {
	struct gpio_desc *data[8];
	struct gpio_desc *enables[AUXLCD_MAX_CONTROLLERS];
	struct gpio_desc *selects[2];
	enum auxlcd_pins_direction direction;
	u32 settle_ns;
	u8 width;
	u8 controllers;
	u8 levels;
	bool rs;
	bool can_sleep;
	bool atomic;
	bool readable;
	bool in_panic;
};

bool auxlcd_line_is_atomic(struct gpio_desc *line);

int auxlcd_pins_init(struct auxlcd_pins *pins, struct device *dev);
int auxlcd_pins_idle(struct auxlcd_pins *pins);

/* These may sleep if the lines are not atomic or are very slow, or to change the direction. */
int auxlcd_pins_select(struct auxlcd_pins *pins, bool reading, bool rs);
int auxlcd_pins_send(struct auxlcd_pins *pins, unsigned int controller,
		     const struct auxlcd_step *step);

int auxlcd_pins_read(struct auxlcd_pins *pins, unsigned int controller, bool rs, u8 *value);
int auxlcd_pins_read_bf(struct auxlcd_pins *pins, unsigned int controller, bool *busy,
			ktime_t *when);

#endif
