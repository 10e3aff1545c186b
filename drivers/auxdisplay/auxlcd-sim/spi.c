// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller for each child node named "spi...". Every chip select leads to the
 * module. A transfer passes each byte on with the time of its own last bit, and then
 * sleeps until the last of those. So the model's own work adds nothing to that time.
 */

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "sim.h"

#define SIM_SPI_CHIP_SELECTS	16
#define SIM_ST7036_MAX_HZ	5000000
#define SIM_MCP23S17_MAX_HZ	10000000
#define SIM_MCP23S17_OPCODE	0x40

/**
 * struct sim_spi - one controller
 * @panel: the module on the bus
 * @fixed_hz: the clock, whatever a transfer asks for; or 0
 * @index: bytes since chip select fell
 * @opcode: the first of them
 */
struct sim_spi {
	struct sim_panel *panel;
	u32 fixed_hz;
	unsigned int index;
	u8 opcode;
};

static int sim_spi_prepare(struct spi_controller *controller, struct spi_message *message)
{
	struct sim_spi *bus = spi_controller_get_devdata(controller);

	spin_lock_irq(&bus->panel->lock);
	bus->index = 0;
	bus->panel->state.transfers++;
	bus->panel->state.board.was_reset = false;
	spin_unlock_irq(&bus->panel->lock);
	return 0;
}

/* Returns the byte on MISO, which is pulled high. */
static u8 sim_spi_byte(struct sim_spi *bus, struct sim_state *state, u8 byte, s64 now)
{
	const struct sim_target *target = state->board.lcd;
	unsigned int index = bus->index++;

	/* A chip that has been reset waits for chip select to fall. */
	if (!state->board.on_spi || state->unplugged || state->board.was_reset)
		return 0xff;

	if (target == &sim_native) {
		state->serial.rs = state->levels & SIM_RS;
		if (state->powered)
			sim_serial_payload(&state->serial, &state->chips[0], byte, now);
		state->edges++;
		sim_fault_edge(state, now);
	} else if (!index) {
		bus->opcode = byte;
		state->bus.wrong_address += (byte & ~1) != SIM_MCP23S17_OPCODE;
	} else if (bus->opcode == (SIM_MCP23S17_OPCODE | 1) && index > 1) {
		return target->read(state, now);
	} else if ((bus->opcode & ~1) == SIM_MCP23S17_OPCODE) {
		target->write(state, index - 1, byte, now);
	}
	return 0xff;
}

/* Both chips sample on the rising edge, so they accept modes 0 and 3. */
static void sim_spi_check(struct sim_state *state, const struct spi_device *spi, u32 hz)
{
	u32 max_hz = state->board.lcd == &sim_native ? SIM_ST7036_MAX_HZ : SIM_MCP23S17_MAX_HZ;

	state->chips[0].violations[SIM_BAD_CYCLE] += hz > max_hz;
	state->chips[0].violations[SIM_BAD_DATA_SETUP] +=
		!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA);
}

static int sim_spi_transfer(struct spi_controller *controller, struct spi_device *spi,
			    struct spi_transfer *transfer)
{
	struct sim_spi *bus = spi_controller_get_devdata(controller);
	u32 hz = bus->fixed_hz ?: transfer->speed_hz;
	s64 byte_ns = BITS_PER_BYTE * DIV_ROUND_UP(NSEC_PER_SEC, hz);
	ktime_t began = ktime_get(), end = began + transfer->len * byte_ns;
	const u8 *out = transfer->tx_buf;
	u8 *in = transfer->rx_buf, byte;
	unsigned int i;

	/* As with a lost interrupt, the transfer never ends, and the SPI core times out. */
	if (READ_ONCE(bus->panel->state.stall_ms))
		return 1;

	spin_lock_irq(&bus->panel->lock);
	sim_spi_check(&bus->panel->state, spi, hz);
	for (i = 0; i < transfer->len; i++) {
		byte = sim_spi_byte(bus, &bus->panel->state, out ? out[i] : 0,
				    began + (i + 1) * byte_ns);
		if (in)
			in[i] = byte;
	}
	spin_unlock_irq(&bus->panel->lock);

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
	return 0;
}

static int sim_spi_add_controller(struct sim_panel *panel, struct fwnode_handle *node)
{
	struct spi_controller *controller;
	struct sim_spi *bus;

	controller = devm_spi_alloc_host(panel->dev, sizeof(*bus));
	if (!controller)
		return -ENOMEM;

	bus = spi_controller_get_devdata(controller);
	bus->panel = panel;
	fwnode_property_read_u32(node, "clock-frequency", &bus->fixed_hz);
	controller->num_chipselect = SIM_SPI_CHIP_SELECTS;
	controller->mode_bits = SPI_CPOL | SPI_CPHA;
	controller->prepare_message = sim_spi_prepare;
	controller->transfer_one = sim_spi_transfer;
	device_set_node(&controller->dev, node);
	return devm_spi_register_controller(panel->dev, controller);
}

static int sim_spi_remove_device(struct device *dev, void *unused)
{
	if (dev->bus == &spi_bus_type)
		spi_unregister_device(to_spi_device(dev));
	return 0;
}

static int sim_spi_remove_devices(struct device *dev, void *unused)
{
	return device_for_each_child(dev, NULL, sim_spi_remove_device);
}

/* Remove the devices of every controller, as spi-bcm2835 does when the system goes down. */
void sim_spi_shutdown(struct sim_panel *panel)
{
	device_for_each_child(panel->dev, NULL, sim_spi_remove_devices);
}

int sim_spi_add(struct sim_panel *panel)
{
	int ret;

	device_for_each_child_node_scoped(panel->dev, node) {
		if (!strstarts(fwnode_get_name(node), "spi"))
			continue;

		ret = sim_spi_add_controller(panel, node);
		if (ret)
			return ret;
	}
	return 0;
}
