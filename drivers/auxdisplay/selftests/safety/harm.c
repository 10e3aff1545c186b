// SPDX-License-Identifier: GPL-2.0-only
/* The driver must not hang its host, hold up its other devices or load it for good. */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "alarm.h"
#include "load.h"
#include "rig.h"

#define LONG_ROW	"The quick brown fox jumps over the lazy dog"

static bool is_running(pid_t child)
{
	return !waitpid(child, NULL, WNOHANG);
}

static void expect_text_and_refresh(struct __test_metadata *_metadata)
{
	put("\e[LIten letter\nand more");
	damage("scramble=1");
	refresh_once();
	EXPECT_GLASS("ten letter|and more");
}

/* The simulator counts a call that may sleep, made from an interrupt, as a violation. */
TEST(open_drain_lines_are_not_driven_from_an_interrupt)
{
	start("open-drain", "");
	expect_text_and_refresh(_metadata);
	start("open-drain-read", "chip=splc780d1");
	expect_text_and_refresh(_metadata);
	EXPECT_GT(number("reads"), 0);
}

FIXTURE(threaded) {};
FIXTURE_SETUP(threaded) {}

FIXTURE_TEARDOWN(threaded)
{
	write_text("/sys/module/auxlcd/parameters/threaded_gpio", "0");
}

TEST_F(threaded, parameter_keeps_any_line_out_of_interrupts)
{
	rig_faulty = true;
	start("plain", "irq_unsafe=1");
	EXPECT_GT(number("bad_context"), 0);
	rig_faulty = false;

	ASSERT_EQ(0, write_text("/sys/module/auxlcd/parameters/threaded_gpio", "1"));
	start("plain", "irq_unsafe=1");
	expect_text_and_refresh(_metadata);
}

FIXTURE(load) {};

FIXTURE_VARIANT(load) {
	const char *commands;
	const char *board;
};

#define LOAD(name)	FIXTURE_VARIANT_ADD(load, name)
#define REFRESH		"echo 1 >refresh_interval_ms;"
#define SCROLL		"echo 1 >scroll_step_ms; echo 0 >scroll_pause_ms;" \
			"echo " LONG_ROW " >line0; echo " LONG_ROW " >line1;"
/* An odd number of ticks, so that throttled updates do not all see the same phase */
#define BLINK		"cd device/leds/*; echo timer >trigger;" \
			"echo 12 >delay_on; echo 8 >delay_off"

LOAD(refresh) { REFRESH, "" };
LOAD(scrolling) { SCROLL, "" };
/* So slow a bus that a switch of the light takes 7 ms */
LOAD(blinking) { BLINK, "i2c_khz=3" };
LOAD(all_at_once) { REFRESH SCROLL BLINK, "" };

FIXTURE_SETUP(load) {}

FIXTURE_TEARDOWN(load)
{
	unbind_all();
}

TEST_F_TIMEOUT(load, leaves_three_quarters_of_the_bus_free_and_goes_on, 300)
{
	long long busy, began, lights, writes;

	start("pcf-any", variant->board);
	set("refresh_interval_ms", "0");
	shell(text("cd %s; %s", attribute_path(""), variant->commands));
	sleep_ms(2000);

	busy = number("i2c_busy_ns");
	lights = number("light_edges");
	writes = number("writes");
	began = now_ns();
	sleep_ms(10000);
	busy = 100 * (number("i2c_busy_ns") - busy) / (now_ns() - began);
	printf("# the bus was %lld%% busy\n", busy);
	EXPECT_LE(busy, 25);

	if (strstr(variant->commands, "trigger"))
		EXPECT_GT(number("light_edges") - lights, 4);
	if (strstr(variant->commands, "_ms"))
		EXPECT_GT(number("writes") - writes, 100);
}

TEST(scrolling_at_full_speed_does_not_starve_the_refresh)
{
	start("pcf", "");
	put("\nstays");
	set("scroll_step_ms", "1");
	set("line0", LONG_ROW);
	set("refresh_interval_ms", "1");
	sleep_ms(2000);
	damage("scramble=1");
	sleep_ms(2000);
	EXPECT_STREQ("|stays", strchr(glass(), '|'));
	unbind_all();
}

TEST(huge_write_ends_early_at_a_stop_signal)
{
	size_t size = 8 << 20;
	pid_t writer;
	int status;

	start("plain", "");
	writer = fork();
	if (!writer) {
		char *bytes = memset(malloc(size), 'x', size);
		int fd = lcd_open(0);
		ssize_t count;

		if (!fork()) {
			sleep_ms(20);
			_exit(kill(getppid(), SIGSTOP));
		}
		count = write(fd, bytes, size);
		_exit(count <= 0 || count > size / 4);
	}
	waitpid(writer, &status, WUNTRACED);
	EXPECT_TRUE(WIFSTOPPED(status));
	kill(writer, SIGCONT);
	waitpid(writer, &status, 0);
	EXPECT_EQ(0, status);
}

TEST(write_of_64_kib_is_whole_despite_signals)
{
	static char bytes[64 << 10];
	int fd;

	start("plain", "");
	fd = lcd_open(0);
	memset(bytes, 'x', sizeof(bytes));
	alarm_every_us(2000);
	EXPECT_EQ(sizeof(bytes), write(fd, bytes, sizeof(bytes)));
	EXPECT_GT(alarms, 0);
}

/* Stall the bus, and return a process that is waiting for it. */
static pid_t start_stalled_writer(void)
{
	pid_t writer;

	sim("stall_ms=3000");
	writer = fork();
	if (!writer)
		_exit(-try_set("line1", "slow"));
	sleep_ms(100);
	return writer;
}

/* The second display stands for the watchdog: all misc devices open under one lock. */
TEST(unbind_on_a_slow_bus_holds_up_no_other_misc_device)
{
	pid_t writer, unbinder;

	start("pcf", "");
	attach("sim1", "second", "");
	rig_use("sim0", "pcf");
	writer = start_stalled_writer();
	unbinder = fork();
	if (!unbinder)
		_exit(-try_unbind("auxlcd", "pcf"));
	sleep_ms(100);

	EXPECT_EQ(0, close(open("/dev/lcd1", O_WRONLY)));
	sleep_ms(100);
	EXPECT_TRUE(is_running(writer));
	sim("stall_ms=0");
	while (wait(NULL) > 0)
		;
}

TEST(slow_bus_does_not_hold_up_a_resize_of_another_display)
{
	pid_t writer;

	start("pcf", "");
	attach("sim1", "second", "");
	rig_use("sim0", "pcf");
	writer = start_stalled_writer();
	if (!fork())
		_exit(-try_set("size", "16x1"));
	sleep_ms(100);

	EXPECT_EQ(0, write_text("/sys/class/misc/lcd1/size", "8x2"));
	sleep_ms(100);
	EXPECT_TRUE(is_running(writer));
	sim("stall_ms=0");
	while (wait(NULL) > 0)
		;
}

TEST(writer_that_waits_for_a_stalled_bus_can_be_killed)
{
	pid_t writer;

	start("pcf", "");
	writer = start_stalled_writer();
	kill(writer, SIGKILL);
	sleep_ms(500);
	EXPECT_FALSE(is_running(writer));
	sim("stall_ms=0");
}

TEST(wait_for_a_bus_that_hangs_times_out_and_loses_nothing)
{
	start("pcf", "");
	sim("stall_ms=25000");
	EXPECT_EQ(-ETIMEDOUT, try_set("line0", "kept"));
	sim("stall_ms=0");
	put("");
	EXPECT_GLASS("kept|");
}

TEST(ending_a_trigger_holds_up_no_other_writer)
{
	pid_t writer;

	start("plain", "");
	set("device/leds/plain::backlight/trigger", "sim0");
	sim("stall_ms=3000");
	writer = fork();
	if (!writer)
		_exit(-write_text("/dev/lcd", "\e[L-"));
	sleep_ms(500);

	set("line0", "meanwhile");
	EXPECT_GLASS("meanwhile|");
	sleep_ms(100);
	EXPECT_TRUE(is_running(writer));
	wait(NULL);
	EXPECT_EQ(0, number("light"));
}

TEST(led_whose_driver_is_still_probing_is_not_taken)
{
	unbind_all();
	sim("reset stall_ms=1000");
	if (!fork())
		_exit(!try_bind("auxlcd-sim-led", "auxlcd-sim-led"));
	sleep_ms(200);
	ASSERT_EQ(0, access("/sys/class/leds/late", F_OK));

	EXPECT_NE(0, try_bind("auxlcd", "late-led"));
	wait(NULL);
	EXPECT_NE(0, access("/sys/class/leds/late", F_OK));
	EXPECT_NE(0, access("/dev/lcd", F_OK));
}

TEST_HARNESS_MAIN
