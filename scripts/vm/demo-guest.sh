#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0-only
#
# The guest's side of "make demo". It sends the simulator's state over the
# console, between the bytes 0x1e and 0x1f, and panel.py draws it.
# shellcheck shell=dash

start=$(printf '\036') end=$(printf '\037')

report() {
	state=$(sed '/^ddram/d; /^powered/,$d' /sys/kernel/debug/sim0/state)
	[ "$state" = "$shown" ] || echo -n "$start$state$end"
	shown=$state
}

# step COMMAND...: show and run each command, and then the panel.
step() {
	for command; do
		echo "# $command"
		eval "$command"
	done
	report
}

# A name and an address, for the status pages
hostname demo
insmod /modules/dummy.ko
ip address add 192.168.1.42/24 dev dummy0
ip link set dummy0 up

cd /sys/class/misc/lcd
if [ "$DEMO" = tour ]; then
	step 'echo "Hello, world" >/dev/lcd'
	step 'echo 000a1f1f0e040000 >glyph0' \
		"printf '\\fA glyph: \\0\\nand a dim light' >/dev/lcd" \
		'echo 120 >backlight'
	step 'echo 255 >backlight' "echo 'Łódź 21°C ▂▄▆█' >line0" \
		"echo 'A long row scrolls by itself' >line1"
	step 'sleep 2.7'
	step 'sleep 4'
	step 'echo 1 >autoscroll' "printf '\\fline 1\\nline 2\\n' >/dev/lcd"
	step "echo 'line 3' >/dev/lcd"
	step "printf '\\fДавление 752 мм\\nコンニチハ ラジオ' >/dev/lcd"
	step "echo '⛅ +18°C ↘7km/h' >line0"
	step 'auxlcd big 21.5°C'
	step 'auxlcd status &' 'sleep 3'
	step 'sleep 5'
	step 'sleep 5'
	exit
fi

echo 1 >autoscroll
echo 'Łódź 21°C ▂▄▆█' >/dev/lcd
echo 'A long row scrolls by itself' >line1
report
while :; do
	report
	sleep 0.1
done &
cat <<'EOF'
This is a shell in the guest; "exit" ends it. Try:
  auxlcd status                  # Ctrl-C ends it
  auxlcd big 21.5°C
  auxlcd bar 1 42 --label CPU --figure; auxlcd notice 'Volume 40'
  echo "Hello, world" >/dev/lcd
  for i in 1 2 3 4; do echo "Log line $i"; sleep 1; done >/dev/lcd
  echo 'Давление 752 мм' >line0; echo '⛅ +18°C ↘7km/h' >line1
  echo 'コンニチハ ラジオ' >line1
  echo 100 >backlight
  echo 000a1f1f0e040000 >glyph0; printf '\fI \0 Linux' >/dev/lcd
EOF
PS1="guest# " setsid cttyhack sh || true
