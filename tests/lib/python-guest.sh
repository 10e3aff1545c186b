# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# A guest with Python and the auxlcd command, and an I2C bus for displays.

# python_guest DIR [FILE...]: build it in DIR, with each FILE copied to its root, and
# every subject's guest/*.py in its /tests.
python_guest() {
	vm_root "$1"
	vm_add_project
	shift
	[ $# = 0 ] || cp -a "$@" "$root"
	vm_add_python
	vm_add_stock uinput
	cp "$(scripts/vm/fetch.sh dash "arm64${python_version:+-$python_version}")/bin/dash" "$root/bin"
	mkdir "$root/tests"
	cp tests/*/guest/*.py "$selftests"/bench/guest/*.py tests/lib/tap.py \
		tools/auxlcd/tests/behaviour.py "$root/tests"
	PYTHONPATH=scripts/generate python3 tests/python/host/cells.py >"$root/tests/cells.json"
	printf '%s:x:%s:100::/:/bin/sh\n' root 0 nobody 65534 member 1000 other 1001 newcomer 1002 \
		>"$root/etc/passwd"
	printf '%s\n' input:x:102:member auxlcd:x:101:member,newcomer >"$root/etc/group"
	vm_pack
	vm_tree backpack
}

# clients_guest DIR: the same, with other people's programs, and /scripts for "auxlcd legacy".
clients_guest() {
	python_guest "$1" "$(scripts/vm/fetch.sh clients arm64)/root/." tests/clients/scripts
}
