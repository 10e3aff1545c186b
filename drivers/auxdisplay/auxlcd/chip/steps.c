// SPDX-License-Identifier: GPL-2.0-only
/* Appending steps to a batch, each with the controller's execution time as its wait. */

#include <linux/minmax.h>

#include "hd44780.h"
#include "steps.h"

/* Adapt a function set to the bus width and chip. Other instructions are unchanged. */
static u8 auxlcd_steps_adapt(const struct auxlcd_bus_params *params, u8 instruction)
{
	if (instruction < HD44780_FUNCTION || instruction >= HD44780_SET_CGRAM)
		return instruction;

	if (params->eight_bit)
		instruction |= HD44780_FUNCTION_8BIT;
	/* In two-line mode, other chips ignore this bit but the ST7032 forbids it. */
	if (params->extended && instruction & HD44780_FUNCTION_TWO_LINES)
		instruction &= ~HD44780_FUNCTION_TALL_FONT;
	return instruction;
}

static void auxlcd_steps_add(struct auxlcd_steps *steps, enum auxlcd_step_kind kind,
			     u8 value, u32 wait_us)
{
	steps->step[steps->count++] = (struct auxlcd_step){
		.wait_us = wait_us,
		.kind = kind,
		.value = kind == AUXLCD_STEP_DATA ? value :
			 auxlcd_steps_adapt(steps->params, value),
	};
}

/* Whether @step is clear display or return home. */
bool auxlcd_step_is_slow(const struct auxlcd_step *step)
{
	return step->kind == AUXLCD_STEP_INSTRUCTION && step->value < HD44780_ENTRY;
}

void auxlcd_steps_instruction(struct auxlcd_steps *steps, u8 instruction)
{
	const struct auxlcd_bus_params *params = steps->params;
	struct auxlcd_step *step = &steps->step[steps->count];

	auxlcd_steps_add(steps, AUXLCD_STEP_INSTRUCTION, instruction, params->timing.command_us);
	if (auxlcd_step_is_slow(step))
		step->wait_us = params->timing.clear_us;
}

void auxlcd_steps_data(struct auxlcd_steps *steps, u8 value)
{
	auxlcd_steps_add(steps, AUXLCD_STEP_DATA, value, steps->params->timing.command_us);
}

/* Append a single E pulse. Its wait is @wait_us, but at least the usual execution time. */
void auxlcd_steps_strobe(struct auxlcd_steps *steps, u8 instruction, u32 wait_us)
{
	auxlcd_steps_add(steps, AUXLCD_STEP_STROBE, instruction,
			 max(wait_us, steps->params->timing.command_us));
}
