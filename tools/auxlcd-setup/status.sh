# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# The service that shows status pages.

service=auxlcd-status.service
paused=false

has_systemd() {
	[ -d /run/systemd/system ]
}

# The pages would overwrite the test picture.
pause_status() {
	has_systemd && systemctl -q is-active $service || return 0
	paused=true
	systemctl stop $service
}

resume_status() {
	! $paused || systemctl start $service || true
}

# The end of the input means no: scripts may answer only the questions before this one.
wants_status() {
	$keep && ! $yes && [ "${1##*/}" = lcd ] || return 1
	while :; do
		printf 'Show status pages on it from now on: address, temperature, load? [y] ' >&2
		read -r answer || [ -n "$answer" ] || { echo >&2 && return 1; }
		answer=$(as_yes_or_no "${answer:-y}") && break
	done
	[ "$answer" = y ]
}

# offer_status NODE: act on --status or --no-status, or else ask.
offer_status() {
	if ! has_systemd || [ ! -x /usr/bin/python3 ] || [ "$(id -u)$root" != 0 ]; then
		[ "$status_pages" != on ] || die "status pages need systemd, python3 and sudo"
	elif [ "$status_pages" = off ]; then
		systemctl -q disable --now $service
	elif [ "$status_pages" != on ] && { $paused || systemctl -q is-enabled $service; }; then
		resume_status
	elif [ "$status_pages" = on ] || wants_status "$1"; then
		systemctl -q enable --now $service
		echo "Status pages are on; \"man auxlcd\" says how to change them."
	else
		echo "For status pages: sudo systemctl enable --now auxlcd-status"
	fi
}
