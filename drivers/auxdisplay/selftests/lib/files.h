/* SPDX-License-Identifier: GPL-2.0-only */
/* What a user can do to a display, with or without a simulator. */
#ifndef _AUXLCD_TEST_FILES_H
#define _AUXLCD_TEST_FILES_H

#include <stdbool.h>
#include <stddef.h>

/* The display in use: "lcd", "lcd1" and so on. */
extern char lcd_name[16];

/* The helpers end the test when a step that must work does not. */
#define must(ok, ...) do { if (!(ok)) give_up(__VA_ARGS__); } while (0)
void give_up(const char *format, ...);

/* End the program as kselftest's "skipped". */
void skip_all(const char *reason);

/* Results live in buffers that are reused after a few more calls. */
char *text(const char *format, ...);
char *slurp(const char *path);

/* These return 0 or a negative errno. */
int write_bytes(const char *path, const void *bytes, size_t count);
int write_text(const char *path, const char *value);
int try_set(const char *attribute, const char *value);

char *attribute_path(const char *attribute);
bool has(const char *attribute);
void set(const char *attribute, const char *value);
char *get(const char *attribute);

int lcd_open(int flags);
void lcd_write(int fd, const void *bytes, size_t count);
#define WRITE(fd, literal)	lcd_write(fd, literal, sizeof(literal) - 1)

/* Open, write and close, as "printf" in a shell does. */
void put_bytes(const void *bytes, size_t count);
void put(const char *string);
#define PUT(literal)		put_bytes(literal, sizeof(literal) - 1)
/* The same, and a clear at its end is not deferred. */
void put_now(const char *string);

void shell(const char *command);
void sleep_ms(unsigned int ms);
long long now_ns(void);
unsigned int setting(const char *variable, unsigned int fallback);

/* The kernel's log since the last call. */
char *kernel_log(void);
/* How "state" words an error. Not every kernel knows the errors' names. */
char *fault_text(const char *part, int error);
int occurrences(const char *haystack, const char *needle);

#endif
