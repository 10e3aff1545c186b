# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# --detach and --restore: give a display's hardware to other programs, and attach displays.
#
# A detached display has a folder in $detached, named as its node was. That holds display.conf,
# in the format of a saved file; its label, if it has one; and the name of its I2C port, if the
# device tree gives it one. The auxlcd command looks there too.

detached=$root/run/auxlcd/detached

# The lowest number comes first, so that each display gets its name back.
detached_names() {
	local file
	for file in "$detached"/lcd*/display.conf; do
		if [ -f "$file" ]; then
			basename "${file%/*}"
		fi
	done | sort -k 1.4n
}

# The described display's folder in $detached. Fails if it is not detached.
detached_folder() {
	local name
	for name in $(detached_names); do
		if [ "$(place_in "$detached/$name/display.conf")" = "$(place)" ]; then
			echo "$detached/$name"
			return 0
		fi
	done
	return 1
}

forget_detached() {
	local folder
	if folder=$(detached_folder); then
		rm -r "$folder"
	fi
}

# driver_of DEVICE-FOLDER
driver_of() {
	basename "$(readlink "$1/driver")"
}

is_on_spi() {
	[ "$(basename "$(readlink "$1/subsystem")")" = spi ]
}

# bind_to DRIVER DEVICE-FOLDER
bind_to() {
	write_file "$2/subsystem/drivers/$1/bind" "${2##*/}"
}

unbind() {
	if [ -e "$1/driver" ]; then
		echo "${1##*/}" >"$1/driver/unbind"
	fi
}

# i2c_suppliers DEVICE-FOLDER: the chips on I2C that it needs, and that have drivers of their own
i2c_suppliers() {
	local link
	for link in "$1"/supplier:*/supplier; do
		if [ -e "$link/driver" ] && [ -e "$i2c/$(basename "$(readlink -f "$link")")" ]; then
			echo "$i2c/$(basename "$(readlink -f "$link")")"
		fi
	done
}

# note_detached FOLDER DEVICE-FOLDER: with each setting as it is now, saved or not.
note_detached() {
	local key supplier
	for key in size $setting_keys; do
		if has_attribute "$key"; then
			put "$key" "$(cat "$(attribute_of "$key")")"
		fi
	done
	save "$1/display.conf"
	if [ -e "$lcd/label" ]; then
		(umask 022 && cat "$lcd/label" >"$1/label")
	fi
	for supplier in $(i2c_suppliers "$2"); do
		if [ "$(driver_of "$supplier")" = auxlcd-port ]; then
			echo "${supplier##*/}" >"$1/port"
		else
			echo "The driver $(driver_of "$supplier") keeps the chip ${supplier##*/} on I2C."
		fi
	done
}

detach() {
	local name folder device
	for name in $(detached_names); do
		if [ -z "$wanted_display" ] && [ -n "$(displays)" ]; then
			die "/dev/$name is detached already; to detach another, give --display"
		elif is_wanted_display "$detached/$name"; then
			echo "/dev/$name is detached already."
			return 0
		fi
	done

	pick_display
	folder=$detached/${lcd##*/} device=$(device_folder)
	if [ -e "$folder" ]; then
		die "another display with the name ${lcd##*/} is detached; restore that one first"
	fi
	if is_on_spi "$device" && [ ! -d /sys/bus/spi/drivers/spidev ] && ! modprobe spidev; then
		die "this kernel has no spidev, through which programs use SPI; nothing was changed"
	fi

	note_detached "$folder" "$device"
	unbind "$device"
	if [ -f "$folder/port" ]; then
		unbind "$i2c/$(cat "$folder/port")"
	elif is_on_spi "$device"; then
		echo spidev >"$device/driver_override"
		if ! bind_to spidev "$device"; then
			take_back "$folder"
			die "spidev does not take ${device##*/}; nothing was changed"
		fi
	fi
	echo "/dev/${lcd##*/} is detached, until \"sudo auxlcd-setup --restore\" or a reboot."
	echo "Meanwhile its backlight, any PWM for light or contrast, and any switched supply are off."
}

# A bind fails while anything holds a line. One that was exported in sysfs outlives its program.
explain_failed_bind() {
	local line
	complain "the driver cannot take the display back: $(last_refusal)"
	echo "Stop the program that uses it, and try again." >&2
	for line in /sys/class/gpio/gpio[0-9]*; do
		if [ -e "$line" ]; then
			echo "If it left this line exported: echo ${line##*gpio} >/sys/class/gpio/unexport" >&2
		fi
	done
}

# rebind DEVICE-FOLDER [PORT]
rebind() {
	local tries=5
	if [ -n "${2:-}" ] && [ ! -e "$i2c/$2/driver" ]; then
		bind_to auxlcd-port "$i2c/$2"
		# The kernel then binds the display, but in the background.
		while ! find_lcd && [ $((tries -= 1)) -ge 0 ]; do
			sleep 1
		done
	elif is_on_spi "$1"; then
		unbind "$1"
		echo >"$1/driver_override"
	fi
	if ! find_lcd && ! { bind_to auxlcd "$1" && find_lcd; }; then
		explain_failed_bind
		exit 1
	fi
	repair_node "$lcd"
	# udev applies the saved settings, which these are to override.
	if ! $automatic; then
		udevadm settle --timeout=10 2>/dev/null || true
	fi
	apply_all
}

# Attach the described display if it is missing, and its bus or its GPIO chips are there.
attach_if_missing() {
	local device
	if find_lcd; then
		return 0
	elif is via i2c; then
		if device=$(device_folder); then
			rebind "$device"
		elif has bus && [ ! -e "$(client)" ]; then
			attach
		fi
	elif is via lines; then
		# A device is left over when its chip has been away.
		remove_device
		load_driver
		if add_lines; then
			find_lcd
			repair_node "$lcd"
			apply_all
		elif ! last_refusal | grep -q 'no GPIO chip has'; then
			die "the lines were refused: $(last_refusal)"
		fi
	fi
}

# take_back FOLDER: of a detached display
take_back() {
	local device
	load "$1/display.conf"
	load_driver
	if device=$(device_folder); then
		rebind "$device" "$(cat "$1/port" 2>/dev/null)"
	else
		attach_if_missing
	fi
	rm -rf "$1"
}

# is_wanted_back FOLDER
is_wanted_back() {
	if [ -n "$wanted_display" ]; then
		is_wanted_display "$1"
	else
		is_wanted "$1/display.conf"
	fi
}

# The kernel gives a display the lowest name that is free, unless an alias reserves its own.
restore_detached() {
	local name earlier=''
	for name in $(detached_names); do
		if ! is_wanted_back "$detached/$name"; then
			earlier=${earlier:-$name}
			continue
		fi
		if [ -n "$earlier" ] && [ ! -e "$tree/aliases/$name" ] && [ ! -e "$tree/aliases/$earlier" ]; then
			die "/dev/$name would take the name of /dev/$earlier; restore that one first"
		fi
		in_subshell take_back "$detached/$name"
		[ "$status" = 0 ] || exit "$status"
		echo "/dev/$name is back."
		restored=true
	done
}

# in_subshell COMMAND...: set $status. Within an "if", the shell would ignore the command's errors.
in_subshell() {
	set +e
	(
		set -e
		"$@"
	)
	status=$?
	set -e
}

# restore_one FILE
restore_one() {
	load "$1"
	if detached_folder >/dev/null; then
		return 0
	elif ! is via overlay; then
		# udev names a display that has just appeared, so there is nothing to attach.
		if [ -z "$wanted_display" ]; then
			attach_if_missing
		fi
	elif $automatic && [ -z "$wanted_display" ]; then
		# A new bus must not undo what programs have set since the boot.
		return 0
	elif find_lcd; then
		apply_all
	fi
}

providers() {
	buses
	ls /sys/bus/gpio/devices 2>/dev/null || true
}

# Restore each saved display that is there. One that fails holds back no other.
restore_saved() {
	local seen=none name status failed=0
	# A bus or a chip that appears meanwhile cannot start the service again.
	while [ "$seen" != "$(providers)" ]; do
		seen=$(providers)
		for name in $(saved_names); do
			if is_wanted "$store/$name"; then
				in_subshell restore_one "$store/$name"
				failed=$((failed | status))
			fi
		done
	done
	return $failed
}

restore() {
	local folder status restored=false
	description=$given
	if ! $automatic; then
		restore_detached
	fi
	for folder in $(displays); do
		repair_node "$folder"
	done
	if $restored; then
		return 0
	elif [ -n "$wanted_display" ]; then
		pick_display
	fi
	restore_saved
}

# For a set-up that has failed: remove its device, and bring back what was saved.
give_up() {
	remove_device
	description='' route='' wanted_display='' automatic=true
	restore_saved || true
	resume_status
}
