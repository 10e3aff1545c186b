# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
#
# Run auxlcd-setup on the host, for a board that is a scratch folder.
. scripts/install/files.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
image="$work/an image" said=$work/said
config=$image/boot/firmware/config.txt
place_setup_tool "$work/installed"
scripts/install/dtbs.sh "$work/installed/usr/lib/auxlcd/overlays"
tool_path=$PATH

# From now on, the tool has BusyBox's shell and commands, and no others.
use_busybox() {
	tool_path=$work/applets
	mkdir "$tool_path"
	"$(scripts/vm/fetch.sh busybox "$(dpkg --print-architecture)")/bin/busybox" --install -s "$tool_path"
}

# image_of MODEL
image_of() {
	rm -rf "$image"
	mkdir -p "$image/sys/firmware/devicetree/base/__symbols__" "$image/boot" "$image/etc/default"
	cp -R "$work/installed/usr" "$image"
	printf '%s\0' "$1" >"$image/sys/firmware/devicetree/base/model"
}

# pi [CONFIG.TXT, as printf's %b takes it]
pi() {
	image_of "Raspberry Pi 4 Model B Rev 1.4"
	touch "$image/sys/firmware/devicetree/base/__symbols__/spi0"
	config=$image/boot/firmware/config.txt
	mkdir "${config%/*}"
	printf '%b' "${1-}" >"$config"
}

# beaglebone [UENV.TXT]
beaglebone() {
	image_of "TI AM335x BeagleBone Black"
	config=$image/boot/uEnv.txt
	printf '%b' "${1-}" >"$config"
}

# answer 'ANSWER...' [OPTION...]: "-" is Enter alone.
answer() {
	answers=$1
	shift
	for reply in $answers; do echo "${reply#-}"; done |
		env DESTDIR="$image" PATH="$tool_path" sh "$image/usr/sbin/auxlcd-setup" "$@" >"$said" 2>&1 ||
		{ cat "$said"; return 1; }
}

says() {
	grep -F -- "$1" "$said" || same "$1" "$(cat "$said")"
}

# has TEXT: the boot file is that, as printf's %b takes it.
has() {
	printf '%b' "$1" | cmp - "$config" || { cat -A "$config"; return 1; }
}

saved() {
	grep -hv '^#' "$image"/etc/auxlcd/*.conf | xargs
}

# The lines that it printed for the boot file, with | between them
printed() {
	sed -n '/^These lines go/,/^$/s/^  //p' "$said" | paste -sd '|'
}

# The overlay and its parameters in config.txt, as the firmware would read them
overlay_words() {
	sed -n 's/^dt\(overlay\|param\)=//p' "$config" | cut -c -78 | tr , ' ' | xargs
}
