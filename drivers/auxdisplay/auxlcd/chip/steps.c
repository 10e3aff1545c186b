// SPDX-License-Identifier: GPL-2.0-only
/* Adding to a list of steps, each with the wait that the chip needs after it. */

#include <linux/minmax.h>

#include "hd44780.h"
#include "steps.h"

/* A function set comes without the bus width, and with the font that was asked for. */
static u8 auxlcd_steps_adapt(const struct auxlcd_bus_params *params, u8 instruction)
{
	if (instruction < HD44780_FUNCTION || instruction >= HD44780_SET_CGRAM)
		return instruction;

	if (params->eight_bit)
		instruction |= HD44780_FUNCTION_8BIT;
	/* Where others ignore this bit, the ST7032 forbids it. */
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
		.value = kind == AUXLCD_STEP_DATA ? value : auxlcd_steps_adapt(steps->params, value),
	};
}

/* Whether @step is a clear or a home. */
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

/* Waits for @wait_us, or as after any instruction if that is longer. */
void auxlcd_steps_strobe(struct auxlcd_steps *steps, u8 instruction, u32 wait_us)
{
	auxlcd_steps_add(steps, AUXLCD_STEP_STROBE, instruction,
			 max(wait_us, steps->params->timing.command_us));
}
