# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A BeagleBone, after the reboot that auxlcd-setup asked for.
# shellcheck source=tests/install/booted/common.sh
. /usr/local/common.sh

has_its_size() {
	eventually grep -x 20x4 $lcd/size
	udevadm settle
	sim columns=20 rows=4
	as 1000 "echo fourth >$lcd/line3"
	same "fourth 1000000 0" "$(row 3) $(field light) $(field violations)"
}

# A new I2C bus starts the service, which must not undo what programs have set since.
service_leaves_it_alone() {
	echo 16x4 >$lcd/size
	systemctl start auxlcd-restore
	same 16x4 "$(cat $lcd/size)"
}

check "a BeagleBone's 20x4 has its size after a reboot" has_its_size
check "a new I2C bus leaves it alone" service_leaves_it_alone
tap_plan
