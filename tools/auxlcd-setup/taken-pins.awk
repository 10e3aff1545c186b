# SPDX-License-Identifier: GPL-2.0-only
#
# From the lines of a Raspberry Pi's config.txt, print "GPIO OWNER" for each pin that they
# take, "pwm OWNER" for the PWM, and "unknown NAME" for an overlay that is not listed here.
# Filters such as [pi4] are not heeded. On a Pi 5, set pi5.

# The pins of an overlay. In NAME=GPIO, that parameter moves the pin.
BEGIN {
	pins["w1-gpio"] = pins["w1-gpio-pullup"] = pins["w1-gpio-pi5"] = "gpiopin=4"
	pins["gpio-ir"] = pins["gpio-ir-tx"] = "gpio_pin=18"
	pins["gpio-key"] = "gpio=3"
	pins["gpio-shutdown"] = "gpio_pin=3"
	pins["gpio-poweroff"] = "gpiopin=26"
	pins["gpio-fan"] = "gpiopin=12"
	pins["pps-gpio"] = "gpiopin=18"
	pins["dht11"] = "gpiopin=4"
	pins["rotary-encoder"] = "pin_a=4 pin_b=17"
	pins["i2c-gpio"] = "i2c_gpio_sda=23 i2c_gpio_scl=24"
	pins["pwm"] = "pin=18 pwm"
	pins["pwm-2chan"] = "pin=18 pin2=19 pwm"
	pins["audremap"] = "12 13 pwm"
	pins["spi0-0cs"] = "9 10 11"
	pins["spi0-1cs"] = "9 10 11 cs0_pin=8"
	pins["spi0-2cs"] = "9 10 11 cs0_pin=8 cs1_pin=7"
	pins["spi1-1cs"] = "19 20 21 cs0_pin=18"
	pins["spi1-2cs"] = "19 20 21 cs0_pin=18 cs1_pin=17"
	pins["spi1-3cs"] = "19 20 21 cs0_pin=18 cs1_pin=17 cs2_pin=16"
	pins["uart2"] = pins["uart1-pi5"] = pins["i2c0"] = pins["i2c0-pi5"] = "0 1"
	pins["i2c1"] = pins["i2c1-pi5"] = "2 3"
	pins["uart3"] = pins["uart2-pi5"] = pins["i2c3"] = pins["i2c2-pi5"] = "4 5"
	pins["i2c3-pi5"] = "6 7"
	pins["uart4"] = pins["uart3-pi5"] = pins["i2c4"] = "8 9"
	pins["uart5"] = pins["uart4-pi5"] = pins["i2c5"] = "12 13"
	pins["i2c6"] = "22 23"
	pins["auxlcd"] = "pin_rs=20 pin_en=21 pin_d4=6 pin_d5=13 pin_d6=19 pin_d7=26"
	pins["hd44780-lcd"] = pins["auxlcd"]
	pins["auxlcd-st7036"] = "7 8 9 10 11 pin_rs=25"
	pins["auxlcd-piface"] = "7 8 9 10 11"

	# Parameters of the board itself
	board["spi"] = "7 8 9 10 11"
	board["i2c_arm"] = board["i2c"] = board["i2c1"] = "2 3"
	board["i2s"] = "18 19 20 21"
	board["audio"] = "pwm"
	sound_card = "^(hifiberry|iqaudio|allo-|justboom|googlevoicehat|i2s-|max98357a|wm8960|" \
		     "audioinjector|seeed-.*voicecard|merus-amp|pisound|i-sabre|rpi-.*(dac|digi|codec))"
	no_pins = "^$|^(vc4-f?kms-v3d.*|dwc2|disable-.*|miniuart-bt|nospi10|cma|auxlcd-.*|hd44780-i2c-lcd)$"
}

function take(list, owner, count, items, i) {
	count = split(list, items, " ")
	for (i = 1; i <= count; i++)
		if (items[i] ~ /^[0-9]/ && "pins" in moved)
			continue
		else if (items[i] !~ /=/)
			print items[i], owner
		else if (!(substr(items[i], 1, index(items[i], "=") - 1) in moved))
			print substr(items[i], index(items[i], "=") + 1), owner
}

function end_overlay() {
	# A Pi 5's firmware takes that overlay instead.
	if (pi5 && (overlay "-pi5") in pins)
		take(pins[overlay "-pi5"], "dtoverlay=" overlay)
	else if (overlay ~ sound_card)
		take(board["i2s"], "dtoverlay=" overlay)
	else if (overlay in pins)
		take(pins[overlay], "dtoverlay=" overlay)
	else if (overlay !~ no_pins)
		print "unknown", overlay
	overlay = ""
	split("", moved)
}

function parameter(text, pair) {
	if (split(text, pair, "=") < 2)
		pair[2] = "on"
	# A backpack's pins are those of its expander.
	if (overlay == "auxlcd-i2c" && pair[1] ~ /^pin_/)
		return
	if (overlay != "" && pair[1] ~ /^pins_[0-9]+_[0-9]+$/) {
		split(pair[1], pair, "_")
		moved["pins"] = 1
		print pair[2], "dtoverlay=" overlay
		print pair[3], "dtoverlay=" overlay
	} else if (overlay != "" && pair[1] ~ /pin|gpio/ && pair[2] ~ /^[0-9]+$/) {
		moved[pair[1]] = 1
		print pair[2] + 0, "dtoverlay=" overlay
	} else if (is_dtparam && pair[1] in board) {
		on[pair[1]] = pair[2] ~ /^(on|y|yes|true|1)$/
	}
}

/^(dtoverlay|dtparam)=/ {
	count = split(substr($0, index($0, "=") + 1), words, /[,:]/)
	is_dtparam = /^dtparam/
	if (!is_dtparam) {
		end_overlay()
		overlay = words[1]
	}
	for (i = is_dtparam ? 1 : 2; i <= count; i++)
		parameter(words[i])
}

# As in gpio=5,7-9=op
/^gpio=[-0-9,]+=/ {
	split($0, words, "=")
	count = split(words[2], ranges, ",")
	for (i = 1; i <= count; i++) {
		ends = split(ranges[i], range, "-")
		for (gpio = range[1] + 0; gpio <= range[ends] + 0 && gpio <= 27; gpio++)
			print gpio, $0
	}
}

END {
	end_overlay()
	for (name in on)
		if (on[name])
			take(board[name], "dtparam=" name "=on")
}
