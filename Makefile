# SPDX-License-Identifier: GPL-2.0-only

# Yocto's module class names the kernel in KERNEL_SRC and gives no target. Its compiler is the
# kernel's, which has no C library, so it cannot build the tool.
ifneq ($(if $(KDIR),,$(KERNEL_SRC)),)
KDIR := $(KERNEL_SRC)
.DEFAULT_GOAL := modules
endif

KDIR ?= /lib/modules/$(shell uname -r)/build
DTC ?= dtc
PREFIX ?= /usr/local
OVERLAY_DIR ?= $(PREFIX)/share/vk16xx
INSTALL_MOD_PATH ?= $(DESTDIR)
FUZZ_SECONDS ?= 600

OVERLAYS := vk16xx.dtbo vk16xx-spi.dtbo vk16xx-i2c.dtbo
OVERLAY_PARTS := $(patsubst %,dt-bindings/overlay/%.dtsi,chips on-a-bus settings)
DEBUG_SUITES := guest:in-tree guest:debug stress:debug:allocations overlay:live fuzz
KERNEL_SUITES := budget:6.12 corners builds guest:6.1 guest:armhf overlay:boards
PACKAGING_SUITES := patches install cross demo python released-tool
LAST_DEBUG_SUITES := + stress:debug:races + coverage

.PHONY: all modules overlays tools install uninstall deb patches clean
.PHONY: modules_install overlays_install tools_install
.PHONY: demo test test-kernels test-debug test-packaging test-long test-install fuzz bench lint

# These use what the machine has, and install no package.

all: modules overlays tools

modules:
	@test -e '$(KDIR)/Makefile' || tools/install/check-headers.sh '$(KDIR)'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

overlays: $(OVERLAYS)

# dtc takes the parameter "label" for a label, and a dormant fragment for a device.
$(OVERLAYS): %.dtbo: dt-bindings/%-overlay.dts $(OVERLAY_PARTS)
	$(DTC) -@ -Wno-label_is_string -Wno-unit_address_vs_reg -I dts -O dtb -o $@ $<

# Here O= is the kernel's build folder, where the tool must not be written.
tools:
	$(MAKE) -C tools/ctl O=

modules_install:
	@test -e '$(KDIR)/Makefile' || tools/install/check-headers.sh '$(KDIR)'
	@test -e vk16xx.ko || { echo 'error: the module is not built: run make modules first' >&2; exit 1; }
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' INSTALL_MOD_PATH='$(INSTALL_MOD_PATH)' modules_install

overlays_install: overlays
	install -d '$(DESTDIR)$(OVERLAY_DIR)'
	install -m 644 $(OVERLAYS) '$(DESTDIR)$(OVERLAY_DIR)'

tools_install:
	$(MAKE) -C tools/ctl O= install

install uninstall:
	@DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' tools/install/install.sh $@

clean:
	rm -rf build vk16xx-ctl $(OVERLAYS)
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o \
		-name '*.mod.c' -o -name '.*.cmd' -o -name Module.symvers -o -name modules.order \) \
		-exec rm {} +

# These install the Debian packages that they lack.

deb:
	@tools/install/deb.sh

patches:
	@tools/patches/series.sh

demo:
	@BOARD='$(BOARD)' tools/demo/demo.sh

test:
	@tests/run.sh guest:6.12 ctl unit table recipes overlay takeover format-1 format-2 pi import

test-debug:
	@tests/run.sh $(DEBUG_SUITES) $(LAST_DEBUG_SUITES)

test-kernels:
	@tests/run.sh $(KERNEL_SUITES)

test-packaging:
	@tests/run.sh $(PACKAGING_SUITES)

test-long:
	@tests/run.sh $(DEBUG_SUITES) $(KERNEL_SUITES) $(PACKAGING_SUITES) $(LAST_DEBUG_SUITES)

test-install:
	@tests/run.sh install:guest

fuzz:
	@tests/run.sh fuzz:$(FUZZ_SECONDS)

bench:
	@tests/bench/run.sh

lint:
	@tests/lint.sh
