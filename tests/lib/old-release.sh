# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh

# old_release_into DIR: the source of release 1.0.0, from the project's history.
old_release_into() {
	need git
	set -- "$1" 995561f
	git cat-file -e "$2" 2>/dev/null || git fetch -q --unshallow ||
		die "this test needs the project's git history"
	mkdir "$1"
	git archive "$2" | tar -C "$1" -x
}
