# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_AUXLCD_SIM) += auxlcd-sim.o

auxlcd-sim-y := analog.o backpack.o board.o chip.o control.o core.o crash.o
auxlcd-sim-y += dfrobot-v2.o fault.o gpio.o i2c.o late-led.o main.o mcp23xxx.o native.o
auxlcd-sim-y += panel.o pca9633.o pins.o report.o serial.o sgm31323.o smbus.o sn3193.o
auxlcd-sim-y += sensor.o sn3218.o spi.o st703x.o us2066.o ws0010.o
