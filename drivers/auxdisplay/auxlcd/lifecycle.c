// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's life, from probe to the last close. lcd->state changes only here:
 *
 *	SUSPENDED -> RUNNING	probe, resume
 *	RUNNING -> SUSPENDED	suspend
 *	either -> UNBOUND	unbind; there is no way back
 *	either -> SHUT_DOWN	shutdown; an unbind that follows leaves the panel alone
 *	any -> PANICKED		panic
 *
 * A display has two lifetimes. The hardware (lcd->dev, lcd->bus, lcd->panel and the
 * backlight's outputs) belongs to devres, and ends with the unbind. The rest is
 * reference-counted, because an open file can outlive the device. A file uses only the
 * reference-counted part, and leaves the hardware to the update thread.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/limits.h>
#include <linux/moduleparam.h>
#include <linux/panic_notifier.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "lifecycle.h"
#include "panel/panel.h"
#include "update.h"
#include "user/user.h"

static bool shutdown_messages = true;
module_param(shutdown_messages, bool, 0644);
MODULE_PARM_DESC(shutdown_messages,
		 "Show a message at reboot, halt, power-off, unbind and panic (default: yes)");

static bool shutdown_backlight = true;
module_param(shutdown_backlight, bool, 0644);
MODULE_PARM_DESC(shutdown_backlight,
		 "Leave a lit backlight, or an OLED, on at halt and power-off (default: yes)");

/* If enabling the supply fails, the display still runs, and each update tries again. */
static int auxlcd_resume(struct device *dev)
{
	struct auxlcd *lcd = dev_get_drvdata(dev);
	int ret = 0;

	/* The lock keeps a shutdown out. No writer runs yet, so none waits for the supply. */
	scoped_guard(mutex, &lcd->lock) {
		if (lcd->state == AUXLCD_SUSPENDED) {
			ret = auxlcd_panel_on(lcd->panel);
			WRITE_ONCE(lcd->state, AUXLCD_RUNNING);
		}
	}

	if (READ_ONCE(lcd->settings.refresh_ms))
		auxlcd_update_restart_refresh(lcd);
	/* The thread initialises the panel, so neither boot nor resume waits for it. */
	auxlcd_update_schedule(lcd);
	return ret;
}

static int auxlcd_suspend(struct device *dev)
{
	struct auxlcd *lcd = dev_get_drvdata(dev);

	scoped_guard(mutex, &lcd->lock) {
		if (lcd->state == AUXLCD_RUNNING)
			WRITE_ONCE(lcd->state, AUXLCD_SUSPENDED);
	}
	auxlcd_update_stop(lcd);
	return 0;
}

DEFINE_SIMPLE_DEV_PM_OPS(auxlcd_pm_ops, auxlcd_suspend, auxlcd_resume);

/* Refuse writes from now on. @text replaces the old text, which would otherwise look current. */
static void auxlcd_go_away(struct auxlcd *lcd, enum auxlcd_state state, const char *text)
{
	guard(mutex)(&lcd->lock);
	if (lcd->state == AUXLCD_RUNNING && READ_ONCE(shutdown_messages))
		auxlcd_display_message(lcd, text, strlen(text));

	WRITE_ONCE(lcd->state, state);
	lcd->notice_end = 0;
	auxlcd_backlight_flash(&lcd->light, false);
}

static const char *auxlcd_shutdown_text(unsigned long event)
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

/* The GPIO chips shut down after the reboot notifiers. Programs may still be running. */
static int auxlcd_reboot(struct notifier_block *notifier, unsigned long event, void *command)
{
	struct auxlcd *lcd = container_of(notifier, struct auxlcd, reboot_notifier);

	auxlcd_go_away(lcd, AUXLCD_SHUT_DOWN, auxlcd_shutdown_text(event));

	if (event == SYS_RESTART && READ_ONCE(shutdown_messages)) {
		/* Off first, to remove any LED trigger. */
		auxlcd_leds_act(lcd, AUXLCD_ACTION_LIGHT_OFF | AUXLCD_ACTION_LIGHT_ON);
	} else if (event != SYS_RESTART && !READ_ONCE(shutdown_backlight)) {
		/* A halted board keeps its GPIO levels, so the backlight would stay on. */
		auxlcd_leds_act(lcd, AUXLCD_ACTION_LIGHT_OFF);
		scoped_guard(mutex, &lcd->lock) {
			auxlcd_backlight_darken(&lcd->light);
			if (lcd->model->chip->oled)
				auxlcd_screen_set_mode(&lcd->screen, AUXLCD_MODE_DISPLAY, false);
		}
	}

	auxlcd_update_shut_down(lcd);
	return NOTIFY_DONE;
}

static int auxlcd_panic(struct notifier_block *notifier, unsigned long event, void *reason)
{
	struct auxlcd *lcd = container_of(notifier, struct auxlcd, panic_notifier);
	bool running = lcd->state == AUXLCD_RUNNING;

	WRITE_ONCE(lcd->state, AUXLCD_PANICKED);
	if (running && READ_ONCE(shutdown_messages))
		auxlcd_panic_show(lcd, reason);
	return NOTIFY_DONE;
}

/* Runs at the unbind or the last close, whichever is later. */
static void auxlcd_release(struct kref *kref)
{
	struct auxlcd *lcd = container_of(kref, struct auxlcd, kref);

	if (lcd->update)
		auxlcd_update_destroy(lcd->update);
	sysfs_put(lcd->status.dirent);
	mutex_destroy(&lcd->lock);
	kfree(lcd->notice.bytes);
	kfree(lcd->user);
	kfree(lcd);
}

void auxlcd_put(struct auxlcd *lcd)
{
	kref_put(&lcd->kref, auxlcd_release);
}

/*
 * Undo auxlcd_start(), or as much of it as was done, and drop the device's reference.
 * This is the last devres action to be added, so it runs while all the hardware is still
 * there. Each step shuts out the callers that it names, and waits for those under way.
 */
static void auxlcd_teardown(void *data)
{
	struct auxlcd *lcd = data;
	bool shut_down;

	/* 1. Shutdown and panic. Some SPI controllers unbind their devices after a shutdown. */
	unregister_reboot_notifier(&lcd->reboot_notifier);
	atomic_notifier_chain_unregister(&panic_notifier_list, &lcd->panic_notifier);
	shut_down = READ_ONCE(lcd->state) == AUXLCD_SHUT_DOWN;

	/* 2. Everything that changes the text; each tests the state under the lock */
	if (!shut_down)
		auxlcd_go_away(lcd, AUXLCD_UNBOUND, "Driver off");

	/* 3. open() and the sysfs files; then the marquees, which only those files start */
	auxlcd_chardev_unregister(lcd);
	auxlcd_marquee_stop(lcd);

	/* 4. The poll of the keys; the LEDs' files and triggers, and escapes that set the LED */
	auxlcd_keys_unregister(lcd);
	auxlcd_leds_unregister(lcd);

	/* 5. The thread: it ends its update, sends the message, and turns the panel off */
	if (shut_down)
		auxlcd_update_wait_idle(lcd);
	else
		auxlcd_update_stop(lcd);

	/*
	 * Only open files are left. They can still store a backlight level and wait for
	 * the thread, which does nothing. Clear every pointer into devres; for the
	 * backlight, that means emptying its list of outputs.
	 */
	lcd->dev = NULL;
	lcd->bus = NULL;
	lcd->panel = NULL;
	auxlcd_backlight_init(&lcd->light, 0);
	auxlcd_put(lcd);
}

/* Power the panel on, and let callers in. */
static int auxlcd_start(struct auxlcd *lcd)
{
	unsigned int actions;
	int ret;

	mutex_lock(&lcd->lock);
	actions = auxlcd_display_boot_message(lcd);
	mutex_unlock(&lcd->lock);
	auxlcd_leds_act(lcd, actions);

	ret = auxlcd_leds_register(lcd);
	if (!ret)
		ret = auxlcd_keys_register(lcd);
	if (ret)
		return ret;

	dev_set_drvdata(lcd->dev, lcd);
	ret = auxlcd_resume(lcd->dev);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "vdd-supply: cannot be enabled\n");

	/*
	 * Run after nearly all other notifiers, such as those that inform a hypervisor. pstore
	 * saves the log later still, which is why the message must not hang.
	 */
	lcd->panic_notifier.priority = INT_MIN + 2;
	lcd->panic_notifier.notifier_call = auxlcd_panic;
	atomic_notifier_chain_register(&panic_notifier_list, &lcd->panic_notifier);
	lcd->reboot_notifier.notifier_call = auxlcd_reboot;
	ret = register_reboot_notifier(&lcd->reboot_notifier);
	if (ret)
		return ret;
	return auxlcd_chardev_register(lcd);
}

/* Build a display that nothing can reach yet, so that auxlcd_put() is enough to undo it. */
static int auxlcd_create(struct auxlcd *lcd)
{
	struct auxlcd_module module;
	int ret;

	ret = auxlcd_config_read(lcd, &module);
	if (ret)
		return ret;

	lcd->panel = auxlcd_panel_create(lcd->dev, lcd->model, &module, lcd->bus, &lcd->light);
	if (IS_ERR(lcd->panel))
		return PTR_ERR(lcd->panel);

	ret = auxlcd_update_create(lcd);
	if (ret)
		return ret;
	return auxlcd_user_create(lcd);
}

static int auxlcd_bind(struct device *dev, const struct auxlcd_model *model, struct auxlcd_bus *bus)
{
	struct auxlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	int ret;

	if (!lcd)
		return -ENOMEM;

	kref_init(&lcd->kref);
	mutex_init(&lcd->lock);
	lcd->model = model;
	lcd->dev = dev;
	lcd->bus = bus;
	ret = auxlcd_create(lcd);
	if (ret) {
		auxlcd_put(lcd);
		return ret;
	}

	ret = auxlcd_start(lcd);
	if (ret) {
		auxlcd_teardown(lcd);
		return ret;
	}
	return devm_add_action_or_reset(dev, auxlcd_teardown, lcd);
}

int auxlcd_probe(struct device *dev, const struct auxlcd_model *model, struct auxlcd_bus *bus)
{
	void *resources;
	int ret;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	resources = devres_open_group(dev, NULL, GFP_KERNEL);
	if (!resources)
		return -ENOMEM;

	/*
	 * When probe fails, the driver core drops the device links before it
	 * releases devres. Release other drivers' LEDs here, while the links still
	 * keep those drivers bound. The bus's resources need no such early release.
	 */
	ret = auxlcd_bind(dev, model, bus);
	if (ret)
		devres_release_group(dev, resources);
	else
		devres_remove_group(dev, resources);
	return ret;
}
