// SPDX-License-Identifier: GPL-2.0-only
/*
 * The supported types of controller.
 *
 * Datasheets give execution times at the typical oscillator frequency. The
 * minimum frequency is 190/270 of that, and the address counter is updated 1.5
 * clocks after a RAM access ends (tADD). The times here allow for both, rounded
 * up.
 */

#include <linux/minmax.h>

#include "../text/charset.h"
#include "chips.h"

/* Overrides shorter datasheet times: real panels have taken up to 2.6 ms to clear. */
#define AUXLCD_MIN_CLEAR_US	3000U

/* Slow enough for every LCD controller with a parallel bus. */
const struct auxlcd_chip auxlcd_generic_chip = {
	.timing = { .command_us = 62, .clear_us = 2500, .bf_delay_us = 80, .power_on_ms = 40 },
};

const struct auxlcd_chip auxlcd_st7066u = {
	.timing = { .command_us = 62, .clear_us = 2200, .bf_delay_us = 80, .power_on_ms = 40 },
};

/* S6A0069, SPLC780D1 and SPLC783A1 */
const struct auxlcd_chip auxlcd_standard_chip = {
	.timing = { .command_us = 62, .clear_us = 2200, .power_on_ms = 40 },
};

const struct auxlcd_chip auxlcd_nt7603 = {
	.timing = { .command_us = 62, .clear_us = 2400, .power_on_ms = 40 },
};

/* Module vendors specify a longer power-on delay than the datasheet's 30 ms. */
const struct auxlcd_chip auxlcd_aip31068 = {
	.timing = { .command_us = 62, .clear_us = 2200, .power_on_ms = 50 },
	.serial = true,
};

/*
 * The minimum oscillator frequency of these two is 350/380 of the typical one. Their
 * default contrast gives a V0 of about 4.5 V.
 */
const struct auxlcd_chip auxlcd_st7032 = {
	.ops = &auxlcd_st7032_ops,
	.timing = { .command_us = 30, .clear_us = 1200, .power_on_ms = 40 },
	.serial = true,
	.contrast = 136,
	.double_height = true,
};

const struct auxlcd_chip auxlcd_st7036 = {
	.ops = &auxlcd_st7036_ops,
	.timing = { .command_us = 30, .clear_us = 1200, .power_on_ms = 40 },
	.serial = true,
	.max_lines = 3,
	.contrast = 144,
	.double_height = true,
};

/*
 * The datasheet gives no times. Newhaven's code waits 2 ms for a clear and 100 ms at start.
 * It does not wait between bytes on I2C, so that time is the HD44780's.
 */
const struct auxlcd_chip auxlcd_us2066 = {
	.ops = &auxlcd_us2066_ops,
	.timing = { .command_us = 62, .clear_us = 2000, .power_on_ms = 100 },
	.serial = true,
	.max_lines = 4,
	.contrast = 127,
	.roms = BIT(AUXLCD_ROM_US2066_B) | BIT(AUXLCD_ROM_ST7032),
	.double_height = true,
	.glass_wiring = true,
	.oled = true,
};

/* The datasheet gives a time of 0 for all but clear. The slowest libraries wait 50 us. */
const struct auxlcd_chip auxlcd_ws0010 = {
	.ops = &auxlcd_ws0010_ops,
	.timing = { .command_us = 50, .clear_us = 6200, .power_on_ms = 500 },
	.roms = BIT(AUXLCD_ROM_A00) | BIT(AUXLCD_ROM_CYRILLIC) | BIT(AUXLCD_ROM_0B),
	.roms_8bit = BIT(AUXLCD_ROM_0B),
	.function_set_blanks = true,
	.untestable_bf = true,
	.oled = true,
};

/* The waits for @chip on @bus. A field of @asked can lengthen its wait; 0 selects the default. */
struct auxlcd_timing auxlcd_chip_timing(const struct auxlcd_chip *chip,
					const struct auxlcd_bus_params *bus,
					const struct auxlcd_timing *asked)
{
	const struct auxlcd_timing *least = &chip->timing;
	struct auxlcd_timing used = *least;

	used.command_us = max(asked->command_us, least->command_us);
	used.power_on_ms = max(asked->power_on_ms, least->power_on_ms);
	used.settle_ns = max(asked->settle_ns, bus->settle_ns);

	/* Both execution times scale with the controller's oscillator. */
	used.clear_us = asked->clear_us ?: least->clear_us * used.command_us / least->command_us;
	used.clear_us = max3(used.clear_us, least->clear_us, AUXLCD_MIN_CLEAR_US);

	/* A clone this slow may also be slow to set BF. */
	if (used.command_us > least->command_us)
		used.bf_delay_us = max(least->bf_delay_us, used.command_us);
	return used;
}
