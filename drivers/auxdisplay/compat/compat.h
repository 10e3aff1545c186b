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

#endif
