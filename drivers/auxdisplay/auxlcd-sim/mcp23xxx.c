// SPDX-License-Identifier: GPL-2.0-only
/*
 * An MCP23008 wired as Adafruit's backpack 292, an MCP23017 wired as Adafruit's
 * RGB plate, or an MCP23S17 wired as PiFace's Control and Display. The interrupt
 * registers have no effect.
 */

#include <linux/string.h>

#include "sim.h"

enum {
	SIM_MCP_IODIR, SIM_MCP_IPOL, SIM_MCP_GPINTEN, SIM_MCP_DEFVAL, SIM_MCP_INTCON,
	SIM_MCP_IOCON, SIM_MCP_GPPU, SIM_MCP_INTF, SIM_MCP_INTCAP, SIM_MCP_GPIO,
	SIM_MCP_OLAT,
};

#define SIM_MCP_BANK		BIT(7)
#define SIM_MCP_SEQOP		BIT(5)
/* Address of port B's registers when IOCON.BANK is set */
#define SIM_MCP_BANK_B		0x10
#define SIM_MCP_PINS		16
/* The plate's red, green and blue are on this pin and the next two. */
#define SIM_MCP_RED		6

/* The module's pin on each of A0-A7 and B0-B7 */
static const unsigned int sim_mcp_pins[][SIM_MCP_PINS] = {
	{ 0, SIM_RS, SIM_E, BIT(4), BIT(5), BIT(6), BIT(7), SIM_LIGHT },
	{ [9] = BIT(7), BIT(6), BIT(5), BIT(4), SIM_E, SIM_RW, SIM_RS },
	{ [8] = BIT(4), BIT(5), BIT(6), BIT(7), SIM_E, SIM_RW, SIM_RS, SIM_LIGHT },
};

static bool sim_mcp_is_plate(const struct sim_state *state)
{
	return state->board.lcd == &sim_mcp23017;
}

static bool sim_mcp_has_two_ports(const struct sim_state *state)
{
	return state->board.lcd != &sim_mcp23008;
}

/* Register @reg of both ports, with port A in the low byte. */
static u16 sim_mcp_reg16(const struct sim_state *state, unsigned int reg)
{
	return state->board.mcp.registers[0][reg] | state->board.mcp.registers[1][reg] << 8;
}

/* Map a mask of port bits to a mask of module pins. */
static unsigned int sim_mcp_wires(const struct sim_state *state, u16 ports)
{
	unsigned int pins = 0, i;

	for (i = 0; i < SIM_MCP_PINS; i++)
		if (ports & BIT(i))
			pins |= sim_mcp_pins[sim_mcp_has_two_ports(state) + state->board.on_spi][i];
	return pins;
}

/* The port pins that the expander drives high or pulls up. */
static u16 sim_mcp_high(const struct sim_state *state)
{
	u16 inputs = sim_mcp_reg16(state, SIM_MCP_IODIR);

	return (sim_mcp_reg16(state, SIM_MCP_OLAT) & ~inputs) |
	       (sim_mcp_reg16(state, SIM_MCP_GPPU) & inputs);
}

/* The colours that are lit, with red in bit 0. */
unsigned int sim_mcp_rgb(const struct sim_state *state)
{
	u16 low = ~(sim_mcp_reg16(state, SIM_MCP_IODIR) | sim_mcp_reg16(state, SIM_MCP_OLAT));

	return low >> SIM_MCP_RED & 7;
}

/* The levels at the module, which has pull-ups on all but E. */
static unsigned int sim_mcp_levels(const struct sim_state *state)
{
	unsigned int floating = sim_mcp_wires(state, sim_mcp_reg16(state, SIM_MCP_IODIR));

	return sim_mcp_wires(state, sim_mcp_high(state)) |
	       (floating & (SIM_DB | SIM_RS | SIM_RW)) |
	       (sim_mcp_is_plate(state) && sim_mcp_rgb(state) ? SIM_LIGHT : 0);
}

/* The module pins that the board controls. The backpack ties R/W to ground. */
static unsigned int sim_mcp_mask(const struct sim_state *state)
{
	return sim_mcp_wires(state, U16_MAX) | SIM_RW | SIM_LIGHT;
}

static void sim_mcp_init(struct sim_state *state)
{
	struct sim_mcp *mcp = &state->board.mcp;

	memset(mcp->registers, 0, sizeof(mcp->registers));
	mcp->registers[0][SIM_MCP_IODIR] = 0xff;
	mcp->registers[1][SIM_MCP_IODIR] = 0xff;
	mcp->pointer = 0;
	sim_panel_preset_pins(state, sim_mcp_mask(state), sim_mcp_levels(state), SIM_LIGHT);
}

static u16 sim_mcp_sample(struct sim_state *state, u16 wanted, s64 now)
{
	u16 inputs = sim_mcp_reg16(state, SIM_MCP_IODIR) & wanted;
	unsigned int pins = sim_panel_sample(state, sim_mcp_wires(state, inputs), now);
	u16 levels = sim_mcp_high(state);
	unsigned int i;

	for (i = 0; i < SIM_MCP_PINS; i++) {
		unsigned int wire = sim_mcp_wires(state, inputs & BIT(i));

		if (wire)
			levels = (levels & ~BIT(i)) | (pins & wire ? BIT(i) : 0);
	}
	if (sim_mcp_has_two_ports(state))
		levels &= ~state->board.mcp.buttons;
	return levels ^ (sim_mcp_reg16(state, SIM_MCP_IPOL) & inputs);
}

/* Whether the registers of ports A and B are interleaved (IOCON.BANK clear). */
static bool sim_mcp_interleaved(const struct sim_state *state)
{
	return sim_mcp_has_two_ports(state) &&
	       !(sim_mcp_reg16(state, SIM_MCP_IOCON) & SIM_MCP_BANK);
}

/*
 * Decode the address pointer into *@port and a register, which is
 * SIM_MCP_REGISTERS or more for an invalid address.
 */
static unsigned int sim_mcp_decode(const struct sim_state *state, unsigned int *port)
{
	unsigned int reg = state->board.mcp.pointer;

	*port = 0;
	if (sim_mcp_interleaved(state)) {
		*port = reg & 1;
		reg /= 2;
	} else if (sim_mcp_has_two_ports(state) && reg >= SIM_MCP_BANK_B) {
		*port = 1;
		reg -= SIM_MCP_BANK_B;
	}
	if (reg == SIM_MCP_IOCON)
		*port = 0;
	return reg;
}

static void sim_mcp_advance(struct sim_state *state)
{
	u8 *pointer = &state->board.mcp.pointer;

	if (sim_mcp_reg16(state, SIM_MCP_IOCON) & SIM_MCP_SEQOP)
		*pointer ^= sim_mcp_interleaved(state);
	else if (sim_mcp_interleaved(state))
		*pointer = (*pointer + 1) % (2 * SIM_MCP_REGISTERS);
	else if (*pointer == SIM_MCP_OLAT)
		*pointer = sim_mcp_has_two_ports(state) ? SIM_MCP_BANK_B : 0;
	else if (*pointer == SIM_MCP_BANK_B + SIM_MCP_OLAT)
		*pointer = 0;
	else
		++*pointer;
}

static void sim_mcp_write(struct sim_state *state, unsigned int index, u8 byte, s64 now)
{
	unsigned int port, reg, driven;
	bool repeated;

	if (!index) {
		state->board.mcp.pointer = byte;
		return;
	}

	reg = sim_mcp_decode(state, &port);
	if (reg == SIM_MCP_GPIO)
		reg = SIM_MCP_OLAT;
	if (reg == SIM_MCP_IOCON)
		byte &= sim_mcp_has_two_ports(state) ? 0xfe : 0x3e;
	/* Most bytes on SPI only repeat the port. Their cost here would count as the driver's. */
	repeated = reg == SIM_MCP_OLAT && state->board.mcp.registers[port][reg] == byte;
	if (reg < SIM_MCP_REGISTERS && reg != SIM_MCP_INTF && reg != SIM_MCP_INTCAP)
		state->board.mcp.registers[port][reg] = byte;
	sim_mcp_advance(state);
	if (repeated)
		return;

	/* A button shorts its pin to ground. */
	state->clashes += !!(state->board.mcp.buttons & sim_mcp_reg16(state, SIM_MCP_OLAT) &
			     ~sim_mcp_reg16(state, SIM_MCP_IODIR));

	/*
	 * Treat the backlight pin as driven, so that the backlight is off while
	 * it floats.
	 */
	driven = sim_mcp_wires(state, ~sim_mcp_reg16(state, SIM_MCP_IODIR)) | SIM_LIGHT;
	sim_panel_drive(state, sim_mcp_mask(state), sim_mcp_levels(state), driven, now);
}

static u8 sim_mcp_read(struct sim_state *state, s64 now)
{
	unsigned int port, reg = sim_mcp_decode(state, &port);

	sim_mcp_advance(state);
	if (reg == SIM_MCP_GPIO)
		return sim_mcp_sample(state, 0xff << 8 * port, now) >> 8 * port;
	return reg < SIM_MCP_REGISTERS ? state->board.mcp.registers[port][reg] : 0;
}

const struct sim_target sim_mcp23008 = {
	.init = sim_mcp_init,
	.write = sim_mcp_write,
	.read = sim_mcp_read,
};

const struct sim_target sim_mcp23s17 = {
	.init = sim_mcp_init,
	.write = sim_mcp_write,
	.read = sim_mcp_read,
};

const struct sim_target sim_mcp23017 = {
	.init = sim_mcp_init,
	.write = sim_mcp_write,
	.read = sim_mcp_read,
};
