// SPDX-License-Identifier: GPL-2.0-only
/*
 * Incremental updates: compare a controller's shadow image (its known state)
 * with the target image (the wanted state), and append steps to a batch for
 * only the registers, CGRAM bytes and DDRAM bytes that differ. There is no I/O
 * here.
 *
 * The shadow is updated as each step is appended, so it is accurate only once
 * the batch has been sent, and a diff that fills one batch resumes in the next.
 * An AUXLCD_ANY entry in the shadow differs from every value: initialisation
 * and refresh use that to have it rewritten.
 *
 * The panel shows every intermediate state, so the order of the steps is chosen
 * to avoid briefly showing a wrong character.
 *
 * Helpers that append steps return false when the batch is full.
 */

#include <linux/string.h>

#include "chips.h"
#include "diff.h"

static bool auxlcd_diff_register(struct auxlcd_steps *steps, u16 *shadow, u16 target)
{
	if (target == AUXLCD_ANY || target == *shadow)
		return true;
	if (!auxlcd_steps_have_room(steps, 1))
		return false;

	*shadow = target;
	auxlcd_steps_instruction(steps, target);
	return true;
}

/* The function set instruction that @chip needs for @target. */
u8 auxlcd_diff_function_set(const struct auxlcd_chip *chip, const struct auxlcd_image *target)
{
	if (chip->ops && chip->ops->function_set)
		return chip->ops->function_set(target);
	return target->function;
}

static bool auxlcd_diff_function(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
				 const struct auxlcd_image *target)
{
	const struct auxlcd_chip *chip = steps->module->chip;
	u8 function = auxlcd_diff_function_set(chip, target);

	/* No datasheet says how DDRAM maps from one number of lines to another. */
	if (shadow->lines != target->lines) {
		memset16(shadow->ddram, AUXLCD_ANY, HD44780_DDRAM_SIZE);
		shadow->lines = target->lines;
		shadow->address = AUXLCD_ANY;
		shadow->shift = AUXLCD_ANY;
		auxlcd_image_forget_own_registers(shadow);
	}

	if (shadow->function != function && chip->function_set_blanks &&
	    !auxlcd_diff_register(steps, &shadow->control, HD44780_CONTROL))
		return false;
	return auxlcd_diff_register(steps, &shadow->function, function);
}

/* Append a clear display instruction. The batch must have room for one step. */
void auxlcd_diff_clear(struct auxlcd_steps *steps, struct auxlcd_image *shadow)
{
	memset16(shadow->ddram, ' ', HD44780_DDRAM_SIZE);
	/* Not every controller resets the address counter and shift on a clear. */
	shadow->address = AUXLCD_ANY;
	if (shadow->shift)
		shadow->shift = AUXLCD_ANY;
	auxlcd_steps_instruction(steps, HD44780_CLEAR);
}

/* Use clear display if the target is all blank and overwriting would take longer. */
static bool auxlcd_diff_clear_if_faster(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
					const struct auxlcd_image *target)
{
	const struct auxlcd_timing *timing = &steps->module->timing;
	unsigned int transfer_us = steps->bus->transfer_us, to_blank = 0, i;

	for (i = 0; i < auxlcd_image_ddram_size(target); i++) {
		if (target->ddram[i] != ' ')
			return true;
		if (shadow->ddram[i] != ' ' && shadow->ddram[i] != AUXLCD_ANY)
			to_blank++;
	}
	if (to_blank * (timing->command_us + transfer_us) <= timing->clear_us + transfer_us)
		return true;
	if (!auxlcd_steps_have_room(steps, 1))
		return false;

	auxlcd_diff_clear(steps, shadow);
	return true;
}

static bool auxlcd_diff_shift(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
			      const struct auxlcd_image *target)
{
	unsigned int size = auxlcd_line_size(target->lines);

	while (shadow->shift != target->shift) {
		if (!auxlcd_steps_have_room(steps, 1))
			return false;

		if (shadow->shift == AUXLCD_ANY) {
			shadow->shift = 0;
			shadow->address = HD44780_SET_DDRAM;
			auxlcd_steps_instruction(steps, HD44780_HOME);
		} else if ((target->shift + size - shadow->shift) % size <= size / 2) {
			shadow->shift = (shadow->shift + 1) % size;
			auxlcd_steps_instruction(steps, HD44780_SHIFT_LEFT);
		} else {
			shadow->shift = (shadow->shift + size - 1) % size;
			auxlcd_steps_instruction(steps, HD44780_SHIFT_RIGHT);
		}
	}
	return true;
}

/* Write @value to DDRAM or CGRAM at @address, and to *@cell, its entry in the shadow. */
static bool auxlcd_diff_write_ram(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
				  u8 address, u16 *cell, u8 value)
{
	if (!auxlcd_steps_have_room(steps, 2))
		return false;

	auxlcd_diff_register(steps, &shadow->address, address);
	auxlcd_steps_data(steps, value);
	shadow->address = auxlcd_image_next_address(address);
	*cell = value;
	return true;
}

/* Whether character code @code selects a CGRAM slot that is about to be rewritten. */
static bool auxlcd_diff_glyph_changes(const struct auxlcd_image *shadow,
				      const struct auxlcd_image *target, u16 code)
{
	unsigned int first = code * HD44780_GLYPH_SIZE % HD44780_CGRAM_SIZE;

	return code < HD44780_GLYPH_CODES &&
	       memcmp(&shadow->cgram[first], &target->cgram[first],
		      HD44780_GLYPH_SIZE * sizeof(*shadow->cgram));
}

/*
 * Before a CGRAM slot is rewritten, update the cells that are to stop using it,
 * or they would briefly show the new glyph. A cell whose target glyph is not in
 * CGRAM yet is blanked until it is.
 */
static bool auxlcd_diff_release_glyphs(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
				       const struct auxlcd_image *target)
{
	unsigned int i;

	for (i = 0; i < auxlcd_image_ddram_size(target); i++) {
		u8 code = target->ddram[i];

		if (shadow->ddram[i] == code ||
		    !auxlcd_diff_glyph_changes(shadow, target, shadow->ddram[i]))
			continue;

		if (auxlcd_diff_glyph_changes(shadow, target, code))
			code = ' ';
		if (!auxlcd_diff_write_ram(steps, shadow, auxlcd_image_address(target, i),
					   &shadow->ddram[i], code))
			return false;
	}
	return true;
}

static bool auxlcd_diff_cgram(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
			      const struct auxlcd_image *target)
{
	unsigned int i;

	if (!memcmp(shadow->cgram, target->cgram, sizeof(shadow->cgram)))
		return true;
	if (!auxlcd_diff_release_glyphs(steps, shadow, target))
		return false;

	for (i = 0; i < HD44780_CGRAM_SIZE; i++)
		if (shadow->cgram[i] != target->cgram[i] &&
		    !auxlcd_diff_write_ram(steps, shadow, HD44780_SET_CGRAM | i,
					   &shadow->cgram[i], target->cgram[i]))
			return false;
	return true;
}

static bool auxlcd_diff_ddram(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
			      const struct auxlcd_image *target)
{
	unsigned int i;

	for (i = 0; i < auxlcd_image_ddram_size(target); i++)
		if (shadow->ddram[i] != target->ddram[i] &&
		    !auxlcd_diff_write_ram(steps, shadow, auxlcd_image_address(target, i),
					   &shadow->ddram[i], target->ddram[i]))
			return false;
	return true;
}

/**
 * auxlcd_diff() - append the steps that turn @shadow into @target
 * @steps: the batch to append to
 * @shadow: the controller's known state; updated to the state after @steps is sent
 * @target: the wanted state
 *
 * Return: true if the diff is complete; false if the batch is full, in which case
 * send it and call again.
 */
bool auxlcd_diff(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
		 const struct auxlcd_image *target)
{
	const struct auxlcd_chip_ops *ops = steps->module->chip->ops;

	if (!auxlcd_diff_function(steps, shadow, target))
		return false;

	if (ops && ops->diff && !ops->diff(steps, shadow, target))
		return false;

	/* If the display is to be off, turn it off first to hide the writes below. */
	if (!(target->control & HD44780_CONTROL_DISPLAY) &&
	    !auxlcd_diff_register(steps, &shadow->control, target->control))
		return false;

	/* Write CGRAM before DDRAM, so that new text never shows an old glyph. */
	return auxlcd_diff_register(steps, &shadow->entry, target->entry) &&
	       auxlcd_diff_clear_if_faster(steps, shadow, target) &&
	       auxlcd_diff_shift(steps, shadow, target) &&
	       auxlcd_diff_cgram(steps, shadow, target) &&
	       auxlcd_diff_ddram(steps, shadow, target) &&
	       auxlcd_diff_register(steps, &shadow->address, target->address) &&
	       auxlcd_diff_register(steps, &shadow->control, target->control);
}
