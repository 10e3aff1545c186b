// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "files.h"

#define BUFFER_SIZE	8192
#define KSFT_SKIP	4

char lcd_name[16] = "lcd";

void give_up(const char *format, ...)
{
	int error = errno;
	va_list args;

	va_start(args, format);
	printf("# ");
	vprintf(format, args);
	printf(" (last error: %s)\n", strerror(error));
	va_end(args);
	fflush(stdout);
	_exit(1);
}

void skip_all(const char *reason)
{
	printf("TAP version 13\n1..0 # SKIP %s\n", reason);
	exit(KSFT_SKIP);
}

static char *buffer(void)
{
	static char buffers[64][BUFFER_SIZE];
	static unsigned int next;

	return buffers[next++ % 64];
}

char *text(const char *format, ...)
{
	char *result = buffer();
	va_list args;

	va_start(args, format);
	vsnprintf(result, BUFFER_SIZE, format, args);
	va_end(args);
	return result;
}

char *slurp(const char *path)
{
	int fd = open(path, O_RDONLY);
	char *result = buffer();
	ssize_t count;

	must(fd >= 0, "open %s", path);
	count = read(fd, result, BUFFER_SIZE - 1);
	must(count >= 0, "read %s", path);
	close(fd);
	result[count - (count && result[count - 1] == '\n')] = 0;
	return result;
}

int write_bytes(const char *path, const void *bytes, size_t count)
{
	int fd = open(path, O_WRONLY), error = 0;

	if (fd < 0)
		return -errno;

	errno = ENOSPC;
	if (write(fd, bytes, count) != (ssize_t)count)
		error = -errno;
	if (close(fd) && !error)
		error = -errno;
	return error;
}

int write_text(const char *path, const char *value)
{
	return write_bytes(path, value, strlen(value));
}

char *attribute_path(const char *attribute)
{
	return text("/sys/class/misc/%s/%s", lcd_name, attribute);
}

bool has(const char *attribute)
{
	return !access(attribute_path(attribute), F_OK);
}

int try_set(const char *attribute, const char *value)
{
	return write_text(attribute_path(attribute), value);
}

void set(const char *attribute, const char *value)
{
	must(!try_set(attribute, value), "%s refused %s", attribute, value);
}

char *get(const char *attribute)
{
	return slurp(attribute_path(attribute));
}

int lcd_open(int flags)
{
	int fd = open(text("/dev/%s", lcd_name), O_WRONLY | flags);

	must(fd >= 0, "open /dev/%s", lcd_name);
	return fd;
}

void lcd_write(int fd, const void *bytes, size_t count)
{
	must(write(fd, bytes, count) == (ssize_t)count, "write /dev/%s", lcd_name);
}

void put_bytes(const void *bytes, size_t count)
{
	int fd = lcd_open(0);

	lcd_write(fd, bytes, count);
	must(!close(fd), "close /dev/%s", lcd_name);
}

void put(const char *string)
{
	put_bytes(string, strlen(string));
}

void put_now(const char *string)
{
	int fd = lcd_open(O_SYNC);

	lcd_write(fd, string, strlen(string));
	must(!close(fd), "close /dev/%s", lcd_name);
}

void shell(const char *command)
{
	must(!system(command), "%s", command);
}

void sleep_ms(unsigned int ms)
{
	struct timespec span = { ms / 1000, ms % 1000 * 1000000 };

	while (nanosleep(&span, &span))
		;
}

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

unsigned int setting(const char *variable, unsigned int fallback)
{
	const char *value = getenv(variable);

	return value ? strtoul(value, NULL, 0) : fallback;
}

char *kernel_log(void)
{
	char *result = buffer(), record[2048];
	static int fd = -1;
	size_t used = 0;
	ssize_t count;

	if (fd < 0) {
		fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
		must(fd >= 0, "open /dev/kmsg");
		lseek(fd, 0, SEEK_END);
	}
	while ((count = read(fd, record, sizeof(record))) > 0 &&
	       used + count < BUFFER_SIZE) {
		memcpy(result + used, record, count);
		used += count;
	}
	result[used] = 0;
	return result;
}

char *fault_text(const char *part, int error)
{
	if (system("grep -q ' errname$' /proc/kallsyms"))
		return text("%s error -%d", part, error);
	return text("%s error -%s", part, strerrorname_np(error));
}

int occurrences(const char *haystack, const char *needle)
{
	int count = 0;

	for (; (haystack = strstr(haystack, needle)); haystack++)
		count++;
	return count;
}
