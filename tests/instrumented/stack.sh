#!/bin/sh
# Usage: stack.sh ARCHIVE
#
# Runs stack.c, and checks that it measures every function of the header. COMPILE is a C compiler with its flags.
set -eu
. tests/support.sh
program=$(dirname "$1")/stack

# Binding a symbol at its first call would take kilobytes of stack in the loader.
$COMPILE tests/instrumented/stack.c "$1" -Wl,-z,now -o "$program"
"$program" >"$program.txt" || { cat "$program.txt" && fail "a function takes more stack than the header says"; }
sort -k 2 -n -r "$program.txt" | head -n 12
same "the functions that were measured" "$(cut -d ' ' -f 1 "$program.txt" | sort)" "$(scripts/header-functions.sh)"
