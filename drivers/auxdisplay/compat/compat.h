/* SPDX-License-Identifier: GPL-2.0-only */
/* Backports for older kernels. Kbuild includes this ahead of every source file. */
#ifndef _AUXLCD_COMPAT_H
#define _AUXLCD_COMPAT_H

#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(5, 10, 0)
#error "auxlcd needs Linux 5.10 or later"
#endif

/*
 * sysfs takes constant binary attributes from 6.16 on. Before, give the member of
 * struct attribute_group its later type, at the same offset, and wrap the callbacks.
 * This has to come before any other header includes sysfs.h.
 */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 16, 0)
#define bin_attrs mutable_bin_attrs[0]; const struct bin_attribute *const *bin_attrs
#include <linux/sysfs.h>
#undef bin_attrs

#define auxlcd_bin_callback(callback)						\
	static ssize_t callback##_mutable(struct file *file, struct kobject *kobj,	\
					  struct bin_attribute *attr, char *buf,	\
					  loff_t offset, size_t count)		\
	{ return callback(file, kobj, attr, buf, offset, count); }

#undef BIN_ATTR_RW
#define BIN_ATTR_RW(name, size)							\
	struct bin_attribute bin_attr_##name;					\
	auxlcd_bin_callback(name##_read) auxlcd_bin_callback(name##_write)	\
	static const BIN_ATTR(name, 0644, name##_read_mutable, name##_write_mutable, size)
#endif

/* Added in 5.17, and to some stable releases before it. */
#include <linux/pm.h>
#ifndef pm_sleep_ptr
#define pm_sleep_ptr(ops) (IS_ENABLED(CONFIG_PM_SLEEP) ? (ops) : NULL)
#endif
#ifndef DEFINE_SIMPLE_DEV_PM_OPS
/* The array avoids unused-function warnings without CONFIG_PM_SLEEP. */
#define DEFINE_SIMPLE_DEV_PM_OPS(name, ...)					\
	static void *const name##_callbacks[] __maybe_unused = { __VA_ARGS__ };	\
	SIMPLE_DEV_PM_OPS(name, __VA_ARGS__)
#endif

/* Added in 6.13. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
#include <linux/hrtimer.h>
static inline void auxlcd_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup auxlcd_hrtimer_setup
#endif

/* Until 6.14, creating a worker also started it. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 14, 0)
#include <linux/kthread.h>
#undef kthread_run_worker
#define kthread_run_worker kthread_create_worker
#endif

/* Before 6.3, the I2C probe with one argument was called probe_new. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#include <linux/i2c.h>
struct auxlcd_i2c_driver {
	int (*probe)(struct i2c_client *client);
	const struct i2c_device_id *id_table;
	struct device_driver driver;
	struct i2c_driver real;
};

#undef i2c_add_driver
#define i2c_add_driver(new) ({							\
	typeof(new) __d = (new);						\
	__d->real = (typeof(__d->real)){ .probe_new = __d->probe,		\
		.id_table = __d->id_table, .driver = __d->driver };		\
	i2c_register_driver(THIS_MODULE, &__d->real); })
#define i2c_del_driver(new) i2c_del_driver(&(new)->real)
#define i2c_driver auxlcd_i2c_driver
#endif

/* Added in 6.11. */
#include <linux/device.h>
#ifndef dev_err_ptr_probe
#define dev_err_ptr_probe(...) ERR_PTR(dev_err_probe(__VA_ARGS__))
#endif

/* Before 6.3, an LED could not be found by its name. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#include <linux/leds.h>
#define led_lookup_data auxlcd_led_lookup_data
struct led_lookup_data {
	const char *provider;
	const char *dev_id;
	const char *con_id;
};

#define led_add_lookup(lookup)		((void)(lookup))
#define led_remove_lookup(lookup)	((void)(lookup))
#define devm_led_get(...)		ERR_PTR(-EPROBE_DEFER)
#endif

/* Before 7.3, only the GPIO chip API reports open-drain and open-source lines. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(7, 3, 0)
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
static inline bool auxlcd_gpiod_is_single_ended(struct gpio_desc *desc)
{
#ifdef CONFIG_GPIOLIB
	struct gpio_chip *chip = gpiod_to_chip(desc);
	unsigned int offset = desc_to_gpio(desc) - chip->base;

	return gpiochip_line_is_open_drain(chip, offset) ||
	       gpiochip_line_is_open_source(chip, offset);
#else
	return false;
#endif
}

#define gpiod_is_single_ended auxlcd_gpiod_is_single_ended
#endif

/* Before 6.9, a search of the GPIO chips took mutable data, and held a spinlock. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0) && defined(CONFIG_GPIOLIB)
#include <linux/gpio/driver.h>
#include <linux/string.h>
struct auxlcd_gpio_search {
	const void *data;
	int (*match)(struct gpio_chip *chip, const void *data);
};

static inline int auxlcd_gpio_match(struct gpio_chip *chip, void *data)
{
	struct auxlcd_gpio_search *search = data;

	return search->match(chip, search->data);
}

/* Only for a search that matches no chip */
static inline void auxlcd_gpio_device_find(const void *data,
					   int (*match)(struct gpio_chip *chip, const void *data))
{
	struct auxlcd_gpio_search search = { data, match };

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 7, 0)
	gpiochip_find(&search, auxlcd_gpio_match);
#else
	gpio_device_find(&search, auxlcd_gpio_match);
#endif
}

#define gpio_device_find auxlcd_gpio_device_find

/* The function is new in 6.8, but takes that spinlock there. The request then finds a busy line. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#define gpiochip_dup_line_label(chip, offset) \
	kstrdup(gpiochip_is_requested(chip, offset), GFP_ATOMIC)
#else
static inline char *auxlcd_no_line_label(struct gpio_chip *chip, unsigned int offset)
{
	return NULL;
}

#define gpiochip_dup_line_label auxlcd_no_line_label
#endif
#endif

/* Renamed in 6.8. Later 6.6 releases have both names. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#include <linux/pwm.h>
#define pwm_apply_might_sleep pwm_apply_state
#endif

#endif
