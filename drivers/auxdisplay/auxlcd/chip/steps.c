// SPDX-License-Identifier: GPL-2.0-only
/* Appending steps to a batch, each with the controller's execution time as its wait. */

#include <linux/minmax.h>

#include "hd44780.h"
#include "steps.h"

/* Add the bus width to a function set. Other instructions are unchanged. */
static u8 auxlcd_steps_add_width(const struct auxlcd_steps *steps, u8 instruction)
{
	if (steps->bus->eight_bit && instruction >= HD44780_FUNCTION &&
	    instruction < HD44780_SET_CGRAM)
		return instruction | HD44780_FUNCTION_8BIT;
	return instruction;
}

static void auxlcd_steps_add(struct auxlcd_steps *steps, enum auxlcd_step_kind kind,
			     u8 value, u32 wait_us)
{
	steps->step[steps->count++] = (struct auxlcd_step){
		.wait_us = max(wait_us, steps->module->timing.command_us),
		.kind = kind,
		.value = value,
	};
}

/* Whether @step is clear display or return home. */
bool auxlcd_step_is_slow(const struct auxlcd_step *step)
{
	return step->kind == AUXLCD_STEP_INSTRUCTION && step->value < HD44780_ENTRY;
}

void auxlcd_steps_instruction(struct auxlcd_steps *steps, u8 instruction)
{
	struct auxlcd_step *step = &steps->step[steps->count];

	auxlcd_steps_verbatim(steps, auxlcd_steps_add_width(steps, instruction));
	if (auxlcd_step_is_slow(step))
		step->wait_us = steps->module->timing.clear_us;
}

/* Append a byte with RS low that does not have the HD44780's meaning, such as an operand. */
void auxlcd_steps_verbatim(struct auxlcd_steps *steps, u8 byte)
{
	auxlcd_steps_add(steps, AUXLCD_STEP_INSTRUCTION, byte, 0);
}

void auxlcd_steps_data(struct auxlcd_steps *steps, u8 value)
{
	auxlcd_steps_add(steps, AUXLCD_STEP_DATA, value, 0);
}

/* Append a single E pulse. Its wait is @wait_us, but at least the usual execution time. */
void auxlcd_steps_strobe(struct auxlcd_steps *steps, u8 instruction, u32 wait_us)
{
	auxlcd_steps_add(steps, AUXLCD_STEP_STROBE, instruction, wait_us);
}
