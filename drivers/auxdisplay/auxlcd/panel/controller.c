// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses the next batch of steps for one controller.
 *
 * The shadow image records what the controller's DDRAM, CGRAM and registers are
 * believed to contain. Normally a batch is the difference between the shadow and the
 * target image. After power-on, a bus error or a request to reinitialise, a recovery
 * comes first: invalidate the shadow, resynchronise the interface (in 4-bit mode the
 * controller may be a nibble out of phase) and, for AUXLCD_RECOVERY_INIT, clear the
 * display.
 *
 * A refresh periodically repairs corruption that the driver cannot notice, such as
 * from noise on E, without clearing the display. It resynchronises, restores the
 * registers and the display shift, and then rewrites CGRAM and DDRAM by invalidating
 * a few bytes of the shadow at a time, which the diff then resends. If the bus is
 * readable and the address counter reads back correctly, the refresh skips
 * resynchronising and verifies the RAM instead; a mismatch restarts it as a rewrite.
 * If the bus is write-only and resynchronising would blank the display, the refresh
 * skips that too, unless the user has allowed it.
 * Each part is short, so new text need not wait for the whole refresh.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../bus/delay.h"
#include "../chip/diff.h"
#include "../chip/startup.h"
#include "controller.h"

/* Bytes per part of a refresh; must divide CGRAM, DDRAM and a line that can be read back */
#define AUXLCD_REFRESH_BYTES	8

/* The top three bits of a CGRAM byte are not displayed, and a chip need not store them. */
#define AUXLCD_CGRAM_BITS	0x1f

void auxlcd_controller_set_recovery(struct auxlcd_controller *ctl, enum auxlcd_recovery recovery)
{
	if (recovery > ctl->recovery)
		ctl->recovery = recovery;
	ctl->refresh = AUXLCD_REFRESH_NONE;
}

static int auxlcd_controller_send(struct auxlcd_controller *ctl,
				  const struct auxlcd_steps *steps)
{
	if (steps->count)
		ctl->last_was_read = false;
	return auxlcd_bf_send(ctl, steps);
}

/* Send the batch that @build, a function from chip/startup.c, generates. */
static int auxlcd_controller_startup(struct auxlcd_controller *ctl,
				     void (*build)(struct auxlcd_steps *steps,
						   struct auxlcd_image *shadow))
{
	struct auxlcd_steps steps;

	auxlcd_steps_init(&steps, ctl->module, &ctl->bus->params);
	build(&steps, &ctl->shadow);
	return auxlcd_controller_send(ctl, &steps);
}

static int auxlcd_controller_resync(struct auxlcd_controller *ctl)
{
	int ret;

	ctl->bf.state = AUXLCD_BF_UNTRUSTED;
	ret = auxlcd_controller_startup(ctl, auxlcd_startup_sync);
	if (ret)
		return ret;

	ret = auxlcd_bf_check_sync(ctl);
	if (ret)
		return ret;

	if (ctl->bus->readable && ctl->bf.state == AUXLCD_BF_UNTRUSTED)
		ctl->bf.failed = true;
	return 0;
}

static int auxlcd_controller_recover(struct auxlcd_controller *ctl,
				     const struct auxlcd_image *target)
{
	int ret;

	/* Every field becomes AUXLCD_ANY. */
	memset(&ctl->shadow, 0xff, sizeof(ctl->shadow));
	ctl->shadow.lines = target->lines;
	ctl->shadow.function = auxlcd_diff_function_set(ctl->module->chip, target);
	ret = auxlcd_controller_resync(ctl);
	if (ret)
		return ret;

	if (ctl->recovery == AUXLCD_RECOVERY_INIT) {
		ret = auxlcd_controller_startup(ctl, auxlcd_startup_clear);
		if (ret)
			return ret;
	}
	ctl->recovery = AUXLCD_RECOVERY_NONE;
	return 0;
}

/* Turn the display off before power-down; errors are ignored. */
void auxlcd_controller_display_off(struct auxlcd_controller *ctl)
{
	auxlcd_controller_startup(ctl, auxlcd_startup_display_off);
}

/* Do a pending recovery, or send one batch of the diff. Sets *@done once @target is reached. */
int auxlcd_controller_advance(struct auxlcd_controller *ctl,
			      const struct auxlcd_image *target, bool *done)
{
	struct auxlcd_steps steps;

	if (ctl->recovery != AUXLCD_RECOVERY_NONE) {
		*done = false;
		return auxlcd_controller_recover(ctl, target);
	}

	auxlcd_steps_init(&steps, ctl->module, &ctl->bus->params);
	*done = auxlcd_diff(&steps, &ctl->shadow, target);
	return auxlcd_controller_send(ctl, &steps);
}

/*
 * Read back AUXLCD_REFRESH_BYTES from @address. A mismatch with @expected within
 * @mask restarts the refresh as a rewrite. A mismatch outside @mask only invalidates
 * that byte of the shadow.
 */
static int auxlcd_controller_verify(struct auxlcd_controller *ctl, u8 address,
				    u16 *expected, u8 mask)
{
	struct auxlcd_bus *bus = ctl->bus;
	struct auxlcd_steps steps;
	unsigned int i;
	u8 value;
	int ret;

	/* A RAM read is valid only after setting the address or after another read. */
	if (!ctl->last_was_read || ctl->shadow.address != address) {
		auxlcd_steps_init(&steps, ctl->module, &bus->params);
		auxlcd_steps_instruction(&steps, address);
		ret = auxlcd_controller_send(ctl, &steps);
		if (ret)
			return ret;
	}

	ctl->last_was_read = true;
	for (i = 0; i < AUXLCD_REFRESH_BYTES; i++) {
		ret = bus->ops->read(bus, ctl->index, true, &value);
		if (ret)
			return ret;

		/* Sleep rather than poll BF: read-back is not urgent, and polling costs CPU. */
		auxlcd_sleep_us(ctl->module->timing.command_us);
		ctl->shadow.address = auxlcd_image_next_address(address + i);
		if ((value ^ expected[i]) & mask) {
			ctl->bf.state = AUXLCD_BF_UNTRUSTED;
			ctl->refresh = AUXLCD_REFRESH_SYNC;
			break;
		}
		if (value != expected[i])
			expected[i] = AUXLCD_ANY;
	}

	/* After the last read, make the data GPIOs outputs again: a panic cannot do so. */
	if (ctl->refresh == AUXLCD_REFRESH_NONE && bus->ops->bf)
		return bus->ops->bf->set_direction(bus, false);
	return 0;
}

static int auxlcd_controller_refresh_memory(struct auxlcd_controller *ctl)
{
	struct auxlcd_image *shadow = &ctl->shadow;
	unsigned int end = HD44780_CGRAM_SIZE + auxlcd_image_ddram_size(shadow);
	/* A change to three lines can have moved the end to before this position. */
	unsigned int at = min(ctl->refreshed, end - AUXLCD_REFRESH_BYTES);
	u8 address, mask;
	u16 *bytes;

	ctl->refreshed = at + AUXLCD_REFRESH_BYTES;
	if (ctl->refreshed == end)
		ctl->refresh = AUXLCD_REFRESH_NONE;

	if (at < HD44780_CGRAM_SIZE) {
		bytes = &shadow->cgram[at];
		address = HD44780_SET_CGRAM | at;
		mask = AUXLCD_CGRAM_BITS;
	} else {
		at -= HD44780_CGRAM_SIZE;
		bytes = &shadow->ddram[at];
		address = auxlcd_image_address(shadow, at);
		mask = 0xff;
	}

	if (ctl->verifying)
		return auxlcd_controller_verify(ctl, address, bytes, mask);

	memset16(bytes, AUXLCD_ANY, AUXLCD_REFRESH_BYTES);
	return 0;
}

void auxlcd_controller_begin_refresh(struct auxlcd_controller *ctl, bool may_blank)
{
	bool blanks = ctl->module->chip->function_set_blanks;

	/* Reads cannot show a wrong function set, so "may blank" always resynchronises. */
	if (blanks && may_blank)
		ctl->refresh = AUXLCD_REFRESH_SYNC;
	else if (blanks && !ctl->bus->readable)
		ctl->refresh = AUXLCD_REFRESH_MODES;
	else
		ctl->refresh = AUXLCD_REFRESH_CHECK;
}

/*
 * Run the next part of a refresh. Before and after each part, the caller must call
 * auxlcd_controller_advance() until that reports done.
 */
int auxlcd_controller_refresh(struct auxlcd_controller *ctl)
{
	int ret;

	switch (ctl->refresh) {
	case AUXLCD_REFRESH_MODES:
		ctl->verifying = false;
		ctl->refresh = AUXLCD_REFRESH_SHIFT;
		return auxlcd_controller_startup(ctl, auxlcd_startup_modes);
	case AUXLCD_REFRESH_CHECK:
		ret = auxlcd_bf_check_sync(ctl);
		if (ret)
			return ret;

		if (ctl->bf.state != AUXLCD_BF_UNTRUSTED) {
			ctl->verifying = true;
			ctl->refresh = AUXLCD_REFRESH_SHIFT;
			return auxlcd_controller_startup(ctl, auxlcd_startup_modes);
		}
		fallthrough;
	case AUXLCD_REFRESH_SYNC:
		ctl->verifying = false;
		ctl->refresh = AUXLCD_REFRESH_SHIFT;
		return auxlcd_controller_resync(ctl);
	case AUXLCD_REFRESH_SHIFT:
		ctl->shadow.shift = AUXLCD_ANY;
		ctl->refreshed = 0;
		ctl->refresh = AUXLCD_REFRESH_MEMORY;
		return 0;
	case AUXLCD_REFRESH_MEMORY:
		return auxlcd_controller_refresh_memory(ctl);
	default:
		return 0;
	}
}
