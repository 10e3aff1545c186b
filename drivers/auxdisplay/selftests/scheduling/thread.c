// SPDX-License-Identifier: GPL-2.0-only
/* How a display's thread shares itself between writes, refreshes and other tasks. */

#include <kselftest_harness.h>
#include <sched.h>

#include "rig.h"

TEST(write_overtakes_a_refresh)
{
	long long before, writes;
	int fd;

	start("slow", "");
	fd = lcd_open(0);
	before = number("writes");
	set("refresh_interval_ms", "1000");
	sleep_ms(900);
	while ((writes = number("writes")) < before + 10)
		sleep_ms(1);

	/* Of all cells, the refresh comes to this one last. */
	WRITE(fd, "\e[Lx15y1;!");
	ASSERT_EQ(0, fsync(fd));
	EXPECT_LT(number("writes"), before + 80 + 64);
	EXPECT_LE(number("changed_after") - writes, 16);
	EXPECT_GLASS("|               !");

	set("refresh_interval_ms", "0");
	EXPECT_EQ(before + 80 + 64 + 1, number("writes"));
}

static pid_t flood(void)
{
	int fd = lcd_open(0), i;
	pid_t writer = fork();

	for (i = 0; !writer; i++) {
		char *bytes = text("\e[H%016x", i * 0x11111111);

		lcd_write(fd, bytes, strlen(bytes));
		usleep(500);
	}
	return writer;
}

TEST(flood_does_not_keep_a_refresh_from_its_end)
{
	pid_t writer;

	start("plain", "");
	put("\nstays");
	damage("scramble=1");
	writer = flood();
	set("refresh_interval_ms", "200");
	sleep_ms(400);
	EXPECT_STREQ("|stays", glass() + 16);
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
}

static pid_t display_thread(void)
{
	shell("pidof auxlcd >/tmp/pid");
	return atoi(slurp("/tmp/pid"));
}

static long long turns_of(pid_t thread)
{
	const char *name = "voluntary_ctxt_switches:";

	return atoll(strstr(slurp(text("/proc/%d/status", thread)), name) + strlen(name));
}

/* At normal priority, a read could be preempted while it held the bus, and so delay a frame. */
TEST(thread_reads_the_keys)
{
	long long before;
	pid_t thread;

	start("spi-piface", "");
	set("refresh_interval_ms", "0");
	thread = display_thread();
	ASSERT_GE(keys_open(), 0);
	before = turns_of(thread);
	sleep_ms(10 * POLL_MS);
	EXPECT_GE(turns_of(thread), before + 10);
}

TEST(thread_gives_up_its_priority_while_it_needs_much_cpu)
{
	int fd, lowered = 0, i;
	pid_t thread;

	/* Lines that keep the CPU, as those of a bit-banged I2C bus do */
	start("sleeping", "spinning=1");
	thread = display_thread();
	EXPECT_EQ(SCHED_FIFO, sched_getscheduler(thread));

	fd = lcd_open(0);
	WRITE(fd, "\e[LIdone");
	for (i = 0; i < 20; i++) {
		sleep_ms(5);
		lowered += sched_getscheduler(thread) == SCHED_OTHER;
	}
	EXPECT_GT(lowered, 0);

	ASSERT_EQ(0, fsync(fd));
	EXPECT_GLASS("done|");
	EXPECT_EQ(SCHED_FIFO, sched_getscheduler(thread));
}

TEST(policy_that_the_administrator_chose_outlasts_a_flood)
{
	static const int choices[][2] = { { SCHED_OTHER }, { SCHED_IDLE }, { SCHED_FIFO, 7 } };
	struct sched_param param;
	unsigned int i;
	pid_t thread;

	start("sleeping", "spinning=1");
	thread = display_thread();
	for (i = 0; i < ARRAY_SIZE(choices); i++) {
		param.sched_priority = choices[i][1];
		ASSERT_EQ(0, sched_setscheduler(thread, choices[i][0], &param));
		put(text("\e[H%016x", (i + 1) * 0x11111111));
		put(text("\e[H%-16x", (i + 5) * 0x11111111));
		EXPECT_EQ(choices[i][0], sched_getscheduler(thread));
		ASSERT_EQ(0, sched_getparam(thread, &param));
		EXPECT_EQ(choices[i][1], param.sched_priority);
	}
}

TEST_HARNESS_MAIN
