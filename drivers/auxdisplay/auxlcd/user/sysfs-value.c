// SPDX-License-Identifier: GPL-2.0-only
/* Parsers for numbers, keywords and booleans written to sysfs. Each returns a value or -EINVAL. */

#include <linux/kstrtox.h>
#include <linux/string.h>

#include "sysfs.h"

/* Copy @buf to @text and trim white space. Returns "" if @buf is too long or contains NUL. */
char *auxlcd_sysfs_word(char text[AUXLCD_WORD_MAX], const char *buf, size_t count)
{
	if (count >= AUXLCD_WORD_MAX || memchr(buf, '\0', count))
		count = 0;
	memcpy(text, buf, count);
	text[count] = '\0';
	return strim(text);
}

/* A decimal number up to @max. */
int auxlcd_sysfs_number(const char *buf, size_t count, unsigned int max)
{
	char text[AUXLCD_WORD_MAX];
	unsigned int value;

	if (kstrtouint(auxlcd_sysfs_word(text, buf, count), 10, &value) || value > max)
		return -EINVAL;
	return value;
}

/* Index of the case-insensitive match in @names, which a NULL entry may end early. */
int auxlcd_sysfs_choice(const char *buf, size_t count, const char *const *names,
			unsigned int choices)
{
	char text[AUXLCD_WORD_MAX];
	const char *word = auxlcd_sysfs_word(text, buf, count);
	unsigned int i;

	for (i = 0; i < choices && names[i]; i++)
		if (!strcasecmp(word, names[i]))
			return i;
	return -EINVAL;
}

/* kstrtobool() looks only at a word's start, so would take "10" or "never" too. */
int auxlcd_sysfs_switch(const char *buf, size_t count)
{
	static const char *const words[] = {
		"off", "on", "n", "y", "no", "yes", "false", "true",
	};
	int word = auxlcd_sysfs_choice(buf, count, words, ARRAY_SIZE(words));

	return word < 0 ? auxlcd_sysfs_number(buf, count, 1) : word % 2;
}
