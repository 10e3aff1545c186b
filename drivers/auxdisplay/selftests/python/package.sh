# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The Python package on the host: what needs no display, and its packaging.
. scripts/lib.sh
. scripts/test/tap.sh

need python3 python3-pip python3-setuptools python3-venv python3-wheel man-db
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
auxlcd=$work/venv/bin/auxlcd

installs_with_pip() {
	cp -R pyproject.toml LICENSE VERSION Documentation tools "$work"
	/usr/bin/python3 -m venv --without-pip --system-site-packages "$work/venv"
	"$work/venv/bin/python" -m pip install -q --no-index --no-build-isolation \
		--ignore-installed "$work"
	"$auxlcd" status --example | cmp - tools/auxlcd/auxlcd/status/example.conf
	test -f "$work"/venv/lib/*/site-packages/auxlcd/py.typed
	ls -d "$work"/venv/lib/*/site-packages/auxlcd-"$(project_version)".dist-info
	same "auxlcd $(project_version)" "$("$auxlcd" --version)"
}

# words COMMAND...: the commands and long options that its help names
words() {
	"$auxlcd" "$@" --help | grep -o -e '--[a-z]*' -e '^    [a-z][a-z]*' | grep -vx -e --help
}

manual_page_is_whole() {
	same "" "$(MANWIDTH=200 man --warnings -l tools/auxlcd/auxlcd.1 2>&1 >"$work/page")"
	for command in $(words | grep -v -e --); do
		for word in "$command" $(words "$command"); do
			grep -qw -e "$word" "$work/page" || same "$word" ""
		done
	done
	test -n "$command"
}

check "pip installs the package, with the driver's version" installs_with_pip
check "the manual page has every command and option" manual_page_is_whole
tap_plan
PYTHONPATH=tools/auxlcd /usr/bin/python3 -B "$selftests/lib/tap.py" "$selftests/python/host/units.py"
