// SPDX-License-Identifier: GPL-2.0-only
/* Everything at once, for a kernel whose checkers are watching. */
/* Runner: manual */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <sys/syscall.h>

#include "alarm.h"
#include "random.h"
#include "rig.h"

#define FAILSLAB	"/sys/kernel/debug/failslab/"

/* The last is the one on I2C or SPI; NODE picks another. */
static char nodes[][16] = { "everything", "second", "backpack" };
static const char *const names[] = { "lcd", "lcd1", "lcd3" };

static char *forbidden;
/* Shared: the actors that have yet to succeed */
static unsigned int *unproven;

static void choose_display(void)
{
	snprintf(lcd_name, sizeof(lcd_name), "%s", names[random_below(ARRAY_SIZE(names))]);
}

static void noise(char *bytes, size_t count)
{
	const char *likely = "\e\e[[LLGIxy*+-;?01927hHJKa\n\f\xc5\x81";

	while (count--)
		*bytes++ = random_below(8) ? random_char(likely) : random_below(256);
}

/* Each actor returns whether the driver took what it did. */
static bool writer(void)
{
	int fd = open(text("/dev/%s", lcd_name), O_WRONLY | (random_below(4) ? 0 : O_SYNC));
	bool taken = false;
	char bytes[1000];
	int i;

	for (i = random_below(20); fd >= 0 && i; i--) {
		noise(bytes, sizeof(bytes));
		taken |= write(fd, bytes, random_below(sizeof(bytes))) > 0;
		if (!random_below(8))
			must(write(fd, forbidden, 9) < 0, "bad pointer");
		if (!random_below(8))
			fsync(fd);
		usleep(random_below(20000));
	}
	close(fd);
	return taken;
}

/* Two processes on one open file, and one of them is killed. */
static bool killer(void)
{
	int fd = open(text("/dev/%s", lcd_name), O_WRONLY);
	static char bytes[4000];
	pid_t victim;

	if (fd < 0)
		return false;

	noise(bytes, sizeof(bytes));
	victim = fork();
	while (write(fd, bytes, sizeof(bytes)) > 0 && !victim)
		;
	if (!victim)
		_exit(0);
	kill(victim, SIGKILL);
	while (waitpid(victim, NULL, 0) < 0 && errno == EINTR)
		;
	close(fd);
	return true;
}

static bool setter(void)
{
	static const char *const attributes[] = {
		"backlight", "contrast", "refresh_interval_ms", "glyph0", "glyph7", "cgram",
		"line0", "line1", "line3", "scroll_step_ms", "autowrap", "autoscroll", "encoding",
		"size", "scroll_pause_ms", "character_rom", "i2c_single_byte",
		"fields0", "fields3", "notice", "notice_ms",
	};
	static const char *const words[] = {
		"utf-8", "Łódź, in a row too long", "20x4", "8x1", "40x2", "a02",
		"Ż\ta title that has to scroll\t3:07",
	};
	char *path = attribute_path(attributes[random_below(ARRAY_SIZE(attributes))]);
	int fd = open(path, O_RDONLY);
	char bytes[1100];

	if (fd < 0)
		return false;

	if (read(fd, bytes, sizeof(bytes)) < 0)
		must(errno == ENODEV, "read %s", path);
	close(fd);
	noise(bytes, sizeof(bytes));
	write_bytes(path, bytes, random_below(sizeof(bytes)));
	if (!random_below(2))
		return !write_text(path, words[random_below(ARRAY_SIZE(words))]);
	return !write_text(path, text(random_below(4) ? "%u" : "%016u",
				      random_below(2 << random_below(9))));
}

static bool blinker(void)
{
	char *led = text("/sys/class/leds/%s::backlight", nodes[random_below(2) * 2]);

	write_text(text("%s/brightness", led), "200");
	return !write_text(text("%s/trigger", led), "timer") &&
	       !write_text(text("%s/delay_on", led), "5") &&
	       !write_text(text("%s/delay_off", led), "5");
}

static bool binder(void)
{
	const char *node = nodes[random_below(ARRAY_SIZE(nodes))];

	usleep(random_below(400000));
	try_unbind("auxlcd", node);
	usleep(random_below(20000));
	return !try_bind("auxlcd", node);
}

/* An open file pins the module, so take the nodes away first. */
static bool reloader(void)
{
	unsigned int i;
	int fd;

	sleep_ms(2000);
	while (syscall(SYS_delete_module, "auxlcd", O_NONBLOCK)) {
		must(errno == EWOULDBLOCK, "unload");
		for (i = 0; i < ARRAY_SIZE(nodes); i++)
			try_unbind("auxlcd", nodes[i]);
		sleep_ms(20);
	}
	fd = open("/modules/auxlcd.ko", O_RDONLY);
	must(!syscall(SYS_finit_module, fd, "", 0), "load");
	close(fd);
	for (i = 0; i < ARRAY_SIZE(nodes); i++)
		try_bind("auxlcd", nodes[i]);
	return true;
}

/* Act for the set time, and on until every actor has succeeded among the others. */
static void act(const char *name, bool (*actor)(void), unsigned int seed)
{
	long long end = now_ns() + setting("STRESS_SECONDS", 120) * 1000000000LL;
	unsigned int taken = 0;

	random_seed(seed);
	if (actor == writer || actor == setter)
		alarm_every_us(50000);
	while (now_ns() < end || __atomic_load_n(unproven, __ATOMIC_RELAXED)) {
		choose_display();
		if (actor() && !taken++)
			__atomic_sub_fetch(unproven, 1, __ATOMIC_RELAXED);
		usleep(5000);
	}
	signal(SIGALRM, SIG_IGN);
	dprintf(STDOUT_FILENO, "# %s: %u rounds\n", name, taken);
	_exit(0);
}

FIXTURE(stress) {};

FIXTURE_SETUP(stress)
{
	unbind_all();
}

FIXTURE_TEARDOWN(stress) {}

TEST_F_TIMEOUT(stress, mix_leaves_a_working_display, 3000)
{
	static const struct {
		const char *name;
		bool (*act)(void);
	} actors[] = {
		{ "writer", writer }, { "writer", writer }, { "killer", killer },
		{ "setter", setter }, { "setter", setter }, { "blinker", blinker },
		{ "binder", binder }, { "reloader", reloader },
	};
	unsigned int i;
	int status;

	forbidden = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	unproven = mmap(NULL, sizeof(*unproven), PROT_READ | PROT_WRITE,
			MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	*unproven = ARRAY_SIZE(actors);
	attach("sim2", "everything", "columns=20 rows=4");
	attach("sim1", "second", "");
	if (getenv("NODE"))
		snprintf(nodes[2], sizeof(nodes[2]), "%s", getenv("NODE"));
	attach("sim0", nodes[2], "");
	for (i = 0; i < ARRAY_SIZE(actors); i++)
		if (!fork())
			act(actors[i].name, actors[i].act, setting("SEED", 1) * 100 + i);
	while (wait(&status) > 0)
		ASSERT_EQ(0, status);

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		try_bind("auxlcd", nodes[i]);
		rig_use(text("sim%d", 2 - i), nodes[i]);
		set("refresh_interval_ms", "0");
		set("autoscroll", "0");
		set("size", i ? "16x2" : "20x4");
		put("\n\ecsurvived");
		EXPECT_GLASS(i ? "survived|" : "survived|||");
	}
}

static void fail_each_allocation(struct __test_metadata *_metadata, const char *node)
{
	int bind = open("/sys/bus/platform/drivers/auxlcd/bind", O_WRONLY);
	int arm = open("/proc/self/fail-nth", O_RDWR), nth, refused = 0;
	char left[16] = "0";

	ASSERT_EQ(0, write_text(FAILSLAB "ignore-gfp-wait", "N"));
	ASSERT_EQ(0, write_text(FAILSLAB "verbose", "0"));
	unbind_all();
	for (nth = 1; !atoi(left); nth++) {
		ASSERT_GT(dprintf(arm, "%d", nth), 0);
		refused += write(bind, node, strlen(node)) < 0;
		ASSERT_GT(pread(arm, left, sizeof(left) - 1, 0), 0);
		ASSERT_EQ(1, write(arm, "0", 1));
		unbind_all();
		EXPECT_EQ(0, number("powered"));
	}
	printf("# %d allocations, of which %d made probe fail\n", nth - 2, refused);
	EXPECT_GT(refused, 10);
}

TEST_F_TIMEOUT(stress, probe_survives_the_failure_of_each_allocation, 3000)
{
	attach("sim0", "grove", "");
	rig_use("sim2", NULL);
	sim("reset power=0 columns=20 rows=4");
	fail_each_allocation(_metadata, "everything");
	fail_each_allocation(_metadata, "grove");

	attach("sim2", "everything", "power=0 columns=20 rows=4");
	put("survived");
	EXPECT_GLASS("survived|||");
	start("grove", "");
	put("survived");
	EXPECT_GLASS("survived|");
}

TEST_HARNESS_MAIN
