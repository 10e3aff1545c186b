#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Any key opens a menu that shows the address, or shuts the machine down. Run it as root.
# For buttons of your own, name them in AUXLCD_KEYS.

# This asks which address the default route uses, and sends nothing.
address() {
	ip route get 198.51.100.1 2>/dev/null | sed -n 's/.* src \([^ ]*\).*/\1/p' | grep . ||
		echo "No network"
}

# Stop here if there are no keys at all. Status 3 says that none was pressed.
auxlcd keys --seconds 0 >/dev/null || [ $? = 3 ] || exit

while :; do
	# This fails while the display is unplugged.
	if ! auxlcd keys --count 1 >/dev/null 2>&1; then
		sleep 1
		continue
	fi
	case $(auxlcd choose Address "Shut down" Back) in
	Address)
		auxlcd notice --seconds 10 "$(address)"
		;;
	"Shut down")
		[ "$(auxlcd choose --title "Shut down?" No Yes)" != Yes ] || exec poweroff
		;;
	esac
done
