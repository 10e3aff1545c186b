/* SPDX-License-Identifier: GPL-2.0-only */
/* The I2C and SPI target chips that can be simulated, and their registers. */
#ifndef _AUXLCD_SIM_TARGET_H
#define _AUXLCD_SIM_TARGET_H

#include <linux/types.h>

struct sim_state;

#define SIM_BACKPACK_MAPS	4
#define SIM_MCP_REGISTERS	11
#define SIM_PCA9633_REGISTERS	13
#define SIM_SN3193_CHANNELS	3
#define SIM_SN3218_CHANNELS	18

/**
 * struct sim_target - a type of I2C or SPI target; callbacks run under the panel's lock
 * @address: default address of an LED chip
 * @channels: number of outputs of an LED chip
 * @init: optional: put the chip in its power-on state
 * @start: optional: the chip is addressed; returns true to acknowledge
 * @write: receive the byte at @index in a message
 * @read: return the next byte; without it, the chip does not acknowledge a read
 * @level: return the brightness of a channel of an LED chip
 * @current_ua: optional: return the mean current of that channel
 */
struct sim_target {
	u8 address;
	u8 channels;
	void (*init)(struct sim_state *state);
	bool (*start)(struct sim_state *state, bool read);
	void (*write)(struct sim_state *state, unsigned int index, u8 byte, s64 now);
	u8 (*read)(struct sim_state *state, s64 now);
	u8 (*level)(const struct sim_state *state, unsigned int channel);
	unsigned int (*current_ua)(const struct sim_state *state, unsigned int channel);
};

/**
 * struct sim_pcf8574 - a PCF8574 backpack
 * @map: the wiring, as an index into sim_backpack_pins
 * @low: the port pins that are driven low
 * @written: the host has used the port, so the module is not on GPIO lines
 * @first_only: ignore all but the first byte of a message
 */
struct sim_pcf8574 {
	u8 map;
	u8 low;
	bool written;
	bool first_only;
};

/**
 * struct sim_mcp - an MCP23008 or MCP23x17
 * @registers: the registers of ports A and B; the shared IOCON is stored with A
 * @pointer: register address of the next access
 * @buttons: the port A pins that a pressed button pulls low
 */
struct sim_mcp {
	u8 registers[2][SIM_MCP_REGISTERS];
	u8 pointer;
	u8 buttons;
};

/**
 * struct sim_pca9633 - a PCA9633
 * @registers: indexed by address
 * @pointer: register address of the next access
 * @increment: AI2-AI0, the auto-increment mode of @pointer
 */
struct sim_pca9633 {
	u8 registers[SIM_PCA9633_REGISTERS];
	u8 pointer;
	u8 increment;
};

/**
 * struct sim_sn3193 - an SN3193
 * @pwm: the PWM registers
 * @latched: the output levels, latched by a write to the update register
 * @enabled: the LED control register
 * @shutdown: the shutdown register
 * @current_code: the CS field of the current register
 * @pointer: register address of the next write
 */
struct sim_sn3193 {
	u8 pwm[SIM_SN3193_CHANNELS];
	u8 latched[SIM_SN3193_CHANNELS];
	u8 enabled;
	u8 shutdown;
	u8 current_code;
	u8 pointer;
};

/**
 * struct sim_sn3218 - an SN3218
 * @values: the registers, indexed by address
 * @latched: the output levels, latched by a write to the update register
 * @pointer: register address of the next write
 */
struct sim_sn3218 {
	u8 values[0x16];
	u8 latched[SIM_SN3218_CHANNELS];
	u8 pointer;
};

/**
 * struct sim_registers - a chip whose state is only its registers
 * @values: indexed by address
 * @pointer: register address of the next write
 */
struct sim_registers {
	u8 values[16];
	u8 pointer;
};

/**
 * struct sim_board - the chips on the I2C and SPI buses
 * @lcd: the expander that drives the panel, or the controller's own interface
 * @led: the backlight's LED chip, or NULL
 * @on_spi: @lcd is on the SPI bus, not on I2C
 * @address: I2C address of @lcd
 * @led_address: I2C address of @led, or 0 for its default
 * @pcf8574: state of @lcd, if it is a PCF8574
 * @mcp: state of @lcd, if it is an MCP23008 or MCP23x17
 * @pca9633: state of @led, if it is a PCA9633
 * @sn3193: state of @led, if it is an SN3193
 * @sn3218: state of @led, if it is an SN3218
 * @sgm31323: state of @led, if it is an SGM31323
 * @dfrobot_v2: state of @led, if it is that of DFRobot's v2.0
 * @was_reset: a dip has reset the chips since the message in progress began
 */
struct sim_board {
	const struct sim_target *lcd;
	const struct sim_target *led;
	bool on_spi;
	u8 address;
	u8 led_address;
	struct sim_pcf8574 pcf8574;
	struct sim_mcp mcp;
	struct sim_pca9633 pca9633;
	struct sim_sn3193 sn3193;
	struct sim_sn3218 sn3218;
	struct sim_registers sgm31323;
	struct sim_registers dfrobot_v2;
	bool was_reset;
};

extern const struct sim_target sim_backpack;
extern const struct sim_target sim_dfrobot_v2;
extern const struct sim_target sim_mcp23008;
extern const struct sim_target sim_mcp23017;
extern const struct sim_target sim_mcp23s17;
extern const struct sim_target sim_native;
extern const struct sim_target sim_pca9633;
extern const struct sim_target sim_sgm31323;
extern const struct sim_target sim_sn3193;
extern const struct sim_target sim_sn3218;

/* board.c and mcp23xxx.c; the caller holds the lock */
int sim_board_set_lcd(struct sim_state *state, const char *name, bool on_spi);
int sim_board_set_led(struct sim_state *state, const char *name);
void sim_board_reset(struct sim_state *state);
const struct sim_target *sim_board_find(const struct sim_board *board, u16 address);
unsigned int sim_mcp_rgb(const struct sim_state *state);

#endif
