# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# raspi-buses:arm64|armel-rpi: the shipped overlays on QEMU's Raspberry Pi 3 or ARMv6
# Pi Zero, through Linux's i2c-bcm2835 and spi-bcm2835 and with no simulator. The text is
# decoded from QEMU's trace.
# Target: test-matrix arm64 armel-rpi
. scripts/lib.sh
. scripts/test/schema.sh
. scripts/test/tap.sh
. scripts/vm/vm.sh

need python3 cpp
source=$(scripts/vm/fetch.sh source "$series")
qemu=$(scripts/vm/fetch.sh qemu arm)/bin
vm_use "$1"
vm_root "$out/raspi-buses"
vm_modules "$private/driver" KCFLAGS=-Werror
vm_add_modules "$private/driver/drivers/auxdisplay/auxlcd/auxlcd.ko"
vm_add_stock i2c-bcm2835 spi-bcm2835
vm_pack_case <"$selftests/board/guest/greet.sh"

if [ "$1" = arm64 ]; then
	vm_machine="$qemu/qemu-system-aarch64 -M raspi3b"
	arguments=earlycon=pl011,0x3f201000
	schema_board "$source" arm64 bcm2837-rpi-3-b
else
	# On the host's clock, QEMU's Pi Zero may stall at boot while the host is busy.
	vm_machine="$qemu/qemu-system-arm -M raspi0 -icount shift=3,sleep=off"
	# QEMU's Pi Zero lacks the registers of that driver.
	arguments="earlycon=pl011,0x20201000 initcall_blacklist=bcm2835_pm_driver_init"
	schema_board "$source" arm bcm2835-rpi-zero
fi

# Raspberry Pi's own trees have this label. QEMU's SPI controller has no DMA.
cat >>"$board.dts" <<EOF
spi0: &spi {
	/delete-property/ dmas;
	/delete-property/ dma-names;
};
EOF
dtc -q -@ -o "$board" "$board.dts"
scripts/install/dtbs.sh "$private/dtbs"
tree=$private/merged.dtb

# shows TEXT OVERLAY BUS-MODULE DECODER QEMU-ARGUMENT...
shows() {
	text=$1 module=$3 decoder=$4
	fdtoverlay -i "$board" -o "$tree" "$private/dtbs/$2.dtbo"
	shift 4
	vm_run 300 "RUN=case BUS=$module END=halt OUTPUT=/dev/kmsg printk.devkmsg=on \
		$arguments keep_bootcon console=null" -D "$private/trace" "$@"
	same "$text" "$(python3 "$selftests/board/host/decode-pi.py" "$decoder" <"$private/trace")"
}

on_a00='Hello from a Pi|21<df>C, <00><01>d<02>'
# An EEPROM stands in for the PCF8574: it acknowledges every byte.
check "$1: a backpack, through i2c-bcm2835" shows "$on_a00" auxlcd-i2c i2c-bcm2835 backpack \
	-device at24c-eeprom,bus=i2c-bus.1,address=0x27,rom-size=256 -trace 'i2c_*'
if [ "$1" = arm64 ]; then
	check "$1: an ST7036, through spi-bcm2835" shows 'Hello from a Pi|21<f2>C, <00><e2>d<01>' \
		auxlcd-st7036 spi-bcm2835 spi -trace memory_region_ops_write
else
	check "$1: GPIO lines" shows "$on_a00" auxlcd "" gpio -trace memory_region_ops_write
fi
tap_plan
