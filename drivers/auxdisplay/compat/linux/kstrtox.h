/* SPDX-License-Identifier: GPL-2.0-only */
/* Fallback for kernels before 5.14, which have this in kernel.h. */
#include <linux/kernel.h>
