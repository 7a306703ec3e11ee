#!/usr/bin/env bash
# Usage: count.sh PROGRAM ARCHIVE
#
# Runs timing.c or slowest.c on an emulated Cortex-M0 whose clock counts instructions.
# shellcheck source=tests/embedded/common.sh
. tests/embedded/common.sh

emulator+=(-icount shift=7)
link "$1" "tests/embedded/$1.c" tests/embedded/clock.c tests/embedded/check.c "$2" -lgcc
boot "$1" 3600 || fail "$1 ended with status $?: $(cat "$out/$1.log")"
cat "$out/$1.log"
