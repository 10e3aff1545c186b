/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A character LCD module behind GPIO, I2C, SPI, PWM, DAC and regulator providers,
 * for the demo and the tests. Documentation/contributing/simulator.md describes its files.
 */
#ifndef _AUXLCD_SIM_H
#define _AUXLCD_SIM_H

#include <linux/bits.h>
#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "chip.h"
#include "serial.h"
#include "target.h"

struct dentry;
struct device;
struct platform_driver;

/* The module's pins: those in chip.h, followed by these */
#define SIM_E2		BIT(11)
#define SIM_LIGHT	BIT(12)
#define SIM_RESET	BIT(13)
#define SIM_PINS	14

#define SIM_MAX_COLUMNS	64
#define SIM_PPM		1000000

enum sim_fault_kind {
	SIM_FAULT_PULSE,
	SIM_FAULT_LOST,
	SIM_FAULT_INSTRUCTION,
	SIM_FAULT_SCRAMBLE,
	SIM_FAULT_DIP,
	SIM_FAULT_STUCK,
	SIM_FAULT_UNPLUGGED,
	SIM_FAULT_PANIC,
};

/**
 * struct sim_fault - the pending fault, or the last one injected
 * @kind: the type of fault
 * @argument: an instruction, a random seed, or 1 or 0 to start or end a lasting
 *	fault
 * @armed: the fault is pending
 * @edges_left: pin changes, or bytes to a controller on I2C or SPI, until injection
 * @injected_at: when the fault was injected, or 0
 * @controller: index of the controller affected
 * @requests_left: countdown to a GPIO, PWM or regulator request that fails
 */
struct sim_fault {
	enum sim_fault_kind kind;
	unsigned int argument;
	bool armed;
	unsigned int edges_left;
	s64 injected_at;
	unsigned int controller;
	unsigned int requests_left;
};

enum sim_smbus {
	SIM_SMBUS_OFF,
	SIM_SMBUS_BLOCKS,
	SIM_SMBUS_BYTES,
};

/**
 * struct sim_bus - settings and statistics shared by the I2C adapters
 * @khz: bus clock of the adapters that have no clock-frequency property
 * @smbus: restricts the adapters to SMBus, with or without block transfers
 * @max_write: longer writes fail; 0 for no limit
 * @short_count: transfers do nothing, and return 0 messages instead of an error
 * @longest: length of the longest message
 * @wrong_address: count of messages to an address with no chip ("strangers" in "state")
 * @reads: count of read messages
 * @busy_ns: total time that messages have occupied the bus
 */
struct sim_bus {
	unsigned int khz;
	enum sim_smbus smbus;
	unsigned int max_write;
	bool short_count;
	unsigned int longest;
	unsigned int wrong_address;
	unsigned int reads;
	s64 busy_ns;
};

/**
 * struct sim_state - the simulated hardware; the "reset" command reinitialises all
 *	of it
 * @fault: fault injection
 * @unplugged: the I2C and SPI chips do not answer, and DAC and PWM changes fail
 * @panic_pending: panic once the panel's lock has been released
 * @spinning: GPIO chips that can sleep busy-wait instead
 * @quick_calls: the controllers' clock leaves out the time that GPIO calls take
 * @called_at: when the last GPIO call came
 * @call_ns: the shortest time seen between two GPIO calls
 * @skipped_ns: the time that @quick_calls has left out
 * @irq_unsafe: model GPIO chips that take a sleeping lock to set or get a line
 * @stall_ms: delay in each I2C transfer, LED trigger deactivation and LED probe;
 *	unless it is 0, no SPI transfer ends
 * @panic_us: panic from a timer this long after the write to "control"; 0 for never
 * @bus: the I2C adapters
 * @board: the chips on the I2C and SPI buses
 * @serial: the first controller's own I2C or SPI interface, if it has one
 * @chips: the controllers; the second one's E is SIM_E2
 * @columns: panel width
 * @rows: panel height
 * @split: the right half of the row is the second DDRAM line
 * @powered: VDD is on
 * @light_low: SIM_LIGHT is active low
 * @log_at_shutdown: log the panel's text at shutdown and on a panic
 * @levels: pin levels as the host sets them, ignoring the controller's outputs
 * @driven: the pins that the host drives
 * @light_ppm: duty cycle of the backlight PWM, in parts per million
 * @v0_mv: the contrast voltage
 * @pwms_on: bitmask of the enabled PWM channels
 * @edges: count of changes to @levels, and of bytes to @serial
 * @clashes: count of pin updates that left two outputs driving a data pin
 * @rw_rises: count of rising edges on R/W
 * @light_edges: count of edges on SIM_LIGHT
 * @transfers: count of GPIO set and direction calls, and of I2C and SPI messages
 * @power_cuts: count of times that VDD was turned off
 * @back_powered: count of power cuts with a pin or V0 still high ("fed" in "state")
 */
struct sim_state {
	struct sim_fault fault;
	bool unplugged;
	bool panic_pending;
	bool spinning;
	bool quick_calls;
	s64 called_at;
	s64 call_ns;
	s64 skipped_ns;
	bool irq_unsafe;
	unsigned int stall_ms;
	unsigned int panic_us;
	struct sim_bus bus;
	struct sim_board board;
	struct sim_serial serial;
	struct sim_chip chips[2];
	unsigned int columns;
	unsigned int rows;
	bool split;
	bool powered;
	bool light_low;
	bool log_at_shutdown;
	unsigned int levels;
	unsigned int driven;
	unsigned int light_ppm;
	unsigned int v0_mv;
	unsigned int pwms_on;
	unsigned int edges;
	unsigned int clashes;
	unsigned int rw_rises;
	unsigned int light_edges;
	unsigned int transfers;
	unsigned int power_cuts;
	unsigned int back_powered;
};

/**
 * struct sim_panel - one simulated module
 * @dev: the platform device
 * @panic_timer: raises the panic that @state.panic_us asks for
 * @wire: serialises I2C transfers, since all the adapters share one bus
 * @lock: protects @state
 * @state: the simulated hardware
 */
struct sim_panel {
	struct device *dev;
	struct hrtimer panic_timer;
	struct mutex wire;	/* one I2C transfer at a time */
	spinlock_t lock;	/* protects state */
	struct sim_state state;
};

/* panel.c; the caller holds the lock */
unsigned int sim_panel_chips(const struct sim_state *state);
unsigned int sim_panel_chip_pins(const struct sim_state *state, unsigned int index);
bool sim_panel_in_reset(const struct sim_state *state);
void sim_panel_reset(struct sim_state *state);
void sim_panel_strap(struct sim_state *state);
void sim_panel_power(struct sim_state *state, bool on);
void sim_panel_preset_pins(struct sim_state *state, unsigned int mask,
			   unsigned int levels, unsigned int driven);

/* pins.c; the caller holds the lock */
void sim_panel_drive(struct sim_state *state, unsigned int mask,
		     unsigned int levels, unsigned int driven, s64 now);
unsigned int sim_panel_sample(struct sim_state *state, unsigned int mask, s64 now);

/* fault.c; call the first two with the lock held, the third without */
int sim_fault_arm(struct sim_state *state, const char *name, unsigned int argument);
void sim_fault_edge(struct sim_state *state, s64 now);
bool sim_fault_fail_request(struct sim_panel *panel);

extern struct platform_driver sim_late_led_driver;

int sim_analog_add(struct sim_panel *panel);
int sim_crash_add(struct sim_panel *panel);
void sim_crash_if_due(struct sim_panel *panel);
int sim_gpio_add(struct sim_panel *panel);
int sim_i2c_add(struct sim_panel *panel);
int sim_late_led_add(struct sim_panel *panel);
int sim_sensor_add(struct sim_panel *panel);
int sim_spi_add(struct sim_panel *panel);
void sim_spi_shutdown(struct sim_panel *panel);
void sim_control_add(struct sim_panel *panel, struct dentry *dir);
void sim_report_add(struct sim_panel *panel, struct dentry *dir);
void sim_report_log(struct sim_panel *panel);

#endif
