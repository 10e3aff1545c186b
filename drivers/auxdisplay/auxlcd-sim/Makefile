# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_AUXLCD_SIM) += auxlcd-sim.o

auxlcd-sim-y := analog.o chip.o control.o core.o gpio.o main.o panel.o
auxlcd-sim-y += report.o
