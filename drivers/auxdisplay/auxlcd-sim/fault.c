// SPDX-License-Identifier: GPL-2.0-only
/* Fault injection, either immediate or after a given number of pin changes. */

#include <linux/prandom.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "sim.h"

/* The argument of a dip that spares the chips on the I2C and SPI buses */
#define SIM_DIP_MODULE_ONLY	2

static const char *const sim_fault_names[] = {
	[SIM_FAULT_PULSE] = "stray_pulse",
	[SIM_FAULT_LOST] = "lost_pulse",
	[SIM_FAULT_INSTRUCTION] = "stray_instruction",
	[SIM_FAULT_SCRAMBLE] = "scramble",
	[SIM_FAULT_DIP] = "dip",
	[SIM_FAULT_STUCK] = "stuck",
	[SIM_FAULT_UNPLUGGED] = "unplugged",
	[SIM_FAULT_PANIC] = "panic",
};

/* An odd @seed randomises DDRAM and CGRAM; an even one flips one bit in one of them. */
static void sim_fault_scramble(struct sim_core *core, unsigned int seed)
{
	struct rnd_state random;

	prandom_seed_state(&random, seed);
	if (seed & 1) {
		prandom_bytes_state(&random, core->ddram, sizeof(core->ddram));
		prandom_bytes_state(&random, core->cgram, sizeof(core->cgram));
	} else if (seed & 2) {
		core->ddram[prandom_u32_state(&random) % 40 + (seed & 4) * 16] ^= 1;
	} else {
		core->cgram[prandom_u32_state(&random) % 64] ^= 1;
	}
}

static void sim_fault_inject(struct sim_state *state, s64 now)
{
	struct sim_fault *fault = &state->fault;
	struct sim_serial *serial = &state->serial;
	struct sim_chip *chip = &state->chips[fault->controller];

	switch (fault->kind) {
	case SIM_FAULT_PULSE:
		if (chip->sheet->serial)
			sim_serial_execute(serial, chip, serial->last_rs, serial->last, now);
		else
			sim_chip_latch(chip, now);
		break;
	case SIM_FAULT_LOST:
		if (chip->sheet->serial)
			serial->drop_next = true;
		else if (chip->pins & SIM_E)
			chip->ignore_pulse = true;
		else
			return;
		break;
	case SIM_FAULT_INSTRUCTION:
		sim_serial_execute(serial, chip, false, fault->argument, now);
		break;
	case SIM_FAULT_SCRAMBLE:
		sim_fault_scramble(&chip->core, fault->argument);
		break;
	case SIM_FAULT_DIP:
		sim_panel_power(state, false);
		if (fault->argument != SIM_DIP_MODULE_ONLY)
			sim_board_reset(state);
		sim_panel_power(state, true);
		break;
	case SIM_FAULT_STUCK:
		chip->bf_stuck_high = fault->argument;
		break;
	case SIM_FAULT_UNPLUGGED:
		state->unplugged = fault->argument;
		break;
	case SIM_FAULT_PANIC:
		state->panic_pending = true;
		break;
	}
	fault->armed = false;
	fault->injected_at = now;
}

/* Returns -EINVAL if there is no fault of this @name. */
int sim_fault_arm(struct sim_state *state, const char *name, unsigned int argument)
{
	int kind = match_string(sim_fault_names, ARRAY_SIZE(sim_fault_names), name);
	struct sim_fault *fault = &state->fault;

	if (kind < 0)
		return kind;

	fault->kind = kind;
	fault->argument = argument;
	fault->armed = true;
	fault->injected_at = 0;
	if (!fault->edges_left)
		sim_fault_inject(state, ktime_get_ns());
	return 0;
}

void sim_fault_edge(struct sim_state *state, s64 now)
{
	struct sim_fault *fault = &state->fault;

	if (fault->armed && (!fault->edges_left || !--fault->edges_left))
		sim_fault_inject(state, now);
}

/* Whether to fail the current GPIO, PWM or regulator request. */
bool sim_fault_fail_request(struct sim_panel *panel)
{
	unsigned int *left = &panel->state.fault.requests_left;
	bool refuse;

	spin_lock_irq(&panel->lock);
	refuse = *left && !--*left;
	spin_unlock_irq(&panel->lock);
	return refuse;
}
