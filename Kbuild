# SPDX-License-Identifier: GPL-2.0-only
CONFIG_AUXLCD := m
export CONFIG_AUXLCD

subdir-ccflags-y := -include $(src)/drivers/auxdisplay/compat/compat.h \
		    -idirafter $(src)/drivers/auxdisplay/compat

obj-m += drivers/auxdisplay/auxlcd/
obj-$(CONFIG_AUXLCD_SIM) += drivers/auxdisplay/auxlcd-sim/
