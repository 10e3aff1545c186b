/* SPDX-License-Identifier: GPL-2.0-only */
/* A display node on a simulated module. */
#ifndef _AUXLCD_TEST_RIG_H
#define _AUXLCD_TEST_RIG_H

#include <stdbool.h>

#include "files.h"

#define LIGHT_FULL	1000000
/* Longer than the keys' polling interval */
#define POLL_MS		80

/* Unless this is set, any look at the module fails on a violation or a clash. */
extern bool rig_faulty;

/*
 * A program that uses this library is skipped unless the simulator is loaded, with the nodes of
 * dts/vm/test.dtsi. One that can do with its standalone module defines this as true.
 */
extern bool rig_works_without_tree;
bool rig_has_tree(void);

/* Choose the module, such as "sim0", and the node whose files to use, or NULL. */
void rig_use(const char *sim, const char *node);

/* Write to the module's "control" file. */
void sim(const char *words);

/* A node whose name starts with "spi-" is on that bus; any other is a platform device. */
int try_bind(const char *driver, const char *node);
int try_unbind(const char *driver, const char *node);
void detach(const char *driver, const char *node);
void unbind_all(void);
/* The name in /sys/bus/i2c/devices/ of a bus's or a client's node. */
char *i2c_device(const char *node);

/* Reset a module, set it up with @words, bind @node and wait for the glass. */
void attach(const char *sim, const char *node, const char *words);
/* The same on sim0, with nothing else bound. */
void start(const char *node, const char *words);
/* The same with Linux's own driver, which leaves other nodes bound. */
void attach_linux(const char *sim, const char *node, const char *words);

/* Open the event device of a board's keys. Returns -1 if there is none. */
int keys_open(void);
/* The key events since the last call: "+" or "-", and the code. */
char *key_events(int fd);

/* One line of the module's "state" file. */
char *field(const char *name);
long long number(const char *name);

/* The rows with "|" between them, less trailing blanks; other codes as <df>. */
char *glass(void);
/* The first chip's code at a DDRAM address, and a glyph's rows in hex. */
int ddram(unsigned int address);
char *cgram(unsigned int slot);
/* What the cell at a DDRAM address shows, in hex: its glyph's rows, or its ROM code. */
char *cell(unsigned int address);
/* The same for @columns cells, whichever CGRAM slots they use. The result is allocated. */
char *row_at(unsigned int address, unsigned int columns);
/* ddram() and cell() in a snapshot, as appearance() returns it. */
int ddram_in(const char *state, unsigned int address);
char *cell_in(const char *state, unsigned int address);
/* What a viewer sees now: the rows, with each glyph's dots, and the cursor. */
char *picture(void);
/* Inject @fault, which has to change the picture. */
void damage(const char *fault);
/* Everything that a viewer could tell apart, now or after a shift. */
char *appearance(void);

#define EXPECT_GLASS(expected)	EXPECT_STREQ(expected, glass())

#endif
