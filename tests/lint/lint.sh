# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Style and types, and the binding.
# Target: lint
. scripts/lib.sh
. scripts/test/schema.sh
. scripts/test/tap.sh
. scripts/vm/vm.sh

need git perl sparse shellcheck flake8 mypy codespell
vm_use arm64
source=$(scripts/vm/fetch.sh source "$series")
schema_prepare

files() {
	git ls-files --cached --others --exclude-standard -- "$@"
}

silent() {
	output=$("$@" 2>&1) || output="$output (exit status $?)"
	same "" "$output"
}

# Version tests are what the compat header is for.
checkpatch() {
	set -- "$source/scripts/checkpatch.pl" --strict --no-tree --terse \
		--show-types --no-summary -f
	files '*.[ch]' ':!*/compat.h' | xargs -P "$jobs" -n 10 "$@"
	files '*/compat.h' | xargs "$@" --ignore LINUX_VERSION_CODE,CONSTANT_COMPARISON
}

types() {
	rm -rf "$out/lint"
	silent vm_modules "$out/lint" CONFIG_AUXLCD_SIM=m KCFLAGS=-Werror C=1 \
		CF=-Wsparse-error
}

# shellcheck disable=SC2046
kernel_doc() {
	"$source/scripts/kernel-doc" -Werror -none $(files 'drivers/*/auxlcd*.[ch]')
}

# Samples of users' files and of other programs' output have to stay as they are.
licences() {
	files ':!LICENSE' ':!*.png' ':!*VERSION' ':!tests/stored/*.txt' ':!tests/stored/3/setup.conf' \
		':!tools/auxlcd/tests/outputs' |
		xargs grep -L 'SPDX-License-Identifier: (\?GPL-2.0' || true
}

# example SED-SCRIPT: findings in the binding's example, after an edit.
example() {
	dt-extract-example "$bindings"/*/*.yaml | sed "$1" >"$private/example.dts"
	schema_compile "$private/example.dts" "$private/example.dtb" \
		-I "$source/include"
	schema_findings "$private/example.dtb"
}

wrong_example_is_found() {
	example 's/label = .*/default-contrast = <256>;/' | grep 'default-contrast'
}

check "checkpatch --strict" checkpatch
check "W=1 with -Werror, and sparse" types
check "kernel-doc" kernel_doc
# shellcheck disable=SC2046
{
	check "shellcheck" shellcheck -x $(files '*.sh' .ci/run 'Documentation/examples/*' \
		':!tools/auxlcd-setup')
	# As one program, so that a variable that nothing sets or reads is found
	check "shellcheck, for auxlcd-setup" shellcheck -x --check-sourced tools/auxlcd-setup/auxlcd-setup
	check "flake8" /usr/bin/flake8 $(files '*.py')
	check "mypy --strict" /usr/bin/mypy --python-version 3.11 --cache-dir "$build/mypy" \
		$(files 'scripts/*.py')
	check "mypy --strict, for Python 3.9" /usr/bin/mypy --cache-dir "$build/mypy" \
		$(files 'tools/*.py' ':!tools/auxlcd/tests' ':!tools/auxlcd/auxlcd/bridge/standins')
	check "mypy --strict, for the stand-in modules" env -C tools/auxlcd/auxlcd/bridge/standins \
		/usr/bin/mypy --strict --explicit-package-bases --cache-dir "$build/mypy-standins" .
	check "codespell" /usr/bin/codespell $(files ':!LICENSE' ':!*.png')
}
check "every file names its licence" silent licences
for table in charset unicode; do
	check "$table-table.h is up to date" sh -c \
		"scripts/generate/charset.py $table | cmp - drivers/auxdisplay/auxlcd/text/$table-table.h"
done
check "characters.py is up to date" sh -c \
	"scripts/generate/charset.py python | cmp - tools/auxlcd/auxlcd/characters.py"
check "the binding is valid" silent dt-doc-validate -u "$bindings" "$bindings"
check "the binding's example is valid" silent example ''
check "a wrong example is not" wrong_example_is_found
tap_plan
