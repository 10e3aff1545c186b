// SPDX-License-Identifier: GPL-2.0-only
/* Benchmark: what refreshes, large writes, idling and binding cost. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "meter.h"
#include "rig.h"

#define TRACING		"/sys/kernel/debug/tracing/"

static void trace(const char *events)
{
	shell(text("cd " TRACING "; echo >trace; echo %s >set_event", events));
}

/* Stop tracing, and run awk with @arguments over the trace. */
static long trace_result(const char *arguments)
{
	must(!write_text(TRACING "events/enable", "0"), "stop tracing");
	shell(text("awk %s " TRACING "trace >/tmp/result", arguments));
	return atol(slurp("/tmp/result"));
}

#define COUNT(pattern)	"'/" pattern "/ { n++ } END { print n + 0 }'"
#define ALLOCATIONS	"kmalloc kmem_cache_alloc kfree kmem_cache_free"

static void big_write(int mebibytes)
{
	size_t size = mebibytes << 20, i;
	char *bytes = malloc(size);
	long long took;
	int fd = lcd_open(0);

	for (i = 0; i < size; i++)
		bytes[i] = i % 17 == 16 ? '\n' : 'a' + i % 23;
	trace(ALLOCATIONS);
	took = now_ns();
	lcd_write(fd, bytes, size);
	took = now_ns() - took;
	printf("| A write of %d MiB | %.0f ms; %ld allocations in the driver |\n", mebibytes,
	       took / 1e6, trace_result(COUNT("alloc:.*auxlcd")));
	close(fd);
	free(bytes);
}

static void refresh_cost(const char *name, const char *node, const char *board)
{
	double lost[FRAMES], idle;
	int i;

	start(node, board);
	set("refresh_interval_ms", "0");
	put("Some text");
	idle = idle_cost(64);
	for (i = 0; i < FRAMES; i++) {
		set("refresh_interval_ms", "36");
		lost[i] = cpu_lost(-1, NULL, 64) - idle;
		set("refresh_interval_ms", "0");
	}
	printf("| One refresh, %s | %.2f ms of CPU: %.3f%% of 10 s |\n", name,
	       median(lost, FRAMES) / 1e6, median(lost, FRAMES) / 1e8);
}

/* @bytes of @phrase, again and again: the same windows, whatever the length. */
static double scroll_step_ms(const char *phrase, size_t bytes)
{
	char *row = text("%s", "");
	double lost[FRAMES], idle;
	int i;

	while (strlen(row) < bytes)
		strcat(row, phrase);
	row[bytes] = 0;

	start("a00", "");
	set("scroll_pause_ms", "0");
	idle = idle_cost(32);
	set("line0", row);
	for (i = 0; i < FRAMES; i++) {
		set("scroll_step_ms", "20");
		lost[i] = cpu_lost(-1, NULL, 32) - idle;
		set("scroll_step_ms", "0");
	}
	return median(lost, FRAMES) / 1e6;
}

static void scroll_cost(const char *name, const char *phrase)
{
	double brief = scroll_step_ms(phrase, 100), long_text = scroll_step_ms(phrase, 1000);

	printf("| A scroll step, %s | %.3f ms of CPU for 100 bytes, %.3f for 1,000 (%.2fx) |\n",
	       name, brief, long_text, long_text / brief);
}

static void non_ascii_frame(void)
{
	static const char *const frames[] = {
		"\e[HДавление 752 мм\nВетер южный 3м/с",
		"\e[HŁódź 21°C ▂▄▆██\nŚnieg, wilgoć 80",
	};
	int fd = bench_open(true, "a00", 16, 2, ""), i;
	double lost[FRAMES], glass_ns[FRAMES], idle = idle_cost(16);

	for (i = 0; i < FRAMES; i++) {
		lost[i] = cpu_lost(fd, frames[i % 2], 16) - idle;
		glass_ns[i] = -now_ns();
		lcd_write(fd, frames[(i + 1) % 2], strlen(frames[(i + 1) % 2]));
		sleep_ms(20);
		glass_ns[i] += number("changed_at");
		lcd_write(fd, frames[i % 2], strlen(frames[i % 2]));
		sleep_ms(20);
	}
	close(fd);
	printf("| Russian and Polish frames in turn | %.2f ms to glass, %.2f ms of CPU |\n",
	       median(glass_ns, FRAMES) / 1e6, median(lost, FRAMES) / 1e6);
}

static void probe_time(void)
{
	long long took[2];
	int i;

	/* This loads Linux's driver, if no other benchmark has. */
	unbind_all();
	attach_linux("sim0", "plain", "");
	for (i = 0; i < 2; i++) {
		unbind_all();
		took[i] = now_ns();
		must(!try_bind(i ? "auxlcd" : "hd44780", "plain"), "bind");
		took[i] = now_ns() - took[i];
	}
	printf("| Probe | %.3f ms; Linux's takes %.0f ms |\n", took[1] / 1e6, took[0] / 1e6);
}

static double held_kib(const char *task, const char *site)
{
	return trace_result(text("-v task=%s -v site=%s -f /held.awk", task, site)) / 1024.0;
}

/* What binding allocated and did not free, less the VFS's reclaimable caches. */
static void memory(const char *name, const char *node)
{
	int marker = open(TRACING "trace_marker", O_WRONLY);

	unbind_all();
	trace(ALLOCATIONS);
	must(!try_bind("auxlcd", node) && write(marker, "bound", 5) == 5, "bind");
	close(marker);
	sleep_ms(1000);
	printf("| Memory, %s | %.1f KiB, of which the driver's own %.1f KiB |\n", name,
	       held_kib("bench", "."), held_kib("bench", "auxlcd"));
}

int main(void)
{
	meter_init();
	printf("\n| auxlcd | |\n| --- | --- |\n");
	refresh_cost("bus-readable", "read-4", "chip=splc780d1");
	refresh_cost("4-bit", "hd44780u-4", "");
	non_ascii_frame();
	scroll_cost("ASCII", "Wind southerly 3m/s ");
	/* Twenty bytes, so that both lengths end between characters */
	scroll_cost("Russian", "Дождь, 7 мм  ");
	start("hd44780u-4", "");
	set("refresh_interval_ms", "0");
	big_write(1);
	big_write(10);

	/* A marquee that has ended must leave no timer behind, after the one for its pause. */
	set("line0", "This text is too long for the row");
	put("\f");
	sleep_ms(1100);
	trace("sched_kthread_work_queue_work hrtimer_start");
	sleep_ms(600000);
	printf("| Wake-ups in 10 idle minutes, refresh off | %ld |\n",
	       trace_result(COUNT("function=auxlcd")));
	probe_time();
	memory("4-bit", "hd44780u-4");
	memory("with R/W and a backlight", "plain");
	memory("8-bit with every option", "everything");
	printf("| Memory, each display's thread | %.1f KiB, and a kernel stack |\n",
	       held_kib("kthreadd", "."));
	return 0;
}
