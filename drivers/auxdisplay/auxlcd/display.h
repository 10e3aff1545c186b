/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Writers change the screen, which is the text in memory, and the update thread
 * sends the changes to the panel. See Documentation/contributing/design.md for an overview.
 */
#ifndef _AUXLCD_DISPLAY_H
#define _AUXLCD_DISPLAY_H

#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/notifier.h>

#include "bus/bus.h"
#include "light/backlight.h"
#include "text/parser.h"
#include "text/row.h"

#define AUXLCD_MAX_PERIOD_MS	(24 * 60 * 60 * 1000)
#define AUXLCD_MAX_COMMAND_US	10000
#define AUXLCD_MAX_CLEAR_US	500000
#define AUXLCD_MAX_POWER_ON_MS	5000

/**
 * enum auxlcd_state - where a display is in its life; lifecycle.c makes every change
 * @AUXLCD_SUSPENDED: writes are kept, but nothing is sent; also the state during probe
 * @AUXLCD_RUNNING: the update thread drives the panel
 * @AUXLCD_UNBOUND: the device is being unbound, or has been, so writes fail
 * @AUXLCD_SHUT_DOWN: the system is going down, so writes fail; the panel stays on
 * @AUXLCD_PANICKED: the kernel has panicked, and any lock may be held for good
 */
enum auxlcd_state {
	AUXLCD_SUSPENDED,
	AUXLCD_RUNNING,
	AUXLCD_UNBOUND,
	AUXLCD_SHUT_DOWN,
	AUXLCD_PANICKED,
};

/**
 * struct auxlcd_settings - settings that probe initialises and sysfs can change
 * @delays: the waits that users ask for, or 0; a reinitialisation applies them
 * @contrast: the contrast level, from 0 to 255
 * @refresh_ms: the refresh period, or 0 if refresh is disabled
 * @notice_ms: how long a notice lasts, or 0 for no limit
 * @marquee_step_ms: the time between a marquee's steps, or 0 to stop it
 * @marquee_pause_ms: the least time for which a marquee shows the start of its text
 * @refresh_resync: a refresh may blank the display to resynchronise it
 */
struct auxlcd_settings {
	struct auxlcd_timing delays;
	u32 contrast;
	u32 refresh_ms;
	u32 notice_ms;
	u32 marquee_step_ms;
	u32 marquee_pause_ms;
	bool refresh_resync;
};

enum auxlcd_part {
	AUXLCD_PART_NONE,
	AUXLCD_PART_SUPPLY,
	AUXLCD_PART_BUS,
	AUXLCD_PART_BACKLIGHT,
};

/**
 * struct auxlcd_status - the result of the last update
 * @part: the part that failed
 * @error: that part's error, or 0
 * @contrast_error: the error from setting V0, or 0; does not fail the update; needs no lock
 * @dirent: the sysfs file "state", notified when @part or @error changes; or NULL
 */
struct auxlcd_status {
	enum auxlcd_part part;
	int error;
	int contrast_error;
	struct kernfs_node *dirent;
};

/**
 * struct auxlcd - one display
 * @kref: held by the bound device and by each open file
 * @state: changed under @lock, except in a panic
 * @update: the update thread, private to update.c
 * @user: the user-space interfaces, private to user/
 * @light: the backlight
 * @opened: the device node has been opened; needs no lock
 * @model: what the device's compatible or name implies; constant, like the next three
 * @stride: the node's internal-buffer-width, or 0
 * @roms: a bit for each enum auxlcd_rom that the panel can have
 * @has_contrast: the driver can set the contrast
 * @dev: the device; NULL after an unbind, like the next two, which belong to its devres
 * @bus: the bus
 * @panel: the hardware, private to panel/
 * @reboot_notifier: stops the display at shutdown
 * @panic_notifier: shows a panic
 * @lock: protects the fields below it; never held during I/O while writers can run
 * @settings: the settings
 * @status: the result of the last update
 * @parser: parser state of the stream written to the device node
 * @screen: the text and modes to show
 * @before_clear: what is shown instead, while a clear is deferred
 * @clear_end: when the deferred clear is sent, unless text follows it first; 0 if
 *	anything has come since the last clear
 * @notice: a text that covers the screen
 * @notice_end: when the notice ends
 * @utf16_warned: the warning about UTF-16 text has been logged
 * @reinit_pending: the next update must reinitialise the controllers
 * @boot_message_shown: @screen still contains the boot message
 */
struct auxlcd {
	struct kref kref;
	enum auxlcd_state state;
	struct auxlcd_update *update;
	struct auxlcd_user *user;
	struct auxlcd_backlight light;
	bool opened;

	const struct auxlcd_model *model;
	u32 stride;
	u8 roms;
	bool has_contrast;

	struct device *dev;
	struct auxlcd_bus *bus;
	struct auxlcd_panel *panel;
	struct notifier_block reboot_notifier;
	struct notifier_block panic_notifier;

	struct mutex lock;	/* the fields below */
	struct auxlcd_settings settings;
	struct auxlcd_status status;
	struct auxlcd_parser parser;
	struct auxlcd_screen screen;
	struct auxlcd_screen before_clear;
	ktime_t clear_end;
	struct auxlcd_row notice;
	ktime_t notice_end;
	bool utf16_warned;
	bool reinit_pending;
	bool boot_message_shown;
};

static inline bool auxlcd_is_running(const struct auxlcd *lcd)
{
	return READ_ONCE(lcd->state) == AUXLCD_RUNNING;
}

static inline bool auxlcd_is_going_away(const struct auxlcd *lcd)
{
	enum auxlcd_state state = READ_ONCE(lcd->state);

	return state == AUXLCD_UNBOUND || state == AUXLCD_SHUT_DOWN;
}

/* display.c */
unsigned int auxlcd_display_write(struct auxlcd *lcd, const u8 *bytes, size_t count);
unsigned int auxlcd_display_message(struct auxlcd *lcd, const char *text, size_t length);
unsigned int auxlcd_display_boot_message(struct auxlcd *lcd);
void auxlcd_display_clear_boot_message(struct auxlcd *lcd);
void auxlcd_display_end_deferral(struct auxlcd *lcd);
void auxlcd_display_warn_utf16(struct auxlcd *lcd, const u8 *bytes, size_t count);
void auxlcd_display_resize(struct auxlcd *lcd, const struct auxlcd_geometry *geometry);
void auxlcd_display_snapshot(struct auxlcd *lcd, struct auxlcd_screen *copy);
ktime_t auxlcd_display_compose(struct auxlcd *lcd, struct auxlcd_screen *shown);

/* config.c */
int auxlcd_config_read(struct auxlcd *lcd, struct auxlcd_module *module);

/* lifecycle.c */
void auxlcd_put(struct auxlcd *lcd);

/* panic.c */
void auxlcd_panic_show(struct auxlcd *lcd, const char *reason);

#endif
