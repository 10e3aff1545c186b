// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd. An open file may outlive the device, so it uses no hardware; see lifecycle.c. */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "sysfs.h"

/* Bytes parsed per acquisition of the lock; a whole 40x4 frame fits. */
#define AUXLCD_CHUNK	384

/* A signal interrupts a write only after this many bytes: few programs handle short writes. */
#define AUXLCD_WHOLE_WRITE	SZ_64K

#define AUXLCD_MAX_ID	255

static DEFINE_IDA(auxlcd_ida);

/**
 * struct auxlcd_file - an open file
 * @lcd: the display, to which the file holds a reference
 * @writer: the file's entry in the queue of writers
 * @written: write() has been called on the file
 */
struct auxlcd_file {
	struct auxlcd *lcd;
	struct auxlcd_writer writer;
	bool written;
};

/* Runs under misc_mtx: the device cannot go away, but waiting would block all misc devices. */
static int auxlcd_chardev_open(struct inode *inode, struct file *file)
{
	struct auxlcd *lcd = container_of(file->private_data, struct auxlcd_user, misc)->lcd;
	struct auxlcd_file *open;
	bool may_block;
	int ret;

	open = kzalloc(sizeof(*open), GFP_KERNEL);
	if (!open)
		return -ENOMEM;

	may_block = !(file->f_flags & O_NONBLOCK);
	ret = auxlcd_writers_add(&lcd->user->writers, &open->writer, may_block);
	if (!ret && file->f_mode & FMODE_READ) {
		auxlcd_writers_remove(&lcd->user->writers, &open->writer);
		ret = -EPERM;
	}
	if (ret) {
		kfree(open);
		return ret;
	}

	if (!READ_ONCE(lcd->opened)) {
		WRITE_ONCE(lcd->opened, true);
		auxlcd_update_schedule(lcd);
	}

	kref_get(&lcd->kref);
	open->lcd = lcd;
	file->private_data = open;
	return nonseekable_open(inode, file);
}

static int auxlcd_chardev_release(struct inode *inode, struct file *file)
{
	struct auxlcd_file *open = file->private_data;

	auxlcd_writers_remove(&open->lcd->user->writers, &open->writer);
	auxlcd_put(open->lcd);
	kfree(open);
	return 0;
}

static int auxlcd_chardev_flush(struct file *file, fl_owner_t id)
{
	struct auxlcd_file *open = file->private_data;
	struct auxlcd_writers *writers = &open->lcd->user->writers;
	int ret;

	/* On the last close, give up ownership before waiting for the panel. */
	if (file_count(file) == 1)
		auxlcd_writers_remove(writers, &open->writer);

	if (auxlcd_is_going_away(open->lcd))
		return -ENODEV;
	/* No wait without a write: a shell closes the original descriptor after dup2(). */
	if (!READ_ONCE(open->written))
		return 0;

	auxlcd_writers_pause_grace(writers, &open->writer);
	ret = auxlcd_update_sync(open->lcd);
	auxlcd_writers_resume_grace(writers, &open->writer);
	return ret;
}

static int auxlcd_chardev_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct auxlcd_file *open = file->private_data;

	if (auxlcd_is_going_away(open->lcd))
		return -ENODEV;
	return auxlcd_update_flush(open->lcd);
}

static int auxlcd_chardev_feed(struct auxlcd *lcd, const u8 *bytes, size_t count, bool first)
{
	unsigned int actions;

	scoped_guard(mutex, &lcd->lock) {
		if (auxlcd_is_going_away(lcd))
			return -ENODEV;

		if (first)
			auxlcd_display_warn_utf16(lcd, bytes, count);
		actions = auxlcd_display_write(lcd, bytes, count);
	}
	auxlcd_leds_act(lcd, actions);
	return 0;
}

static ssize_t auxlcd_chardev_write(struct file *file, const char __user *buf,
				    size_t count, loff_t *ppos)
{
	struct auxlcd_file *open = file->private_data;
	struct auxlcd *lcd = open->lcd;
	size_t done = 0, size, missed;
	u8 chunk[AUXLCD_CHUNK];
	int ret;

	ret = auxlcd_writers_wait(&lcd->user->writers, &open->writer);
	if (ret)
		return ret;

	/* Each file starts with charlcd's controls, whatever a terminal program has left. */
	if (!READ_ONCE(open->written)) {
		guard(mutex)(&lcd->lock);
		lcd->screen.controls = AUXLCD_CONTROLS_CHARLCD;
	}

	WRITE_ONCE(open->written, true);
	do {
		size = min(count - done, sizeof(chunk));
		missed = copy_from_user(chunk, buf + done, size);
		ret = auxlcd_chardev_feed(lcd, chunk, size - missed, !done);
		if (ret)
			return ret;

		done += size - missed;
		if (done == count)
			break;
		cond_resched();
	} while (!missed && (done < AUXLCD_WHOLE_WRITE || !signal_pending(current)));

	if (missed && !done)
		return -EFAULT;

	if (file->f_flags & O_DSYNC) {
		ret = auxlcd_update_flush(lcd);
		if (ret)
			return ret;
	} else {
		auxlcd_update_schedule(lcd);
	}
	return done;
}

static const struct file_operations auxlcd_chardev_fops = {
	.owner = THIS_MODULE,
	.open = auxlcd_chardev_open,
	.release = auxlcd_chardev_release,
	.write = auxlcd_chardev_write,
	.flush = auxlcd_chardev_flush,
	.fsync = auxlcd_chardev_fsync,
};

static int auxlcd_chardev_add(struct auxlcd *lcd, int id)
{
	struct auxlcd_user *user = lcd->user;
	int ret;

	ret = ida_alloc_range(&auxlcd_ida, id, id, GFP_KERNEL);
	if (ret == -ENOSPC)
		return -EBUSY;
	if (ret < 0)
		return ret;

	user->id = id;
	if (id)
		snprintf(user->name, sizeof(user->name), "lcd%d", id);
	else
		strscpy(user->name, "lcd", sizeof(user->name));

	user->misc = (struct miscdevice){
		.minor = id ? MISC_DYNAMIC_MINOR : LCD_MINOR,
		.name = user->name,
		.fops = &auxlcd_chardev_fops,
		.parent = lcd->dev,
		.groups = auxlcd_sysfs_groups,
	};
	ret = misc_register(&user->misc);
	if (ret) {
		user->misc.name = NULL;
		ida_free(&auxlcd_ida, id);
	}
	return ret;
}

static bool auxlcd_chardev_reserved(int id)
{
	struct device_node *node;
	char alias[16];

	snprintf(alias, sizeof(alias), "lcd%d", id);
	node = of_find_node_by_path(alias);
	of_node_put(node);
	return node;
}

/* Skip numbers reserved by an alias, and /dev/lcd if charlcd has registered it. */
static int auxlcd_chardev_add_any(struct auxlcd *lcd)
{
	int id, ret = -EBUSY;

	for (id = 0; id <= AUXLCD_MAX_ID && ret == -EBUSY; id++)
		if (!auxlcd_chardev_reserved(id))
			ret = auxlcd_chardev_add(lcd, id);
	return ret;
}

int auxlcd_chardev_register(struct auxlcd *lcd)
{
	int id = of_alias_get_id(dev_of_node(lcd->dev), "lcd");
	int ret;

	ret = id < 0 ? auxlcd_chardev_add_any(lcd) : auxlcd_chardev_add(lcd, id);
	if (ret == -EBUSY && id >= 0)
		return dev_err_probe(lcd->dev, ret, "aliases: lcd%d is already in use\n", id);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot add a device node\n");

	guard(mutex)(&lcd->lock);
	lcd->status.dirent = sysfs_get_dirent(lcd->user->misc.this_device->kobj.sd, "state");
	return 0;
}

void auxlcd_chardev_unregister(struct auxlcd *lcd)
{
	struct auxlcd_user *user = lcd->user;

	if (!user->misc.name)
		return;

	/*
	 * Removing a sysfs file waits for running stores, which may be waiting for
	 * the bus. Do that here, since misc_deregister() would do it under misc_mtx.
	 */
	sysfs_remove_groups(&user->misc.this_device->kobj, auxlcd_sysfs_groups);
	misc_deregister(&user->misc);
	ida_free(&auxlcd_ida, user->id);
}

/* The result is freed with the display. */
int auxlcd_user_create(struct auxlcd *lcd)
{
	struct auxlcd_user *user = kzalloc(sizeof(*user), GFP_KERNEL);

	if (!user)
		return -ENOMEM;

	lcd->user = user;
	user->lcd = lcd;
	mutex_init(&user->size_lock);
	mutex_init(&user->led_lock);
	auxlcd_writers_init(&user->writers);
	auxlcd_marquee_init(&user->marquee);
	return 0;
}
