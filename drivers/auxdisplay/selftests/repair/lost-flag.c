// SPDX-License-Identifier: GPL-2.0-only
/* A busy flag that stops rising while the driver relies on it. */

#include <kselftest_harness.h>

#include "rig.h"

TEST(busy_flag_that_stops_rising_is_given_up_at_the_next_refresh)
{
	long long violations;

	/*
	 * The driver learns a pace from the flag, which is then too quick. With 32-bit
	 * arm's longer bus delays, that takes a clock faster than any legal one.
	 */
	start("read-4", "chip=splc780d1 khz=700");
	sim("flagless=1 khz=190");
	rig_faulty = true;
	put("too soon");
	EXPECT_STRNE("too soon|", glass());

	set("refresh_interval_ms", "500");
	sleep_ms(600);
	set("refresh_interval_ms", "0");
	violations = number("violations");
	put(", in time");
	EXPECT_GLASS("too soon, in tim|");
	EXPECT_EQ(violations, number("violations"));
}

/*
 * The debug kernel is too slow to send a byte too soon, so no damage would show.
 * Runner: no-debug
 */
TEST_HARNESS_MAIN
