// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rig.h"

#define __constructor	__attribute__((__constructor__))

#define DRIVERS		"/sys/bus/platform/drivers"
#define I2C		"/sys/bus/i2c"

/* What a node needs if its name starts with @prefix: a board, and a driver for a chip on it */
static const struct board {
	const char *prefix, *words, *driver, *client;
} boards[] = {
	{ "backpack", "levels=0x1fff", "pcf857x", "gpio@27" },
	{ "pcf-ws0010", "levels=0x1fff chip=ws0010" },
	{ "pcf", "levels=0x1fff" },
	{ "aip31068", "i2c=aip31068 address=0x3e" },
	{ "lit", "i2c=aip31068 address=0x3e" },
	{ "port-mcp23008", "i2c=mcp23008" },
	{ "port-plate", "i2c=mcp23017" },
	{ "st7032", "i2c=st7032 address=0x3e" },
	{ "st7036", "i2c=st7036 address=0x3e" },
	{ "spi-st7036", "spi=st7036" },
	{ "spi-piface", "spi=mcp23s17" },
	{ "us2066", "i2c=us2066 address=0x3e" },
	{ "ws0010", "chip=ws0010" },
	{ "grove", "i2c=aip31068 address=0x3e led=pca9633", "leds-pca963x", "pca9633@62" },
	{ "waveshare", "i2c=aip31068 address=0x3e led=sn3193", "leds-is31fl319x", "sn3193@6b" },
	{ "mcp23008", "i2c=mcp23008 address=0x20", "mcp230xx", "mcp23008@20" },
	{ "plate", "i2c=mcp23017 address=0x20", "mcp230xx", "mcp23017@20" },
	{ "three-lights", "i2c=mcp23017 address=0x20", "mcp230xx", "mcp23017@20" },
	{ "", "" },
};

bool rig_faulty;
#pragma weak rig_works_without_tree
bool rig_works_without_tree;
static char sim_name[16] = "sim0";

bool rig_has_tree(void)
{
	return !access("/proc/device-tree/sim0", F_OK) && !access("/proc/device-tree/plain", F_OK);
}

static void __constructor skip_without_simulator(void)
{
	bool standalone = access("/sys/bus/platform/devices/sim0/of_node", F_OK);

	if (access("/sys/kernel/debug/sim0/control", W_OK))
		skip_all("needs root, debugfs and the simulator, auxlcd-sim.ko");
	if (!rig_has_tree() && !(standalone && rig_works_without_tree))
		skip_all("needs the simulator's device tree, which \"make test\" boots");
	if (access(DRIVERS "/auxlcd", F_OK))
		skip_all("the driver auxlcd is not loaded");
}

/* The name in /sys/bus/@bus/devices/ of @node, which may be given without its unit address. */
static char *device_on(const char *bus, const char *node)
{
	char target[256], *name = NULL;
	glob_t found;
	ssize_t length;
	size_t i;

	must(!glob(text("/sys/bus/%s/devices/*/of_node", bus), 0, NULL, &found), "no %s", bus);
	for (i = 0; i < found.gl_pathc && !name; i++) {
		length = readlink(found.gl_pathv[i], target, sizeof(target) - 1);
		target[length < 0 ? 0 : length] = 0;
		if (!strchr(node, '@'))
			*strchrnul(basename(target), '@') = 0;
		*strrchr(found.gl_pathv[i], '/') = 0;
		if (!strcmp(basename(target), node))
			name = text("%s", basename(found.gl_pathv[i]));
	}
	globfree(&found);
	must(name, "no %s node %s", bus, node);
	return name;
}

char *i2c_device(const char *node)
{
	return device_on("i2c", node);
}

static const char *bus_of(const char *node)
{
	return strncmp(node, "spi-", 4) ? "platform" : "spi";
}

static const char *device_of(const char *node)
{
	return strcmp(bus_of(node), "spi") ? node : device_on("spi", node);
}

void rig_use(const char *sim, const char *node)
{
	glob_t found;

	snprintf(sim_name, sizeof(sim_name), "%s", sim);
	if (!node)
		return;

	/* Linux's driver gives its device no parent. */
	if (glob(text("/sys/bus/%s/devices/%s/misc/*", bus_of(node), device_of(node)), 0, NULL,
		 &found))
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
	return write_text(text("/sys/bus/%s/drivers/%s/bind", bus_of(node), driver),
			  device_of(node));
}

int try_unbind(const char *driver, const char *node)
{
	return write_text(text("/sys/bus/%s/drivers/%s/unbind", bus_of(node), driver),
			  device_of(node));
}

void detach(const char *driver, const char *node)
{
	must(!try_unbind(driver, node), "%s is not bound", node);
}

/* @driver is its folder in sysfs. */
static void unbind_driver(const char *driver)
{
	glob_t found;
	size_t i;

	if (glob(text("%s/*/of_node", driver), 0, NULL, &found))
		return;

	for (i = 0; i < found.gl_pathc; i++) {
		*strrchr(found.gl_pathv[i], '/') = 0;
		must(!write_text(text("%s/unbind", driver), basename(found.gl_pathv[i])),
		     "unbind %s", found.gl_pathv[i]);
	}
	globfree(&found);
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

static void delete_added(void)
{
	glob_t found;
	size_t i;

	if (glob("/sys/bus/platform/devices/auxlcd.*", 0, NULL, &found))
		return;

	for (i = 0; i < found.gl_pathc; i++)
		must(!write_text(DRIVERS "/auxlcd/delete_device", basename(found.gl_pathv[i])),
		     "delete %s", found.gl_pathv[i]);
	globfree(&found);
}

void unbind_all(void)
{
	delete_added();
	unbind_driver(DRIVERS "/auxlcd");
	unbind_driver(DRIVERS "/hd44780");
	unbind_driver(DRIVERS "/leds-gpio");
	unbind_driver("/sys/bus/spi/drivers/auxlcd");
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

int keys_open(void)
{
	glob_t found;
	size_t i;
	int fd = -1;

	if (glob("/sys/class/input/event*", 0, NULL, &found))
		return -1;

	for (i = 0; i < found.gl_pathc; i++)
		if (strstr(slurp(text("%s/device/name", found.gl_pathv[i])), "auxlcd-keys"))
			fd = open(text("/dev/input/%s", basename(found.gl_pathv[i])),
				  O_RDONLY | O_NONBLOCK);
	globfree(&found);
	return fd;
}

char *key_events(int fd)
{
	struct input_event event;
	static char events[256];
	int length = 0;

	*events = 0;
	while (read(fd, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY && length < sizeof(events) - 8)
			length += sprintf(events + length, "%c%d", "-+"[!!event.value], event.code);
	return events;
}

static char *look(void)
{
	char *state = text("\n%s\n", slurp(text("/sys/kernel/debug/%s/state", sim_name)));

	must(rig_faulty || strstr(state, "\nviolations 0\nclashes 0\n"),
	     "the bus was misused:%s", strstr(state, "\npwms_on"));
	return state;
}

/* Where the value of line @name starts in @state, or NULL. */
static const char *locate(const char *state, const char *name)
{
	char key[64];
	int length = snprintf(key, sizeof(key), "\n%s ", name);
	const char *line = strstr(state, key);

	return line ? line + length : NULL;
}

static char *find(const char *state, const char *name)
{
	const char *value = locate(state, name);

	return value ? text("%.*s", (int)strcspn(value, "\n"), value) : NULL;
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

/**
 * struct cell - one character position
 * @code: the character code in DDRAM
 * @glyph: for a CGRAM code, the glyph's eight rows as 16 hex digits; else NULL
 */
struct cell {
	int code;
	const char *glyph;
};

/* Decode cell @index of @codes, a "row" or "ddram" line. Codes 8 to 15 alias 0 to 7. */
static struct cell decode(const char *codes, const char *glyphs, unsigned int index)
{
	int code = hex_byte(codes + 2 * index);

	return (struct cell){ code, code < 16 ? glyphs + 16 * (code % 8) : NULL };
}

/* Print every row with @print, which returns a length, and with "|" between rows. */
static char *print_rows(const char *state, int (*print)(char *to, struct cell cell))
{
	char *result = text("%s", ""), *end = result, *row;
	const char *glyphs = locate(state, "cgram");
	unsigned int x, y;

	for (y = 0; (row = find(state, text("row%u", y))); y++) {
		if (y)
			*end++ = '|';
		/* A second controller has the lower two rows, and its own CGRAM. */
		if (y == 2 && locate(state, "cgram2"))
			glyphs = locate(state, "cgram2");
		for (x = 0; row[2 * x]; x++)
			end += print(end, decode(row, glyphs, x));
		while (end > result && end[-1] == ' ')
			end--;
	}
	*end = 0;
	return result;
}

static int print_code(char *to, struct cell cell)
{
	return sprintf(to, cell.code < ' ' || cell.code > '~' ? "<%02x>" : "%c", cell.code);
}

/* Only the five low bits of a glyph's row are visible. */
static int print_dots(char *to, struct cell cell)
{
	int length = 0, i;

	if (!cell.glyph)
		return sprintf(to, "%02x", cell.code);

	for (i = 0; i < 8; i++)
		length += sprintf(to + length, ".%x", hex_byte(cell.glyph + 2 * i) & 0x1f);
	return length;
}

char *glass(void)
{
	return print_rows(look(), print_code);
}

char *picture(void)
{
	char *state = look(), *rows = print_rows(state, print_dots);

	return text("%s|%s %.3s", rows, find(state, "cursor"), find(state, "modes"));
}

static struct cell decode_ddram(const char *state, unsigned int address)
{
	return decode(locate(state, "ddram"), locate(state, "cgram"), address);
}

int ddram_in(const char *state, unsigned int address)
{
	return decode_ddram(state, address).code;
}

int ddram(unsigned int address)
{
	return ddram_in(look(), address);
}

char *cgram(unsigned int slot)
{
	return text("%.16s", field("cgram") + 16 * slot);
}

char *cell_in(const char *state, unsigned int address)
{
	struct cell found = decode_ddram(state, address);

	return found.glyph ? text("%.16s", found.glyph) : text("%02x", found.code);
}

char *cell(unsigned int address)
{
	return cell_in(look(), address);
}

char *row_at(unsigned int address, unsigned int columns)
{
	char *row = strdup("");

	while (columns--)
		must(asprintf(&row, "%s %s", row, cell(address++)) > 0, "out of memory");
	return row;
}

void damage(const char *fault)
{
	char *before = strdup(picture());

	sim(fault);
	must(strcmp(before, picture()), "%s did not change the picture", fault);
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
