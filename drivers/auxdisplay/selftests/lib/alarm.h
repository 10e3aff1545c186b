/* SPDX-License-Identifier: GPL-2.0-only */
/* Signals that interrupt a test's system calls, and are only counted. */
#ifndef _AUXLCD_TEST_ALARM_H
#define _AUXLCD_TEST_ALARM_H

#include <signal.h>
#include <stddef.h>
#include <sys/time.h>

static sig_atomic_t alarms;

static inline void count_alarm(int signal)
{
	alarms++;
}

/* Send this process SIGALRM every @us microseconds, which must be less than a second. */
static inline void alarm_every_us(unsigned int us)
{
	struct sigaction action = { .sa_handler = count_alarm };
	struct itimerval often = { { 0, us }, { 0, us } };

	sigaction(SIGALRM, &action, NULL);
	setitimer(ITIMER_REAL, &often, NULL);
}

#endif
