/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Writers change the screen, which is the text in memory, and the update thread
 * sends the changes to the panel. See Documentation/design.md for an overview.
 */
#ifndef _AUXLCD_DISPLAY_H
#define _AUXLCD_DISPLAY_H

#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "bus/serial.h"
#include "panel/panel.h"
#include "text/parser.h"
#include "text/screen.h"
#include "update.h"
#include "user/user.h"

/**
 * struct auxlcd_light - the requested backlight state; needs no lock
 * @level: the brightness
 * @on_level: the last non-zero @level
 * @flashing: a flash is in progress, so @on_level overrides @level
 * @notice: a notice is shown, with the same effect
 */
struct auxlcd_light {
	u8 level;
	u8 on_level;
	bool flashing;
	bool notice;
};

/**
 * struct auxlcd - one display
 * @kref: held by the bound device and by each open file
 * @dev: the device; not to be used once @removed
 * @user: the user-space interfaces
 * @update: the update thread
 * @light: the backlight
 * @contrast: the contrast level; needs no lock
 * @opened: the device node has been opened; needs no lock
 * @lock: protects the fields from here to @removed; never held across I/O
 * @parser: parser state of the stream written to the device node
 * @screen: the text and modes to show
 * @notice: the text that covers @screen, unless its length is 0; valid while bound
 * @delays: the delays that users have asked for; a reinitialisation applies them
 * @i2c_single_byte: the value of the sysfs file; a reinitialisation applies it
 * @utf16_warned: the warning about UTF-16 text has been logged
 * @reinit_pending: the next update must reinitialise the controllers
 * @boot_message_shown: @screen still contains the boot message
 * @removed: the device is unbound, or the system is going down
 * @panel_lock: protects @panel; taken before @lock
 * @panel: the hardware; its configuration is constant and needs no lock
 */
struct auxlcd {
	struct kref kref;
	struct device *dev;
	struct auxlcd_user user;
	struct auxlcd_update update;
	struct auxlcd_light light;
	u8 contrast;
	bool opened;

	struct mutex lock;		/* the requested state */
	struct auxlcd_parser parser;
	struct auxlcd_screen screen;
	const struct auxlcd_row *notice;
	struct auxlcd_delays delays;
	bool i2c_single_byte;
	bool utf16_warned;
	bool reinit_pending;
	bool boot_message_shown;
	bool removed;

	struct mutex panel_lock;	/* the hardware */
	struct auxlcd_panel panel;
};

/* The caller must hold lcd->lock. */
unsigned int auxlcd_display_feed(struct auxlcd *lcd, const u8 *bytes, size_t count);
void auxlcd_display_warn_utf16(struct auxlcd *lcd, const u8 *bytes, size_t count);
void auxlcd_display_clear_boot_message(struct auxlcd *lcd);
void auxlcd_display_snapshot(struct auxlcd *lcd, struct auxlcd_screen *shown);
void auxlcd_display_resize(struct auxlcd *lcd, const struct auxlcd_geometry *geometry);

int auxlcd_display_check_size(const struct auxlcd *lcd, struct auxlcd_geometry *geometry);
u8 auxlcd_display_brightness(const struct auxlcd *lcd);
bool auxlcd_display_has_backlight(const struct auxlcd *lcd);
bool auxlcd_display_has_contrast(const struct auxlcd *lcd);

/* lifetime.c */
struct auxlcd *auxlcd_create(struct device *dev, const struct auxlcd_model *model,
			     struct auxlcd_bus *bus);
void auxlcd_put(struct auxlcd *lcd);

/* panic.c */
void auxlcd_panic_show(struct auxlcd *lcd, const char *reason);

#endif
