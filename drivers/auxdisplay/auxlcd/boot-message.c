// SPDX-License-Identifier: GPL-2.0-only
/* The driver's own messages: at boot, at shutdown, on unbind and in a panic. */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/limits.h>
#include <linux/moduleparam.h>
#include <linux/panic_notifier.h>
#include <linux/reboot.h>
#include <linux/string.h>
#include <linux/string_helpers.h>
#include <linux/utsname.h>

#include "display.h"

#define AUXLCD_MESSAGE_MAX	256

static char *boot_message;
module_param(boot_message, charp, 0444);
MODULE_PARM_DESC(boot_message,
		 "Text shown until first use; takes \\n, \\e and \\xNN (default: the kernel release)");

static bool shutdown_messages = true;
module_param(shutdown_messages, bool, 0644);
MODULE_PARM_DESC(shutdown_messages,
		 "Show a message at reboot, halt, power-off, unbind and panic (default: yes)");

static bool shutdown_backlight = true;
module_param(shutdown_backlight, bool, 0644);
MODULE_PARM_DESC(shutdown_backlight,
		 "Leave a lit backlight, or an OLED, on at halt and power-off (default: yes)");

/*
 * Reset the parser before and after @text, so no incomplete escape swallows later bytes.
 * Returns AUXLCD_ACTION_* bits.
 */
static unsigned int auxlcd_message_draw(struct auxlcd *lcd, const char *text, size_t length)
{
	unsigned int actions;

	auxlcd_parser_reset(&lcd->parser, &lcd->screen);
	auxlcd_screen_reset(&lcd->screen);
	actions = auxlcd_display_feed(lcd, text, length);
	auxlcd_parser_reset(&lcd->parser, &lcd->screen);
	return actions;
}

static void auxlcd_message_show(struct auxlcd *lcd, const char *text, size_t length)
{
	unsigned int actions;

	scoped_guard(mutex, &lcd->lock)
		actions = auxlcd_message_draw(lcd, text, length);
	auxlcd_led_request(lcd, actions);
}

/* The caller holds the lock. Returns AUXLCD_ACTION_* bits. */
unsigned int auxlcd_message_draw_boot(struct auxlcd *lcd)
{
	char text[AUXLCD_MESSAGE_MAX];
	unsigned int actions;
	size_t length;

	if (boot_message)
		length = string_unescape(boot_message, text, sizeof(text),
					 UNESCAPE_ANY);
	else
		length = scnprintf(text, sizeof(text), "Linux%c%s",
				   lcd->screen.geometry.rows > 1 ? '\n' : ' ',
				   init_utsname()->release);

	actions = auxlcd_message_draw(lcd, text, length);
	lcd->boot_message_shown = true;
	return actions;
}

void auxlcd_message_boot(struct auxlcd *lcd)
{
	unsigned int actions;

	scoped_guard(mutex, &lcd->lock)
		actions = auxlcd_message_draw_boot(lcd);
	auxlcd_led_request(lcd, actions);
}

/* Replace the last text, which would otherwise look current. */
void auxlcd_message_unbind(struct auxlcd *lcd)
{
	static const char text[] = "Driver off";

	if (READ_ONCE(shutdown_messages))
		auxlcd_message_show(lcd, text, strlen(text));
}

static const char *auxlcd_message_shutdown_text(unsigned long event)
{
	switch (event) {
	case SYS_HALT:
		return "Halted";
	case SYS_POWER_OFF:
		return "Powered off";
	default:
		return "Rebooting";
	}
}

static void auxlcd_message_darken(struct auxlcd *lcd)
{
	auxlcd_led_request(lcd, AUXLCD_ACTION_LIGHT_OFF);

	guard(mutex)(&lcd->lock);
	if (lcd->panel.config.model->chip->oled)
		auxlcd_screen_set_mode(&lcd->screen, AUXLCD_MODE_DISPLAY, false);
}

static int auxlcd_message_reboot(struct notifier_block *notifier, unsigned long event,
				 void *command)
{
	struct auxlcd *lcd = container_of(notifier, struct auxlcd, user.reboot_notifier);
	const char *text = auxlcd_message_shutdown_text(event);
	bool message = READ_ONCE(shutdown_messages);

	/* After "reboot -f", programs are still running. */
	scoped_guard(mutex, &lcd->lock)
		WRITE_ONCE(lcd->removed, true);

	auxlcd_notice_exit(lcd);
	if (message)
		auxlcd_message_show(lcd, text, strlen(text));

	/* A halted board keeps its GPIO levels, so the backlight would stay on. */
	if (event != SYS_RESTART && !READ_ONCE(shutdown_backlight))
		auxlcd_message_darken(lcd);
	else if (event == SYS_RESTART && message)
		/* Off first, to remove any LED trigger. */
		auxlcd_led_request(lcd, AUXLCD_ACTION_LIGHT_OFF | AUXLCD_ACTION_LIGHT_ON);
	auxlcd_led_exit(lcd);

	/* Send now: the GPIO chips shut down after the reboot notifiers. */
	auxlcd_update_shutdown(lcd);
	return NOTIFY_DONE;
}

static int auxlcd_message_panic(struct notifier_block *notifier, unsigned long event,
				void *reason)
{
	struct auxlcd *lcd = container_of(notifier, struct auxlcd, user.panic_notifier);

	WRITE_ONCE(lcd->update.panicked, true);
	if (READ_ONCE(shutdown_messages))
		auxlcd_panic_show(lcd, reason);
	return NOTIFY_DONE;
}

static void auxlcd_message_unregister(void *data)
{
	struct auxlcd_user *user = data;

	atomic_notifier_chain_unregister(&panic_notifier_list, &user->panic_notifier);
	unregister_reboot_notifier(&user->reboot_notifier);
}

int auxlcd_message_register(struct auxlcd *lcd)
{
	struct auxlcd_user *user = &lcd->user;
	int ret;

	user->reboot_notifier.notifier_call = auxlcd_message_reboot;
	ret = register_reboot_notifier(&user->reboot_notifier);
	if (ret)
		return ret;

	/* Run after the notifiers that save a log or inform a hypervisor. */
	user->panic_notifier.priority = INT_MIN + 2;
	user->panic_notifier.notifier_call = auxlcd_message_panic;
	atomic_notifier_chain_register(&panic_notifier_list, &user->panic_notifier);
	return devm_add_action_or_reset(lcd->dev, auxlcd_message_unregister, user);
}
