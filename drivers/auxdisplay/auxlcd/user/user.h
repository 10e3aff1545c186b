/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's user-space interfaces. Each unregister function is safe if nothing is registered. */
#ifndef _AUXLCD_USER_H
#define _AUXLCD_USER_H

struct auxlcd;

int auxlcd_user_create(struct auxlcd *lcd);
int auxlcd_chardev_register(struct auxlcd *lcd);
void auxlcd_chardev_unregister(struct auxlcd *lcd);
int auxlcd_keys_register(struct auxlcd *lcd);
void auxlcd_keys_unregister(struct auxlcd *lcd);
int auxlcd_leds_register(struct auxlcd *lcd);
void auxlcd_leds_unregister(struct auxlcd *lcd);
void auxlcd_leds_act(struct auxlcd *lcd, unsigned int actions);
void auxlcd_marquee_stop(struct auxlcd *lcd);

#endif
