// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MCP23008, MCP23017 and MCP23S17. With IOCON.SEQOP set, and BANK on a 23x17, the
 * address pointer stays on the port register, so a burst acts as on a PCF8574.
 *
 * A power dip clears IOCON. A burst would then run through all the registers and
 * could make any pin an output, so IOCON is read back whenever the expander has been
 * idle for a millisecond. A dip during a transfer shows as a missing acknowledge
 * on I2C; SPI has none, so there IOCON is read before every message.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/ktime.h>

#include "expander.h"

/* Port A's registers with BANK set; the MCP23008 has the same addresses */
#define MCP_IODIR		0x00
#define MCP_IPOL		0x01
#define MCP_IOCON		0x05
#define  MCP_IOCON_BANK		BIT(7)
#define  MCP_IOCON_SEQOP	BIT(5)
#define MCP_GPPU		0x06
#define MCP_GPIO		0x09
#define MCP_OLAT		0x0a
#define MCP_PORT_B		0x10
/* With BANK clear, as after a reset. MCP_IOCON's address is GPINTENB then. */
#define MCP_IOCON_BANK0		0x0a

/* A power dip takes longer than this, so IOCON need not be read again sooner. */
#define AUXLCD_MCP_TRUST_US	1000
/* These fill two messages, after the register address and a change of RS. */
#define AUXLCD_MCP_I2C_STEPS	15

/**
 * struct auxlcd_mcp - an MCP23008 or MCP23x17
 * @exp: the port that the panel is on
 * @checked_at: when IOCON was last known to be right
 * @base: address of that port's first register
 * @iocon: the value of IOCON while the driver owns the expander
 * @port_a: output levels of an MCP23x17's port A
 * @configured: the expander has been set up, and no read of the keys has failed since
 * @pressed: the last state of the keys
 */
struct auxlcd_mcp {
	struct auxlcd_expander exp;
	ktime_t checked_at;
	u8 base;
	u8 iocon;
	u8 port_a;
	bool configured;
	u8 pressed;
};

static struct auxlcd_mcp *to_mcp(struct auxlcd_bus *bus)
{
	return container_of(to_auxlcd_expander(bus), struct auxlcd_mcp, exp);
}

static int auxlcd_mcp_read_reg(struct auxlcd_mcp *mcp, u8 reg)
{
	return mcp->exp.bus.serial->ops->read_reg(mcp->exp.bus.serial, reg);
}

static int auxlcd_mcp_write(struct auxlcd_mcp *mcp, u8 reg, u8 value)
{
	return mcp->exp.bus.serial->ops->write_reg(mcp->exp.bus.serial, reg, value);
}

/* Returns 0 if @reg holds @value, -ESTALE if it does not, or a bus error. */
static int auxlcd_mcp_expect(struct auxlcd_mcp *mcp, u8 reg, u8 value)
{
	int ret = auxlcd_mcp_read_reg(mcp, reg);

	if (ret < 0)
		return ret;
	return ret == value ? 0 : -ESTALE;
}

/* Write @value to @reg, and return -ENODEV unless it reads back as @expected. */
static int auxlcd_mcp_test(struct auxlcd_mcp *mcp, u8 reg, u8 value, u8 expected)
{
	int ret = auxlcd_mcp_write(mcp, reg, value);

	if (!ret)
		ret = auxlcd_mcp_expect(mcp, reg, expected);
	return ret == -ESTALE ? -ENODEV : ret;
}

/*
 * Set IOCON from any state, once the expander has proved to be of the expected type: on
 * another board, the same bytes could drive a data line against the controller. The first
 * test is safe on a PCF8574, which takes its bytes as port states, and fails there.
 */
static int auxlcd_mcp_identify(struct auxlcd_mcp *mcp)
{
	u8 bank = mcp->iocon & MCP_IOCON_BANK;
	int ret, restored;

	ret = auxlcd_mcp_test(mcp, MCP_IODIR, 0xff, 0xff);
	if (!ret)
		ret = auxlcd_mcp_write(mcp, MCP_IOCON, 0);
	if (ret)
		return ret;

	/* BANK is clear now. Bit 7 at this address exists only on an MCP23x17. */
	ret = auxlcd_mcp_test(mcp, MCP_IOCON, BIT(7), bank);
	restored = auxlcd_mcp_write(mcp, MCP_IOCON, 0);
	if (ret || restored)
		return ret ?: restored;

	return auxlcd_mcp_write(mcp, bank ? MCP_IOCON_BANK0 : MCP_IOCON, mcp->iocon);
}

/* Make the panel's pins outputs, except the data lines while @reading. */
static int auxlcd_mcp_set_direction(struct auxlcd_mcp *mcp, bool reading)
{
	const struct auxlcd_backpack *map = &mcp->exp.map;
	u8 outputs = map->rs | map->rw | map->enable | map->light;

	if (!reading)
		outputs |= auxlcd_expander_nibble(map, 0xf);
	return auxlcd_mcp_write(mcp, mcp->base + MCP_IODIR, ~outputs);
}

static u8 auxlcd_mcp_key_pins(const struct auxlcd_mcp *mcp)
{
	return BIT(mcp->exp.map.key_count) - 1;
}

static int auxlcd_mcp_configure_port_a(struct auxlcd_mcp *mcp)
{
	const struct auxlcd_backpack *map = &mcp->exp.map;
	int ret;

	ret = auxlcd_mcp_write(mcp, MCP_OLAT, mcp->port_a);
	if (!ret)
		ret = auxlcd_mcp_write(mcp, MCP_IPOL, 0);
	if (!ret)
		ret = auxlcd_mcp_write(mcp, MCP_GPPU, auxlcd_mcp_key_pins(mcp));
	if (!ret)
		ret = auxlcd_mcp_write(mcp, MCP_IODIR, ~(map->red | map->green));
	return ret;
}

/* Returns -ESTALE if the expander has been reset since the last message. */
static int auxlcd_mcp_check(struct auxlcd_expander *exp)
{
	struct auxlcd_mcp *mcp = container_of(exp, struct auxlcd_mcp, exp);
	ktime_t seen_at = max(mcp->checked_at, exp->bus.serial->sent_at);
	int ret;

	if (exp->bus.serial->adapter && ktime_us_delta(ktime_get(), seen_at) < AUXLCD_MCP_TRUST_US)
		return 0;

	ret = auxlcd_mcp_expect(mcp, MCP_IOCON, mcp->iocon);
	if (!ret)
		mcp->checked_at = ktime_get();
	return ret;
}

/* Write every register that the driver relies on. On a healthy expander, only RS changes. */
static int auxlcd_mcp_idle(struct auxlcd_bus *bus)
{
	struct auxlcd_mcp *mcp = to_mcp(bus);
	int ret;

	ret = auxlcd_mcp_expect(mcp, MCP_IOCON, mcp->iocon);
	if (ret == -ESTALE)
		ret = auxlcd_mcp_identify(mcp);
	if (!ret)
		mcp->checked_at = ktime_get();

	/* The levels go first, so that E is low when its pin becomes an output. */
	if (!ret)
		ret = auxlcd_expander_idle(bus);
	if (!ret)
		ret = auxlcd_mcp_write(mcp, mcp->base + MCP_IPOL, 0);
	if (!ret)
		ret = auxlcd_mcp_set_direction(mcp, false);
	if (!ret && mcp->base)
		ret = auxlcd_mcp_configure_port_a(mcp);

	mcp->configured = !ret;
	return ret;
}

static int auxlcd_mcp_read(struct auxlcd_bus *bus, unsigned int controller, bool rs, u8 *value)
{
	struct auxlcd_mcp *mcp = to_mcp(bus);
	int ret;

	ret = auxlcd_mcp_check(&mcp->exp);
	if (!ret)
		ret = auxlcd_mcp_set_direction(mcp, true);
	if (!ret)
		ret = auxlcd_expander_read(bus, controller, rs, value);
	if (!ret)
		ret = auxlcd_mcp_set_direction(mcp, false);
	return ret;
}

static int auxlcd_mcp_light(struct auxlcd_bus *bus, u8 channels)
{
	struct auxlcd_mcp *mcp = to_mcp(bus);
	const struct auxlcd_backpack *map = &mcp->exp.map;
	int ret;

	if (map->red) {
		mcp->port_a = (channels & BIT(0) ? 0 : map->red) |
			      (channels & BIT(1) ? 0 : map->green);
		channels &= BIT(2);
		ret = auxlcd_mcp_check(&mcp->exp);
		if (!ret)
			ret = auxlcd_mcp_write(mcp, MCP_OLAT, mcp->port_a);
		if (ret)
			return ret;
	}
	return auxlcd_expander_light(bus, channels);
}

static int auxlcd_mcp_read_keys(struct auxlcd_bus *bus)
{
	struct auxlcd_mcp *mcp = to_mcp(bus);
	int ret;
	u8 pressed;

	if (!mcp->configured)
		return 0;

	ret = auxlcd_mcp_read_reg(mcp, MCP_GPIO);
	pressed = ~ret & auxlcd_mcp_key_pins(mcp);

	/* After a reset, another register is at that address, and reads as keys that are down. */
	if (ret >= 0 && pressed != mcp->pressed)
		ret = auxlcd_mcp_expect(mcp, MCP_IOCON, mcp->iocon);

	mcp->configured = ret >= 0;
	mcp->pressed = ret < 0 ? 0 : pressed;
	return ret < 0 ? ret : pressed;
}

/* Linux's GPIO driver and the makers' libraries expect IOCON as it is after a reset. */
static void auxlcd_mcp_release(struct auxlcd_bus *bus)
{
	struct auxlcd_mcp *mcp = to_mcp(bus);

	if (mcp->configured)
		auxlcd_mcp_write(mcp, MCP_IOCON, 0);
	mcp->configured = false;
}

static const struct auxlcd_bus_ops auxlcd_mcp_ops = {
	.idle = auxlcd_mcp_idle,
	.send = auxlcd_expander_send,
	.read = auxlcd_mcp_read,
	.light = auxlcd_mcp_light,
	.read_keys = auxlcd_mcp_read_keys,
	.release = auxlcd_mcp_release,
};

struct auxlcd_bus *auxlcd_mcp23xxx_create(struct device *dev, const struct auxlcd_expander *port)
{
	const struct auxlcd_backpack *map = &port->map;
	struct auxlcd_mcp *mcp;

	if (!port->bus.serial->can_use_registers)
		return dev_err_ptr_probe(dev, -EOPNOTSUPP,
					 "the adapter cannot read and write registers\n");

	mcp = devm_kzalloc(dev, sizeof(*mcp), GFP_KERNEL);
	if (!mcp)
		return ERR_PTR(-ENOMEM);

	mcp->exp = *port;
	mcp->iocon = MCP_IOCON_SEQOP;
	if (map->expander != AUXLCD_MCP23008) {
		mcp->iocon |= MCP_IOCON_BANK;
		mcp->base = MCP_PORT_B;
	}
	mcp->port_a = map->red | map->green;
	mcp->exp.port = map->light_low ? map->light : 0;
	mcp->exp.check = auxlcd_mcp_check;
	mcp->exp.port_register = mcp->base + MCP_GPIO;
	mcp->exp.bus.ops = &auxlcd_mcp_ops;
	mcp->exp.bus.params.max_steps = port->bus.serial->adapter ? AUXLCD_MCP_I2C_STEPS :
								    AUXLCD_MAX_STEPS;
	return &mcp->exp.bus;
}
