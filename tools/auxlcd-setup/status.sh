# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The service that shows status pages.

service=auxlcd-status.service
# The units that have been stopped for the test picture
paused=

has_systemd() {
	[ -d /run/systemd/system ]
}

# The pages would overwrite the test picture.
pause_status() {
	local unit
	if has_systemd; then
		paused=$(systemctl list-units --state=active --plain --no-legend 'auxlcd-status*.service' |
			cut -d ' ' -f 1)
	fi
	for unit in $paused; do
		systemctl stop "$unit"
	done
}

resume_status() {
	local unit
	for unit in $paused; do
		systemctl start "$unit" || true
	done
}

# The end of the input means no: scripts may answer only the questions before this one.
wants_status() {
	local answer
	if ! $keep || $yes || [ "${1##*/}" != lcd ]; then
		return 1
	fi
	while answer=$(read_answer "Show status pages on it from now on: address, temperature, load?" y); do
		if answer=$(as_yes_or_no "$answer"); then
			[ "$answer" = y ]
			return
		fi
	done
	return 1
}

# offer_status NODE: act on --status or --no-status, or else ask.
offer_status() {
	resume_status
	if ! has_systemd || [ ! -x /usr/bin/python3 ] || [ "$(id -u)$root" != 0 ]; then
		[ "$status_pages" != 1 ] || die "status pages need systemd, python3 and sudo"
	elif [ "$status_pages" = 0 ]; then
		systemctl -q disable --now $service
	elif [ -z "$status_pages" ] && { is_among $service "$paused" || systemctl -q is-enabled $service; }; then
		return 0
	elif [ "$status_pages" = 1 ] || wants_status "$1"; then
		systemctl -q enable --now $service
		echo "Status pages are on; \"man auxlcd\" says how to change them."
	else
		echo "For status pages: sudo systemctl enable --now auxlcd-status"
	fi
}
