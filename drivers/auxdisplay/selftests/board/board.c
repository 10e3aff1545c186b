// SPDX-License-Identifier: GPL-2.0-only
/* What /dev/lcd and sysfs promise by themselves. Runs on a real board too. */
/* Runner: manual */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "files.h"

TEST(node_is_misc_minor_156)
{
	struct stat node;

	ASSERT_EQ(0, stat("/dev/lcd", &node));
	EXPECT_EQ(makedev(10, 156), node.st_rdev);
}

TEST(node_is_write_only_and_no_terminal)
{
	struct winsize size;
	int fd;

	EXPECT_EQ(-1, open("/dev/lcd", O_RDWR));
	EXPECT_EQ(EPERM, errno);
	fd = lcd_open(0);
	EXPECT_EQ(-1, ioctl(fd, TIOCGWINSZ, &size));
	EXPECT_EQ(ENOTTY, errno);
	EXPECT_EQ(-1, lseek(fd, 0, SEEK_SET));
	EXPECT_EQ(0, fsync(fd));
}

TEST(second_open_is_busy_until_the_holder_is_killed)
{
	int fd = lcd_open(0);
	pid_t holder = fork();

	if (!holder)
		_exit(pause());
	close(fd);
	EXPECT_EQ(-EBUSY, write_text("/dev/lcd", "x"));
	kill(holder, SIGKILL);
	waitpid(holder, NULL, 0);
	EXPECT_EQ(0, write_text("/dev/lcd", "\fauxlcd selftest"));
}

TEST(bad_pointer_is_efault_or_a_short_write)
{
	long page = sysconf(_SC_PAGESIZE);
	char *map = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE,
			 MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd = lcd_open(0);
	ssize_t count;

	memset(map, '\r', page);
	ASSERT_EQ(0, mprotect(map + page, page, PROT_NONE));
	EXPECT_EQ(-1, write(fd, map + page, 10));
	EXPECT_EQ(EFAULT, errno);
	count = write(fd, map, 2 * page);
	EXPECT_TRUE(count > 0 && count <= page);
}

TEST(one_write_takes_a_megabyte)
{
	static char bytes[1 << 20];

	memset(bytes, '\r', sizeof(bytes));
	EXPECT_EQ(0, write_bytes("/dev/lcd", bytes, sizeof(bytes)));
}

TEST(glyph_and_cgram_agree_while_the_node_is_held)
{
	unsigned char saved[65], now[64];
	int fd = open(attribute_path("cgram"), O_RDWR);

	lcd_open(0);
	ASSERT_EQ(64, read(fd, saved, sizeof(saved)));
	set("glyph2", "01 02 03 04 05 06 07 FF\n");
	EXPECT_STREQ("01020304050607ff", get("glyph2"));
	ASSERT_EQ(64, pread(fd, now, 64, 0));
	EXPECT_EQ(0, memcmp(now + 16, "\1\2\3\4\5\6\7\xff", 8));

	set("glyph2", "\n");
	ASSERT_EQ(64, pwrite(fd, saved, 64, 0));
	ASSERT_EQ(64, pread(fd, now, 64, 0));
	EXPECT_EQ(0, memcmp(now, saved, 64));
	EXPECT_EQ(-1, pwrite(fd, "x", 1, 64));
}

TEST(row_reads_back_whole_up_to_1024_bytes)
{
	char *longest = strdup(text("%01024d", 7));

	set("line0", "short\r\n");
	EXPECT_STREQ("short", get("line0"));
	set("line0", text("%s\n", longest));
	EXPECT_EQ(-E2BIG, try_set("line0", text("%s8", longest)));
	EXPECT_STREQ(longest, get("line0"));
	put("\fdone");
	EXPECT_STREQ("done", get("line0"));
}

static void refuse(struct __test_metadata *_metadata, const char *attribute,
		   const char *const *values)
{
	char *before = strdup(get(attribute));

	for (; *values; values++) {
		EXPECT_EQ(-EINVAL, try_set(attribute, *values))
			TH_LOG("%s took '%s'", attribute, *values);
		EXPECT_STREQ(before, get(attribute));
	}
}

TEST(bad_input_is_einval_and_changes_nothing)
{
	static const char *const numbers[] = {
		"\n", "-1", "one", "1 2", "1.5", "0x10", "4294967296", "99999999999999999999", NULL
	};
	static const char *const levels[] = { "256", "never", NULL };
	static const char *const lines[] = { "a\nb", "\na", "\e[Hb", "a\e[1", "\f", "a\rb", NULL };
	static const char *const glyphs[] = {
		"1f", "1f1f1f1f1f1f1f1", "1f1f1f1f1f1f1f1f1f", "1f1f1f1f1f1f1f1g", "#####",
		"#### ###### ##### ##### ##### ##### ##### #####",
		"##### ##### ##### ##### ##### ##### ##### ####x",
		"##### ##### ##### ##### ##### ##### ##### ##### #####", NULL
	};

	refuse(_metadata, "glyph0", glyphs);
	refuse(_metadata, "scroll_step_ms", numbers);
	refuse(_metadata, "autowrap", levels);
	refuse(_metadata, "autoscroll", numbers);
	refuse(_metadata, "encoding", numbers);
	refuse(_metadata, "line0", lines);
	refuse(_metadata, "refresh_interval_ms", numbers);
	if (has("backlight")) {
		refuse(_metadata, "backlight", numbers);
		refuse(_metadata, "backlight", levels);
	}
	if (has("contrast")) {
		refuse(_metadata, "contrast", numbers);
		refuse(_metadata, "contrast", levels);
	}
}

int main(int argc, char **argv)
{
	if (!has("state"))
		skip_all("auxlcd has no display at /dev/lcd");
	if (access("/dev/lcd", W_OK) || access(attribute_path("line0"), W_OK))
		skip_all("needs root, or the group auxlcd");
	return test_harness_run(argc, argv);
}
