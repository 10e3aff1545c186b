# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# auxlcd-setup --check. Each check_*() prints a cause and its cure, or nothing.

# The device that an overlay makes
node=$(grep -lsx OF_NAME=auxdisplay /sys/bus/spi/devices/*/uevent | head -n 1)
node=${node%/uevent}
node=${node:-/sys/bus/platform/devices/auxdisplay}
deferred=/sys/kernel/debug/devices_deferred
release=$(uname -r)

has_module() {
	[ -d /sys/module/auxlcd ] || modinfo auxlcd >/dev/null 2>&1
}

check_headers() {
	has_module || [ -f "/lib/modules/$release/build/Makefile" ] ||
		"$own/no-headers" "/lib/modules/$release/build" 2>&1 | sed '1s/^error: t/T/'
}

check_dkms() {
	has_module || echo "DKMS has not built the driver for kernel $release. Run:
  sudo dkms autoinstall"
}

# Ubuntu's DKMS signs with the first of these keys, and Debian's with the second.
signing_keys="/var/lib/shim-signed/mok/MOK.der /var/lib/dkms/mok.pub"

check_signature() {
	[ ! -d /sys/module/auxlcd ] || return 0
	mokutil --sb-state 2>/dev/null | grep -q 'SecureBoot enabled' || return 0
	for key in $signing_keys; do
		[ -f "$key" ] || continue
		mokutil --test-key "$key" 2>&1 | grep -q 'is not enrolled' || return 0
		echo "Secure Boot will refuse the driver, since DKMS's key is not enrolled. Run this,"
		echo "reboot, and choose 'Enroll MOK':"
		echo "  sudo mokutil --import $key"
		return
	done
}

# check_saved FILE
check_saved() (
	if ! said=$(load "$1" 2>&1) || [ -n "$said" ]; then
		printf '%s\n' "$said"
		echo "Fix the file; or run 'sudo auxlcd-setup --forget', and set the display up again."
		exit
	fi

	load "$1"
	if [ -n "$device" ]; then
		exit
	elif [ -z "$bus" ]; then
		echo "The bus of the display in $1 is gone. $(bus_hint)"
		echo "If the display has moved, run 'sudo auxlcd-setup --forget' and set it up again."
	elif [ ! -e "$(client)" ]; then
		echo "The display in $1 is not attached. Run:"
		echo "  sudo auxlcd-setup --restore"
	fi
)

check_overlay() {
	on_i2c=false
	for saved in $(saved_files); do
		check_saved "$store/$saved"
		[ -n "$(stored "$store/$saved" device)" ] || on_i2c=true
	done
	! $on_i2c && [ -z "$(displays)" ] && [ ! -e "$node" ] || return 0

	if grep -qs "^$block_begin" "$(boot_file)"; then
		echo "The display's lines are in $(boot_file), but its overlay is not loaded. Reboot."
	else
		echo "No display is set up: no overlay is loaded, and none is saved. Run:"
		echo "  sudo auxlcd-setup"
	fi
}

check_deferred() {
	[ ! -e "$node/driver" ] && grep -qsw "^${node##*/}" $deferred || return 0
	echo "The display is waiting for a GPIO chip, I2C bus, PWM, DAC or LED to appear:"
	grep -w "^${node##*/}" $deferred | sed 's/^/  /'
	echo "Check that this kernel has the driver for that, and that the chip is connected."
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
	for lcd in $(displays); do
		explain_state "/dev/${lcd##*/}" "$(cat "$lcd/state")"
	done
}

check_rival() {
	[ -e "$node/driver" ] || return 0
	driver=$(basename "$(readlink "$node/driver")")
	[ "$driver" = auxlcd ] || echo "Linux's $driver driver has the display. Reboot. If that does not help, the driver
is built into the kernel: use one of auxlcd's overlays, which it does not match."
}

check_bound() {
	[ -z "$(displays)" ] || return 0
	if [ -d /sys/module/auxlcd ]; then
		echo "The driver has not taken the display. The log below should say why."
	else
		echo "The driver is not loaded. Run:"
		echo "  sudo modprobe auxlcd"
	fi
}

check_permissions() {
	command -v udevadm >/dev/null || return 0
	for lcd in $(displays); do
		[ "$(stat -c %G "/dev/${lcd##*/}")" = auxlcd ] && continue
		echo "udev has not given /dev/${lcd##*/} to the group auxlcd. Run:"
		echo "  sudo udevadm trigger --subsystem-match=misc"
		return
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
	echo "auxlcd $(cat "$own/VERSION")"
}

# What a bug report needs
report() {
	set +e
	version
	echo "loaded: $(cat /sys/module/auxlcd/version)"
	echo "source: $(echo /usr/src/auxlcd-*)"
	echo "kernel: $(uname -rm)"
	echo "system: $(sed -n 's/^PRETTY_NAME=//p' /etc/os-release)"
	echo "board: $(tr -d '\0' </proc/device-tree/model)"
	echo "dkms: $(dkms status auxlcd | xargs)"
	echo "overlay: $(tr '\0' ' ' <"$node/of_node/compatible")"
	for lcd in $(displays); do
		echo "${lcd##*/}: $(readlink -f "$lcd/device")"
		(cd "$lcd" && grep . state controller size character_rom encoding backlight \
			contrast refresh_interval_ms i2c_single_byte ./*_delay_*) | sed 's|^\./||; s/^/  /'
	done
	grep -ahv '^#' "$store"/*.conf | sed 's/^/saved: /'
	dmesg | grep -iE 'auxlcd|hd44780' | tail -n 20
} 2>/dev/null

check_all() {
	for step in headers dkms signature overlay deferred state rival bound permissions; do
		cause=$("check_$step") || true
		[ -z "$cause" ] || break
	done
	printf '%s\n' "${cause:-No fault found. If the display is blank or shows boxes, adjust the contrast.}"
	! grep -qsvxF "$(cat "$own/VERSION")" /sys/module/auxlcd/version ||
		echo "The running driver is from another release. Reboot to finish the upgrade."
	[ "$(id -u)" = 0 ] || echo "Some things can be seen only with sudo."
	printf '\nFor a bug report:\n'
	(report) || true
	[ -z "$cause" ]
}
