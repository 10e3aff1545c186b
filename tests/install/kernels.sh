# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# kernels[:SERIES]: the driver builds without a warning on each kernel, with parts
# left out, and as a part of the kernel.
# Target: test-matrix long
. scripts/lib.sh
. scripts/test/tap.sh
. scripts/vm/vm.sh

need bc bison flex gcc libc6-dev libelf-dev make
required="64BIT MODULES MODULE_UNLOAD SYSFS MMU ARCH_MULTI_V7 ARCH_VIRT"
optional="GPIOLIB OF I2C SPI INPUT PWM IIO NEW_LEDS LEDS_CLASS LEDS_TRIGGERS REGULATOR SUSPEND PM"

# builds WITHOUT: none of the options that match this pattern is on.
builds() {
	out=$build/kernels/$version-$arch
	kernel=$out
	mkdir -p "$out"
	for option in $required $optional; do
		echo "CONFIG_$option=y"
	done | grep -Ev "^CONFIG_($1)=" >"$out/wanted"
	kbuild -C "$source" O="$out/build" KCONFIG_ALLCONFIG="$out/wanted" allnoconfig
	for option in $optional; do
		same "$(grep -x "CONFIG_$option=y" "$out/wanted" || true)" \
			"$(grep -x "CONFIG_$option=y" "$out/build/.config" || true)"
	done
	kbuild -C "$out/build" modules_prepare

	# There is no vmlinux to link against, so look for missing parts by name.
	rm -rf "$out/driver"
	same "" "$(vm_modules "$out/driver" KCFLAGS=-Werror KBUILD_MODPOST_WARN=1 2>&1 |
		grep -Ev -e 'Module.symvers"? is missing|^ {9}[A-Za-z]' \
			-e 'modpost: (.*undefined|suppressed|Symbol info of vmlinux)')"
	"$triplet-nm" -u "$out/driver/drivers/auxdisplay/auxlcd/auxlcd.ko" >"$out/imports"
	fails grep -E "${2:-__aeabi_u?ldivmod}" "$out/imports"
}

# Link the source into $farm, and add the driver as design.md says.
graft() {
	out=$build/kernels/$version-built-in
	farm=$out/source
	rm -rf "$farm"
	mkdir -p "$farm/drivers"
	find "$source" -mindepth 1 -maxdepth 1 ! -name drivers -exec ln -st "$farm" {} +
	find "$source/drivers" -mindepth 1 -maxdepth 1 ! -name auxdisplay \
		-exec ln -st "$farm/drivers" {} +
	folder=$farm/drivers/auxdisplay
	cp -RL "$source/drivers/auxdisplay" "$folder"
	module_sources | grep '/auxlcd/\|/compat/' | xargs cp --parents -t "$farm"
	sed -i '/^endif # AUXDISPLAY/i source "drivers/auxdisplay/auxlcd/Kconfig"' "$folder/Kconfig"
	# shellcheck disable=SC2016
	echo 'obj-$(CONFIG_AUXLCD) += auxlcd/' >>"$folder/Makefile"
	grep compat Kbuild >>"$folder/auxlcd/Makefile"
}

# chosen VALUE [OPTION=VALUE]: asking for AUXLCD=y gives VALUE, beside that option.
chosen() {
	for option in $required $optional AUXDISPLAY AUXLCD; do
		echo "CONFIG_$option=y"
	done | sed "${2:+s/^CONFIG_${2%=*}=y/CONFIG_$2/}" >"$out/wanted"
	kbuild -C "$farm" O="$out/build" KCONFIG_ALLCONFIG="$out/wanted" allnoconfig
	grep -x "CONFIG_${2:-AUXDISPLAY=y}" "$out/build/.config"
	grep -x "CONFIG_AUXLCD=$1" "$out/build/.config"
}

built_in() {
	chosen y
	kbuild -C "$out/build" prepare
	same "" "$(kbuild -C "$out/build" W=1 KCFLAGS=-Werror drivers/auxdisplay/ 2>&1 ||
		echo failed)"
	(cd "$out/build" && "$triplet-nm" drivers/auxdisplay/built-in.a) |
		grep '__initcall.*auxlcd_init'
}

for version in ${1:-newest $series 6.1 5.10}; do
	source=$(scripts/vm/fetch.sh source "$version")
	version=$(sed -n 's/^\(VERSION\|PATCHLEVEL\) = //p' "$source/Makefile" | paste -sd .)
	use_arch armhf
	check "$version on armhf" builds none
	use_arch amd64
	check "$version on amd64 with I2C alone" \
		builds 'GPIOLIB|OF|SPI|.*LEDS.*|PWM|IIO|REGULATOR' '\b(devm_)?(gpiod|of|spi)_'
	use_arch arm64
	check "$version on arm64 without any optional part" \
		builds 'I2C|SPI|.*LEDS.*|PWM|IIO|REGULATOR|SUSPEND|PM' \
		'\b(devm_)?(i2c|spi|led|pwm|iio|regulator)_'
	[ "$version" = "$series" ] || continue
	check "$version with SPI but no I2C" builds I2C 'i2c_'
	check "$version without PWM" builds PWM 'pwm_'
	check "$version without IIO" builds IIO 'iio_'
	check "$version without LEDs" builds '.*LEDS.*' '\b(devm_)?led_'
	check "$version without LED triggers" builds LEDS_TRIGGERS 'led_trigger'
	check "$version without regulators" builds REGULATOR 'regulator_'
	check "$version without PM" builds 'SUSPEND|PM'

	graft
	for part in I2C IIO LEDS_CLASS; do
		check "$version cannot have it built in if $part is a module" chosen m "$part=m"
	done
	check "$version has it built in" built_in
done
tap_plan
