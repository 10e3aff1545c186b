// SPDX-License-Identifier: GPL-2.0-only
/* The ST7032 generates the LCD drive voltage (V0), set by its extended instructions. */

#include "st7032.h"

/* The IS bit of function set: selects the extended instruction table */
#define ST7032_EXTENDED_SET	BIT(0)

/* 1/5 bias, and the oscillator frequency at its reset default */
#define ST7032_BIAS		0x14
#define ST7032_POWER		0x50
#define  ST7032_POWER_BOOSTER	BIT(2)
#define ST7032_FOLLOWER		0x68
#define  ST7032_RATIO_1_25	1
#define  ST7032_RATIO_2		4
#define ST7032_CONTRAST		0x70

#define ST7032_STEPS		6
#define ST7032_POWER_UP_US	200000

/* Append the V0 settings if the contrast differs. Returns false if the batch is full. */
bool auxlcd_st7032_diff(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
			const struct auxlcd_image *target)
{
	u8 contrast = target->contrast >> 2, power = ST7032_POWER | contrast >> 4;
	u8 follower = ST7032_FOLLOWER;

	if (shadow->contrast == contrast)
		return true;
	if (!auxlcd_steps_have_room(steps, ST7032_STEPS))
		return false;

	/* With either follower ratio, mid-range contrast gives a V0 of about 4.5 V. */
	if (steps->params->booster) {
		power |= ST7032_POWER_BOOSTER;
		follower |= ST7032_RATIO_2;
	} else {
		follower |= ST7032_RATIO_1_25;
	}

	auxlcd_steps_instruction(steps, shadow->function | ST7032_EXTENDED_SET);
	auxlcd_steps_instruction(steps, ST7032_BIAS);
	auxlcd_steps_instruction(steps, ST7032_CONTRAST | (contrast & 0xf));
	auxlcd_steps_instruction(steps, power);
	auxlcd_steps_instruction(steps, follower);
	if (shadow->follower == AUXLCD_ANY)
		steps->step[steps->count - 1].wait_us += ST7032_POWER_UP_US;
	auxlcd_steps_instruction(steps, shadow->function);

	shadow->contrast = contrast;
	shadow->follower = follower;
	return true;
}
