# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016,SC2317
#
# A new user, on a Raspberry Pi that has just had "make install". GUIDE names the function
# to run. The pages are in /usr/local/manual.
# shellcheck source=tests/install/booted/common.sh
. /usr/local/common.sh

manual=/usr/local/manual

# script NAME COMMAND: a stand-in, in the guest's /usr/local/bin
script() {
	printf '#!/bin/sh\n%s\n' "$2" >"/usr/local/bin/$1"
	chmod +x "/usr/local/bin/$1"
}

install -m 4755 /usr/bin/setpriv /usr/local/bin/become
script sudo 'exec become --reuid 0 --regid 0 --init-groups env SUDO_USER=pi "$@"'
script log-in 'cd /tmp; exec setpriv --reuid pi --regid 100 --init-groups \
	env -i USER=pi LANG=C.UTF-8 PATH=/usr/local/bin:/usr/bin:/usr/sbin sh -ec "$1"'
ln -s /bin/busybox /usr/local/bin/cmp
ln -s /bin/busybox /usr/local/bin/ip
script poweroff 'touch /tmp/powered-off'

modprobe dummy numdummies=1
ip address add 192.168.1.42/24 dev dummy0
ip link set dummy0 up
ip route add default via 192.168.1.1

follow() {
	timeout 300 python3 /usr/local/follow.py "$manual/$1" "$2"
	same 0 "$(field clashes)"
}

# paste TEXT: run the recipes' block that has it.
paste() {
	timeout 60 log-in "$(awk -v text="$1" '
		/^```/ { if (index(block, text)) print block; block = ""; code = $0 == "```sh"; next }
		code { block = block $0 "\n" }' $manual/recipes.md | grep .)"
}

# press KEY...: the plate's buttons
press() {
	for key; do
		case $key in
		enter) sim buttons=1 ;;
		right) sim buttons=2 ;;
		down) sim buttons=4 ;;
		esac
		sleep 0.3
		sim buttons=0
		sleep 2
	done
}

file_server() {
	mkdir -p /srv
	mount -t tmpfs -o size=10g none /srv
	paste nas.conf
	eventually row_matches 1 inactive
	same "File sharing is" "$(row 0)"
	printf '%s\n' '[Service]' 'ExecStart=/bin/sleep 9999' >/run/systemd/system/smbd.service
	systemctl daemon-reload
	systemctl start smbd
	eventually row_matches 0 'Disk  *10G'
}

player() {
	paste player.py &
	eventually row_matches 0 'Help!  *0:0.'
	press right
	row_matches 0 'Yesterday  *0:0.'
	press enter
	wait $!
	eventually row_matches 0 'raspberrypi.*'
}

menu() {
	paste menu.sh &
	sleep 3
	press enter enter
	same 192.168.1.42 "$(row 0)"
	sleep 10
	press enter down enter down
	fails test -e /tmp/powered-off
	press enter
	wait $!
	test -e /tmp/powered-off
}

c_program() {
	paste usermod
	cp /usr/local/heart /tmp
	paste ./heart &
	eventually row_matches 0 '<000a1f1f0e040000> Press a key'
	press down
	row_matches 0 '<000a1f1f0e040000> Key 108'
	busybox killall heart
	eventually row_matches 0 'raspberrypi.*'
}

two_displays() {
	sim_bus=/sys/bus/i2c/devices/i2c-1
	echo auxlcd-aip31068 0x3e >$sim_bus/new_device
	paste auxlcd-status@1
	eventually grep -x ' *..:..' ${lcd}1/line0
	eventually sh -c "auxlcd -d 1 status --values | grep '^{time}'"
	auxlcd -d 0 status --values | grep '^{host}'
	systemctl disable --now auxlcd-status@1
	echo 0x3e >$sim_bus/delete_device
}

boot_message() {
	paste boot_message
	systemctl stop auxlcd-status
	rmmod auxlcd
	modprobe auxlcd
	eventually row_matches 1 starting
	same "Backup server" "$(row 0)"
}

silent_bus_gets_the_wiring() {
	fails auxlcd-setup --bus 1 </dev/null >/tmp/said
	grep 'Nothing answers' /tmp/said
	grep '^Warning: .*5 V' /tmp/said
	grep 'SDA  *pin 3 ' /tmp/said
}

backpack() {
	sim reset address=0x50
	check "auxlcd-setup prints the four wires if nothing answers" silent_bus_gets_the_wiring
	sim reset levels=0x1fff
	check "backpack.md can be followed" follow backpack.md 1

	auxlcd-setup --forget >/dev/null
	sim reset i2c=mcp23017 address=0x20
	auxlcd-setup --bus 1 --address 0x20 --size 16x2 --yes >/dev/null
	check "recipes.md: the file server" file_server
	check "recipes.md: the C program" c_program
	check "recipes.md: the player" player
	check "recipes.md: the menu" menu
	check "recipes.md: two displays" two_displays
	check "recipes.md: the boot message" boot_message
}

gpio_first() {
	check "gpio.md can be followed until the wiring" follow gpio.md 1
}

gpio_wired() {
	# The backlight is wired to be on, which the simulator has to know at power-on.
	echo auxdisplay >/sys/bus/platform/drivers/auxlcd/unbind
	sim reset levels=0x1000
	echo auxdisplay >/sys/bus/platform/drivers/auxlcd/bind
	udevadm settle
	check "gpio.md can be followed from there" follow gpio.md 2
	check "that breaks no timing" same 0 "$(field violations)"
}

"$GUIDE"
busybox tar -C / -c boot/firmware/config.txt usr/local/manual | busybox gzip | base64 | sed 's/^/disk /'
tap_plan
