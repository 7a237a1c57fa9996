#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What users stored with release 1.0.0, on today's module. The .dts files here never change.

# shellcheck source=tests/format-common/host.sh
. "$(dirname "$0")/../format-common/host.sh"

apply_samples overlay nodes map
check_overlay overlay vk16xx
# shellcheck disable=SC2119 # it needs no option
boot_samples
