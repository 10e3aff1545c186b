# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016
#
# The same user, after the reboot.
# shellcheck source=tests/setup/booted/setup-common.sh
. /usr/local/setup-common.sh

modules=/lib/modules/$(uname -r)

# The degree sign is that of ROM A02, which is one of the saved settings.
status_is_shown() {
	eventually grep -x 20x4 $lcd/size
	sim columns=20 rows=4
	eventually row_matches 2 'Temp  *48<b0>C'
	eventually row_matches 1 'No network'
	modprobe dummy numdummies=1
	busybox ifconfig dummy0 192.168.1.42
	eventually row_matches 1 192.168.1.42
	same 0 "$(field violations)"
}

value_is() {
	as 1000 'auxlcd status --values' | grep -x "$1"
}

commands_have_what_a_user_has() {
	echo 21 >/tmp/reading
	mkdir -p /home/member
	chmod 700 /home/member
	cat >/etc/auxlcd-status.conf <<-'EOF'
		[settings]
		light_seconds = 1
		[command unit]
		run = systemctl is-active nothing
		timeout = 60
		[command shared]
		run = cat /tmp/reading
		[command rights]
		run = echo $(id -un) $(grep NoNewPrivs /proc/self/status)
		[command private]
		run = /home/member/script
		[page a]
		rows = {unit} {shared} {private}
	EOF
	eventually row_matches 0 'inactive 21 ?'
	value_is '{rights} *auxlcd NoNewPrivs: 0'
	value_is '{private} *?  (exit status 126: .*Permission denied)'
	auxlcd status --check 2>&1 | grep 'may not enter /home/member'
}

# A shutdown stops both units, in the order that they have.
light_comes_back_but_not_at_shutdown() {
	eventually grep -x 0 $lcd/backlight
	systemctl stop auxlcd-status
	same 99 "$(cat $lcd/backlight)"
	systemctl start auxlcd-status
	eventually grep -x 0 $lcd/backlight
	printf '%s\n' '[Unit]' 'Conflicts=auxlcd-status.service systemd-user-sessions.service' \
		>/run/systemd/system/like-shutdown.target
	systemctl daemon-reload
	systemctl start like-shutdown.target
	eventually fails test -d /run/auxlcd-status
	same 0 "$(cat $lcd/backlight)"
	rm /etc/auxlcd-status.conf
	echo 99 >$lcd/backlight
	systemctl start auxlcd-status systemd-user-sessions
}

nas_example_alerts() {
	mkdir -p /srv
	mount -t tmpfs -o size=10g none /srv
	printf '%s\n' '[Service]' 'ExecStart=/bin/sleep 9999' >/run/systemd/system/smbd.service
	systemctl daemon-reload
	systemctl start smbd
	cp /usr/share/auxlcd/examples/nas.conf /etc/auxlcd-status.conf
	eventually value_is '{service:smbd} *active'
	eventually row_matches 0 'Disk  *10G'
	systemctl kill --signal KILL smbd
	eventually row_matches 1 failed
	same "File sharing is" "$(row 0)"
	systemctl start smbd
	eventually row_matches 0 'testbox.*'
	rm /etc/auxlcd-status.conf
}

lcdproc_has_a_unit() {
	systemctl start auxlcd-lcdproc
	eventually row_matches 0 '.*LCDproc Server.*'
	same auxlcd "$(stat -c %U "/proc/$(busybox pidof LCDd)")"
	systemctl stop auxlcd-lcdproc
	eventually row_matches 0 'testbox.*'
}

legacy_runs_from_a_unit() {
	cat >/tmp/old.py <<-EOF
		import smbus, time
		for rs, byte in [(8, 0x33), (8, 0x32), (8, 0x28)] + [(9, c) for c in b"Old"]:
		    for bits in (byte & 0xf0, byte << 4 & 0xf0):
		        smbus.SMBus(${bus#i2c-}).write_byte_data(0x27, bits | rs | 4, bits | rs)
		time.sleep(999)
	EOF
	systemd-run --unit old --uid member auxlcd legacy python3 /tmp/old.py
	eventually row_matches 0 Old
	systemctl stop old
	eventually row_matches 0 'testbox.*'
}

status_can_be_turned_off() {
	answer '' --bus "$bus" --address 0x27 --size 20x4 --yes --no-status
	fails systemctl is-enabled auxlcd-status
	fails systemctl is-active auxlcd-status
}

boot_message_is_shown() {
	echo 0x27 >"/sys/bus/i2c/devices/$bus/delete_device"
	auxlcd-setup --restore
	udevadm settle
	eventually row_matches 0 'Linux.*'
}

# auxlcd-setup has identified the chip since the boot, which violates timings.
text_lasts() {
	violations=$(field violations)
	as 1000 "echo Hello >/dev/lcd; echo again >$lcd/line3"
	same "Hello again $violations" "$(row 0) $(row 3) $(field violations)"
}

healthy_display_gets_a_report() {
	SUDO_USER=member auxlcd-setup --check >/tmp/said
	for line in "No fault found" "auxlcd $(cat /sys/module/auxlcd/version)\$" "kernel: $(uname -r)" "  size:20x4" "saved: type=pcf8574"; do
		grep "^$line" /tmp/said
	done
}

address_is_named() {
	sim unplugged=1
	echo lost >/dev/lcd
	diagnoses "/dev/lcd cannot be reached: bus error"
	grep 'address 0x27 on i2c-' /tmp/said
	sim unplugged=0
	eventually grep -x ok $lcd/state
}

permissions_are_named() {
	SUDO_USER=other diagnoses "other is not in the group"
}

forgetting_detaches() {
	fails auxlcd-setup --forget --address 0x3f 2>/tmp/said
	grep 'no such display is saved' /tmp/said
	test -e /dev/lcd
	auxlcd-setup --forget
	fails test -e $lcd
	fails test -e /etc/auxlcd
}

format_1_is_read() {
	mkdir /etc/auxlcd
	cp /usr/local/setup.conf /etc/auxlcd
	systemctl start auxlcd-restore
	same "16x1 split cyrillic 1" "$(cd $lcd && cat size character_rom i2c_single_byte | xargs)"
	auxlcd-setup --forget
}

# refuses SED-SCRIPT PATTERN: format 1, after an edit
refuses() {
	mkdir /etc/auxlcd
	sed "$1" /usr/local/setup.conf >/etc/auxlcd/edited.conf
	auxlcd-setup --restore || true
	fails test -e $lcd
	diagnoses "$2"
	fails test -e /tmp/ran
	auxlcd-setup --forget
}

missing_module_is_named() {
	rmmod auxlcd
	rm -r "$modules/updates"
	depmod
	diagnoses "headers of kernel"
	mkdir "$modules/build"
	touch "$modules/build/Makefile"
	diagnoses "DKMS has not built"
}

check "after a reboot, it shows its temperature and address" status_is_shown
check "the service's commands have D-Bus and /tmp, and a ? has its reason" \
	commands_have_what_a_user_has
check "its light comes back at a stop, but not at shutdown" light_comes_back_but_not_at_shutdown
check "the example for a NAS alerts while its service has failed" nas_example_alerts
check "LCDd runs from its unit, without root" lcdproc_has_a_unit
check "an old script runs from a unit" legacy_runs_from_a_unit
check "--no-status turns that off" status_can_be_turned_off
check "a saved 20x4 starts with the boot message" boot_message_is_shown
check "every cure is still applied" has_cures
check "a member can write to it" text_lasts
check "--check finds no fault, and prints a report" healthy_display_gets_a_report
check "--check names a display that does not answer" address_is_named
check "--check names a user outside the group" permissions_are_named
check "--forget detaches the display" forgetting_detaches
check "format 1 of a saved display is read" format_1_is_read
check "a saved value stays text" refuses 's|^size=.*|size=$(touch /tmp/ran)|' "edited.conf, line 7: invalid size"
check "a saved display goes on no other bus" refuses 's/header/gone/' "is gone"
check "a later format is refused" refuses 's/^format=1/format=4/' "not in format 1"
check "--check names missing headers, and then DKMS" missing_module_is_named
tap_plan
