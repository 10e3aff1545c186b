// SPDX-License-Identifier: GPL-2.0-only
/* What must hold for any stream, tried on seeded random ones. */

#include <kselftest_harness.h>

#include "../random.h"
#include "model.h"

#define SEEDS		2000
#define STREAM_MAX	2048

static const char *const pieces[] = {
	"\e[L", "\e[L", "\e[L", "\e[LG", "\e[Lx", "\e[Ly", "\e[", "\e[", "\e[?", "\e]", "\e",
	";", ";", "1", "2", "7", "25", "1f0a", "\n", "\r", "\b", "\f", "some text", "\1",
};

static size_t random_stream(char *bytes)
{
	unsigned int count = random_below(80);
	char *end = bytes;

	while (count--) {
		end = stpcpy(end, pieces[random_below(ARRAY_SIZE(pieces))]);
		if (random_below(3))
			*end++ = random_char("DdCcBbFfNnlrLRkIHJKAGhmsu78;");
		else if (random_below(2))
			*end++ = random_below(256);
	}
	return end - bytes;
}

static void feed_random(struct model *model)
{
	char bytes[STREAM_MAX];

	model_feed(model, bytes, random_stream(bytes));
}

static struct model one, other;

TEST(after_a_flush_the_controller_holds_the_image_and_a_second_sends_nothing)
{
	unsigned int seed, round, sent;

	for (seed = 0; seed < SEEDS; seed++) {
		random_seed(seed);
		model_init(&one, seed);
		for (round = 0; round < 10; round++) {
			feed_random(&one);
			ASSERT_TRUE(model_flush(&one))
				TH_LOG("seed %u", seed);
			sent = one.cores[0].instructions + one.cores[0].writes;
			ASSERT_TRUE(model_flush(&one));
			ASSERT_EQ(sent, one.cores[0].instructions + one.cores[0].writes);
		}
	}
}

TEST(how_a_stream_is_split_never_matters)
{
	char bytes[STREAM_MAX];
	size_t size, done, count;
	unsigned int seed;

	for (seed = 0; seed < SEEDS; seed++) {
		random_seed(seed);
		model_init(&one, seed);
		model_init(&other, seed);
		size = random_stream(bytes);
		model_feed(&one, bytes, size);
		for (done = 0; done < size; done += count) {
			count = min(1 + random_below(5), size - done);
			model_feed(&other, bytes + done, count);
			ASSERT_TRUE(model_flush(&other));
		}
		ASSERT_TRUE(model_same(&one, &other))
			TH_LOG("seed %u", seed);
	}
}

TEST(repair_undoes_any_instructions_and_writes)
{
	unsigned int seed, count;

	for (seed = 0; seed < SEEDS; seed++) {
		random_seed(seed);
		model_init(&one, seed);
		feed_random(&one);
		model_flush(&one);
		for (count = random_below(6); count; count--) {
			if (random_below(3))
				sim_core_instruction(one.cores, random_below(2 << random_below(8)));
			else
				sim_core_write(one.cores, random_below(256));
		}
		one.cores[0].strays = 0;
		if (random_below(2))
			feed_random(&one);
		ASSERT_TRUE(model_repair(&one))
			TH_LOG("seed %u", seed);
	}
}

TEST_HARNESS_MAIN
