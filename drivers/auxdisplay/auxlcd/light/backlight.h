/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_BACKLIGHT_H
#define _AUXLCD_BACKLIGHT_H

#include <linux/atomic.h>
#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/types.h>

#define AUXLCD_MAX_COLOURS	3
/* The luminance at level 255 */
#define AUXLCD_MAX_LUMINANCE	(296 * 296 * 296)

struct auxlcd_light_output;

/**
 * struct auxlcd_light_channel - one colour of an output, or the whole of a one-colour output
 * @full: its level when the backlight is at its brightest
 * @own: its level, except while a flash or a notice lights a dark display
 * @level: its level now
 * @requested: a level that a user has given it since the last update, or -1
 */
struct auxlcd_light_channel {
	unsigned int full;
	unsigned int own;
	unsigned int level;
	atomic_t requested;
};

/**
 * enum auxlcd_light_stage - when in an update an output is set
 * @AUXLCD_LIGHT_BEFORE_TEXT: first, so that it works even if the panel's bus hangs
 * @AUXLCD_LIGHT_ON_BUS: once the panel's bus is idle; its error is a bus error
 * @AUXLCD_LIGHT_AFTER_TEXT: last, so that an output that hangs cannot delay the text
 */
enum auxlcd_light_stage {
	AUXLCD_LIGHT_BEFORE_TEXT,
	AUXLCD_LIGHT_ON_BUS,
	AUXLCD_LIGHT_AFTER_TEXT,
};

/**
 * struct auxlcd_light_ops - the operations of an output
 * @set: apply the level of each channel
 * @poll: optional: request any levels that users have set without going through this driver
 * @stop: optional: called after @set has made the output dark for a power-off
 * @panic: optional: light the output, without sleeping or locking
 * @stage: when @set is called
 * @external: another driver owns the hardware, and restores it after a loss of power
 */
struct auxlcd_light_ops {
	int (*set)(struct auxlcd_light_output *output);
	void (*poll)(struct auxlcd_light_output *output);
	void (*stop)(struct auxlcd_light_output *output);
	void (*panic)(struct auxlcd_light_output *output);
	enum auxlcd_light_stage stage;
	bool external;
};

/**
 * struct auxlcd_light_output - a piece of hardware that makes light
 * @node: link in the backlight's list
 * @ops: the operations
 * @channels: the channels
 * @count: entries in @channels
 * @luminance: the luminance that the channels were last scaled for, or UINT_MAX
 * @override: the backlight's override at that time
 * @stale: the hardware may differ from the channels' levels
 * @mono: the channels all have the same colour
 */
struct auxlcd_light_output {
	struct list_head node;
	const struct auxlcd_light_ops *ops;
	struct auxlcd_light_channel *channels;
	unsigned int count;
	unsigned int luminance;
	unsigned int override;
	bool stale;
	bool mono;
};

/**
 * struct auxlcd_backlight - a display's backlight
 * @level: the brightness, from 0 to 255; needs no lock
 * @on_level: the last non-zero @level; needs no lock
 * @steady_level: the last non-zero @level that lasted a second, unless it is still set;
 *	needs no lock
 * @set_at: when @level last changed, in jiffies; needs no lock
 * @darken: the next update is to scale every channel to 0; protected by the display's lock
 * @flash_end: when a flash ends; protected by the display's lock
 * @luminance: the outputs' target luminance; only the update thread uses it
 * @override: the luminance of a flash or a notice while @level is 0, or else 0; likewise
 * @outputs: the hardware; the list is constant from probe to teardown
 * @colours: the output whose channels users can set one by one, or NULL
 * @location: where an LED driver on I2C is, for the log; or NULL
 */
struct auxlcd_backlight {
	u8 level;
	u8 on_level;
	u8 steady_level;
	bool darken;
	unsigned long set_at;
	ktime_t flash_end;
	unsigned int luminance;
	unsigned int override;
	struct list_head outputs;
	struct auxlcd_light_output *colours;
	const char *location;
};

void auxlcd_backlight_init(struct auxlcd_backlight *light, u8 level);
void auxlcd_backlight_add(struct auxlcd_backlight *light, struct auxlcd_light_output *output,
			  const struct auxlcd_light_ops *ops, struct auxlcd_light_channel *channels,
			  unsigned int count, unsigned int max_level);

/* Any context */
void auxlcd_backlight_set(struct auxlcd_backlight *light, u8 level);
void auxlcd_backlight_set_channel(struct auxlcd_light_channel *channel, unsigned int level);
unsigned int auxlcd_backlight_get_channel(const struct auxlcd_light_channel *channel);

/* The caller holds the display's lock. */
void auxlcd_backlight_flash(struct auxlcd_backlight *light, bool on);
void auxlcd_backlight_darken(struct auxlcd_backlight *light);
ktime_t auxlcd_backlight_prepare(struct auxlcd_backlight *light, bool notice, ktime_t now);

/* For the update thread, or a panic */
int auxlcd_backlight_apply(struct auxlcd_backlight *light, enum auxlcd_light_stage stage);
void auxlcd_backlight_invalidate(struct auxlcd_backlight *light);
void auxlcd_backlight_stop(struct auxlcd_backlight *light);
void auxlcd_backlight_panic(struct auxlcd_backlight *light);

#endif
