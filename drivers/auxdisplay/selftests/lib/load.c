// SPDX-License-Identifier: GPL-2.0-only
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "load.h"
#include "rig.h"

static pid_t spinners[16];
static unsigned int spinning;

/*
 * A long loop costs the emulator less for the same time. The compiler cannot tell
 * how long this is, so must not put a short branch round it.
 */
static __attribute__((__noipa__)) void waste_time(void)
{
	asm volatile(".rept 400\n nop\n .endr");
}

void load_start(void)
{
	unsigned int count = 4 * sysconf(_SC_NPROCESSORS_ONLN);

	while (spinning < count && spinning < sizeof(spinners) / sizeof(*spinners)) {
		spinners[spinning] = fork();
		if (spinners[spinning++])
			continue;

		prctl(PR_SET_PDEATHSIG, SIGKILL);
		for (;;)
			waste_time();
	}
	sleep_ms(20);
}

void load_stop(void)
{
	while (spinning) {
		kill(spinners[--spinning], SIGKILL);
		waitpid(spinners[spinning], NULL, 0);
	}
}

char *frame(const char *prefix, int columns, int rows, int serial, bool all_cells)
{
	char *result = text("%s", prefix), *end = result + strlen(result);
	int x, y;

	for (y = 0; y < rows; y++) {
		for (x = 0; x < columns; x++)
			*end++ = (all_cells || (!y && x == 7) ? "aA"[serial % 2] : 'a') + x;
		*end++ = y < rows - 1 ? '\n' : 0;
	}
	return result;
}

/* What glass() gives once a frame has arrived. */
static char *as_shown(const char *bytes)
{
	char *shown = strdup(bytes + (*bytes == '\f' ? 1 : strlen("\e[H"))), *newline;

	while ((newline = strchr(shown, '\n')))
		*newline = '|';
	return shown;
}

long long time_to_glass(int fd, const char *bytes, int nice)
{
	static unsigned int phase;
	static long long *began;
	char *shown = as_shown(bytes);
	size_t length = strlen(bytes);
	unsigned int tries = 0;
	pid_t writer;

	if (!began)
		began = mmap(NULL, sizeof(*began), PROT_READ | PROT_WRITE,
			     MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	*began = 0;

	writer = fork();
	if (!writer) {
		setpriority(PRIO_PROCESS, 0, nice);
		/* Take the page faults now, and start at any phase of the tick. */
		*began = !now_ns();
		lcd_write(fd, bytes, 0);
		usleep(1000 + phase * 444 % 4000);
		*began = now_ns();
		lcd_write(fd, bytes, length);
		/* To exit would close the node, and so hurry the driver. */
		pause();
	}

	phase++;
	do {
		sleep_ms(20);
		must(++tries < 3000, "the glass shows %s", glass());
	} while (strcmp(shown, glass()));

	setpriority(PRIO_PROCESS, writer, 0);
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
	free(shown);
	return number("changed_at") - *began;
}

void refresh_once(void)
{
	set("refresh_interval_ms", "100");
	sleep_ms(130);
	set("refresh_interval_ms", "0");
}
