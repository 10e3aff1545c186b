// SPDX-License-Identifier: GPL-2.0-only
/*
 * Open files against an unbind. On any kernel the writers have to end with ENODEV; with
 * KASAN, they must also touch nothing that the unbind has freed.
 */
/* Runner: own-guest */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <sched.h>

#include "load.h"
#include "rig.h"

#define ROUNDS	4

FIXTURE(unbind) {};

FIXTURE_VARIANT(unbind) {
	const char *node, *board, *escapes;
	int flags;
};

#define CASE(name)	FIXTURE_VARIANT_ADD(unbind, name)

CASE(light_on_the_bus) { "pcf", "", "\e[L+" };
CASE(no_light) { "hd44780u-4", "", "\e[L-" };
CASE(flash_on_a_gpio) { "plain", "", "\e[L*" };
CASE(colours) { "lit-pca9633", "led=pca9633", "\e[L-\e[L+" };
CASE(clear_and_wait) { "pcf", "", "x\f\e[LI", O_SYNC };

static void schedule_as(int policy, int priority)
{
	struct sched_param param = { priority };

	must(!sched_setscheduler(0, policy, &param), "policy %d", policy);
}

/* With one CPU, a task that waits for the display's lock preempts its holder at the unlock. */
FIXTURE_SETUP(unbind)
{
	cpu_set_t first;

	CPU_ZERO(&first);
	CPU_SET(0, &first);
	ASSERT_EQ(0, sched_setaffinity(0, sizeof(first), &first));
}

FIXTURE_TEARDOWN(unbind) {}

static void write_until_gone(const char *escapes, int flags)
{
	char bytes[4096] = {};
	int fd = lcd_open(flags);

	while (strlen(bytes) + strlen(escapes) < sizeof(bytes))
		strcat(bytes, escapes);

	schedule_as(SCHED_IDLE, 0);
	while (write(fd, bytes, strlen(bytes)) > 0)
		;
	_exit(errno);
}

TEST_F_TIMEOUT(unbind, while_a_writer_is_preempted, 300)
{
	int round, status;

	for (round = 0; round < ROUNDS; round++) {
		start(variant->node, variant->board);
		if (!fork())
			write_until_gone(variant->escapes, variant->flags);

		/* Stop the writer just after it has parsed a chunk, and keep it off the CPU. */
		schedule_as(SCHED_FIFO | SCHED_RESET_ON_FORK, 2);
		sleep_ms(20 + round);
		get("size");
		load_start();
		detach("auxlcd", variant->node);
		load_stop();
		schedule_as(SCHED_OTHER, 0);

		ASSERT_GT(wait(&status), 0);
		EXPECT_EQ(ENODEV, WEXITSTATUS(status));
		EXPECT_GLASS("Driver off|");
	}
}

TEST_HARNESS_MAIN
