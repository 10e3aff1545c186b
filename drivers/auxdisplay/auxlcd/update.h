/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_UPDATE_H
#define _AUXLCD_UPDATE_H

#include <linux/kthread.h>

#include "display.h"

extern const char *const auxlcd_part_names[];

int auxlcd_update_create(struct auxlcd *lcd);
void auxlcd_update_destroy(struct auxlcd_update *update);
void auxlcd_update_stop(struct auxlcd *lcd);
void auxlcd_update_shut_down(struct auxlcd *lcd);
void auxlcd_update_wait_idle(struct auxlcd *lcd);

void auxlcd_update_schedule(struct auxlcd *lcd);
int auxlcd_update_sync(struct auxlcd *lcd);
int auxlcd_update_flush(struct auxlcd *lcd);
void auxlcd_update_call(struct auxlcd *lcd, struct kthread_work *work);

/* Background work, which is throttled */
void auxlcd_update_queue_background(struct auxlcd *lcd, unsigned long delay);
void auxlcd_update_mod_work(struct auxlcd *lcd, struct kthread_delayed_work *work,
			    unsigned long delay);
void auxlcd_update_run_background(struct auxlcd *lcd, ktime_t start);
void auxlcd_update_restart_refresh(struct auxlcd *lcd);

#endif
