# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)

# Image builders such as Yocto set KERNEL_SRC, and expect an ordinary external module.
.DEFAULT_GOAL := $(if $(KERNEL_SRC),all,module)

module: ## Build build/auxlcd.ko for the running kernel, or for KDIR=
	@test -f "$(KDIR)/Makefile" || scripts/install/system/no-headers.sh "$(KDIR)"
	@. scripts/lib.sh && mirror build/module
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)/build/module" W=1 modules
	@cp build/module/drivers/auxdisplay/auxlcd/auxlcd.ko build/

all: modules ## The same as modules

modules: ## Build the module beside its source, for KERNEL_SRC= or KDIR=
modules_install: ## Install that module, as Kbuild does
modules modules_install:
	@test -f "$(KDIR)/Makefile" || scripts/install/system/no-headers.sh "$(KDIR)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" $@

dtbs: ## Build the overlays into build/dtbs/
	@scripts/install/dtbs.sh build/dtbs

install: ## Set up DKMS, overlays, udev rules and auxlcd-setup; honours DESTDIR=
	@scripts/install/install.sh install

install-overlays: ## Install the overlays alone; honours DESTDIR=
	@scripts/install/install.sh overlays

install-setup: ## Install auxlcd-setup and the udev rules alone; honours DESTDIR=
	@scripts/install/install.sh setup

uninstall: ## Undo any of those three
	@scripts/install/install.sh uninstall

deb: ## Build a package that does the same
	@scripts/install/deb.sh

demo: ## Try it on a simulated panel, in QEMU
	@scripts/vm/demo.sh

test: ## Run the selftests in QEMU, and the host tests; ONLY= picks suites
	@scripts/test/run.sh $(ONLY)

test-debug: ## Run them and a stress mix on a kernel with KASAN, lockdep and more
	@scripts/test/run.sh --target $@

test-install: ## Install, upgrade and remove in a scratch root, and boot the result
	@scripts/test/run.sh --target $@

test-matrix: ## Build and run on other kernels and configurations, and on 32-bit arm
	@scripts/test/run.sh --target $@

test-board: ## Run the selftests that need no simulator on this machine's /dev/lcd
	@scripts/test/board.sh

bench: ## Measure auxlcd against Linux's driver
	@scripts/vm/bench.sh

bench-text: ## Measure how much real text stays readable
	@scripts/test/bench-text.sh

fuzz: ## Fuzz the parsers for FUZZ_SECONDS=60
	@scripts/test/fuzz.sh $(FUZZ_SECONDS)

charset: ## Remake the character tables and their pictures
	@. scripts/lib.sh && need python3 pcf2bdf xfonts-base
	scripts/generate/charset.py charset >drivers/auxdisplay/auxlcd/text/charset-table.h
	scripts/generate/charset.py unicode >drivers/auxdisplay/auxlcd/text/unicode-table.h
	scripts/generate/charset.py python >tools/auxlcd/auxlcd/characters.py
	scripts/generate/picture.py font >Documentation/pictures/font.png
	scripts/generate/picture.py roms >Documentation/pictures/roms.png

guides: ## Remake the guides' dialogues and pictures, in QEMU
	@scripts/generate/guides.sh Documentation

lint: ## Check style, types and the device tree binding
	@scripts/test/run.sh --target $@

# Kbuild's own clean needs the kernel, which may be unknown or gone.
clean: ## Remove build/, and what was built beside the source
	rm -rf build drivers/auxdisplay/selftests/build .tmp_* ..*.cmd .*.cmd .*.o
	rm -f Module.symvers modules.order
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name '.*.d' -o -name '*.dwo' -o -name modules.order \) -delete

distclean: clean ## Remove the cached downloads and kernels too
	. scripts/lib.sh && rm -rf "$$cache"

help: ## List the targets
	@awk -F ':.*## ' 'NF == 2 && !/^\t/ { printf "  %-16s %s\n", $$1, $$2 }' Makefile

.PHONY: $(shell sed -n 's/^\([a-z_-]*\):.*/\1/p' Makefile)
