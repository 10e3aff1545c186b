// SPDX-License-Identifier: GPL-2.0-only
/* Full-screen programs must look as they do on a terminal; see record-screens.py. */
/* Runner: no-debug */

#include <fcntl.h>
#include <glob.h>
#include <kselftest_harness.h>

#include "rig.h"

#define AUTOWRAP	1
#define AUTOSCROLL	2

struct score {
	unsigned int screens, right;
};

/* Add a recording's screens to @score. Log the first that is wrong. */
static void replay(const char *path, unsigned int settings, struct score *score)
{
	char expected[1024], bytes[4096];
	FILE *file = fopen(path, "r");
	unsigned int screen = 0;
	size_t length, count;
	bool report = true;
	int fd;

	must(file, "open %s", path);
	set("autowrap", settings & AUTOWRAP ? "1" : "0");
	set("autoscroll", settings & AUTOSCROLL ? "1" : "0");
	fd = lcd_open(O_SYNC);
	WRITE(fd, "\ec");
	while (fscanf(file, "%zu", &length) == 1) {
		must(fgetc(file) == ' ' && fgets(expected, sizeof(expected), file), "%s", path);
		expected[strcspn(expected, "\n")] = 0;
		for (; length; length -= count) {
			count = fread(bytes, 1, length < sizeof(bytes) ? length : sizeof(bytes),
				      file);
			must(count, "%s is cut short", path);
			lcd_write(fd, bytes, count);
		}

		screen++;
		if (!strcmp(expected, glass())) {
			score->right++;
		} else if (report) {
			printf("# %s, screen %u:\n# expected %s\n# but got  %s\n", path, screen,
			       expected, glass());
			report = false;
		}
	}
	must(screen && feof(file), "%s is not a recording", path);
	score->screens += screen;
	fclose(file);
	close(fd);
}

static struct score replay_all(const char *size, const char *pattern, unsigned int settings)
{
	struct score score = {};
	glob_t found;
	size_t i;

	must(!glob(text("/screens/%s/%s", size, pattern), 0, NULL, &found),
	     "no recording is named %s", pattern);
	for (i = 0; i < found.gl_pathc; i++)
		replay(found.gl_pathv[i], settings, &score);
	globfree(&found);
	printf("# %s %s: %u of %u screens are right\n", size, pattern, score.right, score.screens);
	return score;
}

FIXTURE(curses) {};

FIXTURE_VARIANT(curses) {
	const char *size, *node, *words;
};

FIXTURE_VARIANT_ADD(curses, 16x2) { "16x2", "ours-16x2", "" };
FIXTURE_VARIANT_ADD(curses, 20x4) { "20x4", "ours-20x4", "columns=20 rows=4" };
FIXTURE_VARIANT_ADD(curses, 40x4) { "40x4", "ours-40x4", "columns=40 rows=4" };

FIXTURE_SETUP(curses)
{
	start(variant->node, variant->words);
	set("encoding", "utf-8");
}

FIXTURE_TEARDOWN(curses) {}

static void expect_exact(struct __test_metadata *_metadata, const char *size, const char *pattern,
			 unsigned int settings)
{
	struct score score = replay_all(size, pattern, settings);

	EXPECT_EQ(score.screens, score.right);
}

TEST_F_TIMEOUT(curses, auxlcd_is_exact_from_a_pty, 600)
{
	expect_exact(_metadata, variant->size, "pty-auxlcd-*", AUTOSCROLL);
	expect_exact(_metadata, variant->size, "pty-auxlcd-*", AUTOWRAP);
}

TEST_F_TIMEOUT(curses, auxlcd_is_exact_without_a_pty, 600)
{
	expect_exact(_metadata, variant->size, "piped-auxlcd-*", 0);
	expect_exact(_metadata, variant->size, "piped-auxlcd-*", AUTOWRAP | AUTOSCROLL);
}

TEST_F_TIMEOUT(curses, other_terminals_are_exact, 600)
{
	expect_exact(_metadata, variant->size, "pty-xterm*", 0);
	expect_exact(_metadata, variant->size, "pty-linux*", AUTOSCROLL);
	expect_exact(_metadata, variant->size, "pty-tmux*", 0);
	expect_exact(_metadata, variant->size, "pty-vt100*", 0);
}

TEST_HARNESS_MAIN
