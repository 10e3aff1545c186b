// SPDX-License-Identifier: GPL-2.0-only
/*
 * auxlcd and Linux's hd44780 get the same random streams, cut into writes at
 * different random places, and their panels must look the same. The generator
 * follows the cursor only to keep clear of the differences that
 * Documentation/migrating.md lists.
 */

/*
 * Linux's driver busy-waits.
 * Runner: slow-cpu
 */

#include <kselftest_harness.h>

#include "random.h"
#include "rig.h"

#define TOKENS		40

struct stream {
	unsigned int columns, rows, x, y;
	bool one_line, light, after_cr;
	char bytes[TOKENS * 80];
	size_t count;
};

static void add(struct stream *s, const char *bytes)
{
	s->count = stpcpy(s->bytes + s->count, bytes) - s->bytes;
	s->after_cr = false;
}

/* In one-line mode, addresses end at 0x4f. */
static bool row_exists(const struct stream *s, unsigned int y)
{
	return !s->one_line || !(y & 1) || (y == 1 && s->columns == 16);
}

static void go(struct stream *s, unsigned int x, unsigned int y)
{
	if (!row_exists(s, y))
		y = 0;
	if (s->one_line && x >= s->columns)
		x = 0;

	if (y == s->y && random_below(2))
		add(s, text("\e[Lx%u;", x));
	else if (x == s->x && random_below(2))
		add(s, text("\e[Ly%u;", y));
	else if (random_below(2))
		add(s, text("\e[Lx%03uy%03u;", x, y + 4 * random_below(3)));
	else
		add(s, text("\e[Lx7y%ux%u;", y, x));
	s->x = x;
	s->y = y;
}

static void add_text(struct stream *s)
{
	unsigned int count = 1 + random_below(random_below(4) ? 8 : 45);

	while (count--) {
		char c = random_below(4) ? ' ' + random_below(95) : random_below(256);

		if (c && strchr("\b\f\n\r\e", c))
			c = '\t';
		s->bytes[s->count++] = c;
		s->x += s->x < s->columns;
	}
	s->after_cr = false;
}

static void add_glyph(struct stream *s)
{
	unsigned int count = random_below(3) ? 16 : random_below(19);
	bool sloppy = !random_below(4);

	add(s, text("\e[LG%c", random_char("0123456789a")));
	while (count--)
		add(s, text("%c", random_char(sloppy ? "01fF g," : "0123456789abcdefABCDEF")));
	add(s, ";");
}

static void add_letter(struct stream *s)
{
	char letter = random_char("DDDdCCcBbFfNNNn+-*LLRRllrrk");

	if (strchr("lk", letter) && s->x == s->columns)
		return;
	if (letter == 'n' || letter == 'N') {
		s->one_line = letter == 'n';
		go(s, s->x, s->y);
	}
	add(s, text("\e[L%c", letter));

	if (letter == '+' || letter == '-')
		s->light = letter == '+';
	s->x -= letter == 'l' && s->x;
	s->x += letter == 'r' && s->x < s->columns;
	if (s->one_line && s->x == s->columns)
		go(s, 0, s->y);
}

static void add_home(struct stream *s)
{
	static const char *const ways[] = { "\f", "\e[2J", "\e[H", "\e[H", "\e[H", "\e[H" };

	if (random_below(12)) {
		add(s, ways[random_below(ARRAY_SIZE(ways))]);
	} else {
		add(s, s->light ? "\e[LI\e[H\e[L+" : "\e[LI\e[H");
		s->one_line = false;
	}
	s->x = 0;
	s->y = 0;
}

static void add_control(struct stream *s)
{
	char c = random_char("\n\n\r\b\b");

	if (c == '\n' && !s->after_cr && row_exists(s, (s->y + 1) % s->rows)) {
		add(s, random_below(6) ? "\n" : "\e[Lx1\n");
		s->x = 0;
		s->y = (s->y + 1) % s->rows;
	} else if (c == '\r') {
		add(s, "\r");
		s->x = 0;
		s->after_cr = true;
	} else if (c == '\b' && s->x != s->columns && s->x != s->columns + 1) {
		add(s, "\b");
		s->x -= !!s->x + (s->x > s->columns);
	}
}

static void add_token(struct stream *s)
{
	static const char *const malformed[] = {
		"\e[Lx;", "\e[Lxy1;", "\e[Ly1z;", "\e[Lx-1;", "\e[LG;",
		"\e[Lx111111111111111111111", "\e[LG01f1f1f1f1f1f1f1f1f1f",
	};
	unsigned int dice = random_below(100);

	if (dice < 35)
		add_text(s);
	else if (dice < 60)
		add_letter(s);
	else if (dice < 75)
		add_control(s);
	else if (dice < 87)
		go(s, random_below(s->columns + 5), random_below(s->rows));
	else if (dice < 92 && s->x != s->columns)
		add_glyph(s);
	else if (dice < 96)
		add(s, malformed[random_below(ARRAY_SIZE(malformed))]);
	else
		add_home(s);
}

static void feed(const char *module, const char *node, const struct stream *s)
{
	size_t done, count;
	int fd;

	rig_use(module, node);
	fd = lcd_open(0);
	for (done = 0; done < s->count; done += count) {
		count = 1 + random_below(random_below(2) ? 4 : 60);
		if (count > s->count - done)
			count = s->count - done;
		lcd_write(fd, s->bytes + done, count);
		if (!random_below(4))
			usleep(random_below(3000));
	}
	/* close() does not wait for a clear. */
	fsync(fd);
	must(!close(fd), "close");
}

static void compare(struct __test_metadata *_metadata, unsigned int seed)
{
	char *theirs;

	rig_use("sim1", NULL);
	theirs = appearance();
	rig_use("sim0", NULL);
	ASSERT_STREQ(theirs, appearance())
		TH_LOG("seed %u", seed);
}

FIXTURE(parity) {};

FIXTURE_VARIANT(parity) {
	unsigned int columns, rows;
};

FIXTURE_VARIANT_ADD(parity, 16x2) { 16, 2 };
FIXTURE_VARIANT_ADD(parity, 20x4) { 20, 4 };
FIXTURE_VARIANT_ADD(parity, 16x4) { 16, 4 };
FIXTURE_VARIANT_ADD(parity, 40x2) { 40, 2 };

FIXTURE_SETUP(parity) {}
FIXTURE_TEARDOWN(parity) {}

TEST_F_TIMEOUT(parity, random_streams_look_the_same, 100000)
{
	struct stream s = { variant->columns, variant->rows, .light = true };
	unsigned int streams = setting("STREAMS", 50), first = setting("SEED", 1);
	char *glass = strdup(text("columns=%u rows=%u", s.columns, s.rows));
	char *theirs = strdup(text("linux-%ux%u", s.columns, s.rows));
	char *ours = strdup(text("ours-%ux%u", s.columns, s.rows));
	unsigned int seed, i;
	size_t total = 0;

	unbind_all();
	attach_linux("sim1", theirs, glass);
	attach("sim0", ours, glass);

	/* The two start with different light and glyphs. */
	add(&s, "\e[L+");
	for (i = 0; i < 8; i++)
		add(&s, text("\e[LG%u%016d;", i, 0));

	for (seed = first; seed < first + streams; seed++) {
		random_seed(seed * s.columns * s.rows + s.rows);
		for (i = 0; i < TOKENS; i++)
			add_token(&s);
		feed("sim1", theirs, &s);
		feed("sim0", ours, &s);
		compare(_metadata, seed);

		/* Once more when any flash is over */
		sleep_ms(5000);
		compare(_metadata, seed);
		total += s.count;
		s.count = 0;
	}
	printf("# %u streams, %zu bytes\n", streams, total);
}

TEST_HARNESS_MAIN
