/* SPDX-License-Identifier: GPL-2.0-only */
/* A short list of things to send to one controller. A bus plays it. */
#ifndef _AUXLCD_STEPS_H
#define _AUXLCD_STEPS_H

#include <linux/types.h>

/* A whole 16x2 frame fits, and so does the start-up. */
#define AUXLCD_MAX_STEPS	48
#define AUXLCD_MIN_STEPS	8

/**
 * struct auxlcd_timing - how long a controller takes at its slowest clock
 * @command_us: any instruction or RAM access but these two:
 * @clear_us: clear display and return home
 * @bf_delay_us: from an instruction until the busy flag may be read
 */
struct auxlcd_timing {
	u32 command_us;
	u32 clear_us;
	u32 bf_delay_us;
};

/**
 * struct auxlcd_bus_params - what the maker of a list must know of chip and bus
 * @timing: the waits that the chip needs
 * @transfer_us: roughly what the bus adds to each of them
 * @max_steps: the longest list, from AUXLCD_MIN_STEPS to AUXLCD_MAX_STEPS
 * @eight_bit: the chip gets eight bits at a time, not four
 * @extended: it is an ST7032
 * @booster: whose supply is low enough for its booster
 */
struct auxlcd_bus_params {
	struct auxlcd_timing timing;
	unsigned int transfer_us;
	unsigned int max_steps;
	bool eight_bit;
	bool extended;
	bool booster;
};

/**
 * enum auxlcd_step_kind - how a step's value is sent
 * @AUXLCD_STEP_INSTRUCTION: as a byte, with RS low
 * @AUXLCD_STEP_DATA: as a byte, with RS high
 * @AUXLCD_STEP_STROBE: in one strobe with RS low, so on four lines only its top half
 */
enum auxlcd_step_kind {
	AUXLCD_STEP_INSTRUCTION,
	AUXLCD_STEP_DATA,
	AUXLCD_STEP_STROBE,
};

/**
 * struct auxlcd_step - one thing to send
 * @wait_us: the least time from its end to the start of the next
 * @kind: an enum auxlcd_step_kind
 * @value: the byte
 */
struct auxlcd_step {
	u32 wait_us;
	u8 kind;
	u8 value;
};

/**
 * struct auxlcd_steps - a list that is being made
 * @params: what it is for
 * @count: steps so far
 * @step: the steps
 */
struct auxlcd_steps {
	const struct auxlcd_bus_params *params;
	unsigned int count;
	struct auxlcd_step step[AUXLCD_MAX_STEPS];
};

static inline void auxlcd_steps_init(struct auxlcd_steps *steps,
				     const struct auxlcd_bus_params *params)
{
	steps->params = params;
	steps->count = 0;
}

static inline bool auxlcd_steps_have_room(const struct auxlcd_steps *steps, unsigned int count)
{
	return steps->count + count <= steps->params->max_steps;
}

bool auxlcd_step_is_slow(const struct auxlcd_step *step);

/* The caller sees to it that these fit. */
void auxlcd_steps_instruction(struct auxlcd_steps *steps, u8 instruction);
void auxlcd_steps_data(struct auxlcd_steps *steps, u8 value);
void auxlcd_steps_strobe(struct auxlcd_steps *steps, u8 instruction, u32 wait_us);

#endif
