# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Build and boot a guest.

. scripts/install/files.sh
check_host

# One instruction is one nanosecond, and sleeping is free. The guest gets no
# date or random seed from the host, so that a run can be repeated.
vm_repeatable="-rtc base=2025-01-01,clock=vm -seed 1"
# shellcheck disable=SC2034
vm_exact="-icount shift=0,sleep=off $vm_repeatable"

# Half of what Debian's kernel executes at boot is for BPF's type information, module
# signatures, crypto self-tests and tracing, none of which a guest uses. KASLR brings
# page-table isolation with it, and so an emulated TLB flush for each system call.
vm_skipped_initcalls=$(echo bpf_dummy_struct_ops_init bpf_fs_kfuncs_init \
	bpf_key_sig_kfuncs_init bpf_kfunc_init bpf_kprobe_multi_kfuncs_init \
	bpf_map_iter_init bpf_mptcp_kfunc_init bpf_prog_test_run_init bpf_rstat_kfunc_init \
	bpf_tcp_ca_kfunc_init btf_module_init cpumask_kfunc_init crypto_kfunc_init \
	cubictcp_register hid_bpf_init hid_bpf_struct_ops_init init_subsystem kfunc_init \
	scx_init xdp_metadata_init load_system_certificate_list jent_mod_init \
	init_blk_tracer trace_eval_init tracer_init_tracefs | tr ' ' ,)
vm_shortcuts="nokaslr cryptomgr.notests initcall_blacklist=$vm_skipped_initcalls"

# Choose the kernel:
# vm_use amd64|arm64|arm64-5.10|arm64-6.1|arm64-rt|armel-rpi|armhf|debug|newest
vm_use() {
	need make device-tree-compiler cpio perl xz-utils
	out=$build/$1
	vm_console=ttyAMA0
	case $1 in
	amd64)
		# The headers' objtool needs libelf, whose own package changes name.
		need qemu-system-x86 libelf-dev
		use_arch amd64
		vm_machine="qemu-system-x86_64 -M pc -m 512"
		vm_console=ttyS0
		# A PC has no device tree.
		tree=
		;;
	armel-rpi)
		need qemu-system-arm
		use_arch armel
		vm_machine="qemu-system-arm -M raspi0"
		;;
	armhf)
		need qemu-system-arm
		use_arch armhf
		vm_machine="qemu-system-arm -M virt,highmem=off -cpu cortex-a7 -m 512"
		;;
	*)
		need qemu-system-arm
		use_arch arm64
		vm_machine="qemu-system-aarch64 -M virt -cpu cortex-a53 -m 1024"
		;;
	esac
	# The kernel arguments that make this kernel cheaper to emulate
	case $1 in
	amd64 | arm64 | arm64-rt) vm_quick=$vm_shortcuts ;;
	*) vm_quick= ;;
	esac
	# A slower CPU, which gets through a busy-wait in fewer instructions
	vm_slow="-icount shift=4,sleep=off $vm_repeatable"
	# Build no debug information, which the guest does not get, and leave kernel-doc
	# to the lint suite.
	vm_flags="KCFLAGS=-g0 cmd_checkdoc="
	if [ "$1" = debug ]; then
		vm_flags=
		vm_machine="$vm_machine -smp 2"
		# With the checkers a tick takes some 95,000 instructions, and
		# both CPUs draw on one count. Their ticks would use up three
		# quarters of a slow CPU's time; at full speed it is 5%.
		# shellcheck disable=SC2034
		vm_slow=$vm_exact
	fi
	kernel=$(scripts/vm/fetch.sh kernel "$1")
	mkdir -p "$out"
}

# vm_modules DIR [VARIABLE=VALUE...]: build the project's modules in DIR.
vm_modules() {
	mirror "$1"
	vm_dir=$1
	shift
	kbuild -C "$kernel/build" M="$vm_dir" W=1 "$@" modules >&2
}

# vm_root DIR: start a root file system with a shell and the stock modules.
vm_root() {
	root=$1
	rm -rf "$root"
	mkdir -p "$root/bin" "$root/dev" "$root/modules" "$root/proc" "$root/sys" \
		"$root/tmp"
	busybox=$(scripts/vm/fetch.sh busybox "$arch")
	cp "$busybox/bin/busybox" "$root/bin"
	cp "$selftests/lib/init.sh" "$root/init"
	find "$kernel/modules" -name '*.ko' -exec cp {} "$root/modules" \;
	vm_add_stock regmap-i2c evdev i2c-dev
}

# vm_add_stock NAME...: those that the kernel has as modules of its own.
vm_add_stock() {
	# Debian's package, or else the tree that the kernel was built in
	vm_stock=$kernel/root
	[ -d "$vm_stock" ] || vm_stock=$kernel/build
	for vm_name; do
		vm_file=$(find "$vm_stock" -name "$vm_name.ko" -o -name "$vm_name.ko.xz")
		case $vm_file in
		*.xz) xz -dc "$vm_file" >"$root/modules/$vm_name.ko" ;;
		*.ko) cp "$vm_file" "$root/modules" ;;
		esac
	done
}

# vm_add_modules FILE...
vm_add_modules() {
	for vm_module; do
		"$triplet-strip" --strip-debug -o "$root/modules/${vm_module##*/}" \
			"$vm_module"
	done
}

# vm_build_project [VARIABLE=VALUE...]: the driver and the simulator, in $out/modules.
vm_build_project() {
	# shellcheck disable=SC2086
	vm_modules "$out/modules" CONFIG_AUXLCD_SIM=m $vm_flags "$@"
}

# Put both in the root. The lock keeps out a suite that is relinking them.
vm_add_project() {
	say "Building the driver and the simulator"
	once "$out/modules" project vm_build_project
	locked "$out/modules" vm_add_modules "$out"/modules/drivers/auxdisplay/*/*.ko
}

# Debian's Python, and the auxlcd command as it is installed. $python_version may be 3.9.
vm_add_python() {
	vm_python=$(scripts/vm/fetch.sh python "$arch${python_version:+-$python_version}")
	cp -a "$vm_python/root/." "$root"
	place_command "$root"
	"$vm_python/compile" "$root$python_package"
	ln -s /usr/bin/auxlcd /usr/bin/python3 "$root/bin"
	vm_add_stock dummy
}

# vm_make_programs TARGET: of the selftests' Makefile, with the harness in $source.
vm_make_programs() {
	once "$out/programs" "${1##*/}" make -s -j"$jobs" -C "$selftests" V=1 \
		OUTPUT="$out/programs" KSRC="$source" CC="$triplet-gcc" USERCFLAGS=-Werror "$1" >&2
}

# vm_add_program NAME: one of the kselftests.
vm_add_program() {
	vm_make_programs "$out/programs/$1"
	cp "$out/programs/$1" "$root/bin"
}

vm_pack() {
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$root.cpio"
}

# Pack the root, with the commands on standard input as the program "case".
vm_pack_case() {
	{
		echo '#!/bin/sh -e'
		cat
	} >"$root/bin/case"
	chmod +x "$root/bin/case"
	vm_pack
}

# vm_tree NAME: QEMU's own tree plus dts/vm/NAME.dtsi, as $tree.
vm_tree() {
	tree=$root-$1.dtb
	# shellcheck disable=SC2086
	quietly $vm_machine $vm_repeatable -M dumpdtb="$tree" -nic none -display none
	{
		dtc -q -I dtb -O dts "$tree"
		"$triplet-gcc" -E -P -undef -x assembler-with-cpp "dts/vm/$1.dtsi"
	} >"$tree.dts"
	dtc -q -@ -o "$tree" "$tree.dts"
}

# vm_qemu SECONDS KERNEL-ARGUMENTS [QEMU-ARGUMENT...]; 0 seconds is no limit.
vm_qemu() {
	vm_seconds=$1
	vm_arguments=$2
	shift 2
	# shellcheck disable=SC2086
	timeout --foreground "$vm_seconds" $vm_machine -nic none -display none \
		-monitor none -no-reboot -kernel "$kernel/image" ${tree:+-dtb "$tree"} \
		-initrd "$root.cpio" "$@" -append "console=$vm_console loglevel=5 \
		panic=-1 panic_on_warn=1 oops=panic $vm_quick $vm_arguments"
}

# vm_run, with the same arguments: print the console of a guest that runs by
# itself. Succeeds only if it said that it passed, and the kernel found no fault.
vm_run() (
	pid=$(mktemp)
	trap 'rm -f "$pid"' EXIT
	vm_qemu "$@" -serial stdio -pidfile "$pid" </dev/null 2>&1 | {
		passed=false sound=true
		return=$(printf '\r')
		while IFS= read -r line; do
			line=${line%"$return"}
			printf '%s\n' "$line"
			case $line in
			*"guest verdict: pass") passed=true ;;
			*WARNING:* | *BUG:* | *UBSAN:* | *Oops* | *"Call trace"* | \
				*"Kernel panic"* | *"blocked for more"* | \
				*"suspected memory leak"* | *"(timeout)"*)
				sound=false
				;;
			*"reboot: System halted")
				# A second console repeats the line when QEMU has gone.
				kill "$(cat "$pid" 2>/dev/null)" 2>/dev/null || true
				;;
			esac
		done
		$passed && $sound
	}
)
