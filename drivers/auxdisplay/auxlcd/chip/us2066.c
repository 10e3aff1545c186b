// SPDX-License-Identifier: GPL-2.0-only
/*
 * The US2066 and SSD1311 OLED controllers. Two bits, RE and SD, select an extended and an
 * OLED command set. Each sequence here ends in the fundamental set, which is the HD44780's.
 */

#include <linux/build_bug.h>
#include <linux/kernel.h>

#include "../text/charset.h"
#include "chips.h"
#include "diff.h"
#include "startup.h"

/* Bits of function set */
#define US2066_RE			BIT(1)
#define US2066_IS			BIT(0)

/* With RE set */
#define US2066_SCAN_NORMAL		0x06
#define US2066_SCAN_ROTATED		0x05
#define US2066_TWO_LINES		0x08
#define US2066_FOUR_LINES		0x09
#define US2066_SHIFT_BY_CELLS		0x1d
#define US2066_SHIFT_ALL_LINES		0x1f	/* and IS */
#define US2066_REGULATOR		0x71
#define  US2066_REGULATOR_ON		0x5c
#define US2066_ROM			0x72
#define  US2066_ROM_B			0x04
#define  US2066_ROM_C			0x08
#define US2066_OLED_SET_OFF		0x78
#define US2066_OLED_SET_ON		0x79
#define US2066_NO_DOT_SCROLL		0x80

/* With RE and SD set; each takes an operand. */
#define US2066_FADE			0x23
#define US2066_CONTRAST			0x81
#define US2066_CLOCK			0xd5
#define US2066_PHASES			0xd9
#define US2066_SEGMENTS			0xda
#define  US2066_SEGMENTS_ALTERNATE	0x10
#define US2066_VCOMH			0xdb
#define US2066_VSL_GPIO			0xdc

/* The most that auxlcd_us2066_diff() appends. This chip's bus takes the largest batch. */
#define US2066_STEPS			35
static_assert(US2066_STEPS <= AUXLCD_MAX_STEPS);

/* The font bit would select double height. */
static u8 auxlcd_us2066_function_set(const struct auxlcd_image *target)
{
	return target->function & ~HD44780_FUNCTION_TALL_FONT;
}

/*
 * Leave the OLED command set. The command is sent twice, as the first may be taken as an
 * operand. With RE clear, it only sets an address.
 */
static void auxlcd_us2066_sync(struct auxlcd_steps *steps, struct auxlcd_image *shadow)
{
	auxlcd_steps_verbatim(steps, US2066_OLED_SET_OFF);
	auxlcd_steps_verbatim(steps, US2066_OLED_SET_OFF);
}

static void auxlcd_us2066_append(struct auxlcd_steps *steps, const u8 *bytes, size_t count)
{
	while (count--)
		auxlcd_steps_verbatim(steps, *bytes++);
}

/* The panel's drive settings are those of Newhaven's modules. */
static void auxlcd_us2066_set_modes(struct auxlcd_steps *steps, u8 function,
				    const struct auxlcd_image *target)
{
	const struct auxlcd_module *module = steps->module;
	const u8 bytes[] = {
		function | US2066_RE, US2066_SHIFT_BY_CELLS, US2066_NO_DOT_SCROLL,
		function | US2066_IS, function | US2066_RE, US2066_SHIFT_ALL_LINES,
		target->lines > 2 ? US2066_FOUR_LINES : US2066_TWO_LINES,
		module->rotated ? US2066_SCAN_ROTATED : US2066_SCAN_NORMAL,
		US2066_OLED_SET_ON,
		US2066_CLOCK, 0x70,
		US2066_PHASES, 0xf1,
		US2066_VCOMH, 0x40,
		US2066_VSL_GPIO, 0x00,
		US2066_FADE, 0x00,
		US2066_SEGMENTS, module->sequential_segments ? 0 : US2066_SEGMENTS_ALTERNATE,
		US2066_OLED_SET_OFF,
	};

	auxlcd_us2066_append(steps, bytes, ARRAY_SIZE(bytes));

	/*
	 * This is the reset default. A 5 V module needs the regulator, and a 3.3 V one
	 * straps it off.
	 */
	auxlcd_steps_verbatim(steps, US2066_REGULATOR);
	auxlcd_steps_data(steps, US2066_REGULATOR_ON);
	/* With eight glyphs in CGRAM */
	auxlcd_steps_verbatim(steps, US2066_ROM);
	auxlcd_steps_data(steps, target->rom == AUXLCD_ROM_ST7032 ? US2066_ROM_C : US2066_ROM_B);
	auxlcd_steps_verbatim(steps, function);
}

static void auxlcd_us2066_set_contrast(struct auxlcd_steps *steps, u8 function, u8 contrast)
{
	const u8 bytes[] = {
		function | US2066_RE, US2066_OLED_SET_ON, US2066_CONTRAST, contrast,
		US2066_OLED_SET_OFF, function,
	};

	auxlcd_us2066_append(steps, bytes, ARRAY_SIZE(bytes));
}

static bool auxlcd_us2066_diff(struct auxlcd_steps *steps, struct auxlcd_image *shadow,
			       const struct auxlcd_image *target)
{
	/* A refresh only repeats the ROM that the chip should have, and must not blink. */
	bool new_rom = shadow->powered == AUXLCD_ANY ||
		       (shadow->rom != AUXLCD_ANY && shadow->rom != target->rom);

	if (shadow->rom == target->rom && shadow->contrast == target->contrast)
		return true;
	if (!auxlcd_steps_have_room(steps, US2066_STEPS))
		return false;

	/* The SSD1311's datasheet wants display off before a change of ROM, and a clear after. */
	if (new_rom)
		auxlcd_startup_display_off(steps, shadow);
	if (shadow->rom != target->rom)
		auxlcd_us2066_set_modes(steps, shadow->function, target);
	if (new_rom)
		auxlcd_diff_clear(steps, shadow);
	if (shadow->contrast != target->contrast)
		auxlcd_us2066_set_contrast(steps, shadow->function, target->contrast);

	shadow->rom = target->rom;
	shadow->contrast = target->contrast;
	shadow->powered = true;
	return true;
}

const struct auxlcd_chip_ops auxlcd_us2066_ops = {
	.function_set = auxlcd_us2066_function_set,
	.sync = auxlcd_us2066_sync,
	.diff = auxlcd_us2066_diff,
};
