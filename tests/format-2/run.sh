#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What users stored with commit fc5f67b, on today's module and tool. The samples never change.

# shellcheck source=tests/format-common/host.sh
. "$(dirname "$0")/../format-common/host.sh"

apply_samples overlay{,-spi,-i2c} nodes map-{two-wire,spi,i2c} import
# Each import names its node front-panel, and one machine has both here.
apply import-two-wire <(sed 's/front-panel/second-panel/' "$here/import-two-wire.dts")

check_overlay overlay vk16xx
check_overlay overlay-spi vk16xx-spi
check_overlay overlay-i2c vk16xx-i2c

tool=$("$TOP/tests/vm/build-ctl.sh")
boot_samples --dts "$here/machine.dts" --add "$tool" --add "$here:/samples"
