# SPDX-License-Identifier: GPL-2.0-only
#
# The kselftests, SUBJECT/NAME.c. The targets are lib.mk's: all, run_tests, install and clean.
# KSRC names a kernel source tree, if find-kselftest.sh does not find one.

# Several programs have the name of a folder here, so they cannot be built beside those.
ifeq ($(filter-out $(CURDIR),$(abspath $(OUTPUT))),)
override OUTPUT := $(CURDIR)/build
OWN_OUTPUT := $(OUTPUT)
endif

# A source file with a header is a library, and any other is a program.
LOCAL_HDRS := $(wildcard */*.h)
LIBRARIES := $(wildcard $(LOCAL_HDRS:.h=.c))
PROGRAMS := $(sort $(basename $(notdir $(filter-out $(LIBRARIES),$(wildcard */*.c)))))
OBJECTS := $(patsubst %.c,$(OUTPUT)/%.o,$(notdir $(LIBRARIES)))
ARCHIVE := $(OUTPUT)/libtest.a

ifneq ($(MAKECMDGOALS),clean)
KSELFTEST := $(shell lib/find-kselftest.sh "$(OUTPUT)/kernel" "$(KSRC)" "$(KERNEL_SRC)")
ifeq ($(KSELFTEST)$(if $(KSRC),,skip),)
$(error $(KSRC) has no tools/testing/selftests/lib.mk)
endif
endif

TEST_GEN_PROGS_EXTENDED := $(filter bench-% stress,$(PROGRAMS))
TEST_GEN_PROGS := $(filter-out $(TEST_GEN_PROGS_EXTENDED),$(PROGRAMS))
EXTRA_CLEAN := $(OBJECTS) $(ARCHIVE) $(OUTPUT)/kernel $(OWN_OUTPUT)

ifeq ($(KSELFTEST),)

all run_tests install:
	@echo "TAP version 13"
	@echo "1..0 # SKIP kselftest's files are missing: install linux-source, or set KSRC"

clean:
	$(RM) $(addprefix $(OUTPUT)/,$(PROGRAMS))
	$(RM) -r $(EXTRA_CLEAN)

.PHONY: all run_tests install clean

else

CFLAGS += -O2 -g -Wall -D_GNU_SOURCE= -Ilib -isystem $(KSELFTEST)
LDFLAGS ?= -static -s

vpath %.c $(wildcard */)

include $(KSELFTEST)/lib.mk

# From an archive, a program gets only the libraries that it uses.
$(TEST_GEN_PROGS) $(TEST_GEN_PROGS_EXTENDED): $(ARCHIVE)

$(ARCHIVE): $(OBJECTS)
	$(Q)$(AR) rcs $@ $^

$(OUTPUT)/%.o: %.c $(LOCAL_HDRS)
	@mkdir -p $(OUTPUT)
	$(Q)$(COMPILE.c) -o $@ $<

# The kernel's own top Makefile installs its runner, but here nothing else would.
install: install_runner
install_runner: all
ifdef INSTALL_PATH
	lib/install-runner.sh "$(KSELFTEST)" "$(INSTALL_PATH)" $(notdir $(TEST_GEN_PROGS))
endif

# lib.mk would look for "settings" below the kernel's tree.
run_tests: export kselftest_override_timeout = $(shell sed -n 's/^timeout=//p' settings)

.PHONY: install_runner

endif
