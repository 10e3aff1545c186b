# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_AUXLCD) += auxlcd.o

auxlcd-y := boot-message.o config.o display.o lifecycle.o lifetime.o main.o panic.o priority.o throttle.o update.o
auxlcd-y += $(addprefix text/, ansi.o charset.o encoding.o fields.o glyph.o page.o)
auxlcd-y += $(addprefix text/, parser.o row.o screen.o slots.o terminal.o unicode.o)
auxlcd-y += $(addprefix chip/, chips.o diff.o st703x.o startup.o steps.o us2066.o ws0010.o)
auxlcd-y += $(addprefix bus/, backpack.o expander.o gpio.o mcp23xxx.o native.o)
auxlcd-y += $(addprefix bus/, pcf8574.o pins.o serial.o supplier.o)
auxlcd-y += $(addprefix panel/, busy-flag.o contrast.o)
auxlcd-y += $(addprefix panel/, controller.o geometry.o panel.o render.o)
auxlcd-y += $(addprefix light/, backlight.o colours.o external-leds.o pwm.o)
auxlcd-y += $(addprefix user/, chardev.o colour-leds.o keys.o leds.o marquee.o writers.o)
auxlcd-y += $(addprefix user/, sysfs-rows.o sysfs-i2c.o sysfs-settings.o sysfs-size.o)
auxlcd-y += user/notice.o user/sysfs-value.o

ifneq ($(CONFIG_I2C),)
auxlcd-y += main-i2c.o bus/i2c.o light/led-driver.o
endif

ifneq ($(CONFIG_SPI_MASTER),)
auxlcd-y += main-spi.o bus/spi.o
endif
