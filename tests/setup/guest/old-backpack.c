// SPDX-License-Identifier: GPL-2.0-only
/* old-backpack DEVICE TEXT: a program that drives the usual backpack at 0x27 by itself. */

#include <err.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define RS	0x01
#define E	0x04
#define LIGHT	0x08

static void send_nibble(int bus, unsigned char bits)
{
	unsigned char levels[] = { bits | LIGHT, bits | LIGHT | E, bits | LIGHT };

	if (write(bus, levels, sizeof(levels)) < 0)
		err(1, "write");
	usleep(5000);
}

static void send_byte(int bus, unsigned char rs, unsigned char byte)
{
	send_nibble(bus, (byte & 0xf0) | rs);
	send_nibble(bus, byte << 4 | rs);
}

int main(int argc, char **argv)
{
	const char *next;
	int bus;

	if (argc != 3)
		errx(2, "usage: old-backpack DEVICE TEXT");
	bus = open(argv[1], O_RDWR);
	if (bus < 0 || ioctl(bus, I2C_SLAVE, 0x27) < 0)
		err(1, "%s", argv[1]);

	for (next = "\x33\x32\x28\x0c\x06\x01"; *next; next++)
		send_byte(bus, 0, *next);
	for (next = argv[2]; *next; next++)
		send_byte(bus, RS, *next);
	return 0;
}
