# SPDX-License-Identifier: GPL-2.0-only
# Stable kernels backport API changes, so look for each feature in the headers.
# COMPAT_WITHOUT=CLEANUP builds as if the kernel lacked the feature CLEANUP.

compat-dir := $(dir $(lastword $(MAKEFILE_LIST)))

# $(call compat-have,NAME,header,pattern)
compat-have = $(if $(filter $(1),$(COMPAT_WITHOUT)),, \
	$(shell grep -qsE '$(3)' $(srctree)/include/linux/$(2) && echo -DHAVE_$(1)))

compat-flags := -I$(compat-dir) -idirafter $(compat-dir)fallback -include $(compat-dir)compat.h \
	-Wno-declaration-after-statement \
	$(call compat-have,CLEANUP,spinlock.h,DEFINE_LOCK_GUARD_1.spinlock_irqsave) \
	$(call compat-have,FREE_FWNODE,property.h,DEFINE_FREE.fwnode_handle) \
	$(call compat-have,GPIOCHIP_FIND,gpio/driver.h,\*gpiochip_find\b) \
	$(call compat-have,I2C_PROBE_NEW,i2c.h,\*probe_new\b) \
	$(call compat-have,I2C_MATCH_DATA,i2c.h,\*i2c_get_match_data\b) \
	$(call compat-have,SPI_MATCH_DATA,spi/spi.h,spi_get_device_match_data\b) \
	$(call compat-have,HRTIMER_SETUP,hrtimer.h,void hrtimer_setup\b) \
	$(call compat-have,GPIO_GET_LABEL,gpio/driver.h,gpio_device_get_label\b) \
	$(call compat-have,GPIO_SET_RESULT,gpio/consumer.h,^int gpiod_set_value_cansleep)
