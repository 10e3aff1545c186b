# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# auxlcd-setup --check. Each check_*() prints a cause and its cure, or nothing.

deferred=/sys/kernel/debug/devices_deferred

# The folder of the device that an overlay makes
overlay_device() {
	local file
	file=$(grep -lsx OF_NAME=auxdisplay /sys/bus/spi/devices/*/uevent | head -n 1)
	dirname "${file:-/sys/bus/platform/devices/auxdisplay/uevent}"
}

has_module() {
	[ -d /sys/module/auxlcd ] || modinfo auxlcd >/dev/null 2>&1
}

# Earlier releases accepted such a wiring. It comes first, since it can destroy the board.
check_wiring() {
	local description number
	for number in 0 1 2 3; do
		description=${newline}number=$number
		if pi_boot >/dev/null && read_boot_lines && is_unsafe_at_boot; then
			echo "The display in $(boot_file) has R/W on a pin, and E on one that is high at boot."
			echo "If it runs on 5 V, that puts 5 V on the board's pins: move R/W to ground, and run:"
			echo "  sudo auxlcd-setup --number $number --rw ground --yes --edit-boot"
			echo "If it runs on 3.3 V, give --supply 3.3 in place of --rw ground."
		fi
	done
} 2>/dev/null

check_detached() {
	local name
	for name in $(detached_names); do
		echo "/dev/$name is detached, so that other programs can use its hardware. To take it back, run:"
		echo "  sudo auxlcd-setup --restore"
	done
}

check_headers() {
	local headers
	headers=/lib/modules/$(uname -r)/build
	if ! has_module && [ ! -f "$headers/Makefile" ]; then
		sh "$shared/no-headers$script_suffix" "$headers" 2>&1 | sed '1s/^error: t/T/'
	fi
}

check_dkms() {
	if ! has_module; then
		echo "DKMS has not built the driver for kernel $(uname -r). Run:"
		echo "  sudo dkms autoinstall"
	fi
}

# Ubuntu's DKMS signs with the first of these keys, and Debian's with the second.
signing_keys="/var/lib/shim-signed/mok/MOK.der /var/lib/dkms/mok.pub"

check_signature() {
	local key
	if [ -d /sys/module/auxlcd ] || ! mokutil --sb-state 2>/dev/null | grep -q 'SecureBoot enabled'; then
		return
	fi
	for key in $signing_keys; do
		if [ ! -f "$key" ]; then
			continue
		elif mokutil --test-key "$key" 2>&1 | grep -q 'is not enrolled'; then
			echo "Secure Boot will refuse the driver, since DKMS's key is not enrolled. Run this,"
			echo "reboot, and choose 'Enroll MOK':"
			echo "  sudo mokutil --import $key"
		fi
		return
	done
}

# check_saved FILE
check_saved() {
	local description said
	if ! said=$(load "$1" 2>&1) || [ -n "$said" ]; then
		printf '%s\n' "$said"
		echo "Fix the file; or run 'sudo auxlcd-setup --forget', and set the display up again."
		return
	fi

	load "$1"
	if is via i2c && ! has bus; then
		echo "The bus of the display in $1 is gone. $(bus_hint)"
		echo "If the display has moved, run 'sudo auxlcd-setup --forget' and set it up again."
	elif ! is via overlay && ! find_lcd; then
		echo "The display in $1 is not attached. If its chip or adapter is connected, run:"
		echo "  sudo auxlcd-setup --restore"
	fi
}

check_set_up() {
	local name needs_overlay=true
	for name in $(saved_names); do
		check_saved "$store/$name"
		if [ -z "$(stored "$store/$name" device)" ]; then
			needs_overlay=false
		fi
	done

	if ! $needs_overlay || [ -n "$(displays)" ] || [ -e "$(overlay_device)" ]; then
		return
	elif has_block '[0-3]'; then
		echo "The display's lines are in $(boot_file), but its overlay is not loaded. Reboot."
	else
		echo "No display is set up: no overlay is loaded, and none is saved. Run:"
		echo "  sudo auxlcd-setup"
	fi
}

check_deferred() {
	local device
	device=$(overlay_device)
	if [ ! -e "$device/driver" ] && grep -qsw "^${device##*/}" $deferred; then
		echo "The display is waiting for a GPIO chip, I2C bus, PWM, DAC or LED to appear:"
		grep -w "^${device##*/}" $deferred | sed 's/^/  /'
		echo "Check that this kernel has the driver for that, and that the chip is connected."
	fi
}

# explain_state NODE STATE
explain_state() {
	case $2 in
	ok) ;;
	backlight*)
		echo "$1 shows text, but its backlight does not answer: $2."
		echo "If the light has an I2C chip of its own, this version of the module may have another:"
		echo "'sudo auxlcd-setup' offers each, and an overlay takes it as a parameter."
		;;
	'bus error -ENODEV' | 'bus error -19')
		echo "$1 is set up for another chip than the one at its address: $2."
		echo "'sudo auxlcd-setup' finds the right type. If an overlay is loaded, remove it first."
		echo "On SPI, this means that the board does not answer: check that it is seated."
		;;
	*)
		echo "$1 cannot be reached: $2."
		echo "Check the wires. On I2C the address may be wrong: 'sudo auxlcd-setup' lists"
		echo "what answers, and an overlay takes it as addr=."
		;;
	esac
}

check_state() {
	local folder
	for folder in $(displays); do
		explain_state "/dev/${folder##*/}" "$(cat "$folder/state")"
	done
}

check_rival() {
	local device
	device=$(overlay_device)
	if [ -e "$device/driver" ] && [ "$(driver_of "$device")" != auxlcd ]; then
		echo "Linux's $(driver_of "$device") driver has the display. Reboot. If that does not help, the driver"
		echo "is built into the kernel: use one of auxlcd's overlays, which it does not match."
	fi
}

check_bound() {
	if [ -n "$(displays)" ]; then
		return
	elif [ -d /sys/module/auxlcd ]; then
		echo "The driver has not taken the display. The log below should say why."
	else
		echo "The driver is not loaded. Run:"
		echo "  sudo modprobe auxlcd"
	fi
}

check_node() {
	local folder
	for folder in $(displays); do
		if [ -f "/dev/${folder##*/}" ]; then
			echo "/dev/${folder##*/} is a regular file, which root wrote before the display was there. Run:"
		elif ! has_own_node "$folder"; then
			echo "/dev/${folder##*/} is missing, or is another device's node. Run:"
		else
			continue
		fi
		echo "  sudo auxlcd-setup --restore"
	done
}

check_permissions() {
	local folder user
	command -v udevadm >/dev/null || return 0
	for folder in $(displays); do
		if [ "$(stat -c %G "/dev/${folder##*/}")" != auxlcd ]; then
			echo "udev has not given /dev/${folder##*/} to the group auxlcd. Run:"
			echo "  sudo udevadm trigger --subsystem-match=misc"
			return
		fi
	done

	user=${SUDO_USER:-$(id -un)}
	if [ "$user" = root ]; then
		return
	elif ! id -Gn -- "$user" | grep -qw auxlcd; then
		printf '%s\n' "$user is not in the group auxlcd. Run this, and log in again:" \
			"  sudo usermod -aG auxlcd $user"
	elif [ "$(id -u)" != 0 ] && ! id -Gn | grep -qw auxlcd; then
		echo "You joined the group auxlcd after you logged in. Log in again."
	fi
}

version() {
	echo "auxlcd $(cat "$version_file")"
}

# What a bug report needs
report() {
	local folder
	set +e
	version
	echo "loaded: $(cat /sys/module/auxlcd/version)"
	echo "source: $(echo /usr/src/auxlcd-*)"
	echo "kernel: $(uname -rm)"
	echo "system: $(sed -n 's/^PRETTY_NAME=//p' /etc/os-release)"
	echo "board: $(model)"
	echo "dkms: $(dkms status auxlcd | xargs)"
	echo "overlay: $(tr '\0' ' ' <"$(overlay_device)/of_node/compatible")"
	for folder in $(displays); do
		echo "${folder##*/}: $(readlink -f "$folder/device")"
		(cd "$folder" && grep . state controller size character_rom encoding backlight \
			contrast refresh_interval_ms i2c_single_byte ./*_delay_*) | sed 's|^\./||; s/^/  /'
	done
	grep -ahv '^#' "$store"/*.conf | sed 's/^/saved: /'
	dmesg | grep -iE 'auxlcd|hd44780' | tail -n 20
} 2>/dev/null

check_all() {
	local step cause
	for step in wiring detached headers dkms signature set_up deferred state rival bound node \
		permissions; do
		cause=$("check_$step") || true
		if [ -n "$cause" ]; then
			break
		fi
	done
	printf '%s\n' "${cause:-No fault found. If the display is blank or shows boxes, adjust the contrast.}"
	if grep -qsvxF "$(cat "$version_file")" /sys/module/auxlcd/version; then
		echo "The running driver is from another release. Reboot to finish the upgrade."
	fi
	if [ "$(id -u)" != 0 ]; then
		echo "Some things can be seen only with sudo."
	fi
	printf '\nFor a bug report:\n'
	(report) || true
	[ -z "$cause" ]
}
