# SPDX-License-Identifier: GPL-2.0-only
CONFIG_AUXLCD := m
export CONFIG_AUXLCD

# A copy of the driver inside a kernel tree needs these three lines too.
compat := $(if $(KBUILD_EXTMOD),$(src),$(srctree))/drivers/auxdisplay/compat
compat-c11 := $(if $(filter -std=gnu89,$(KBUILD_CFLAGS)),-std=gnu11 -Wno-shift-negative-value)
subdir-ccflags-y := -include $(compat)/compat.h -idirafter $(compat) $(compat-c11)

subdir-ccflags-y += -DAUXLCD_VERSION=\"$(shell cat $(src)/VERSION)\"

obj-m += drivers/auxdisplay/auxlcd/
obj-$(CONFIG_AUXLCD_SIM) += drivers/auxdisplay/auxlcd-sim/
