# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_AUXLCD) += auxlcd.o

auxlcd-y := ansi.o backlight.o bus.o chardev.o chips.o config.o contrast.o
auxlcd-y += controller.o dimmer.o flush.o glyph.o light.o main.o message.o
auxlcd-y += panel.o parser.o render.o screen.o sysfs.o update.o
