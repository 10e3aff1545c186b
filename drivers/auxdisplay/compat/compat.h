/* SPDX-License-Identifier: GPL-2.0-only */
/* What older kernels lack. Kbuild includes this ahead of every source file. */
#ifndef _AUXLCD_COMPAT_H
#define _AUXLCD_COMPAT_H

#include <linux/version.h>

/* sysfs takes constant binary attributes from 6.16 on. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 16, 0)
#define __bin_const
#else
#define __bin_const const
#endif

/* Renamed in 6.8. Later 6.6 releases have both names. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#include <linux/pwm.h>
#define pwm_apply_might_sleep pwm_apply_state
#endif

#endif
