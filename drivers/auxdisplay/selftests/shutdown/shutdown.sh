# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086
#
# What the glass shows once the system has gone down.
. scripts/lib.sh
. scripts/test/tap.sh
. scripts/vm/vm.sh

vm_use arm64
vm_root "$out/shutdown"
vm_add_project
vm_tree demo
vm_pack_case <"$selftests/shutdown/guest/leave-status.sh"

# ends_with COMMAND SETTINGS TEXT LIGHT: LIGHT= in the settings is what follows "ESC [ L".
ends_with() {
	vm_run 120 "RUN=case END=$1 MESSAGES=1 LIGHT=- $2" $vm_exact >"$out/shutdown.log" ||
		{ cat "$out/shutdown.log"; return 1; }
	same "[$3|] light $4 violations 0" \
		"$(sed -n 's/.*sim0: glass //p' "$out/shutdown.log")"
}

check "reboot says so" ends_with reboot "" Rebooting 1000000
check "halt says so, and a lit display stays lit" ends_with halt LIGHT=+ Halted 1000000
check "power-off says so, and a dark display stays dark" ends_with poweroff "" "Powered off" 0
check "a flash of the light does not outlast the system" \
	ends_with halt "LIGHT=-\\033[L*" Halted 0
check "a notice and its light do not outlast the system" ends_with halt NOTICE=Hello Halted 0
check "shutdown_backlight=0 darkens a lit display" \
	ends_with poweroff "LIGHT=+ DARK=1" "Powered off" 0
check "shutdown_messages=0 leaves the text" ends_with poweroff MESSAGES=0 " Status" 0

fdtput -t s "$tree" /auxdisplay compatible winstar,ws0010
fdtput "$tree" /auxdisplay display-width-chars 16
fdtput "$tree" /auxdisplay display-height-chars 2
check "an OLED says Halted" ends_with halt SIM=chip=ws0010 Halted 0
check "shutdown_backlight=0 turns an OLED off" ends_with halt "SIM=chip=ws0010 DARK=1" "" 0

vm_tree test
vm_pack_case <"$selftests/shutdown/guest/leave-node.sh"
check "a PiFace stays lit when its SPI controller unbinds it" \
	ends_with reboot "NODE=spi-piface SIM=spi=mcp23s17" Rebooting 1000000
check "so does an ST7036, which keeps its supply" \
	ends_with reboot "NODE=spi-st7036-supplied SIM=spi=st7036" Rebooting 1000000
check "shutdown_backlight=0 darkens a colour that is lit alone" ends_with poweroff \
	"NODE=port-plate SIM=i2c=mcp23017 COLOUR=auxlcd:red:backlight" "Powered off" 0

# reboots_despite_a_hung_bus SETTINGS: within 100 s of the guest's time
reboots_despite_a_hung_bus() {
	vm_run 120 "RUN=case END=reboot STALL=1 $1" $vm_exact >"$out/shutdown.log" ||
		{ cat "$out/shutdown.log"; return 1; }
	grep -E '^\[ *[0-9]{1,2}\.[0-9]*\] reboot: Restarting' "$out/shutdown.log"
}

# The reboot tries to send its message and to release the expander. The unbind tries nothing.
gives_up_on_a_hung_spi_bus() {
	reboots_despite_a_hung_bus "NODE=spi-piface SIM=spi=mcp23s17"
	same 2 "$(grep -c 'SPI transfer timed out' "$out/shutdown.log")"
}

check "an I2C bus that hangs does not stop the reboot" \
	reboots_despite_a_hung_bus "NODE=pcf SIM=levels=0x1fff"
check "nor does an SPI bus" gives_up_on_a_hung_spi_bus
tap_plan
