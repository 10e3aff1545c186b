// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter for each child node named "i2c...". An hrtimer models a
 * controller with a FIFO, which interrupts once per FIFO load. Each byte
 * written is passed to the target with the time of its own ACK bit, so timing
 * checks do not depend on timer latency.
 */

#include <linux/completion.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "i2c.h"
#include "sim.h"

#define SIM_I2C_FIFO		16
#define SIM_I2C_BYTE_BITS	9

/**
 * struct sim_i2c - one I2C adapter
 * @adapter: the I2C core's adapter
 * @panel: the module on the bus
 * @hz: bus clock, or 0 to use i2c_khz from the control file
 * @timer: fires when a FIFO load has been transferred
 * @finished: completed when @message ends
 * @message: the message in progress
 * @target: the chip that acknowledged the address, or NULL
 * @began: time of the start condition
 * @bit_ns: clock period
 * @done: bytes of @message transferred so far
 * @error: the error that ended @message early, or 0
 */
struct sim_i2c {
	struct i2c_adapter adapter;
	struct sim_panel *panel;
	u32 hz;
	struct hrtimer timer;
	struct completion finished;
	struct i2c_msg *message;
	const struct sim_target *target;
	s64 began;
	unsigned int bit_ns;
	unsigned int done;
	int error;
};

/* The time at which the start condition, the address and @bytes bytes have been sent. */
static s64 sim_i2c_time(const struct sim_i2c *bus, unsigned int bytes)
{
	return bus->began + (s64)(1 + (1 + bytes) * SIM_I2C_BYTE_BITS) * bus->bit_ns;
}

/* The time at which the next FIFO load ends; the last includes the stop condition. */
static s64 sim_i2c_next_interrupt(const struct sim_i2c *bus)
{
	if (bus->done + SIM_I2C_FIFO < bus->message->len)
		return sim_i2c_time(bus, bus->done + SIM_I2C_FIFO);
	return sim_i2c_time(bus, bus->message->len) + bus->bit_ns;
}

/* The address phase. Returns the chip that acknowledges, or NULL. */
static const struct sim_target *sim_i2c_address(struct sim_state *state,
						const struct i2c_msg *message)
{
	const struct sim_target *target = sim_board_find(&state->board, message->addr);
	bool read = message->flags & I2C_M_RD;

	state->transfers++;
	state->bus.longest = max_t(unsigned int, state->bus.longest, message->len);
	state->bus.wrong_address += !target;
	state->bus.reads += read;
	state->board.was_reset = false;
	if (!target || state->unplugged || (read && !target->read))
		return NULL;
	if (target->start && !target->start(state, read))
		return NULL;
	return target;
}

static int sim_i2c_run_fifo(struct sim_i2c *bus, struct sim_state *state)
{
	struct i2c_msg *message = bus->message;
	unsigned int end = min_t(unsigned int, bus->done + SIM_I2C_FIFO, message->len);

	if (!bus->done)
		bus->target = sim_i2c_address(state, message);
	if (!bus->target || state->unplugged)
		return -ENXIO;

	if (end == message->len)
		state->bus.busy_ns += sim_i2c_time(bus, end) + bus->bit_ns - bus->began;

	for (; bus->done < end; bus->done++) {
		u8 *byte = &message->buf[bus->done];

		/* A chip that has been reset waits for a start condition. */
		if (state->unplugged || state->board.was_reset)
			return -ENXIO;
		if (message->flags & I2C_M_RD)
			*byte = bus->target->read(state, sim_i2c_time(bus, bus->done));
		else
			bus->target->write(state, bus->done, *byte,
					   sim_i2c_time(bus, bus->done + 1));
	}
	return 0;
}

static enum hrtimer_restart sim_i2c_interrupt(struct hrtimer *timer)
{
	struct sim_i2c *bus = container_of(timer, struct sim_i2c, timer);

	scoped_guard(spinlock_irqsave, &bus->panel->lock)
		bus->error = sim_i2c_run_fifo(bus, &bus->panel->state);

	if (bus->error || bus->done == bus->message->len) {
		complete(&bus->finished);
		return HRTIMER_NORESTART;
	}
	hrtimer_set_expires(timer, sim_i2c_next_interrupt(bus));
	return HRTIMER_RESTART;
}

static unsigned int sim_i2c_bit_ns(const struct sim_i2c *bus)
{
	unsigned long flags;
	unsigned int khz;

	if (bus->hz)
		return NSEC_PER_SEC / bus->hz;

	spin_lock_irqsave(&bus->panel->lock, flags);
	khz = bus->panel->state.bus.khz;
	spin_unlock_irqrestore(&bus->panel->lock, flags);
	return NSEC_PER_MSEC / khz;
}

/* Transfer @messages. Returns the number transferred, or a negative error code. */
int sim_i2c_send(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct sim_i2c *bus = container_of(adapter, struct sim_i2c, adapter);
	const struct sim_bus *settings = &bus->panel->state.bus;
	unsigned int max_write = READ_ONCE(settings->max_write);
	unsigned int stall_ms = READ_ONCE(bus->panel->state.stall_ms);
	int i;

	if (READ_ONCE(settings->short_count))
		return 0;

	for (i = 0; i < count && max_write; i++)
		if (!(messages[i].flags & I2C_M_RD) && messages[i].len > max_write)
			return -EINVAL;

	guard(mutex)(&bus->panel->wire);
	/* As if a target stretched the clock, or another client held the bus */
	if (stall_ms)
		msleep(stall_ms);

	for (i = 0; i < count; i++) {
		bus->message = &messages[i];
		bus->done = 0;
		bus->bit_ns = sim_i2c_bit_ns(bus);
		bus->began = ktime_get_ns();
		hrtimer_start(&bus->timer, sim_i2c_next_interrupt(bus), HRTIMER_MODE_ABS);
		wait_for_completion(&bus->finished);
		hrtimer_cancel(&bus->timer);
		if (bus->error)
			return bus->error;
	}
	return count;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return -EOPNOTSUPP;

	return sim_i2c_send(adapter, messages, count);
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.smbus_xfer = sim_smbus_transfer,
	.functionality = sim_smbus_functionality,
};

static int sim_i2c_add_adapter(struct sim_panel *panel, struct fwnode_handle *node)
{
	struct sim_i2c *bus;

	bus = devm_kzalloc(panel->dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	if (!fwnode_property_read_u32(node, "clock-frequency", &bus->hz) && !bus->hz)
		return dev_err_probe(panel->dev, -EINVAL, "%pfwP has a clock of 0 Hz\n", node);

	bus->panel = panel;
	init_completion(&bus->finished);
	hrtimer_setup(&bus->timer, sim_i2c_interrupt, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	strscpy(bus->adapter.name, "auxlcd-sim");
	bus->adapter.owner = THIS_MODULE;
	bus->adapter.algo = &sim_i2c_algorithm;
	bus->adapter.dev.parent = panel->dev;
	device_set_node(&bus->adapter.dev, node);
	i2c_set_adapdata(&bus->adapter, panel);
	return devm_i2c_add_adapter(panel->dev, &bus->adapter);
}

int sim_i2c_add(struct sim_panel *panel)
{
	int ret;

	/* The standalone module */
	if (!dev_fwnode(panel->dev))
		return sim_i2c_add_adapter(panel, NULL);

	device_for_each_child_node_scoped(panel->dev, node) {
		if (!strstarts(fwnode_get_name(node), "i2c"))
			continue;

		ret = sim_i2c_add_adapter(panel, node);
		if (ret)
			return ret;
	}
	return 0;
}
