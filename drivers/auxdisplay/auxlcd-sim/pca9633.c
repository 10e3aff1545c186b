// SPDX-License-Identifier: GPL-2.0-only
/* A PCA9633: four PWM channels for a backlight. */

#include "sim.h"

#define SIM_PCA_MODE1		0x00
#define SIM_PCA_MODE2		0x01
#define SIM_PCA_PWM0		0x02
#define SIM_PCA_PWM3		0x05
#define SIM_PCA_GRPPWM		0x06
#define SIM_PCA_GRPFREQ		0x07
#define SIM_PCA_LEDOUT		0x08

#define SIM_PCA_SLEEP		BIT(4)	/* MODE1 */
#define SIM_PCA_INVRT		BIT(4)	/* MODE2 */
#define SIM_PCA_DMBLNK		BIT(5)	/* MODE2 */

enum { SIM_PCA_OFF, SIM_PCA_ON, SIM_PCA_INDIVIDUAL, SIM_PCA_GROUP };

static void sim_pca9633_init(struct sim_state *state)
{
	state->board.pca9633 = (struct sim_pca9633){
		.registers = { 0x11, 0x05, [SIM_PCA_GRPPWM] = 0xff, 0, 0, 0xe2, 0xe4, 0xe8, 0xe0 },
	};
}

static void sim_pca9633_advance(struct sim_pca9633 *pca)
{
	/* The first and last register of each auto-increment range, indexed by AI1-AI0 */
	static const u8 ranges[4][2] = {
		{ SIM_PCA_MODE1, SIM_PCA9633_REGISTERS - 1 },
		{ SIM_PCA_PWM0, SIM_PCA_PWM3 },
		{ SIM_PCA_GRPPWM, SIM_PCA_GRPFREQ },
		{ SIM_PCA_PWM0, SIM_PCA_GRPFREQ },
	};
	const u8 *range = ranges[pca->increment & 3];

	if (!(pca->increment & 4))
		return;
	if (pca->pointer == range[1])
		pca->pointer = range[0];
	else
		pca->pointer = (pca->pointer + 1) % SIM_PCA9633_REGISTERS;
}

static void sim_pca9633_write(struct sim_state *state, unsigned int index, u8 byte, s64 now)
{
	struct sim_pca9633 *pca = &state->board.pca9633;

	if (!index) {
		pca->increment = byte >> 5;
		pca->pointer = byte & 0x0f;
		return;
	}
	if (pca->pointer < SIM_PCA9633_REGISTERS)
		pca->registers[pca->pointer] = byte;
	sim_pca9633_advance(pca);
}

static u8 sim_pca9633_read(struct sim_state *state, s64 now)
{
	struct sim_pca9633 *pca = &state->board.pca9633;
	u8 byte = pca->pointer < SIM_PCA9633_REGISTERS ? pca->registers[pca->pointer] : 0;

	if (pca->pointer == SIM_PCA_MODE1)
		byte = (byte & 0x1f) | pca->increment << 5;
	sim_pca9633_advance(pca);
	return byte;
}

/* For a blinking channel, this is the duty cycle of its on phase. */
static u8 sim_pca9633_duty(const u8 *registers, unsigned int channel)
{
	unsigned int mode = registers[SIM_PCA_LEDOUT] >> 2 * channel & 3;
	u8 individual = registers[SIM_PCA_PWM0 + channel];

	if (mode == SIM_PCA_OFF || registers[SIM_PCA_MODE1] & SIM_PCA_SLEEP)
		return 0;
	if (mode == SIM_PCA_ON)
		return 255;
	if (mode == SIM_PCA_INDIVIDUAL || registers[SIM_PCA_MODE2] & SIM_PCA_DMBLNK)
		return individual;
	return individual * registers[SIM_PCA_GRPPWM] / 255;
}

static u8 sim_pca9633_level(const struct sim_state *state, unsigned int channel)
{
	const u8 *registers = state->board.pca9633.registers;
	u8 duty = sim_pca9633_duty(registers, channel);

	return registers[SIM_PCA_MODE2] & SIM_PCA_INVRT ? 255 - duty : duty;
}

const struct sim_target sim_pca9633 = {
	.address = 0x62,
	.channels = 4,
	.init = sim_pca9633_init,
	.write = sim_pca9633_write,
	.read = sim_pca9633_read,
	.level = sim_pca9633_level,
};
