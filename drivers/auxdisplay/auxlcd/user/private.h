/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of this folder share. */
#ifndef _AUXLCD_USER_PRIVATE_H
#define _AUXLCD_USER_PRIVATE_H

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/miscdevice.h>

#include "../text/fields.h"
#include "../update.h"
#include "user.h"
#include "writers.h"

/**
 * struct auxlcd_marquee - the rows that were written through sysfs; needs the display's lock
 * @rows: each row's last text; used only while the row's bit is set in screen.marquees
 * @due: when each row next moves, in jiffies
 * @work: moves the rows that are due
 */
struct auxlcd_marquee {
	struct auxlcd_row rows[AUXLCD_MAX_ROWS];
	unsigned long due[AUXLCD_MAX_ROWS];
	struct kthread_delayed_work work;
};

/**
 * struct auxlcd_user - state of a display's user-space interfaces
 * @lcd: the display
 * @misc: the device node; it has no name unless it is registered
 * @name: the node's name
 * @id: N in /dev/lcdN; 0 for /dev/lcd
 * @led_count: the registered entries of @leds
 * @writers: the node's open files
 * @size_lock: serialises changes of size; taken before the display's lock
 * @led_lock: serialises changes of the backlight level with the removal of @leds
 * @leds: the LED class devices: first the whole backlight, then its colours
 * @keys: the input device, or NULL
 * @keys_work: reads the keys
 * @marquee: the state of the rows that are marquees
 */
struct auxlcd_user {
	struct auxlcd *lcd;
	struct miscdevice misc;
	char name[16];
	int id;
	unsigned int led_count;
	struct auxlcd_writers writers;
	struct mutex size_lock;		/* the rows' sysfs files */
	struct mutex led_lock;		/* leds and led_count */
	struct auxlcd_led *leds;
	struct input_dev *keys;
	struct kthread_work keys_work;
	struct auxlcd_marquee marquee;
};

/* leds.c */
void auxlcd_leds_set(struct auxlcd *lcd, u8 level);

/* marquee.c */
void auxlcd_marquee_init(struct auxlcd_marquee *marquee);
void auxlcd_marquee_replace(struct auxlcd *lcd, unsigned int y, struct auxlcd_fields *fields);
void auxlcd_marquee_restart(struct auxlcd *lcd);

#endif
