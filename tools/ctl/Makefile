# SPDX-License-Identifier: GPL-2.0-only
# make [CROSS_COMPILE=] [CC=] [CFLAGS=] [CPPFLAGS=] [LDFLAGS=] [O=FOLDER]: build vk16xx-ctl, with
# --gpio if the compiler finds libgpiod. make install or uninstall [DESTDIR=] [PREFIX=].

TOP := ../..
DRIVER := $(TOP)/drivers/auxdisplay/vk16xx
VERSION := $(file <$(TOP)/VERSION)
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
ifeq ($(origin CC),default)
CC := $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,$(CC))
endif

PROGRAM := $(or $(O),$(TOP))/vk16xx-ctl
WORK := $(or $(O),$(TOP)/build/ctl)
SOURCES := $(wildcard *.c */*.c) $(patsubst $(DRIVER)/%,%,$(wildcard $(DRIVER)/panel/*.c $(DRIVER)/protocol/*.c))
OBJECTS := $(SOURCES:%.c=$(WORK)/%.o)
vpath %.c $(DRIVER)

# Test for libgpiod by linking: a cross compiler may see the host's gpiod.h but have no library.
HAVE_GPIOD := $(shell probe=$$(mktemp); echo 'int main(void) { return !gpiod_chip_open(""); }' | \
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -include gpiod.h -x c -o "$$probe" - -lgpiod $(LDLIBS) \
	2>/dev/null && echo y; rm -f "$$probe")
COMPILE := $(CC) -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64 \
	-DVERSION=\"$(VERSION)\" $(if $(HAVE_GPIOD),,-DWITHOUT_LIBGPIOD) \
	-iquote . -iquote $(WORK) -iquote $(DRIVER) -I$(TOP)/tools/include -I$(TOP)/include/uapi \
	-Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers $(CPPFLAGS) $(CFLAGS)
LIBRARIES := $(if $(HAVE_GPIOD),-lgpiod) $(LDLIBS)

BIN := $(DESTDIR)$(PREFIX)/bin/vk16xx-ctl
MANUAL := $(DESTDIR)$(PREFIX)/share/man/man1/vk16xx-ctl.1
COMPLETION := $(DESTDIR)$(PREFIX)/share/bash-completion/completions/vk16xx-ctl
UNIT := $(DESTDIR)$(PREFIX)/share/doc/vk16xx/examples/vk16xx-clock.service

.PHONY: all install uninstall FORCE
.DELETE_ON_ERROR:

all: $(PROGRAM)
ifndef HAVE_GPIOD
	@echo 'vk16xx-ctl is built without --gpio, for want of libgpiod: sudo apt install libgpiod-dev' >&2
endif

$(PROGRAM): $(OBJECTS)
	@echo '  LD $@'
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

$(WORK)/%.o: %.c $(WORK)/settings
	@echo '  CC $*.c'
	@mkdir -p $(@D)
	@$(COMPILE) -MMD -MP -c -o $@ $<

$(WORK)/text/key-names.o: $(WORK)/keynames.inc

$(WORK)/keynames.inc: $(WORK)/settings
	@$(COMPILE) -include linux/input-event-codes.h -E -dD -x c /dev/null | sed -En \
		'/KEY_(MAX|RESERVED) /d; s/^#define ((KEY|BTN)_[A-Z0-9_]+) ([0-9][0-9a-fx]*) *$$/{ "\1", \3 },/p' >$@

# This file records the compiler and its flags, and is rewritten only when they change. Every object
# depends on it, so changing the compiler or installing libgpiod rebuilds everything.
$(WORK)/settings: export SETTINGS := $(COMPILE) $(LDFLAGS) $(LIBRARIES)
$(WORK)/settings: FORCE
	@mkdir -p $(@D)
	@test "$$SETTINGS" = "$$(cat $@ 2>/dev/null)" || printf '%s\n' "$$SETTINGS" >$@

# Install an existing program without rebuilding it, because sudo drops the flags of its build.
# With CROSS_COMPILE, do build first: the existing program may have been built for this machine.
install: $(if $(CROSS_COMPILE),all,$(if $(wildcard $(PROGRAM)),,all))
	install -D $(PROGRAM) '$(BIN)'
	install -D -m 644 vk16xx-ctl.1 '$(MANUAL)'
	install -D -m 644 completion.bash '$(COMPLETION)'
	install -D -m 644 vk16xx-clock.service '$(UNIT)'

uninstall:
	rm -f '$(BIN)' '$(MANUAL)' '$(COMPLETION)' '$(UNIT)'

-include $(OBJECTS:.o=.d)
