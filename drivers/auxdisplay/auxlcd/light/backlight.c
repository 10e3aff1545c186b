// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight: one level, and a list of outputs that show it.
 *
 * sysfs, escape sequences and LED triggers all set the same level. A flash or a notice
 * overrides a level of 0 for a while, and so has nothing to restore when it ends. It uses
 * the last level that lasted a second: the very last may be the end of a fade.
 *
 * An output is GPIO lines with a PWM, a switch on the panel's bus, an LED driver, or the
 * LEDs of other kernel drivers. It has a channel for each colour. A level that a user
 * gives a channel is shown as it is, as on any LED, and becomes that channel's full level.
 * The next change of brightness scales all channels from their full levels, and so keeps
 * the colour.
 *
 * Setting something only stores it. Each update then calls auxlcd_backlight_prepare()
 * to choose the luminance, and auxlcd_backlight_apply() to send what has changed. It calls
 * that at each of three stages, since outputs differ in whether they go before the text,
 * on its bus, or after it.
 */

#include <linux/jiffies.h>
#include <linux/limits.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "backlight.h"

#define AUXLCD_FLASH_MS		4000
#define AUXLCD_STEADY_JIFFIES	HZ

/*
 * CIE 1931 lightness, scaled from 0-100 to 0-255: luminance is proportional to
 * (level + offset)^3, and linear below the knee.
 */
#define AUXLCD_CIE_OFFSET	41
#define AUXLCD_CIE_KNEE		20

void auxlcd_backlight_init(struct auxlcd_backlight *light, u8 level)
{
	*light = (struct auxlcd_backlight){ .level = level, .on_level = level ?: U8_MAX };
	light->steady_level = light->on_level;
	INIT_LIST_HEAD(&light->outputs);
}

/* Add @output, whose @count @channels each go up to @max_level. */
void auxlcd_backlight_add(struct auxlcd_backlight *light, struct auxlcd_light_output *output,
			  const struct auxlcd_light_ops *ops, struct auxlcd_light_channel *channels,
			  unsigned int count, unsigned int max_level)
{
	output->ops = ops;
	output->channels = channels;
	output->count = count;
	output->luminance = UINT_MAX;
	output->stale = true;
	while (count--)
		channels[count] = (struct auxlcd_light_channel){
			.full = max_level,
			.requested = ATOMIC_INIT(-1),
		};
	list_add_tail(&output->node, &light->outputs);
}

void auxlcd_backlight_set(struct auxlcd_backlight *light, u8 level)
{
	u8 old = READ_ONCE(light->level);

	if (level == old)
		return;

	if (old && jiffies - READ_ONCE(light->set_at) >= AUXLCD_STEADY_JIFFIES)
		WRITE_ONCE(light->steady_level, old);
	if (level)
		WRITE_ONCE(light->on_level, level);
	WRITE_ONCE(light->set_at, jiffies);
	WRITE_ONCE(light->level, level);
}

void auxlcd_backlight_set_channel(struct auxlcd_light_channel *channel, unsigned int level)
{
	atomic_set(&channel->requested, level);
}

/* The level that @channel has, or will have after the next update. */
unsigned int auxlcd_backlight_get_channel(const struct auxlcd_light_channel *channel)
{
	int requested = atomic_read(&channel->requested);

	return requested < 0 ? READ_ONCE(channel->level) : requested;
}

/* Start a flash, or end one early. */
void auxlcd_backlight_flash(struct auxlcd_backlight *light, bool on)
{
	light->flash_end = on ? ktime_add_ms(ktime_get(), AUXLCD_FLASH_MS) : 0;
}

/* Have the next update turn off even a channel that a user has lit while the level was 0. */
void auxlcd_backlight_darken(struct auxlcd_backlight *light)
{
	light->darken = true;
}

static unsigned int auxlcd_backlight_luminance(u8 level)
{
	unsigned int base = max_t(unsigned int, level, AUXLCD_CIE_KNEE) + AUXLCD_CIE_OFFSET;
	unsigned int cube = base * base * base;

	return level < AUXLCD_CIE_KNEE ? cube * level / AUXLCD_CIE_KNEE : cube;
}

/* Choose the luminance for an update. Returns the end time of a flash, or KTIME_MAX. */
ktime_t auxlcd_backlight_prepare(struct auxlcd_backlight *light, bool notice, ktime_t now)
{
	bool flashing = now < light->flash_end;
	struct auxlcd_light_output *output;
	u8 level = READ_ONCE(light->level);

	if (light->darken)
		list_for_each_entry(output, &light->outputs, node)
			output->luminance = UINT_MAX;

	light->luminance = auxlcd_backlight_luminance(level);
	light->override = 0;
	if (!level && (flashing || notice))
		light->override = auxlcd_backlight_luminance(READ_ONCE(light->steady_level));
	return flashing ? light->flash_end : KTIME_MAX;
}

/* Round up, so that a channel that is either on or off stays on when dimmed. */
static unsigned int auxlcd_backlight_dim(const struct auxlcd_light_channel *channel,
					 unsigned int luminance)
{
	return DIV64_U64_ROUND_UP((u64)channel->full * luminance, AUXLCD_MAX_LUMINANCE);
}

/* Apply the levels that users have requested, and any change of the luminance or the override. */
static void auxlcd_backlight_scale(struct auxlcd_light_output *output,
				   const struct auxlcd_backlight *light)
{
	struct auxlcd_light_channel *channel = output->channels;
	bool rescale = light->luminance != output->luminance;
	bool changed = rescale || light->override != output->override;

	if (output->ops->poll && (changed || output->stale))
		output->ops->poll(output);

	output->luminance = light->luminance;
	output->override = light->override;
	for (; channel < output->channels + output->count; channel++) {
		int requested = atomic_xchg(&channel->requested, -1);
		unsigned int level = channel->level;

		if (requested >= 0) {
			channel->full = requested;
			channel->own = requested;
			level = requested;
		}
		if (rescale)
			channel->own = auxlcd_backlight_dim(channel, light->luminance);
		if (changed && light->override)
			level = auxlcd_backlight_dim(channel, light->override);
		else if (changed)
			level = channel->own;
		output->stale |= requested >= 0 || level != channel->level;
		WRITE_ONCE(channel->level, level);
	}
}

/*
 * Update the outputs of one @stage. Returns the first error; an output
 * that fails is tried again by the next call.
 */
int auxlcd_backlight_apply(struct auxlcd_backlight *light, enum auxlcd_light_stage stage)
{
	struct auxlcd_light_output *output;
	int ret, error = 0;

	list_for_each_entry(output, &light->outputs, node) {
		if (output->ops->stage != stage)
			continue;

		auxlcd_backlight_scale(output, light);
		ret = output->stale ? output->ops->set(output) : 0;
		output->stale = ret;
		error = error ?: ret;
	}
	return error;
}

/* The outputs may have lost power. External LEDs are left to their own drivers. */
void auxlcd_backlight_invalidate(struct auxlcd_backlight *light)
{
	struct auxlcd_light_output *output;

	list_for_each_entry(output, &light->outputs, node)
		output->stale |= !output->ops->external;
}

/*
 * Turn the backlight off. Our own outputs are scaled again even if it was off, in case a
 * user has lit a channel since. The caller applies the stage AUXLCD_LIGHT_ON_BUS.
 */
void auxlcd_backlight_stop(struct auxlcd_backlight *light)
{
	struct auxlcd_light_output *output;

	light->luminance = 0;
	light->override = 0;
	list_for_each_entry(output, &light->outputs, node)
		if (!output->ops->external)
			output->luminance = UINT_MAX;

	auxlcd_backlight_apply(light, AUXLCD_LIGHT_AFTER_TEXT);
	auxlcd_backlight_apply(light, AUXLCD_LIGHT_BEFORE_TEXT);
	list_for_each_entry(output, &light->outputs, node)
		if (output->ops->stop)
			output->ops->stop(output);
}

void auxlcd_backlight_panic(struct auxlcd_backlight *light)
{
	struct auxlcd_light_output *output;

	list_for_each_entry(output, &light->outputs, node)
		if (output->ops->panic)
			output->ops->panic(output);
}
