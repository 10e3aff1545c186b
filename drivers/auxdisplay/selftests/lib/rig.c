// SPDX-License-Identifier: GPL-2.0-only
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rig.h"

#define DRIVERS		"/sys/bus/platform/drivers"
#define I2C		"/sys/bus/i2c"

/* What a node needs if its name starts with @prefix: a board, and a driver for a chip on it */
static const struct board {
	const char *prefix, *words, *driver, *client;
} boards[] = {
	{ "backpack", "levels=0x1fff", "pcf857x", "gpio@27" },
	{ "pcf", "levels=0x1fff" },
	{ "aip31068", "i2c=aip31068 address=0x3e" },
	{ "st7032", "i2c=st7032 address=0x3e" },
	{ "grove", "i2c=aip31068 address=0x3e led=pca9633", "leds-pca963x", "pca9633@62" },
	{ "waveshare", "i2c=aip31068 address=0x3e led=sn3193", "leds-is31fl319x", "sn3193@6b" },
	{ "mcp23008", "i2c=mcp23008 address=0x20", "mcp230xx", "mcp23008@20" },
	{ "plate", "i2c=mcp23017 address=0x20", "mcp230xx", "mcp23017@20" },
	{ "three-lights", "i2c=mcp23017 address=0x20", "mcp230xx", "mcp23017@20" },
	{ "", "" },
};

bool rig_faulty;
static char sim_name[16] = "sim0";

void rig_use(const char *sim, const char *node)
{
	glob_t found;

	snprintf(sim_name, sizeof(sim_name), "%s", sim);
	if (!node)
		return;

	/* Linux's driver gives its device no parent. */
	if (glob(text("/sys/bus/platform/devices/%s/misc/*", node), 0, NULL, &found))
		snprintf(lcd_name, sizeof(lcd_name), "lcd");
	else
		snprintf(lcd_name, sizeof(lcd_name), "%s", basename(found.gl_pathv[0]));
	globfree(&found);
}

void sim(const char *words)
{
	must(!write_text(text("/sys/kernel/debug/%s/control", sim_name), words),
	     "%s: %s", sim_name, words);
}

int try_bind(const char *driver, const char *node)
{
	return write_text(text(DRIVERS "/%s/bind", driver), node);
}

void detach(const char *driver, const char *node)
{
	must(!write_text(text(DRIVERS "/%s/unbind", driver), node), "%s is not bound", node);
}

static void unbind_driver(const char *driver)
{
	glob_t found;
	size_t i;

	if (glob(text(DRIVERS "/%s/*/of_node", driver), 0, NULL, &found))
		return;

	for (i = 0; i < found.gl_pathc; i++) {
		*strrchr(found.gl_pathv[i], '/') = 0;
		detach(driver, basename(found.gl_pathv[i]));
	}
	globfree(&found);
}

char *i2c_device(const char *node)
{
	char target[256], *name = NULL;
	glob_t found;
	ssize_t length;
	size_t i;

	must(!glob(I2C "/devices/*/of_node", 0, NULL, &found), "no I2C nodes");
	for (i = 0; i < found.gl_pathc && !name; i++) {
		length = readlink(found.gl_pathv[i], target, sizeof(target) - 1);
		target[length < 0 ? 0 : length] = 0;
		*strrchr(found.gl_pathv[i], '/') = 0;
		if (!strcmp(basename(target), node))
			name = text("%s", basename(found.gl_pathv[i]));
	}
	globfree(&found);
	must(name, "no I2C node %s", node);
	return name;
}

static void delete_clients(void)
{
	unsigned int bus, address;
	glob_t found;
	size_t i;

	if (glob(I2C "/drivers/auxlcd/*-*", 0, NULL, &found))
		return;

	for (i = 0; i < found.gl_pathc; i++)
		must(sscanf(basename(found.gl_pathv[i]), "%u-%x", &bus, &address) == 2 &&
		     !write_text(text(I2C "/devices/i2c-%u/delete_device", bus),
				 text("0x%x", address)), "delete %s", found.gl_pathv[i]);
	globfree(&found);
}

void unbind_all(void)
{
	unbind_driver("auxlcd");
	unbind_driver("hd44780");
	unbind_driver("leds-gpio");
	delete_clients();
}

/* The chip's driver is bound afresh, so that it knows the state after power-on. */
static void power_on(const char *node, const char *words)
{
	const struct board *board = boards;

	while (strncmp(node, board->prefix, strlen(board->prefix)))
		board++;

	if (board->driver)
		write_text(text(I2C "/drivers/%s/unbind", board->driver),
			   i2c_device(board->client));
	sim(text("reset %s %s", board->words, words));
	if (board->driver)
		must(!write_text(text(I2C "/drivers/%s/bind", board->driver),
				 i2c_device(board->client)), "bind %s", board->client);
	if (!strcmp(board->prefix, "plate"))
		must(!try_bind("leds-gpio", "plate-leds"), "bind the plate's LEDs");
}

static void attach_driver(const char *driver, const char *module, const char *node,
			  const char *words)
{
	rig_use(module, NULL);
	power_on(node, words);
	must(!try_bind(driver, node), "bind %s to %s", node, driver);
	rig_use(module, node);
	put("");
}

void attach(const char *sim, const char *node, const char *words)
{
	attach_driver("auxlcd", sim, node, words);
}

void start(const char *node, const char *words)
{
	unbind_all();
	attach("sim0", node, words);
}

void attach_linux(const char *sim, const char *node, const char *words)
{
	if (access(DRIVERS "/hd44780", F_OK))
		shell("for m in charlcd hd44780_common hd44780; do insmod /modules/$m.ko; done");
	attach_driver("hd44780", sim, node, words);
}

static char *look(void)
{
	char *state = text("\n%s\n", slurp(text("/sys/kernel/debug/%s/state", sim_name)));

	must(rig_faulty || strstr(state, "\nviolations 0\nclashes 0\n"),
	     "the bus was misused:%s", strstr(state, "\npwms_on"));
	return state;
}

static char *find(const char *state, const char *name)
{
	const char *line = strstr(state, text("\n%s ", name));

	if (!line)
		return NULL;

	line += strlen(name) + 2;
	return text("%.*s", (int)strcspn(line, "\n"), line);
}

char *field(const char *name)
{
	char *value = find(look(), name);

	must(value, "%s has no %s", sim_name, name);
	return value;
}

long long number(const char *name)
{
	return atoll(field(name));
}

static int hex_byte(const char *digits)
{
	char pair[3] = { digits[0], digits[1] };

	return strtol(pair, NULL, 16);
}

char *glass(void)
{
	char *state = look(), *result = text("%s", ""), *end = result, *row;
	int y;

	for (y = 0; (row = find(state, text("row%d", y))); y++) {
		if (y)
			*end++ = '|';
		for (; *row; row += 2) {
			int code = hex_byte(row);

			end += sprintf(end, code < ' ' || code > '~' ? "<%02x>" : "%c", code);
		}
		while (end > result && end[-1] == ' ')
			end--;
	}
	*end = 0;
	return result;
}

int ddram(unsigned int address)
{
	return hex_byte(field("ddram") + 2 * address);
}

char *cgram(unsigned int slot)
{
	return text("%.16s", field("cgram") + 16 * slot);
}

char *picture(void)
{
	char *state = look(), *result = text("%s", ""), *end = result, *row;
	char *glyphs = find(state, "cgram");
	int y, i;

	for (y = 0; (row = find(state, text("row%d", y))); y++) {
		if (y == 2 && find(state, "cgram2"))
			glyphs = find(state, "cgram2");
		for (; *row; row += 2) {
			int code = hex_byte(row);

			if (code >= 16)
				end += sprintf(end, "%.2s", row);
			for (i = 0; code < 16 && i < 8; i++)
				end += sprintf(end, ".%x",
					       hex_byte(glyphs + 16 * (code % 8) + 2 * i) & 0x1f);
		}
		*end++ = '|';
	}
	sprintf(end, "%s %.3s", find(state, "cursor"), find(state, "modes"));
	return result;
}

void damage(const char *fault)
{
	char *before = strdup(picture());

	sim(fault);
	must(strcmp(before, picture()), "%s did no damage", fault);
	free(before);
}

/* Leave out the addresses that the line mode of a controller does not have. */
static void mask_ddram(char *state, const char *suffix)
{
	char *line = strstr(state, text("\nddram%s ", suffix)), *digits;

	if (!line)
		return;

	digits = strchr(line, ' ') + 1;
	if (find(state, text("modes%s", suffix))[strlen("DCB")] == 'N') {
		memset(digits + 2 * 0x28, '-', 2 * 0x18);
		memset(digits + 2 * 0x68, '-', 2 * 0x18);
	} else {
		memset(digits + 2 * 0x50, '-', 2 * 0x30);
	}
}

char *appearance(void)
{
	char *state = look();

	mask_ddram(state, "");
	mask_ddram(state, "2");
	*strstr(state, "\npowered") = 0;
	return state;
}
