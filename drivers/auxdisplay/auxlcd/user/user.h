/* SPDX-License-Identifier: GPL-2.0-only */
/* The ways in which users reach a display. */
#ifndef _AUXLCD_USER_H
#define _AUXLCD_USER_H

#include <linux/kthread.h>
#include <linux/leds.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/types.h>

#include "../text/row.h"
#include "writers.h"

struct auxlcd;

/**
 * struct auxlcd_marquee - the rows that were written through sysfs
 * @rows: the last text for each; it matters while the screen says it scrolls
 * @due: when each takes its next step, in jiffies
 * @work: moves those that are due
 * @step_ms: the time between steps, or 0
 * @pause_ms: the least time that the start of a text stands
 */
struct auxlcd_marquee {
	struct auxlcd_row rows[AUXLCD_MAX_ROWS];
	unsigned long due[AUXLCD_MAX_ROWS];
	struct kthread_delayed_work work;
	unsigned int step_ms;
	unsigned int pause_ms;
};

/**
 * struct auxlcd_user - a display's entry points
 * @misc: the device node
 * @name: its name
 * @id: its number
 * @writers: its open files
 * @led: the backlight as an LED class device
 * @led_lock: serialises the escapes' requests to @led, and protects @led_removed
 * @led_removed: no more requests are taken
 * @flash_work: ends a flash of the backlight
 * @size_lock: serialises changes of size; taken before the display's lock
 * @marquee: scrolling rows; protected by the display's lock
 * @reboot_notifier: puts up the last message
 * @panic_notifier: does so after a crash
 */
struct auxlcd_user {
	struct miscdevice misc;
	char name[16];
	int id;
	struct auxlcd_writers writers;
	struct led_classdev led;
	struct mutex led_lock;		/* the escapes' requests */
	bool led_removed;
	struct kthread_delayed_work flash_work;
	struct mutex size_lock;		/* the rows' sysfs files */
	struct auxlcd_marquee marquee;
	struct notifier_block reboot_notifier;
	struct notifier_block panic_notifier;
};

/* chardev.c */
int auxlcd_chardev_register(struct auxlcd *lcd);

/* led.c */
void auxlcd_led_init(struct auxlcd *lcd);
void auxlcd_led_exit(struct auxlcd *lcd);
int auxlcd_led_register(struct auxlcd *lcd);
void auxlcd_led_set(struct auxlcd *lcd, u8 level);
void auxlcd_led_request(struct auxlcd *lcd, unsigned int requests);

/* marquee.c */
void auxlcd_marquee_init(struct auxlcd *lcd);
void auxlcd_marquee_exit(struct auxlcd *lcd);
int auxlcd_marquee_write(struct auxlcd *lcd, unsigned int y, const u8 *bytes, size_t length);
size_t auxlcd_marquee_read(struct auxlcd *lcd, unsigned int y, u8 *bytes);
void auxlcd_marquee_set_step(struct auxlcd *lcd, unsigned int ms);
void auxlcd_marquee_set_pause(struct auxlcd *lcd, unsigned int ms);

/* message.c */
int auxlcd_message_register(struct auxlcd *lcd);
void auxlcd_message_boot(struct auxlcd *lcd);
void auxlcd_message_unbind(struct auxlcd *lcd);

#endif
