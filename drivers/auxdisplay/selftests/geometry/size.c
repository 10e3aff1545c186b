// SPDX-License-Identifier: GPL-2.0-only
/* Changing a display's size. geometry.c has the shapes themselves. */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

TEST(write_clears_and_the_files_follow)
{
	start("plain", "columns=20 rows=4");
	put("old\e[LR");
	set("size", " 20X4\r\n");
	EXPECT_GLASS("|||");
	EXPECT_STREQ("20", get("columns"));
	EXPECT_STREQ("4", get("rows"));
	set("line3", "0123456789abcdefghij");
	EXPECT_GLASS("|||0123456789abcdefghij");

	set("size", "16x1 split");
	EXPECT_TRUE(has("line0"));
	EXPECT_FALSE(has("line1"));
	EXPECT_FALSE(has("line3"));
}

TEST(size_that_is_refused_changes_nothing)
{
	static const char *const sizes[] = {
		"", "20", "x4", "20x", "0x2", "16x0", "16x5", "41x2", "81x1", "21x4", "40x4",
		"272x2", "-16x2", "16x2 split", "15x1 split", "16x1 spilt", "16x2x1", "0x10x2",
	};
	unsigned int i;

	start("plain", "");
	put("stays");
	for (i = 0; i < ARRAY_SIZE(sizes); i++)
		must(try_set("size", text("%s\n", sizes[i])) == -EINVAL, "took '%s'", sizes[i]);
	EXPECT_STREQ("16x2", get("size"));
	EXPECT_GLASS("stays|");

	start("ours-40x4", "columns=40 rows=4");
	EXPECT_EQ(-EINVAL, try_set("size", "16x2"));
}

TEST(open_files_and_scrolling_rows_survive_a_change)
{
	int fd, row;

	start("ours-20x4", "columns=20 rows=4");
	set("scroll_step_ms", "10");
	set("line3", "A text that is too long for its row");
	row = open(attribute_path("line3"), O_WRONLY);
	fd = lcd_open(O_SYNC);
	WRITE(fd, "\e[Lx19y2;\e[L");

	set("size", "8x2");
	sleep_ms(2000);
	EXPECT_EQ(-1, write(row, "gone", 4));
	EXPECT_EQ(ENODEV, errno);
	WRITE(fd, "x1y1;0123456789");
	EXPECT_GLASS("| 0123456||");
}

TEST(writers_may_go_on_while_it_changes)
{
	pid_t writer;
	int i;

	start("pcf", "");
	set("scroll_step_ms", "5");
	writer = fork();
	for (i = 0; !writer; i++) {
		put(text("\e[Lx%dy%d;%d", i % 20, i % 4, i));
		try_set(text("line%d", i % 4), "A text that is too long for any row of this one");
	}

	for (i = 0; i < 30; i++) {
		set("size", i % 3 ? i % 3 == 1 ? "8x1" : "40x2" : "20x4");
		sleep_ms(i);
	}
	EXPECT_EQ(0, waitpid(writer, NULL, WNOHANG));
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);

	set("size", "16x2");
	put("settled");
	EXPECT_GLASS("settled|");
}

TEST(changes_send_no_uevent_and_new_rows_are_the_group_s_at_once)
{
	char *events;
	int i;

	start("plain", "columns=20 rows=4");
	/* As the udev rule does, once */
	shell("find /sys/class/misc/lcd/ -maxdepth 1 -type f -perm -u+w >/tmp/writable");
	shell("xargs chgrp 101 </tmp/writable && xargs chmod g+w </tmp/writable");
	events = strdup(slurp("/sys/kernel/uevent_seqnum"));

	ASSERT_EQ(0, setgid(101) || setuid(1000));
	for (i = 0; i < 20; i++)
		set("size", i % 2 ? "20x4" : "8x1");
	set("line3", "mine");
	ASSERT_EQ(0, strcmp("mine", get("line3")));
	EXPECT_STREQ(events, slurp("/sys/kernel/uevent_seqnum"));
}

TEST_HARNESS_MAIN
