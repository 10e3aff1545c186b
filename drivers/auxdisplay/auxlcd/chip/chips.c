// SPDX-License-Identifier: GPL-2.0-only
/*
 * The supported controllers and modules.
 *
 * Datasheets give execution times at the typical oscillator frequency. The
 * minimum frequency is 190/270 of that, and the address counter is updated 1.5
 * clocks after a RAM access ends (tADD). The times here allow for both, rounded
 * up.
 */

#include <linux/module.h>

#include "../text/charset.h"
#include "chips.h"

/* Slow enough for every LCD controller with a parallel bus. */
static const struct auxlcd_chip auxlcd_generic_chip = {
	.timing = { .command_us = 62, .clear_us = 2500, .bf_delay_us = 80 },
	.power_on_ms = 40,
	.interfaces = AUXLCD_PARALLEL,
};

static const struct auxlcd_chip auxlcd_st7066u = {
	.timing = { .command_us = 62, .clear_us = 2200, .bf_delay_us = 80 },
	.power_on_ms = 40,
	.interfaces = AUXLCD_PARALLEL,
};

/* S6A0069, SPLC780D1 and SPLC783A1 */
static const struct auxlcd_chip auxlcd_standard_chip = {
	.timing = { .command_us = 62, .clear_us = 2200 },
	.power_on_ms = 40,
	.interfaces = AUXLCD_PARALLEL,
};

static const struct auxlcd_chip auxlcd_nt7603 = {
	.timing = { .command_us = 62, .clear_us = 2400 },
	.power_on_ms = 40,
	.interfaces = AUXLCD_PARALLEL,
};

/* Module vendors specify a longer power-on delay than the datasheet's 30 ms. */
static const struct auxlcd_chip auxlcd_aip31068 = {
	.timing = { .command_us = 62, .clear_us = 2200 },
	.power_on_ms = 50,
	.interfaces = AUXLCD_I2C,
};

/*
 * The minimum oscillator frequency of these two is 350/380 of the typical one. Their
 * default contrast gives a V0 of about 4.5 V.
 */
static const struct auxlcd_chip auxlcd_st7032 = {
	.ops = &auxlcd_st7032_ops,
	.timing = { .command_us = 30, .clear_us = 1200 },
	.power_on_ms = 40,
	.interfaces = AUXLCD_I2C,
	.contrast = 136,
};

static const struct auxlcd_chip auxlcd_st7036 = {
	.ops = &auxlcd_st7036_ops,
	.timing = { .command_us = 30, .clear_us = 1200 },
	.power_on_ms = 40,
	.interfaces = AUXLCD_I2C | AUXLCD_SPI,
	.max_lines = 3,
	.contrast = 144,
};

/*
 * The datasheet gives no times. Newhaven's code waits 2 ms for a clear, 100 ms at start,
 * and on I2C not at all between bytes; for those, this takes the HD44780's time.
 */
static const struct auxlcd_chip auxlcd_us2066 = {
	.ops = &auxlcd_us2066_ops,
	.timing = { .command_us = 62, .clear_us = 2000 },
	.power_on_ms = 100,
	.interfaces = AUXLCD_I2C,
	.max_lines = 4,
	.contrast = 127,
	.roms = BIT(AUXLCD_ROM_US2066_B) | BIT(AUXLCD_ROM_ST7032),
	.glass_wiring = true,
	.oled = true,
};

/* The datasheet gives a time of 0 for all but clear. The slowest libraries wait 50 us. */
static const struct auxlcd_chip auxlcd_ws0010 = {
	.ops = &auxlcd_ws0010_ops,
	.timing = { .command_us = 50, .clear_us = 6200 },
	.power_on_ms = 500,
	.interfaces = AUXLCD_PARALLEL,
	.roms = BIT(AUXLCD_ROM_A00) | BIT(AUXLCD_ROM_CYRILLIC) | BIT(AUXLCD_ROM_0B),
	.roms_8bit = BIT(AUXLCD_ROM_0B),
	.function_set_blanks = true,
	.untestable_bf = true,
	.oled = true,
};

#define AUXLCD_MODEL(...)	(&(const struct auxlcd_model){ __VA_ARGS__ })

#define AUXLCD_OF(name, ...)	{ .compatible = name, .data = AUXLCD_MODEL(__VA_ARGS__) }
#define AUXLCD_DEM(number, ...)	\
	AUXLCD_OF("display-elektronik,dem" #number, __VA_ARGS__, .rom = "a00", .columns = 16)

const struct of_device_id auxlcd_of_match[] = {
	AUXLCD_OF("hit,hd44780", "hd44780", &auxlcd_generic_chip, .refresh_off_by_default = true),
	AUXLCD_OF("hit,hd44780u", "hd44780u", &auxlcd_generic_chip),
	AUXLCD_OF("novatek,nt7603", "nt7603", &auxlcd_nt7603),
	AUXLCD_OF("samsung,s6a0069", "s6a0069", &auxlcd_standard_chip),
	AUXLCD_OF("sitronix,st7032", "st7032", &auxlcd_st7032, .rom = "st7032"),
	AUXLCD_OF("sitronix,st7036", "st7036", &auxlcd_st7036, .rom = "st7032"),
	AUXLCD_OF("sitronix,st7066u", "st7066u", &auxlcd_st7066u),
	AUXLCD_OF("solomon,ssd1311", "ssd1311", &auxlcd_us2066, .rom = "us2066-b"),
	AUXLCD_OF("sunplus,splc780d1", "splc780d1", &auxlcd_standard_chip),
	AUXLCD_OF("sunplus,splc783a1", "splc783a1", &auxlcd_standard_chip),
	AUXLCD_OF("winstar,ws0010", "ws0010", &auxlcd_ws0010, .rom = "a00"),
	AUXLCD_OF("wisechip,us2066", "us2066", &auxlcd_us2066, .rom = "us2066-b"),
	AUXLCD_OF("wuxi-icore,aip31068", "aip31068", &auxlcd_aip31068),
	AUXLCD_DEM(16102, "s6a0069", &auxlcd_standard_chip, .rows = 1, .split = true),
	AUXLCD_DEM(16210, "nt7603", &auxlcd_nt7603, .rows = 2),
	/* Made with either chip; the ST7066U has the stricter timing. */
	AUXLCD_DEM(16221, "splc783a1/st7066u", &auxlcd_st7066u, .rows = 2),
	AUXLCD_DEM(16226, "splc780d1", &auxlcd_standard_chip, .rows = 2),
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_of_match);

#define AUXLCD_16X2(...)	\
	((kernel_ulong_t)AUXLCD_MODEL(__VA_ARGS__, .columns = 16, .rows = 2))
#define AUXLCD_BACKPACK(name)	\
	AUXLCD_16X2("hd44780u", &auxlcd_generic_chip, .backpack = name, .rom = "a00")
#define AUXLCD_AIP31068(chip, address)						\
	AUXLCD_16X2("aip31068", &auxlcd_aip31068, .light_chip = chip,		\
		    .light_address = address, .rom = "a00")
#define AUXLCD_ST703X(name, uv)	\
	AUXLCD_16X2(#name, &auxlcd_##name, .rom = "st7032", .supply_uv = uv)
#define AUXLCD_US2066(...)	\
	AUXLCD_16X2("us2066", &auxlcd_us2066, .rom = "us2066-b", __VA_ARGS__)

/* Device names for the I2C adapter's new_device file */
const struct i2c_device_id auxlcd_i2c_ids[] = {
	{ "auxlcd-pcf8574", AUXLCD_BACKPACK("pcf8574") },
	{ "auxlcd-lcm1602", AUXLCD_BACKPACK("lcm1602") },
	{ "auxlcd-mjkdz", AUXLCD_BACKPACK("mjkdz") },
	{ "auxlcd-lcdxio", AUXLCD_BACKPACK("lcdxio") },
	{ "auxlcd-joyit", AUXLCD_BACKPACK("joyit") },
	{ "auxlcd-mcp23008", AUXLCD_BACKPACK("mcp23008") },
	{ "auxlcd-rgb-plate", AUXLCD_BACKPACK("rgb-plate") },
	{ "auxlcd-aip31068", AUXLCD_AIP31068(NULL, 0) },
	{ "auxlcd-pca9633", AUXLCD_AIP31068("pca9633", 0x62) },
	{ "auxlcd-pca9633-60", AUXLCD_AIP31068("pca9633", 0x60) },
	{ "auxlcd-sn3193", AUXLCD_AIP31068("sn3193", 0x6b) },
	{ "auxlcd-sn3193-42ma", AUXLCD_AIP31068("sn3193-42ma", 0x6b) },
	{ "auxlcd-sgm31323", AUXLCD_AIP31068("sgm31323", 0x30) },
	{ "auxlcd-dfrobot-v2", AUXLCD_AIP31068("dfrobot-v2", 0x2d) },
	{ "auxlcd-st7032", AUXLCD_ST703X(st7032, 0) },
	{ "auxlcd-st7032-3v3", AUXLCD_ST703X(st7032, 3300000) },
	{ "auxlcd-st7036", AUXLCD_ST703X(st7036, 0) },
	{ "auxlcd-st7036-3v3", AUXLCD_ST703X(st7036, 3300000) },
	{ "auxlcd-us2066", AUXLCD_US2066(.rotation = 0) },
	{ "auxlcd-us2066-180", AUXLCD_US2066(.rotation = 180) },
	{ "auxlcd-us2066-seq", AUXLCD_US2066(.sequential_segments = true) },
	{ "auxlcd-ws0010", AUXLCD_16X2("ws0010", &auxlcd_ws0010, .rom = "a00") },
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_i2c_ids);

const struct of_device_id auxlcd_spi_of_match[] = {
	AUXLCD_OF("piface,control-and-display", "hd44780u", &auxlcd_generic_chip,
		  .backpack = "piface", .rom = "a00", .columns = 16, .rows = 2),
	AUXLCD_OF("sitronix,st7036", "st7036", &auxlcd_st7036, .rom = "st7032"),
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_spi_of_match);

/* The SPI core names a device after its compatible, and loads modules by that name. */
const struct spi_device_id auxlcd_spi_ids[] = {
	{ "control-and-display" },
	{ "st7036" },
	{ }
};
MODULE_DEVICE_TABLE(spi, auxlcd_spi_ids);
