/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's user-space interfaces. */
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
struct auxlcd_notice;

/**
 * struct auxlcd_marquee - the rows that were written through sysfs
 * @rows: each row's last text; used only while the row's bit is set in screen.marquees
 * @due: when each row next scrolls, in jiffies
 * @work: scrolls the rows that are due
 * @step_ms: the scroll interval, or 0 to stop scrolling
 * @pause_ms: the minimum time for which the start of a text is shown
 */
struct auxlcd_marquee {
	struct auxlcd_row rows[AUXLCD_MAX_ROWS];
	unsigned long due[AUXLCD_MAX_ROWS];
	struct kthread_delayed_work work;
	unsigned int step_ms;
	unsigned int pause_ms;
};

/**
 * struct auxlcd_user - state of a display's user-space interfaces
 * @misc: the device node
 * @name: the node's name
 * @id: N in /dev/lcdN; 0 for /dev/lcd
 * @led_removed: backlight escape sequences are ignored from now on
 * @writers: the node's open files
 * @led: the backlight as an LED class device
 * @led_lock: serialises backlight escape sequences, and protects @led_removed
 * @flash_work: ends a flash of the backlight
 * @size_lock: serialises changes of size; taken before the display's lock
 * @marquee: scrolling rows; protected by the display's lock
 * @notice: the notice; valid while the device is bound
 * @reboot_notifier: shows the shutdown message
 * @panic_notifier: shows the panic message
 */
struct auxlcd_user {
	struct miscdevice misc;
	char name[16];
	int id;
	bool led_removed;
	struct auxlcd_writers writers;
	struct led_classdev led;
	struct mutex led_lock;		/* backlight escape sequences */
	struct kthread_delayed_work flash_work;
	struct mutex size_lock;		/* the rows' sysfs files */
	struct auxlcd_marquee marquee;
	struct auxlcd_notice *notice;
	struct notifier_block reboot_notifier;
	struct notifier_block panic_notifier;
};

/* chardev.c */
int auxlcd_chardev_register(struct auxlcd *lcd);

/* colour-leds.c */
int auxlcd_colour_leds_register(struct auxlcd *lcd);

/* keys.c */
int auxlcd_keys_register(struct auxlcd *lcd);

/* led.c */
int auxlcd_led_classdev_register(struct device *dev, struct led_classdev *led);
void auxlcd_led_init(struct auxlcd *lcd);
void auxlcd_led_exit(struct auxlcd *lcd);
int auxlcd_led_register(struct auxlcd *lcd);
void auxlcd_led_set(struct auxlcd *lcd, u8 level);
void auxlcd_led_request(struct auxlcd *lcd, unsigned int actions);

/* marquee.c */
void auxlcd_marquee_init(struct auxlcd *lcd);
void auxlcd_marquee_exit(struct auxlcd *lcd);
int auxlcd_marquee_write(struct auxlcd *lcd, unsigned int y, const u8 *bytes, size_t length,
			 bool as_fields);
size_t auxlcd_marquee_read(struct auxlcd *lcd, unsigned int y, u8 *bytes);
void auxlcd_marquee_set_step(struct auxlcd *lcd, unsigned int ms);
void auxlcd_marquee_set_pause(struct auxlcd *lcd, unsigned int ms);

/* message.c */
int auxlcd_message_register(struct auxlcd *lcd);
unsigned int auxlcd_message_draw_boot(struct auxlcd *lcd);
void auxlcd_message_boot(struct auxlcd *lcd);
void auxlcd_message_unbind(struct auxlcd *lcd);

/* notice.c */
int auxlcd_notice_init(struct auxlcd *lcd);
void auxlcd_notice_exit(struct auxlcd *lcd);
int auxlcd_notice_write(struct auxlcd *lcd, const u8 *bytes, size_t length);
size_t auxlcd_notice_read(struct auxlcd *lcd, u8 *bytes);
unsigned int auxlcd_notice_get_ms(struct auxlcd *lcd);
void auxlcd_notice_set_ms(struct auxlcd *lcd, unsigned int ms);

#endif
