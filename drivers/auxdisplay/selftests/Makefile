# SPDX-License-Identifier: GPL-2.0-only
#
# Build the guest programs, SUBJECT/NAME.c, in OUTPUT. KSRC is a kernel source tree.

KSELFTEST := $(KSRC)/tools/testing/selftests

CFLAGS := -O2 -g -Wall -Werror -Ilib -isystem $(KSELFTEST)
LDFLAGS := -static -s

# A source file with a header is a library, and any other is a program.
LOCAL_HDRS := $(wildcard */*.h)
LIBRARIES := $(wildcard $(LOCAL_HDRS:.h=.c))
TEST_GEN_PROGS := $(basename $(notdir $(filter-out $(LIBRARIES),$(wildcard */*.c))))

vpath %.c $(wildcard */)

include $(KSELFTEST)/lib.mk

$(TEST_GEN_PROGS): $(patsubst %.c,$(OUTPUT)/%.o,$(notdir $(LIBRARIES)))

$(OUTPUT)/%.o: %.c $(LOCAL_HDRS)
	@mkdir -p $(OUTPUT)
	$(COMPILE.c) -o $@ $<
