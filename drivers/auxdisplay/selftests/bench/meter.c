// SPDX-License-Identifier: GPL-2.0-only
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <time.h>
#include <unistd.h>

#include "load.h"
#include "meter.h"
#include "rig.h"

static unsigned long *spins;
static double spin_ns;
static pid_t spinner;

static int by_value(const void *a, const void *b)
{
	return (*(double *)a > *(double *)b) - (*(double *)a < *(double *)b);
}

double median(double *values, int count)
{
	qsort(values, count, sizeof(*values), by_value);
	return values[count / 2];
}

double worst(double *values, int count)
{
	qsort(values, count, sizeof(*values), by_value);
	return values[count - 1];
}

static unsigned long spun(void)
{
	return __atomic_load_n(spins, __ATOMIC_RELAXED);
}

void sleep_until(long long ns)
{
	struct timespec when = { ns / 1000000000, ns % 1000000000 };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &when, NULL);
}

/* Start a process that counts whenever nothing else wants the CPU. */
void meter_init(void)
{
	struct sched_param param = {};
	unsigned long count;
	double loops[FRAMES];
	long long began;
	int i;

	setlinebuf(stdout);
	/* Let the work left over from boot finish. */
	sleep_ms(60000);
	spins = mmap(NULL, sizeof(*spins), PROT_READ | PROT_WRITE,
		     MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	spinner = fork();
	if (!spinner) {
		prctl(PR_SET_PDEATHSIG, SIGKILL);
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
	spin_ns = median(loops, FRAMES);
	must(spin_ns < 20 && spin_ns < (int)spin_ns * 1.01, "the guest is not idle");
	spin_ns = (int)spin_ns;
	kill(spinner, SIGSTOP);
}

double cpu_lost(int fd, const char *bytes, unsigned int ms)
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

double idle_cost(unsigned int ms)
{
	double lost[FRAMES];
	int i;

	for (i = 0; i < FRAMES; i++)
		lost[i] = cpu_lost(-1, NULL, ms);
	return median(lost, FRAMES);
}

int bench_open(bool ours, const char *node, int columns, int rows, const char *board)
{
	char *words = text("columns=%d rows=%d %s", columns, rows, board), *bytes;
	int fd;

	/* On a backpack, Linux's driver drives the bus while the panel still does. */
	rig_faulty = !ours;
	unbind_all();
	if (ours) {
		attach("sim0", node, words);
		set("refresh_interval_ms", "0");
	} else {
		attach_linux("sim0", node, words);
	}
	fd = lcd_open(0);
	bytes = frame("\e[H", columns, rows, 1, true);
	lcd_write(fd, bytes, strlen(bytes));
	sleep_ms(5000);
	return fd;
}
