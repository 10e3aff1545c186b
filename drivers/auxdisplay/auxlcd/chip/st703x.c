// SPDX-License-Identifier: GPL-2.0-only
/* The ST7032 and ST7036 generate the LCD drive voltage (V0), set by extended instructions. */

#include "chips.h"

/* The IS or IS1 bit of function set: selects the extended instruction table */
#define ST703X_EXTENDED_SET	BIT(0)

/* 1/5 bias; on the ST7032 also the oscillator frequency at its reset default */
#define ST703X_BIAS		0x14
#define  ST7036_BIAS_QUARTER	BIT(3)
#define  ST7036_BIAS_3_LINES	BIT(0)
#define ST703X_POWER		0x50
#define  ST703X_POWER_BOOSTER	BIT(2)
#define ST703X_FOLLOWER		0x68
#define  ST703X_RATIO_1_25	1
#define  ST703X_RATIO_2		4
#define ST703X_CONTRAST		0x70

#define ST703X_STEPS		6
#define ST703X_POWER_UP_US	200000

/* The font bit selects double height. With several lines that is forbidden, or hides one. */
static u8 auxlcd_st703x_function_set(const struct auxlcd_image *target)
{
	return target->lines > 1 ? target->function & ~HD44780_FUNCTION_TALL_FONT :
				   target->function;
}

static bool auxlcd_st703x_diff(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
			       const struct auxlcd_image *target, u8 bias)
{
	u8 contrast = target->contrast >> 2, power = ST703X_POWER | contrast >> 4;
	u8 follower = ST703X_FOLLOWER;

	if (shadow->contrast == target->contrast)
		return true;
	if (!auxlcd_steps_have_room(steps, ST703X_STEPS))
		return false;

	/* With either follower ratio, mid-range contrast gives a V0 of about 4.5 V. */
	if (steps->module->booster) {
		power |= ST703X_POWER_BOOSTER;
		follower |= ST703X_RATIO_2;
	} else {
		follower |= ST703X_RATIO_1_25;
	}

	auxlcd_steps_instruction(steps, shadow->function | ST703X_EXTENDED_SET);
	auxlcd_steps_verbatim(steps, bias);
	auxlcd_steps_verbatim(steps, ST703X_CONTRAST | (contrast & 0xf));
	auxlcd_steps_verbatim(steps, power);
	auxlcd_steps_verbatim(steps, follower);
	if (shadow->powered == AUXLCD_ANY)
		auxlcd_steps_wait(steps, ST703X_POWER_UP_US);
	auxlcd_steps_instruction(steps, shadow->function);

	shadow->contrast = target->contrast;
	shadow->powered = true;
	return true;
}

static bool auxlcd_st7032_diff(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
			       const struct auxlcd_image *target)
{
	return auxlcd_st703x_diff(steps, shadow, target, ST703X_BIAS);
}

static bool auxlcd_st7036_diff(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
			       const struct auxlcd_image *target)
{
	u8 bias = ST703X_BIAS;

	/* The maker of the DOGM modules uses 1/4 bias at 5 V. */
	if (!steps->module->booster)
		bias |= ST7036_BIAS_QUARTER;
	if (target->lines == 3)
		bias |= ST7036_BIAS_3_LINES;
	return auxlcd_st703x_diff(steps, shadow, target, bias);
}

const struct auxlcd_chip_ops auxlcd_st7032_ops = {
	.function_set = auxlcd_st703x_function_set,
	.diff = auxlcd_st7032_diff,
};

const struct auxlcd_chip_ops auxlcd_st7036_ops = {
	.function_set = auxlcd_st703x_function_set,
	.diff = auxlcd_st7036_diff,
};
