// SPDX-License-Identifier: GPL-2.0-only
/* The "control" file: words of the form key=value that set up the module. */

#include <linux/debugfs.h>
#include <linux/fs.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

static int sim_control_chip(struct sim_chip *chip, const char *key,
			    unsigned int value)
{
	if (!strcmp(key, "khz") && value && value <= 1000) {
		chip->khz = value;
	} else if (!strcmp(key, "clear_us") && value <= USEC_PER_SEC) {
		chip->clear_ns = value * NSEC_PER_USEC;
	} else if (!strcmp(key, "edge_ns") && value <= NSEC_PER_MSEC) {
		chip->edge_ns = value;
	} else if (!strcmp(key, "pull_up_ns") && value <= NSEC_PER_MSEC) {
		chip->pull_up_ns = value;
	} else if (!strcmp(key, "flagless")) {
		chip->bf_stuck_low = value;
	} else if (!strcmp(key, "clear_stays")) {
		chip->core.clear_stays = value;
	} else if (!strcmp(key, "left_half") && value <= 0xf && !chip->core.eight_bit) {
		/* A previous driver or bootloader sent only this high nibble. */
		chip->nibble_pending = true;
		chip->high_nibble = value << 4;
	} else {
		return -EINVAL;
	}
	return 0;
}

static int sim_control_chips(struct sim_state *state, const char *key,
			     unsigned int value)
{
	int ret;

	/* A previous driver or bootloader sent this instruction, long ago. */
	if (!strcmp(key, "left_with") && value <= 0xff) {
		sim_serial_execute(&state->serial, &state->chips[0], false, value, 0);
		sim_chip_execute(&state->chips[1], false, value, 0);
		state->chips[0].function_sets = 2;
		state->chips[1].function_sets = 2;
		return 0;
	}

	ret = sim_control_chip(&state->chips[0], key, value);
	if (ret)
		return ret;

	return sim_control_chip(&state->chips[1], key, value);
}

static int sim_control_i2c(struct sim_state *state, const char *key,
			   unsigned int value)
{
	struct sim_board *board = &state->board;

	if (!strcmp(key, "i2c_khz") && value && value <= 1000)
		state->bus.khz = value;
	else if (!strcmp(key, "smbus") && value <= SIM_SMBUS_BYTES)
		state->bus.smbus = value;
	else if (!strcmp(key, "max_write"))
		state->bus.max_write = value;
	else if (!strcmp(key, "short_count"))
		state->bus.short_count = value;
	else if (!strcmp(key, "address") && value && value <= 0x7f)
		board->address = value;
	else if (!strcmp(key, "led_address") && value && value <= 0x7f)
		board->led_address = value;
	else if (!strcmp(key, "map") && value < SIM_BACKPACK_MAPS)
		board->pcf8574.map = value;
	else if (!strcmp(key, "first_only"))
		board->pcf8574.first_only = value;
	else if (!strcmp(key, "buttons") && value <= 0xff)
		board->mcp.buttons = value;
	else
		return -EINVAL;
	return 0;
}

static int sim_control_number(struct sim_state *state, const char *key,
			      unsigned int value)
{
	if (!strcmp(key, "columns") && value && value <= SIM_MAX_COLUMNS) {
		state->columns = value;
	} else if (!strcmp(key, "rows") && value && value <= 4) {
		state->rows = value;
	} else if (!strcmp(key, "vdd_mv") && value && value <= 7000) {
		sim_st703x_supply(&state->serial.st703x, &state->chips[0], value);
	} else if (!strcmp(key, "sequential")) {
		state->serial.us2066.glass_sequential = value;
	} else if (!strcmp(key, "rotated")) {
		state->serial.us2066.glass_scan = value ? 1 : 2;
	} else if (!strcmp(key, "spinning")) {
		state->spinning = value;
	} else if (!strcmp(key, "quick_calls")) {
		state->quick_calls = value;
	} else if (!strcmp(key, "irq_unsafe")) {
		state->irq_unsafe = value;
	} else if (!strcmp(key, "stall_ms")) {
		state->stall_ms = value;
	} else if (!strcmp(key, "panic_us")) {
		state->panic_us = value;
	} else if (!strcmp(key, "split")) {
		state->split = value;
	} else if (!strcmp(key, "light_low")) {
		state->light_low = value;
	} else if (!strcmp(key, "last_words")) {
		state->log_at_shutdown = value;
	} else if (!strcmp(key, "after")) {
		state->fault.edges_left = value;
	} else if (!strcmp(key, "controller") && value <= 1) {
		state->fault.controller = value;
	} else if (!strcmp(key, "refuse")) {
		state->fault.requests_left = value;
	} else if (!strcmp(key, "power")) {
		sim_panel_power(state, value);
	} else if (!strcmp(key, "levels") && value < BIT(SIM_PINS)) {
		/* Power up with the pins already at these levels, so there are no edges. */
		state->levels = value;
		state->driven = 0;
		sim_panel_power(state, false);
		sim_panel_power(state, true);
	} else if (sim_control_i2c(state, key, value) && sim_fault_arm(state, key, value)) {
		return sim_control_chips(state, key, value);
	}
	return 0;
}

static int sim_control_chip_type(struct sim_state *state, const char *name)
{
	const struct sim_datasheet *sheet = sim_sheet_find(name);
	unsigned int i;

	if (!sheet)
		return -EINVAL;
	if (sheet->serial)
		return sim_board_set_lcd(state, name, state->board.on_spi);
	if (state->board.lcd == &sim_native)
		return -EINVAL;

	for (i = 0; i < ARRAY_SIZE(state->chips); i++) {
		state->chips[i].sheet = sheet;
		if (sheet->family == SIM_WS0010)
			sim_ws0010_reset(&state->chips[i]);
	}
	return 0;
}

static int sim_control_word(struct sim_state *state, char *word)
{
	const char *key = strsep(&word, "=");
	unsigned int value;
	int ret;

	if (!word && !strcmp(key, "reset")) {
		sim_panel_reset(state);
		return 0;
	}
	if (!word)
		return *key ? -EINVAL : 0;

	if (!strcmp(key, "chip"))
		return sim_control_chip_type(state, word);
	if (!strcmp(key, "i2c") || !strcmp(key, "spi"))
		return sim_board_set_lcd(state, word, !strcmp(key, "spi"));
	if (!strcmp(key, "led"))
		return sim_board_set_led(state, word);

	ret = kstrtouint(word, 0, &value);
	if (ret)
		return ret;

	return sim_control_number(state, key, value);
}

static ssize_t sim_control_write(struct file *file, const char __user *buf,
				 size_t count, loff_t *ppos)
{
	struct sim_panel *panel = file->private_data;
	char *text, *rest;
	int ret = 0;

	if (count > PAGE_SIZE)
		return -E2BIG;

	text = memdup_user_nul(buf, count);
	if (IS_ERR(text))
		return PTR_ERR(text);

	spin_lock_irq(&panel->lock);
	for (rest = text; rest && !ret;)
		ret = sim_control_word(&panel->state, strsep(&rest, "\n "));
	sim_panel_strap(&panel->state);
	spin_unlock_irq(&panel->lock);

	kfree(text);
	sim_crash_if_due(panel);
	if (panel->state.panic_us)
		hrtimer_start(&panel->panic_timer, (u64)panel->state.panic_us * NSEC_PER_USEC,
			      HRTIMER_MODE_REL_HARD);
	if (ret)
		return ret;

	return count;
}

static const struct file_operations sim_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_control_write,
};

void sim_control_add(struct sim_panel *panel, struct dentry *dir)
{
	debugfs_create_file("control", 0200, dir, panel, &sim_control_fops);
}
