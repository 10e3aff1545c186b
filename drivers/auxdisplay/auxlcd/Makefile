# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_AUXLCD) += auxlcd.o

auxlcd-y := bind.o display.o lifetime.o main.o panic.o priority.o render.o throttle.o update.o
auxlcd-y += $(addprefix text/, ansi.o charset.o encoding.o fields.o glyph.o page.o)
auxlcd-y += $(addprefix text/, parser.o row.o screen.o slots.o terminal.o unicode.o)
auxlcd-y += $(addprefix chip/, chips.o diff.o st7032.o startup.o steps.o)
auxlcd-y += $(addprefix bus/, bus.o gpio.o pins.o supplier.o)
auxlcd-y += $(addprefix panel/, backlight.o backlight-leds.o busy-flag.o config.o contrast.o)
auxlcd-y += $(addprefix panel/, colours.o controller.o geometry.o panel.o pwm.o)
auxlcd-y += $(addprefix user/, chardev.o colour-leds.o keys.o led.o marquee.o message.o writers.o)
auxlcd-y += $(addprefix user/, sysfs-content.o sysfs-i2c.o sysfs-settings.o sysfs-size.o)
auxlcd-y += user/notice.o user/sysfs-value.o

ifneq ($(CONFIG_I2C),)
auxlcd-y += main-i2c.o $(addprefix bus/, backpack.o expander.o i2c.o mcp230xx.o native-i2c.o)
auxlcd-y += bus/pcf8574.o panel/light-chip.o
endif
