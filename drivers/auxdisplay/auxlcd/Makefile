# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_AUXLCD) += auxlcd.o

# Text to an image of the controller; no I/O
auxlcd-y := ansi.o charset.o glyph.o parser.o render.o row.o screen.o utf8.o
# The hardware
auxlcd-y += backlight.o bus.o chips.o config.o contrast.o controller.o dimmer.o
auxlcd-y += flush.o panel.o
# Entry points, locks and timers
auxlcd-y += chardev.o light.o lines.o main.o message.o sysfs.o update.o
