# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The Python package on the host: what needs no display, and its packaging.
. scripts/lib.sh
. scripts/test/tap.sh

need python3 python3-pip python3-setuptools python3-venv python3-wheel man-db \
	python3-pytest python3-pyte python3-unidecode iproute2 locales
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
auxlcd=$work/venv/bin/auxlcd

installs_with_pip() {
	cp -R pyproject.toml LICENSE VERSION Documentation tools "$work"
	/usr/bin/python3 -m pip wheel -q --no-index --no-build-isolation -w "$work" "$work"
	/usr/bin/python3 -m venv "$work/venv"
	"$work/venv/bin/pip" install -q --no-index "$work"/*.whl
	diff -r -x __pycache__ tools/auxlcd/auxlcd "$work"/venv/lib/*/site-packages/auxlcd
	ls -d "$work"/venv/lib/*/site-packages/auxlcd-"$(project_version)".dist-info
	same "auxlcd $(project_version)" "$("$auxlcd" --version)"
}

# The README's command as written, with a Python that has no other package
shows_this_machine() {
	PATH=$work/venv/bin:$PATH PYTHONDONTWRITEBYTECODE=1 timeout 12 \
		sh -c "exec $(grep '^python3 ' README.md)" >"$work/screens" 2>"$work/errors" || same 124 $?
	same "" "$(cat "$work/errors")"
	grep -F "|$(uname -n | cut -c -20)" "$work/screens"
	grep '^|Mem .* [0-9][0-9]*%|$' "$work/screens"
}

# options [COMMAND]: the long options that its help names
options() {
	"$auxlcd" "$@" --help | grep -o -e '--[a-z][-a-z0-9]*' | grep -vx -e --help -e --display | sort -u
}

# Each command has an entry, and its first line has the command's options.
manual_page_is_whole() {
	same "" "$(MANWIDTH=200 man --warnings -l tools/auxlcd/auxlcd.1 2>&1 >"$work/page")"
	for command in $("$auxlcd" --help | grep -o '^    [a-z][a-z]*'); do
		entry=$(sed -n '/^COMMANDS/,/^[A-Z]/p' "$work/page" | grep "^ \{7\}$command\( \|\$\)")
		same "$command $(options "$command" | xargs)" \
			"$command $(echo "$entry" | grep -o -e '--[a-z][-a-z0-9]*' | sort -u | xargs)"
	done
	test -n "$command"
}

check "pip installs the whole package, with the driver's version" installs_with_pip
check "one command then shows this machine's status pages" shows_this_machine
check "the manual page has every command and option" manual_page_is_whole
tap_plan

# pytest's results, as TAP. A skip is a failure.
/usr/bin/python3 -B -m pytest -p no:cacheprovider -v --tb=short >"$work/pytest" && status=0 || status=$?
awk '/^tools.*::.* \[ *[0-9]+%\]$/ {
		good = / PASSED +\[ *[0-9]+%\]$/
		sub(/^[^:]*\//, ""); sub(/ [A-Z]+( \(.*\))? +\[ *[0-9]+%\]$/, ""); gsub(/#/, "_")
		print good ? "ok" : "not ok", ++count, $0
		next
	}
	NF { print "# " $0 }
	END { print "1.." count }' "$work/pytest"
test "$status" = 0
