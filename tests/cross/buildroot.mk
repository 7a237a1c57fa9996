# SPDX-License-Identifier: GPL-2.0-only
# Stands in for Buildroot: it runs the commands of the manual's package, which is $(PACKAGE), and
# gives the kernel the arguments that Buildroot's package/pkg-kernel-module.mk gives it.

TARGET_MAKE_ENV = PATH="$(PATH)"
TARGET_CONFIGURE_OPTS = $(TARGET_MAKE_ENV) CC=$(TARGET_CROSS)gcc LD=$(TARGET_CROSS)ld CPPFLAGS= \
	CFLAGS="$(CFLAGS)" LDFLAGS="$(LDFLAGS)"
KERNEL_ARGUMENTS = -C $(LINUX_DIR) HOSTCC=gcc ARCH=arm64 INSTALL_MOD_PATH=$(TARGET_DIR) \
	CROSS_COMPILE=$(TARGET_CROSS) DEPMOD=depmod PWD=$(@D)/. M=$(@D)/.

include $(PACKAGE)

%/staged:
	$(VK16XX_BUILD_CMDS)
	$(MAKE) $(KERNEL_ARGUMENTS) modules
	$(VK16XX_INSTALL_TARGET_CMDS)
	$(MAKE) $(KERNEL_ARGUMENTS) modules_install
