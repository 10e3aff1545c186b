# SPDX-License-Identifier: GPL-2.0-only
#
# Build SUBJECT/host/NAME.c as $(O)/host-NAME. KSRC is a kernel source tree, which only
# the programs that use the kselftest harness need.

vpath %.c $(wildcard */host/)

# The parts of the driver and the simulator that do no I/O, built for the host
PURE := $(wildcard ../auxlcd/text/*.c) ../auxlcd/panel/render.c \
	$(addprefix ../auxlcd/,chip/diff.c chip/startup.c chip/steps.c) \
	../auxlcd/panel/controller.c \
	$(addprefix ../auxlcd-sim/,chip.c core.c ws0010.c) lib/host/expected.c lib/host/model.c
PURE_DEPS := $(PURE) $(wildcard ../auxlcd*/*.h ../auxlcd/*/*.h lib/host/*.h) lib/random.h \
	     $(O)/linux $(O)/expected-tables.h
HOST_CFLAGS := -O2 -g -Wall -Werror -Wno-pointer-sign -D_GNU_SOURCE \
	       -I.. -Ilib -Ilib/host -I$(O) -isystem $(KSRC)/tools/testing/selftests \
	       -include lib/host/kernel.h \
	       -fsanitize=address,undefined -fno-sanitize-recover=all

# lib/host/kernel.h stands in for all the kernel headers that they include.
$(O)/linux: $(wildcard ../auxlcd*/*.[ch] ../auxlcd/*/*.[ch])
	@mkdir -p $@
	@cd $(O) && touch linux $$(sed -n 's|^#include <\(linux/[^/]*\)>|\1|p' \
		$(abspath $^) | grep -v 'errno\|limits')

GENERATE := ../../../scripts/generate
$(O)/expected-tables.h: lib/host/expected.py $(wildcard $(GENERATE)/*.py $(GENERATE)/*.txt)
	@mkdir -p $(O)
	PYTHONPATH=$(GENERATE) python3 -B $< >$@.new
	@mv $@.new $@

# Compiled once, for all the host programs
$(O)/pure.o: $(PURE_DEPS)
	$(CC) $(HOST_CFLAGS) -r -o $@ $(PURE)

$(O)/host-%: %.c $(O)/pure.o
	$(CC) $(HOST_CFLAGS) -o $@ $^

$(O)/fuzz: text/host/fuzz.c $(PURE_DEPS)
	clang $(HOST_CFLAGS) -fsanitize=fuzzer -o $@ $< $(PURE)
