# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_AUXLCD_SIM) += auxlcd-sim.o

auxlcd-sim-y := analog.o backpack.o board.o chip.o control.o core.o crash.o
auxlcd-sim-y += fault.o gpio.o i2c.o late-led.o main.o mcp230xx.o native.o panel.o
auxlcd-sim-y += pca9633.o pins.o report.o serial.o smbus.o sn3193.o st7032.o
