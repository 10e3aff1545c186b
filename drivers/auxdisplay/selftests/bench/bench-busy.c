// SPDX-License-Identifier: GPL-2.0-only
/* Benchmark: frames and refreshes on a busy machine, and what they cost it. */

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "load.h"
#include "meter.h"
#include "rig.h"

#define BUSY_FRAMES	25
#define MOMENTS		40

struct work {
	const char *name, *node, *linux_node;
	int nice;
	bool keys;
};

static const struct work works[] = {
	{ "4-bit", "hd44780-4", "hd44780-4" },
	{ "4-bit, from a writer at nice 19", "hd44780-4", "hd44780-4", 19 },
	{ "PCF8574", "pcf", "backpack" },
	{ "PCF8574 through gpiolib", "backpack", "backpack" },
	{ "MCP23008", "port-mcp23008", "mcp23008" },
	{ "MCP23017, with a key held", "port-plate", "plate", .keys = true },
};

struct figures {
	double idle, median, worst;
};

static void time_frames(int fd, int nice, double *ns, int count)
{
	int i;

	for (i = 0; i < count; i++)
		ns[i] = time_to_glass(fd, frame("\e[H", 16, 2, i, true), nice);
	time_to_glass(fd, frame("\e[H", 16, 2, count, true), 0);
}

static struct figures measure(const struct work *work, bool ours)
{
	int fd = bench_open(ours, ours ? work->node : work->linux_node, 16, 2, "");
	long long violations = number("violations");
	double idle[FRAMES], busy[BUSY_FRAMES];
	int keys = -1;

	if (ours && work->keys) {
		keys = keys_open();
		must(keys >= 0, "no keys");
		sim("buttons=1");
	}
	time_frames(fd, work->nice, idle, FRAMES);
	load_start();
	time_frames(fd, work->nice, busy, BUSY_FRAMES);
	load_stop();
	if (keys >= 0)
		close(keys);
	must(!close(fd) && number("violations") == violations, "the panel was upset");

	return (struct figures){ median(idle, FRAMES) / 1e6, median(busy, BUSY_FRAMES) / 1e6,
				 worst(busy, BUSY_FRAMES) / 1e6 };
}

static void compare(void)
{
	unsigned int i;

	printf("\n| 16x2, all cells | Idle, ms | Busy, ms | Busy, worst | Our worst / idle |\n");
	printf("| --- | --- | --- | --- | --- |\n");
	for (i = 0; i < sizeof(works) / sizeof(*works); i++) {
		struct figures a = measure(&works[i], false), b = measure(&works[i], true);

		printf("| %s | %.1f → %.2f | %.1f → %.2f | %.1f → %.2f | %.2fx |\n",
		       works[i].name, a.idle, b.idle, a.median, b.median, a.worst, b.worst,
		       b.worst / b.idle);
	}
}

static double one_line_ms(void)
{
	double ns[FRAMES];
	int i;

	for (i = 0; i < FRAMES; i++) {
		refresh_once();
		ns[i] = number("one_line_ns");
	}
	return worst(ns, FRAMES) / 1e6;
}

static void one_line_mode(void)
{
	double idle;

	start("hd44780u-4", "");
	idle = one_line_ms();
	load_start();
	printf("| One-line mode in a refresh, worst | %.3f ms idle, %.3f ms busy |\n", idle,
	       one_line_ms());
	load_stop();
}

/* Begin a refresh, and return when its first strobe has come. */
static long long begin_refresh(void)
{
	long long edges = number("edges");

	set("refresh_interval_ms", "40");
	sleep_ms(38);
	while (number("edges") == edges)
		usleep(100);
	return now_ns();
}

static void write_during_refresh(void)
{
	int fd = bench_open(true, "hd44780u-4", 16, 2, ""), i;
	long long length, began;
	double ns[MOMENTS];

	began = begin_refresh();
	set("refresh_interval_ms", "0");
	length = now_ns() - began;

	for (i = 0; i < MOMENTS; i++) {
		sleep_until(begin_refresh() + length * i / MOMENTS);
		began = now_ns();
		lcd_write(fd, i % 2 ? "\e[H1" : "\e[H0", 4);
		sleep_ms(10);
		set("refresh_interval_ms", "0");
		ns[i] = number("changed_at") - began;
	}
	close(fd);
	printf("| One cell, during a refresh of %.1f ms | median %.2f ms, worst %.2f ms |\n",
	       length / 1e6, median(ns, MOMENTS) / 1e6, worst(ns, MOMENTS) / 1e6);
}

/* Spin until the CPU is next taken away, and return for how long; 0 after @end. */
static long long next_gap(long long end)
{
	long long last = now_ns(), now;

	for (; (now = now_ns()) < end; last = now)
		if (now - last > 1000)
			return now - last;
	return 0;
}

/* A process sees each interrupt as a gap in time, entry and exit included. */
static void interrupts_off(const char *name, const char *node)
{
	int fd = bench_open(true, node, 16, 2, ""), count, i, n;
	double longest[FRAMES], gaps[100];
	long long end;
	char *bytes;

	for (i = 0; i < FRAMES; i++) {
		bytes = frame("\e[H", 16, 2, i, true);
		n = strlen(bytes);
		/* Start after a tick, so that the frame is over before the next. */
		sleep_ms(10);
		next_gap(now_ns() + 10000000);
		next_gap(now_ns() + 10000000);
		lcd_write(fd, bytes, n);
		end = now_ns() + 3500000;
		for (count = 0; count < 100 && (gaps[count] = next_gap(end));)
			count++;

		/* The first and the last are the thread's turns. */
		must(count > 30, "%d interrupts", count);
		longest[i] = worst(gaps + 1, count - 2);
	}
	close(fd);
	printf("| The longest interrupt in a frame, %s | %.1f µs |\n", name,
	       median(longest, FRAMES) / 1e3);
}

static void cpu_left(const char *name, const char *node, const char *board, bool changes)
{
	int fd = bench_open(true, node, 16, 2, board), i;
	long long began, lost = 0, gap;
	pid_t writer = fork();

	if (!writer) {
		setpriority(PRIO_PROCESS, 0, 19);
		for (i = 0; ; i += changes) {
			char *bytes = frame("\e[H", 16, 2, i, true);

			bytes[3] = '0' + i % 10;
			lcd_write(fd, bytes, strlen(bytes));
		}
	}

	sleep_ms(20);
	for (began = now_ns(); (gap = next_gap(began + 500000000));)
		lost += gap;
	printf("| CPU left to a process beside a flood at nice 19, %s | %.0f%% |\n", name,
	       100 - 100.0 * lost / (now_ns() - began));
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
	close(fd);
}

int main(void)
{
	meter_init();
	compare();

	printf("\n| auxlcd, 16x2 | |\n| --- | --- |\n");
	one_line_mode();
	write_during_refresh();
	interrupts_off("4-bit", "hd44780-4");
	interrupts_off("8-bit", "hd44780-8");
	cpu_left("same text", "hd44780-4", "", false);
	cpu_left("new text", "hd44780-4", "", true);
	cpu_left("busy flag", "read-4", "chip=splc780d1 khz=350", true);
	return 0;
}
