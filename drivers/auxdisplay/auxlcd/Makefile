# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_AUXLCD) += auxlcd.o

auxlcd-y := config.o display.o lifecycle.o main.o panic.o priority.o throttle.o update.o
auxlcd-y += $(addprefix text/, ansi.o charset.o encoding.o fields.o glyph.o page.o)
auxlcd-y += $(addprefix text/, parser.o row.o screen.o slots.o terminal.o unicode.o)
auxlcd-y += $(addprefix chip/, chips.o diff.o st703x.o startup.o steps.o us2066.o ws0010.o)
auxlcd-y += $(addprefix bus/, backpack.o expander.o gpio.o mcp23xxx.o native.o)
auxlcd-y += $(addprefix bus/, pcf8574.o pins.o serial.o supplier.o)
auxlcd-y += $(addprefix light/, backlight.o external-leds.o lines.o pwm.o switch.o)
auxlcd-y += $(addprefix panel/, busy-flag.o contrast.o controller.o geometry.o panel.o render.o)
auxlcd-y += $(addprefix user/, chardev.o keys.o leds.o marquee.o writers.o)
auxlcd-y += $(addprefix user/sysfs-, glyphs.o notice.o rows.o settings.o size.o value.o)

ifneq ($(CONFIG_GPIOLIB),)
auxlcd-y += new-device.o wiring.o
endif

ifneq ($(CONFIG_I2C),)
auxlcd-y += main-i2c.o bus/i2c.o light/led-driver.o
endif

ifneq ($(CONFIG_SPI_MASTER),)
auxlcd-y += main-spi.o bus/spi.o
endif
