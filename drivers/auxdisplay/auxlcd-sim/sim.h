/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A character LCD module behind GPIO, I2C, PWM, DAC and regulator providers,
 * for the demo and the tests. Documentation/simulator.md describes its files.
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

/* The module's pins are the first chip's, and then */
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
 * struct sim_fault - the next fault, or the last
 * @kind: what happens
 * @argument: an instruction, a seed, or whether a lasting fault begins or ends
 * @armed: it is still to come
 * @edges_left: pin changes until then, or bytes to a controller on I2C
 * @struck_at: when it came, or 0
 * @controller: the one that it hits, 0 or 1
 * @requests_left: counts down to a GPIO, PWM or supply request that fails
 */
struct sim_fault {
	enum sim_fault_kind kind;
	unsigned int argument;
	bool armed;
	unsigned int edges_left;
	s64 struck_at;
	unsigned int controller;
	unsigned int requests_left;
};

enum sim_smbus {
	SIM_SMBUS_OFF,
	SIM_SMBUS_BLOCKS,
	SIM_SMBUS_BYTES,
};

/**
 * struct sim_bus - how the I2C adapters behave, and what they have carried
 * @khz: the clock of those that have none of their own
 * @smbus: they are SMBus controllers, with or without block transfers
 * @max_write: longer writes are refused; 0 is no limit
 * @short_count: transfers do nothing, and say so only by their count
 * @longest: bytes in the longest message
 * @strangers: messages to an address at which nothing is fitted
 * @reads: messages that read
 * @busy_ns: time for which they have occupied the bus
 */
struct sim_bus {
	unsigned int khz;
	enum sim_smbus smbus;
	unsigned int max_write;
	bool short_count;
	unsigned int longest;
	unsigned int strangers;
	unsigned int reads;
	s64 busy_ns;
};

/**
 * struct sim_state - all that "reset" puts back
 * @fault: what goes wrong
 * @unplugged: nothing answers on the I2C bus, and nor do the DAC and the PWM
 * @crashing: the kernel is to panic as soon as the lock is free
 * @spinning: a GPIO chip that may sleep keeps the CPU instead
 * @irq_unsafe: the GPIO chips take a sleeping lock to set or read a line
 * @stall_ms: how long each I2C transfer, the end of the LED trigger and the LED's probe stall
 * @panic_us: the kernel is to panic from a timer, this long after the control write
 * @bus: the I2C adapters
 * @board: the chips that they lead to
 * @serial: the first controller's own I2C interface, if its sheet has one
 * @chips: the controllers; the second has SIM_E2 for its E
 * @columns: width of the glass
 * @rows: height of the glass
 * @split: the glass has its right half on the second line
 * @powered: VDD is up
 * @light_low: the backlight is on while SIM_LIGHT is low
 * @last_words: log the glass when the system shuts down or panics
 * @levels: the level at each pin, as far as the host decides it
 * @driven: the pins that the host drives
 * @light_ppm: duty of the backlight PWM
 * @v0_mv: the contrast voltage
 * @pwms_on: a bit for each enabled PWM channel
 * @edges: changes to @levels, and bytes to @serial
 * @clashes: changes after which host and chip both drove a data pin
 * @rw_rises: rising edges of R/W
 * @light_edges: changes of SIM_LIGHT
 * @transfers: calls into a GPIO chip, or I2C messages
 * @power_cuts: times that VDD fell
 * @fed: times that it fell while the host held a pin or V0 high
 */
struct sim_state {
	struct sim_fault fault;
	bool unplugged;
	bool crashing;
	bool spinning;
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
	bool last_words;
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
	unsigned int fed;
};

/**
 * struct sim_panel - one simulated module
 * @dev: its platform device
 * @panic_timer: raises the panic that @state.panic_us asks for
 * @wire: held for an I2C transfer, as all the adapters share one pair of wires
 * @lock: protects @state
 * @state: the rest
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
void sim_panel_power(struct sim_state *state, bool on);
void sim_panel_rest(struct sim_state *state, unsigned int mask,
		    unsigned int levels, unsigned int driven);

/* pins.c; the caller holds the lock */
void sim_panel_drive(struct sim_state *state, unsigned int mask,
		     unsigned int levels, unsigned int driven, s64 now);
unsigned int sim_panel_sample(struct sim_state *state, unsigned int mask, s64 now);

/* fault.c; the caller of the first two holds the lock */
int sim_fault_arm(struct sim_state *state, const char *name, unsigned int argument);
void sim_fault_edge(struct sim_state *state, s64 now);
bool sim_fault_refuse(struct sim_panel *panel);

extern struct platform_driver sim_late_led_driver;

int sim_analog_add(struct sim_panel *panel);
int sim_crash_add(struct sim_panel *panel);
void sim_crash_if_due(struct sim_panel *panel);
int sim_gpio_add(struct sim_panel *panel);
int sim_i2c_add(struct sim_panel *panel);
int sim_late_led_add(struct sim_panel *panel);
void sim_control_add(struct sim_panel *panel, struct dentry *dir);
void sim_report_add(struct sim_panel *panel, struct dentry *dir);
void sim_report_log(struct sim_panel *panel);

#endif
