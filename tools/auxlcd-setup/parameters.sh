# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# A description to and from its lines in a Raspberry Pi's config.txt.

# Older firmware cuts a longer line; the present one takes 98 characters.
max_line=78
# The keys that the overlays have a parameter of the same name for
parameter_keys="rom brightness contrast refresh_ms refresh_resync command_delay_us
	clear_delay_us power_on_delay_ms bus_delay_ns"
passed_keys="label pwm_channel_18 bus_readable"
# Every parameter of the overlays that this tool writes
known_parameters="$parameter_keys $passed_keys display_width display_height split module chip number
	8bit pin_rs pin_en pin_en2 pin_rw pin_bl pin_d[0-7] bl_active_low pwm_backlight pwm_backlight_18
	pwm_contrast 3v3 ce1 dot3k dothat pin_reset speed no_keys"

overlay_name() {
	case $(get spi) in
	'') echo auxlcd ;;
	piface) echo auxlcd-piface ;;
	*) echo auxlcd-st7036 ;;
	esac
}

# default_pin SIGNAL: where the overlay has it anyway, if anywhere
default_pin() {
	case $1:$(get spi):$(get contrast_source) in
	rs:?*:*) echo gpio25 ;;
	*:?*:*) ;;
	d[0-3]:*) echo "gpio$((22 + ${1#d}))" ;;
	d5::pwm) echo gpio16 ;;
	*) pins_of auxlcd | tr ' ' '\n' | sed -n "s/^$1=/gpio/p" ;;
	esac
}

model_parameters() {
	case $(get spi) in
	'')
		if has module; then
			echo "module=$(get module)"
		else
			printf '%s\n' "display_width=$(columns)" "display_height=$(rows)"
			get size | grep -o split
		fi
		only chip
		if ! is number 0; then only number; fi
		if has d0; then printf '\n8bit'; fi
		;;
	dogm*)
		echo "module=$(get spi)"
		if is supply 3.3; then echo 3v3; fi
		if is chip_select 1; then echo ce1; fi
		;;
	dot3k | dothat) get spi ;;
	esac
	echo
}

# One on each line
parameters() {
	local signal pin
	model_parameters
	for signal in rs e e2 rw d0 d1 d2 d3 d4 d5 d6 d7; do
		if pin=$(pin_of $signal) && [ "$pin" != "$(default_pin $signal)" ]; then
			echo "pin_$(echo $signal | sed 's/^e/en/')=${pin#gpio}"
		fi
	done
	case $(get backlight) in
	pwm) echo pwm_backlight ;;
	pwm18) echo pwm_backlight_18 ;;
	gpio*) get backlight | sed s/gpio/pin_bl=/ ;;
	esac
	if is backlight_active_low 1; then echo bl_active_low; fi
	if is contrast_source pwm; then echo pwm_contrast; fi
	only "$parameter_keys $passed_keys"
	echo
	get others | tr , '\n'
}

pi_lines() {
	local line parameter
	line=dtoverlay=$(overlay_name)
	while read -r parameter; do
		if [ -z "$parameter" ]; then
			continue
		elif [ $((${#line} + 1 + ${#parameter})) -le $max_line ]; then
			line=$line,$parameter
		else
			printf '%s\n' "$line"
			line=dtparam=$parameter
		fi
	done <<-EOT
		$(parameters || true)
	EOT
	printf '%s\n' "$line"
}

# read_switch NAME: a parameter that is on
read_switch() {
	case $1 in
	split | 8bit) put "$1" 1 ;;
	bl_active_low) put backlight_active_low 1 ;;
	pwm_backlight) put backlight pwm ;;
	pwm_backlight_18) put backlight pwm18 ;;
	pwm_contrast) put contrast_source pwm ;;
	refresh_resync | bus_readable) put "$1" 1 ;;
	3v3) put supply 3.3 ;;
	ce1) put chip_select 1 ;;
	dot3k | dothat) put spi "$1" ;;
	esac
}

# read_parameter NAME[=VALUE]
read_parameter() {
	local name="${1%%=*}" value=on pin
	case $1 in
	*=*) value=${1#*=} ;;
	esac
	if spelled "$value" '0x[0-9a-f]{1,8}' >/dev/null; then
		value=$((value))
	fi

	case $name in
	split | 8bit | bl_active_low | pwm_backlight* | pwm_contrast | refresh_resync | bus_readable | \
		3v3 | ce1 | dot3k | dothat)
		value=$(as_switch "$name" "$value") || exit
		if [ "$value" = 1 ]; then
			read_switch "$name"
		fi
		;;
	pin_rs | pin_en | pin_en2 | pin_rw | pin_bl | pin_d[0-7])
		pin=$(as_pin "gpio$value") || exit
		put "$(echo "${name#pin_}" | sed 's/^en/e/; s/^bl/backlight/')" "$pin"
		;;
	module) if is_among "$value" "$spi_boards"; then put spi "$value"; else take module "$value"; fi ;;
	display_width | display_height | pwm_channel_18 | chip) take "$name" "$value" ;;
	label) put label "$value" ;;
	number) ;;
	*)
		if is_among "$name" "$parameter_keys"; then
			take "$name" "$value"
		else
			put others "$(get others),$1"
		fi
		;;
	esac
}

# Fill in what the overlay has when no parameter names it.
complete_parameters() {
	local signal size
	if is spi piface dot3k dothat; then
		describe_spi_board
	elif has spi; then
		merge_defaults rs=gpio25 supply=5 chip_select=0 backlight=none
	else
		merge_defaults rw=ground backlight=none contrast_source=potentiometer
		for signal in rs e d4 d5 d6 d7; do
			put_default $signal "$(default_pin $signal)"
		done
		if [ -n "$(only '8bit d0 d1 d2 d3')" ]; then
			merge_defaults d0=gpio22 d1=gpio23 d2=gpio24 d3=gpio25
		fi
	fi

	size=$(size_of "$(get spi)$(get module)")
	if has display_width || has display_height || has split; then
		size=$(get display_width 16)x$(get display_height "$(echo "$size" | cut -c 4)")
		size=$size$(only split | sed -n 's/=1//p')
	fi
	take size "$size"
	drop "display_width display_height split 8bit"
}

# merge_defaults KEY=VALUE...
merge_defaults() {
	local pair
	for pair; do
		put_default "${pair%%=*}" "${pair#*=}"
	done
}

# The overlay's name and its parameters, one on each line, for the display of that number
overlay_words() {
	pi_settings | awk -v number="$(get number)" -v begin="$block_begin" -v end="$block_end" \
		-v known="$(parameter_pattern)" -f "$tool/parameters.awk"
}

parameter_pattern() {
	echo "^($(echo "$known_parameters" | xargs | tr ' ' '|'))(=|\$)"
}

# Describe the display from our block, or else from the user's own line. Fails if there is neither.
read_pi_lines() {
	local words word
	words=$(overlay_words)
	[ -n "$words" ] || return
	while read -r word; do
		case $word in
		auxlcd | hd44780-lcd) ;;
		auxlcd-piface) put spi piface ;;
		auxlcd-st7036) put spi dogm162 ;;
		*) read_parameter "$word" ;;
		esac
	done <<-EOT
		$words
	EOT
	complete_parameters
}
