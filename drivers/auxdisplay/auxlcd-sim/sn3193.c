// SPDX-License-Identifier: GPL-2.0-only
/* An SN3193: three PWM channels for a backlight. Breathing mode is not modelled. */

#include "sim.h"

#define SIM_SN_SHUTDOWN		0x00
#define SIM_SN_CURRENT		0x03
#define SIM_SN_PWM		0x04
#define SIM_SN_UPDATE		0x07
#define SIM_SN_CONTROL		0x1d
#define SIM_SN_RESET		0x2f

/* In the shutdown register */
#define SIM_SN_SSD		BIT(0)
#define SIM_SN_EN		BIT(5)

static void sim_sn3193_init(struct sim_state *state)
{
	state->board.sn3193 = (struct sim_sn3193){ .shutdown = SIM_SN_SSD, .enabled = 0x07 };
}

static void sim_sn3193_write(struct sim_state *state, unsigned int index, u8 byte, s64 now)
{
	struct sim_sn3193 *sn = &state->board.sn3193;
	unsigned int reg, i;

	if (!index) {
		sn->pointer = byte;
		return;
	}

	reg = sn->pointer++;
	switch (reg) {
	case SIM_SN_SHUTDOWN:
		sn->shutdown = byte;
		break;
	case SIM_SN_CURRENT:
		sn->current_code = byte >> 2 & 7;
		break;
	case SIM_SN_PWM ... SIM_SN_PWM + SIM_SN3193_CHANNELS - 1:
		sn->pwm[reg - SIM_SN_PWM] = byte;
		break;
	case SIM_SN_UPDATE:
		for (i = 0; i < SIM_SN3193_CHANNELS; i++)
			sn->latched[i] = sn->enabled & BIT(i) ? sn->pwm[i] : 0;
		break;
	case SIM_SN_CONTROL:
		sn->enabled = byte;
		break;
	case SIM_SN_RESET:
		sim_sn3193_init(state);
		break;
	}
}

static u8 sim_sn3193_level(const struct sim_state *state, unsigned int channel)
{
	const struct sim_sn3193 *sn = &state->board.sn3193;

	return (sn->shutdown & (SIM_SN_EN | SIM_SN_SSD)) == SIM_SN_EN ? sn->latched[channel] : 0;
}

static unsigned int sim_sn3193_current(const struct sim_state *state, unsigned int channel)
{
	static const u16 full_ua[] = { 42000, 10000, 5000, 30000, 17500, 17500, 17500, 17500 };

	return full_ua[state->board.sn3193.current_code] * sim_sn3193_level(state, channel) / 255;
}

const struct sim_target sim_sn3193 = {
	.address = 0x6b,
	.channels = SIM_SN3193_CHANNELS,
	.init = sim_sn3193_init,
	.write = sim_sn3193_write,
	.level = sim_sn3193_level,
	.current_ua = sim_sn3193_current,
};
