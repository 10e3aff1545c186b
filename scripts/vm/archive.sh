# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Debian packages of any architecture, unpacked and never installed. apt runs
# on state of its own, with named Debian suites whatever the system's are.

archive_keyring=/usr/share/keyrings/debian-archive-keyring.gpg

# archive apt-get|apt-cache ARGUMENT...
archive() {
	archive_tool=$1
	shift
	[ ! -f "$archive_dir/sources.list" ] ||
		set -- -o Dir::Etc::sourcelist="$archive_dir/sources.list" \
			-o Dir::Etc::sourceparts=/dev/null "$@"
	"$archive_tool" -o APT::Architecture="$archive_arch" \
		-o APT::Architectures::="$archive_arch" \
		-o Dir::State::lists="$archive_dir/lists" \
		-o Dir::State::status=/dev/null -o Dir::Cache="$archive_dir" \
		-o APT::Sandbox::User="$(id -un)" \
		-c "$top/scripts/vm/configs/apt.conf" "$@"
}

# archive_update NAME: read the lists of $archive_dir, at most once an hour.
archive_update() (
	mkdir -p "$archive_dir/lists/partial" "$archive_dir/archives/partial"
	exec 8>"$archive_dir/update.lock"
	flock 8
	[ -z "$(find "$archive_dir" -maxdepth 1 -name fresh -mmin -60)" ] || exit 0
	say "Reading the package lists for $1"
	if quietly archive apt-get update --error-on=any; then
		touch "$archive_dir/fresh"
	else
		say "Some lists could not be read"
	fi
)

# The address and label of each archive in the system's sources. The label tells
# Debian's from Raspberry Pi's, whose address and suites look the same.
# shellcheck disable=SC2016
archive_known() {
	set -- apt-get indextargets --format '$(REPO_URI) $(LABEL)'
	"$@" | grep -v '^cdrom:' || (
		# Containers come without lists.
		archive_arch=$(dpkg --print-architecture)
		archive_dir=$cache/apt/system
		archive_update "this system"
		archive "$@" | grep -v '^cdrom:'
	)
}

# archive_address LABEL DEFAULT: the system's archive with that label.
archive_address() {
	archive_known | sed -n "s|/* $1\$||p" | head -n 1 | grep . || echo "$2"
}

# The address of Debian's main archive.
archive_mirror() {
	archive_address Debian "${DEBIAN_MIRROR:-http://deb.debian.org/debian}"
}

# archive_sources [SUITE]: a sources.list; by default Debian 12 with its updates.
archive_sources() (
	deb="deb [signed-by=$archive_keyring]"
	main=$(archive_mirror)
	echo "$deb $main ${1:-bookworm} main"
	[ -z "${1:-}" ] || exit 0
	security=$(archive_address Debian-Security \
		"${DEBIAN_SECURITY_MIRROR:-http://deb.debian.org/debian-security}")
	echo "$deb $main bookworm-updates main"
	echo "$deb $security bookworm-security main"
)

# archive_open ARCH [SUITE]: choose the packages.
archive_open() {
	[ -f "$archive_keyring" ] || need debian-archive-keyring
	archive_arch=$1
	archive_dir=$cache/apt/$1${2:+-$2}
	mkdir -p "$archive_dir"
	archive_sources "${2:-}" >"$archive_dir/sources.$$"
	cmp -s "$archive_dir/sources.$$" "$archive_dir/sources.list" ||
		rm -f "$archive_dir/fresh"
	mv "$archive_dir/sources.$$" "$archive_dir/sources.list"
	archive_update "$*"
}

# archive_depends PACKAGE PREFIX: its first dependency with such a name.
archive_depends() {
	archive apt-cache depends "$1" |
		sed -n "s/.*Depends: \($2.*\)/\1/p" | head -n 1 | grep . ||
		die "the Debian mirrors have no $1"
}

# archive_kernel SERIES FLAVOUR: the package of the newest image that has headers.
# Metapackages are no guide: while an update waits for its signature, they depend on
# headers that it has replaced, and its own image is there only as "-unsigned".
archive_kernel() (
	names=$(archive apt-cache pkgnames linux-)
	pattern="linux-headers-$1\.[-0-9]*\(+deb[0-9]*\)\?-$2"
	for headers in $(echo "$names" | grep -x "$pattern" | sort -Vr); do
		image=linux-image-${headers#linux-headers-}
		echo "$names" | grep -xF "$image" && exit
		echo "$names" | grep -xF "$image-unsigned" && exit
	done
	die "the Debian mirrors have no Linux $1 for $2 with headers"
)

# archive_unpack DIR PACKAGE...
archive_unpack() (
	into=$1
	shift
	say "Downloading $*"
	debs=$(mktemp -d "$archive_dir/debs.XXXXXX")
	trap 'rm -rf "$debs"' EXIT
	mkdir -p "$into"
	cd "$debs" || exit
	quietly archive apt-get download "$@" || exit
	printf '%s\n' *.deb | xargs -P "$jobs" -I {} dpkg -x {} "$into"
)
