// SPDX-License-Identifier: GPL-2.0-only
/* Panic injection, and logging of the panel's text after a panic. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/leds.h>
#include <linux/panic_notifier.h>
#include <linux/reboot.h>

#include "sim.h"

/**
 * struct sim_crash - one module's panic hooks
 * @panel: the module
 * @notifier: logs the panel's text after all other panic notifiers have run
 * @timer: logs the text again and reboots, if interrupts still run after the panic
 * @trigger: an LED trigger whose deactivation stalls, like a long RCU grace period
 */
struct sim_crash {
	struct sim_panel *panel;
	struct notifier_block notifier;
	struct hrtimer timer;
	struct led_trigger trigger;
};

static void sim_crash_now(void)
{
	panic("Oh no:\ta simulated \303\251crash, and a long reason\n");
}

/* Panic if a panic fault has been injected. The caller must not hold the lock. */
void sim_crash_if_due(struct sim_panel *panel)
{
	if (!READ_ONCE(panel->state.panic_pending))
		return;

	WRITE_ONCE(panel->state.panic_pending, false);
	sim_crash_now();
}

static enum hrtimer_restart sim_crash_from_timer(struct hrtimer *timer)
{
	sim_crash_now();
	return HRTIMER_NORESTART;
}

static void sim_crash_deactivate(struct led_classdev *led)
{
	msleep(container_of(led->trigger, struct sim_crash, trigger)->panel->state.stall_ms);
}

static enum hrtimer_restart sim_crash_log_and_reboot(struct hrtimer *timer)
{
	sim_report_log(container_of(timer, struct sim_crash, timer)->panel);
	emergency_restart();
	return HRTIMER_NORESTART;
}

static int sim_crash_notify(struct notifier_block *notifier, unsigned long event, void *reason)
{
	struct sim_crash *crash = container_of(notifier, struct sim_crash, notifier);

	sim_report_log(crash->panel);
	hrtimer_start(&crash->timer, 100 * NSEC_PER_MSEC, HRTIMER_MODE_REL_HARD);
	return NOTIFY_DONE;
}

static void sim_crash_remove(void *data)
{
	struct sim_crash *crash = data;

	hrtimer_cancel(&crash->panel->panic_timer);
	atomic_notifier_chain_unregister(&panic_notifier_list, &crash->notifier);
}

int sim_crash_add(struct sim_panel *panel)
{
	struct sim_crash *crash;
	int ret;

	crash = devm_kzalloc(panel->dev, sizeof(*crash), GFP_KERNEL);
	if (!crash)
		return -ENOMEM;

	crash->panel = panel;
	hrtimer_setup(&crash->timer, sim_crash_log_and_reboot, CLOCK_MONOTONIC,
		      HRTIMER_MODE_REL_HARD);
	hrtimer_setup(&panel->panic_timer, sim_crash_from_timer, CLOCK_MONOTONIC,
		      HRTIMER_MODE_REL_HARD);
	crash->trigger.name = dev_name(panel->dev);
	crash->trigger.deactivate = sim_crash_deactivate;
	ret = devm_led_trigger_register(panel->dev, &crash->trigger);
	if (ret)
		return ret;

	crash->notifier.notifier_call = sim_crash_notify;
	crash->notifier.priority = INT_MIN;
	atomic_notifier_chain_register(&panic_notifier_list, &crash->notifier);
	return devm_add_action_or_reset(panel->dev, sim_crash_remove, crash);
}
