// SPDX-License-Identifier: GPL-2.0-only
/* Several scripts on one display: taking turns, clearing, and watching its state. */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <poll.h>
#include <sched.h>
#include <sys/uio.h>

#include "rig.h"

#define TWO_WRITERS	"(printf a >/dev/lcd) & printf b >/dev/lcd && wait $!"

static void expect_success(struct __test_metadata *_metadata, int children)
{
	int status;

	for (; children; children--) {
		ASSERT_GT(wait(&status), 0);
		EXPECT_EQ(0, status);
	}
}

/* Another process opens the node and writes; returns 0 or why it could not. */
static int other_writes(int flags, int *step)
{
	int status, fd;

	if (!fork()) {
		fd = open("/dev/lcd", O_WRONLY | flags);
		if (fd < 0)
			_exit(errno);
		_exit(write(fd, "other", 5) < 0 ? 128 + errno : 0);
	}
	wait(&status);
	*step = WEXITSTATUS(status) / 128;
	return WEXITSTATUS(status) % 128;
}

enum { OPEN, WRITE };

TEST(scripts_that_overlap_all_succeed)
{
	static const char *const nodes[] = { "ours-40x2", "backpack" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		start(nodes[i], i ? "" : "columns=40");
		shell("for i in $(seq 20); do " TWO_WRITERS " || exit; done");
		EXPECT_EQ(i ? 8 : 20, occurrences(glass(), "a"));
		EXPECT_EQ(i ? 8 : 20, occurrences(glass(), "b"));
	}
}

TEST(texts_that_overlap_do_not_mix)
{
	int fd, i, n;

	start("ours-40x2", "columns=40");
	for (i = 0; i < 8; i++) {
		if (fork())
			continue;

		/* Together they take longer than any one may. */
		fd = lcd_open(0);
		for (n = 0; n < 4; n++) {
			lcd_write(fd, &"abcdefgh"[i], 1);
			sleep_ms(25);
		}
		_exit(close(fd));
	}
	expect_success(_metadata, 8);
	for (i = 0; i < 8; i++)
		EXPECT_EQ(1, occurrences(glass(), text("%1$c%1$c%1$c%1$c", 'a' + i)));
}

TEST(program_that_keeps_the_node_makes_other_opens_fail)
{
	int fd, step;

	start("plain", "");
	fd = lcd_open(0);
	EXPECT_EQ(-1, open("/dev/lcd", O_WRONLY));
	EXPECT_EQ(EBUSY, errno);
	EXPECT_EQ(EBUSY, other_writes(O_NONBLOCK, &step));
	EXPECT_EQ(OPEN, step);

	/* At first nobody can tell that it will. */
	EXPECT_EQ(EBUSY, other_writes(0, &step));
	EXPECT_EQ(WRITE, step);
	EXPECT_EQ(EBUSY, other_writes(0, &step));
	EXPECT_EQ(OPEN, step);
	EXPECT_GLASS("|");

	close(fd);
	EXPECT_EQ(0, other_writes(0, &step));
	EXPECT_GLASS("other|");
}

TEST(close_does_not_keep_the_node_while_it_waits_for_the_panel)
{
	start("slow-clear", "");
	if (!fork()) {
		int fd = lcd_open(0);

		sleep_ms(600);
		WRITE(fd, "\e[LIfirst");
		_exit(close(fd));
	}
	sleep_ms(630);
	EXPECT_GLASS("|");
	put(", second");
	expect_success(_metadata, 1);
	EXPECT_GLASS("first, second|");
}

/* A builtin's redirection closes a descriptor before the write, and a command's after. */
TEST(one_shot_writers_all_succeed_while_an_update_takes_long)
{
	static const char *const writers[] = {
		"w() { printf $1 >/dev/lcd; }",
		"w() { { /bin/printf $1; :; } >/dev/lcd; }",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(writers); i++) {
		start("pcf", "");
		sim("stall_ms=1000");
		shell(text("%s; w a & a=$!; usleep 50000; w b & b=$!; usleep 650000; %s",
			   writers[i], "w c && wait $a && wait $b"));
		sim("stall_ms=0");
		EXPECT_GLASS("abc|");
	}
}

TEST(descriptor_that_wrote_nothing_waits_for_nothing)
{
	int fd;

	start("slow-clear", "");
	if (!fork())
		_exit(write_text("/dev/lcd", "\e[LIlater"));
	sleep_ms(5);
	fd = lcd_open(0);
	EXPECT_EQ(0, close(fd));
	EXPECT_GLASS("|");
	expect_success(_metadata, 1);
	EXPECT_GLASS("later|");
}

TEST(writer_that_waits_holds_up_no_other_misc_device_and_can_be_killed)
{
	pid_t waiter;
	int status;

	start("plain", "");
	attach("sim1", "second", "");
	ASSERT_GE(open("/dev/lcd", O_WRONLY), 0);
	waiter = fork();
	if (!waiter)
		_exit(write_text("/dev/lcd", "never"));

	sleep_ms(50);
	put("meanwhile");
	EXPECT_GLASS("meanwhile|");
	EXPECT_EQ(0, waitpid(waiter, NULL, WNOHANG));
	kill(waiter, SIGKILL);
	waitpid(waiter, &status, 0);
	EXPECT_EQ(SIGKILL, WTERMSIG(status));
}

TEST(clear_in_one_open_and_text_in_the_next_blank_nothing)
{
	long long blanked;

	start("plain", "");
	put("same text");
	blanked = number("blanked");
	shell("printf '\\033[H\\033[2J\\033[3J' >/dev/lcd; echo 'same text' >/dev/lcd");
	put("\f");
	set("backlight", "0");
	EXPECT_EQ(0, number("light"));
	put("same text");
	sleep_ms(200);
	EXPECT_EQ(blanked, number("blanked"));
	EXPECT_GLASS("same text|");
}

TEST(clear_that_nothing_follows_shows_soon_and_at_once_after_fsync)
{
	long long began;
	int fd, i;

	start("plain", "");
	put("old text");
	began = now_ns();
	/* More clears do not put it off. */
	for (i = 0; i < 5; i++) {
		put("\f");
		sleep_ms(10);
	}
	sleep_ms(100);
	EXPECT_GLASS("|");
	EXPECT_LT(number("changed_at") - began, 100000000);

	put("old text");
	fd = lcd_open(0);
	WRITE(fd, "\f");
	ASSERT_EQ(0, fsync(fd));
	EXPECT_GLASS("|");
}

/* The thread gets no turn between a reading and the next clear. */
TEST(program_that_clears_at_once_shows_its_latest_reading)
{
	int fd, i;

	start("plain", "");
	put("before");
	set("notice_ms", "100");
	set("notice", "notice");
	fd = lcd_open(0);
	WRITE(fd, "\f");
	for (i = 10; i < 30; i++) {
		struct iovec writes[] = { { text("reading %d", i), 10 }, { "\f", 1 } };
		struct sched_param first = { 2 }, normal = {};

		ASSERT_EQ(0, sched_setscheduler(0, SCHED_FIFO, &first));
		ASSERT_EQ(11, writev(fd, writes, ARRAY_SIZE(writes)));
		ASSERT_EQ(0, sched_setscheduler(0, SCHED_OTHER, &normal));
		sleep_ms(20);
		if (i > 20)
			EXPECT_GLASS(text("reading %d|", i));
	}
}

/* Wait for news from the open "state" file. */
static char *next_state(int fd, int timeout_ms)
{
	struct pollfd watch = { fd, POLLPRI };
	char state[64];

	if (poll(&watch, 1, timeout_ms) != 1)
		return "no news";
	return text("%.*s", (int)pread(fd, state, sizeof(state), 0), state);
}

TEST(state_tells_why_the_panel_cannot_be_reached_and_can_be_polled)
{
	char first[8], *lost = strdup(text("%s\n", fault_text("bus", ENXIO)));
	int fd;

	start("backpack", "");
	fd = open(attribute_path("state"), O_RDONLY);
	ASSERT_EQ(3, read(fd, first, sizeof(first)));
	EXPECT_STREQ("ok", get("state"));
	put("fine");
	EXPECT_STREQ("no news", next_state(fd, 100));

	rig_faulty = true;
	sim("unplugged=1");
	shell("echo lost >/dev/lcd");
	EXPECT_STREQ(lost, next_state(fd, 100));
	EXPECT_STREQ("no news", next_state(fd, 2500));
	sim("unplugged=0");
	EXPECT_STREQ("ok\n", next_state(fd, 2500));

	start("pwm", "");
	sim("unplugged=1");
	EXPECT_EQ(-ENXIO, try_set("backlight", "1"));
	EXPECT_STREQ(fault_text("backlight", ENXIO), get("state"));
	sim("unplugged=0");
}

TEST_HARNESS_MAIN
