// SPDX-License-Identifier: GPL-2.0-only
/* The output of the real clear, tput and ls; see record-terminal.sh. */

#include <fcntl.h>
#include <glob.h>
#include <kselftest_harness.h>

#include "rig.h"

static void replay(struct __test_metadata *_metadata, const char *terminal)
{
	glob_t found;
	size_t i;

	ASSERT_EQ(0, glob(text("/terminal/%s-*", terminal), 0, NULL, &found));
	for (i = 0; i < found.gl_pathc; i++) {
		int fd = open(found.gl_pathv[i], O_RDONLY);
		char file[2048], *bytes;
		ssize_t count = read(fd, file, sizeof(file));

		close(fd);
		ASSERT_TRUE(count > 0 && count < sizeof(file));
		bytes = memchr(file, '\n', count);
		ASSERT_NE(NULL, bytes);
		*bytes++ = 0;
		EXPECT_NE(NULL, memchr(bytes, '\e', file + count - bytes))
			TH_LOG("no escape sequence in %s", found.gl_pathv[i]);
		put("\ec");
		put_bytes(bytes, file + count - bytes);
		EXPECT_GLASS(file)
			TH_LOG("in %s", found.gl_pathv[i]);
	}
}

TEST(xterm_output_leaves_only_its_text)
{
	start("plain", "");
	replay(_metadata, "xterm");
}

TEST(linux_output_leaves_only_its_text)
{
	start("plain", "");
	replay(_metadata, "linux");
}

TEST(vt100_output_leaves_only_its_text)
{
	start("plain", "");
	replay(_metadata, "vt100");
}

TEST(tmux_output_leaves_only_its_text)
{
	start("plain", "");
	replay(_metadata, "tmux");
}

TEST(each_auxlcd_capability_works_with_any_settings)
{
	int i;

	for (i = 0; i < 4; i++) {
		start("ours-20x4", "columns=20 rows=4");
		set("autowrap", i & 1 ? "1" : "0");
		set("autoscroll", i & 2 ? "1" : "0");
		replay(_metadata, "auxlcd");
		EXPECT_STREQ(i & 1 ? "1" : "0", get("autowrap"));
	}
}

TEST(auxlcd_capabilities_work_the_cursor_and_the_light)
{
	start("plain", "");
	put(slurp("/terminal/cnorm"));
	EXPECT_EQ(1, number("cursors"));
	put(slurp("/terminal/civis"));
	EXPECT_EQ(0, number("cursors"));
	put("\e[L-");
	put(slurp("/terminal/flash"));
	EXPECT_EQ(LIGHT_FULL, number("light"));
	EXPECT_GLASS("|");
}

TEST_HARNESS_MAIN
