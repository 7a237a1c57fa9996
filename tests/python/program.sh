#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Print the program of Documentation/python.md.

awk '/^```/ { on = /python/; next } on' "$(dirname "$0")/../../Documentation/python.md"
