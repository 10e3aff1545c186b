// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd against Linux's driver; Documentation/performance.md has the method. */

#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "rig.h"

#define FRAMES		9
#define TRACING		"/sys/kernel/debug/tracing/"

struct work {
	const char *name, *node, *big_node, *board, *prefix;
	bool all_cells;
};

static const struct work works[] = {
	{ "4-bit, all cells change", "hd44780-4", "big-4", "", "\e[H", true },
	{ "`\\e[H` and a frame, one cell changes", "hd44780-4", "big-4", "", "\e[H", false },
	{ "`\\f` and a frame, one cell changes", "hd44780-4", "big-4", "", "\f", false },
	{ "8-bit, all cells", "hd44780-8", "big-8", "", "\e[H", true },
	{ "PCF8574, all cells", "backpack", "backpack-20x4", "", "\e[H", true },
	{ "Busy flag at 270 kHz, all cells", "read-4", "read-big-4",
	  "chip=splc780d1 khz=270", "\e[H", true },
};

struct figures {
	double glass, cpu, write, transfers, blanked;
};

static unsigned long *spins;
static double spin_ns;
static pid_t spinner;

static int by_value(const void *a, const void *b)
{
	return (*(double *)a > *(double *)b) - (*(double *)a < *(double *)b);
}

static double median(double *values)
{
	qsort(values, FRAMES, sizeof(*values), by_value);
	return values[FRAMES / 2];
}

static unsigned long spun(void)
{
	return __atomic_load_n(spins, __ATOMIC_RELAXED);
}

static void sleep_until(long long ns)
{
	struct timespec when = { ns / 1000000000, ns % 1000000000 };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &when, NULL);
}

/* A process that counts whenever nothing else wants the CPU. */
static void spinner_create(void)
{
	struct sched_param param = {};
	unsigned long count;
	double loops[FRAMES];
	long long began;
	int i;

	/* Let the work left over from boot finish. */
	sleep_ms(60000);
	spins = mmap(NULL, sizeof(*spins), PROT_READ | PROT_WRITE,
		     MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	spinner = fork();
	if (!spinner) {
		sched_setscheduler(0, SCHED_IDLE, &param);
		for (count = 0;; count++)
			__atomic_store_n(spins, count, __ATOMIC_RELAXED);
	}

	/* A loop is a whole number of instructions, so of nanoseconds. */
	for (i = 0; i < FRAMES; i++) {
		began = now_ns();
		count = spun();
		sleep_ms(20);
		loops[i] = (double)(now_ns() - began) / (spun() - count);
	}
	spin_ns = median(loops);
	must(spin_ns < 20 && spin_ns < (int)spin_ns * 1.01, "the guest is not idle");
	spin_ns = (int)spin_ns;
	kill(spinner, SIGSTOP);
}

/* CPU time that the spinner loses in @ms from the start of a write, if any. */
static double cpu_lost(int fd, const char *bytes, unsigned int ms)
{
	size_t length = bytes ? strlen(bytes) : 0;
	unsigned long count;
	long long began;

	kill(spinner, SIGCONT);
	sleep_ms(2);
	began = now_ns();
	count = spun();
	if (bytes)
		lcd_write(fd, bytes, length);
	sleep_until(began + ms * 1000000LL);
	count = spun() - count;
	began = now_ns() - began;
	kill(spinner, SIGSTOP);
	return began - count * spin_ns;
}

static double idle_cost(unsigned int ms)
{
	double lost[FRAMES];
	int i;

	for (i = 0; i < FRAMES; i++)
		lost[i] = cpu_lost(-1, NULL, ms);
	return median(lost);
}

static char *frame(const struct work *work, int columns, int rows, int serial)
{
	char *result = text("%s", work->prefix), *end = result + strlen(result);
	int x, y;

	for (y = 0; y < rows; y++) {
		for (x = 0; x < columns; x++)
			*end++ = (work->all_cells || (!y && x == 7) ? "aA"[serial % 2] : 'a') + x;
		*end++ = y < rows - 1 ? '\n' : 0;
	}
	return result;
}

static struct figures measure(const struct work *work, int columns, int rows, bool ours)
{
	double glass_ns[FRAMES], cpu[FRAMES], write_ns[FRAMES], transfers[FRAMES];
	const char *node = rows == 2 ? work->node : work->big_node;
	char *board = text("columns=%d rows=%d %s", columns, rows, work->board);
	double idle, blanked, violations;
	int window_ms, fd, i;

	/* On a backpack, Linux's driver drives the bus while the panel still does. */
	rig_faulty = !ours;
	unbind_all();
	if (ours) {
		attach("sim0", node, board);
		set("refresh_interval_ms", "0");
	} else {
		/* Linux's driver cannot read, and matches only the plain name. */
		attach_linux("sim0", strncmp(node, "read", 4) ? node :
				     rows == 2 ? "hd44780-4" : "big-4", board);
	}
	fd = lcd_open(0);
	lcd_write(fd, frame(work, columns, rows, 1), strlen(frame(work, columns, rows, 1)));
	sleep_ms(5000);

	violations = number("violations");
	blanked = number("blanked");
	for (i = 0; i < FRAMES; i++) {
		char *bytes = frame(work, columns, rows, i), *shown;
		size_t length = strlen(bytes);
		long long began;

		transfers[i] = -number("transfers");
		sleep_until(now_ns() + 1000000 + i * 444444);
		began = now_ns();
		lcd_write(fd, bytes, length);
		write_ns[i] = now_ns() - began;
		sleep_ms(200);
		glass_ns[i] = number("changed_at") - began;
		transfers[i] += number("transfers");

		bytes = frame(work, columns, rows, i) + strlen(work->prefix);
		while ((shown = strchr(bytes, '\n')))
			*shown = '|';
		must(!strcmp(bytes, glass()), "the glass shows %s", glass());
	}
	blanked = (number("blanked") - blanked) / FRAMES;

	/* A whole number of timer ticks, and all of the work */
	window_ms = 4 * (int)(median(ours ? glass_ns : write_ns) / 4e6 + 2);
	idle = idle_cost(window_ms);
	for (i = 0; i < FRAMES; i++)
		cpu[i] = cpu_lost(fd, frame(work, columns, rows, i + 1), window_ms) - idle;
	must(!close(fd) && number("violations") == violations, "the panel was upset");

	return (struct figures){ median(glass_ns) / 1e6, median(cpu) / 1e6,
				 median(write_ns) / 1e3, median(transfers), blanked };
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
		printf("| %.0f → %.0f | %.0f → %.0f | %.0f → %.0f |\n", a.write, b.write,
		       a.transfers, b.transfers, a.blanked, b.blanked);
	}
}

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
	       median(lost) / 1e6, median(lost) / 1e8);
}

static void probe_time(void)
{
	long long took[2];
	int i;

	for (i = 0; i < 2; i++) {
		unbind_all();
		took[i] = now_ns();
		must(!try_bind(i ? "auxlcd" : "hd44780", "plain"), "bind");
		took[i] = now_ns() - took[i];
	}
	printf("| Probe | %.2f ms; Linux's takes %.0f ms |\n", took[1] / 1e6, took[0] / 1e6);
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
	printf("| Memory, %s | %.1f KiB", name, trace_result("-v site=. -f /held.awk") / 1024.0);
	printf(", of which the driver's own %.1f KiB |\n",
	       trace_result("-v site=auxlcd -f /held.awk") / 1024.0);
}

int main(void)
{
	setlinebuf(stdout);
	spinner_create();
	printf("Each cell is Linux's driver → auxlcd.\n");
	compare(16, 2);
	compare(20, 4);

	printf("\n| auxlcd | |\n| --- | --- |\n");
	refresh_cost("bus-readable", "read-4", "chip=splc780d1");
	refresh_cost("4-bit", "hd44780u-4", "");
	printf("| Time in one-line mode in that refresh | %.2f ms |\n",
	       number("one_line_ns") / 1e6);
	big_write(1);
	big_write(10);

	/* A row that has scrolled must leave no timer behind. */
	set("line0", "This text is too long for the row");
	put("\f");
	sleep_ms(1000);
	trace("workqueue_queue_work");
	sleep_ms(600000);
	printf("| Wake-ups in 10 idle minutes, refresh off | %ld |\n",
	       trace_result(COUNT("function=auxlcd")));
	probe_time();
	memory("4-bit", "hd44780u-4");
	memory("with R/W and a backlight", "plain");
	memory("8-bit with every option", "everything");
	kill(spinner, SIGKILL);
	return 0;
}
