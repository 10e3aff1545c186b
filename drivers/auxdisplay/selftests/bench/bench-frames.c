// SPDX-License-Identifier: GPL-2.0-only
/* Benchmark: frames on an idle machine, against Linux's driver or the hardware's limit. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "load.h"
#include "meter.h"
#include "rig.h"

/* The nodes are for 16x2 and for 20x4. Linux's driver takes the same unless it has its own. */
struct work {
	const char *name, *prefix;
	bool all_cells;
	const char *board, *nodes[2], *linux_nodes[2];
};

static const struct work works[] = {
	{ "4-bit, all cells change", "\e[H", true, "", { "hd44780-4", "big-4" } },
	{ "`\\e[H` and a frame, one cell changes", "\e[H", false, "", { "hd44780-4", "big-4" } },
	{ "`\\f` and a frame, one cell changes", "\f", false, "", { "hd44780-4", "big-4" } },
	{ "8-bit, all cells", "\e[H", true, "", { "hd44780-8", "big-8" } },
	{ "PCF8574, all cells", "\e[H", true, "", { "pcf", "pcf-20x4" },
	  { "backpack", "backpack-20x4" } },
	{ "PCF8574 through gpiolib, all cells", "\e[H", true, "",
	  { "backpack", "backpack-20x4" } },
	{ "Busy flag at 270 kHz, all cells", "\e[H", true, "chip=splc780d1 khz=270",
	  { "read-4", "read-big-4" }, { "hd44780-4", "big-4" } },
};

struct figures {
	double glass, cpu, write, transfers, blanked;
};

static struct figures measure(const struct work *work, int columns, int rows, bool ours)
{
	double glass_ns[FRAMES], cpu[FRAMES], write_ns[FRAMES], transfers[FRAMES];
	const char *const *nodes = ours || !*work->linux_nodes ? work->nodes : work->linux_nodes;
	double idle, blanked, violations;
	int window_ms, fd, i;
	char *bytes;

	fd = bench_open(ours, nodes[rows == 4], columns, rows, work->board);
	bytes = frame(work->prefix, columns, rows, 1, work->all_cells);
	lcd_write(fd, bytes, strlen(bytes));
	sleep_ms(1000);

	violations = number("violations");
	blanked = number("blanked");
	for (i = 0; i < FRAMES; i++) {
		long long began;
		size_t length;
		char *newline;

		bytes = frame(work->prefix, columns, rows, i, work->all_cells);
		length = strlen(bytes);
		transfers[i] = -number("transfers");
		sleep_until(now_ns() + 1000000 + i * 444444);
		began = now_ns();
		lcd_write(fd, bytes, length);
		write_ns[i] = now_ns() - began;
		sleep_ms(200);
		glass_ns[i] = number("changed_at") - began;
		transfers[i] += number("transfers");

		bytes = frame("", columns, rows, i, work->all_cells);
		while ((newline = strchr(bytes, '\n')))
			*newline = '|';
		must(!strcmp(bytes, glass()), "the glass shows %s", glass());
	}
	blanked = (number("blanked") - blanked) / FRAMES;

	/* A whole number of timer ticks, and all of the work */
	window_ms = 4 * (int)(median(ours ? glass_ns : write_ns, FRAMES) / 4e6 + 2);
	idle = idle_cost(window_ms);
	for (i = 0; i < FRAMES; i++) {
		bytes = frame(work->prefix, columns, rows, i + 1, work->all_cells);
		cpu[i] = cpu_lost(fd, bytes, window_ms) - idle;
	}
	must(!close(fd) && number("violations") == violations, "the panel was upset");

	return (struct figures){ median(glass_ns, FRAMES) / 1e6, median(cpu, FRAMES) / 1e6,
				 median(write_ns, FRAMES) / 1e3, median(transfers, FRAMES),
				 blanked };
}

static void compare(int columns, int rows)
{
	unsigned int i;

	printf("\n| %dx%d | To glass, ms | CPU, ms | write(), µs | Transfers | Blanked |\n",
	       columns, rows);
	printf("| --- | --- | --- | --- | --- | --- |\n");
	for (i = 0; i < sizeof(works) / sizeof(*works); i++) {
		struct figures a = measure(&works[i], columns, rows, false);
		struct figures b = measure(&works[i], columns, rows, true);

		printf("| %s | %.2f → %.2f (%.2fx) | %.2f → %.3f (%.1fx) ", works[i].name,
		       a.glass, b.glass, a.glass / b.glass, a.cpu, b.cpu, a.cpu / b.cpu);
		printf("| %.0f → %.1f | %.0f → %.0f | %.0f → %.0f |\n", a.write, b.write,
		       a.transfers, b.transfers, a.blanked, b.blanked);
	}
}

/* Odd, like FRAMES. Only one frame in hundreds meets a poll of the keys at a bad moment. */
#define BUSY_FRAMES		75
#define BUSY_FRAMES_WITH_KEYS	1801

#define CLOCKS		17
#define CLOCK_KHZ(i)	(190 + 10 * (i))

static double glass_ms(int fd, int count, double (*pick)(double *values, int count))
{
	double ns[count];
	int i;

	for (i = 0; i < count; i++)
		ns[i] = time_to_glass(fd, frame("\e[H", 16, 2, i, true), 0);
	time_to_glass(fd, frame("\e[H", 16, 2, i, true), 0);
	return pick(ns, count) / 1e6;
}

static double our_glass_ms(const char *node, int khz)
{
	int fd = bench_open(true, node, 16, 2, text("chip=splc780d1 khz=%d", khz));
	double ms = glass_ms(fd, FRAMES, median);

	close(fd);
	return ms;
}

static void sweep_clock(void)
{
	int fd = bench_open(false, "hd44780-4", 16, 2, "chip=splc780d1"), i;
	double theirs[CLOCKS];

	for (i = 0; i < CLOCKS; i++) {
		sim(text("khz=%d", CLOCK_KHZ(i)));
		theirs[i] = glass_ms(fd, FRAMES, median);
	}
	close(fd);

	printf("\n| Clock, kHz | Timed waits, ms | Busy flag, ms | Sooner than Linux |\n");
	printf("| --- | --- | --- | --- |\n");
	for (i = 0; i < CLOCKS; i++) {
		double flag = our_glass_ms("read-4", CLOCK_KHZ(i));

		printf("| %d | %.2f | %.2f | %.2fx |\n", CLOCK_KHZ(i),
		       our_glass_ms("splc780d1-4", CLOCK_KHZ(i)), flag, theirs[i] / flag);
	}
}

/*
 * The displays that Linux's driver lacks. A 16x2 frame is 32 characters and two addresses.
 * The limit is the longer of their time on the wire and the controller's time for them.
 */
static void compare_with_limits(void)
{
	static const struct {
		const char *name, *node;
		double limit_us;
		bool keys;
	} displays[] = {
		{ "WS0010, 4-bit GPIO", "ws0010-4", 34 * 50 },
		/* Four port states for a byte, one for each change of RS, and an address */
		{ "WS0010, PCF8574 at 100 kHz", "pcf-ws0010", (34 * 4 + 4 + 1) * 90 },
		/* An address and a control byte for each run of instructions or data */
		{ "US2066, I2C at 100 kHz", "us2066", (34 + 4 * 2) * 90 },
		{ "ST7036, I2C at 100 kHz", "st7036", (34 + 4 * 2) * 90 },
		{ "ST7036, SPI", "spi-st7036", 34 * 28.6 },
		{ "PiFace, SPI", "spi-piface", 34 * 61.9, true },
		{ "PiFace, with no keys", "spi-piface-read", 34 * 61.9 },
	};
	unsigned int i;

	printf("\n| 16x2, all cells | To glass, ms | Limit, ms | Ratio | Busy, worst ms |\n");
	printf("| --- | --- | --- | --- | --- |\n");
	for (i = 0; i < sizeof(displays) / sizeof(*displays); i++) {
		int fd = bench_open(true, displays[i].node, 16, 2, "");
		double idle = glass_ms(fd, FRAMES, median), busy;
		double limit = displays[i].limit_us / 1e3;

		load_start();
		busy = glass_ms(fd, displays[i].keys ? BUSY_FRAMES_WITH_KEYS : BUSY_FRAMES, worst);
		load_stop();
		close(fd);
		printf("| %s | %.2f | %.2f | %.2fx | %.2f |\n", displays[i].name, idle, limit,
		       idle / limit, busy);
	}
}

int main(void)
{
	meter_init();
	printf("Each cell is Linux's driver → auxlcd.\n");
	compare(16, 2);
	compare(20, 4);
	sweep_clock();
	compare_with_limits();
	return 0;
}
