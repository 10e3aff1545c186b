/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A step is one byte or nibble, plus the wait after it. Steps for one
 * controller are collected in a batch, which a bus then sends.
 */
#ifndef _AUXLCD_STEPS_H
#define _AUXLCD_STEPS_H

#include <linux/types.h>

/* The largest batch holds a whole 16x2 frame, and the smallest holds any resynchronisation. */
#define AUXLCD_MAX_STEPS	48
#define AUXLCD_MIN_STEPS	10

#define AUXLCD_MAX_SETTLE_NS	100000

struct auxlcd_chip;

/**
 * struct auxlcd_timing - the waits that a controller needs at its lowest clock frequency
 * @command_us: after a RAM access, or any instruction not covered by @clear_us
 * @clear_us: after clear display and return home
 * @bf_delay_us: from an instruction until BF may be read
 * @power_on_ms: from power-on to the first instruction
 * @settle_ns: for a GPIO line to reach a new level
 */
struct auxlcd_timing {
	u32 command_us;
	u32 clear_us;
	u32 bf_delay_us;
	u32 power_on_ms;
	u32 settle_ns;
};

/**
 * struct auxlcd_module - the controller, and how the LCD module around it is built
 * @chip: the type of controller
 * @timing: its waits, or longer ones that the user asks for
 * @booster: an ST703x's supply is low enough to need its voltage booster
 * @sequential_segments: a US2066's glass is wired to its segment pins in sequence
 * @rotated: a US2066 scans its glass from the opposite corner
 */
struct auxlcd_module {
	const struct auxlcd_chip *chip;
	struct auxlcd_timing timing;
	bool booster;
	bool sequential_segments;
	bool rotated;
};

/**
 * struct auxlcd_bus_params - the properties of a bus that shape a batch
 * @transfer_us: approximate bus transfer time per step
 * @settle_ns: on GPIO lines, the least settling time that is allowed for; else 0
 * @max_steps: batch size limit, from AUXLCD_MIN_STEPS to AUXLCD_MAX_STEPS
 * @eight_bit: the interface is 8 bits wide, not 4
 */
struct auxlcd_bus_params {
	unsigned int transfer_us;
	unsigned int settle_ns;
	unsigned int max_steps;
	bool eight_bit;
};

/**
 * enum auxlcd_step_kind - how a step's value is sent
 * @AUXLCD_STEP_INSTRUCTION: as a byte, with RS low
 * @AUXLCD_STEP_DATA: as a byte, with RS high
 * @AUXLCD_STEP_STROBE: in a single E pulse with RS low; a 4-bit bus sends only the
 *	high nibble
 */
enum auxlcd_step_kind {
	AUXLCD_STEP_INSTRUCTION,
	AUXLCD_STEP_DATA,
	AUXLCD_STEP_STROBE,
};

/**
 * struct auxlcd_step - one byte or nibble, and the wait after it
 * @wait_us: minimum time from the end of this transfer to the start of the next
 * @kind: an enum auxlcd_step_kind
 * @value: the instruction or data byte
 */
struct auxlcd_step {
	u32 wait_us;
	u8 kind;
	u8 value;
};

/**
 * struct auxlcd_steps - a batch of steps
 * @module: the module that the batch is for
 * @bus: the bus that will send it
 * @count: entries used in @step
 * @step: the steps, in sending order
 */
struct auxlcd_steps {
	const struct auxlcd_module *module;
	const struct auxlcd_bus_params *bus;
	unsigned int count;
	struct auxlcd_step step[AUXLCD_MAX_STEPS];
};

static inline void auxlcd_steps_init(struct auxlcd_steps *steps, const struct auxlcd_module *module,
				     const struct auxlcd_bus_params *bus)
{
	steps->module = module;
	steps->bus = bus;
	steps->count = 0;
}

static inline bool auxlcd_steps_have_room(const struct auxlcd_steps *steps, unsigned int count)
{
	return steps->count + count <= steps->bus->max_steps;
}

/* Lengthen the wait after the last step. */
static inline void auxlcd_steps_wait(struct auxlcd_steps *steps, u32 wait_us)
{
	steps->step[steps->count - 1].wait_us += wait_us;
}

bool auxlcd_step_is_slow(const struct auxlcd_step *step);

/* Each appends one step. The caller must ensure that the batch has room. */
void auxlcd_steps_instruction(struct auxlcd_steps *steps, u8 instruction);
void auxlcd_steps_verbatim(struct auxlcd_steps *steps, u8 byte);
void auxlcd_steps_data(struct auxlcd_steps *steps, u8 value);
void auxlcd_steps_strobe(struct auxlcd_steps *steps, u8 instruction, u32 wait_us);

#endif
