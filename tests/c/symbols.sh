#!/bin/sh
# Both libraries export exactly what the header declares, and the archive needs only the C runtime.
# The environment is that of run.sh.
set -eu
. tests/support.sh
: "${SYSTEM:?}" "${OUT:?}" "${NM:?}"

# symbols TYPES NM_ARGUMENT...: the global symbols whose letter in nm's list matches the pattern.
# macOS and 32-bit Windows put an underscore before each name.
symbols() {
    types=$1
    shift
    list=$($NM -gP "$@")
    echo "$list" | tr -d '\r' | awk -v types="^$types\$" '$2 ~ types { sub(/^_/, "", $1); print $1 }' | sort
}

declared=$(scripts/header-functions.sh)
holds "$declared" ladder_compute

# Windows has a mergeable symbol for each constant and for each address that is taken.
defined=$(symbols '[^U]' "$OUT/libladder.a" | grep -vE '^(\.refptr\.|_(real|[xyz]mm)@)')
same "what the archive exports" "$defined" "$declared"

case $SYSTEM in
elf) exported=$(symbols '[^Uw]' -D "$OUT/$LINKED_NAME") ;;
macos) exported=$(symbols '[^U]' "$OUT/$LINKED_NAME" | grep -vE '^_(mh_dylib_header|_dso_handle)$') ;;
windows) exported=$(symbols T "$OUT/$LINKED_NAME") ;;
esac
same "what the shared library exports" "$exported" "$declared"

# Names that start with an underscore are the compiler's builtins, such as a 64-bit division on a 32-bit processor.
needed=$(symbols U "$OUT/libladder.a")
holds "$needed" memcpy
allowed='mem(cpy|move|set)|bzero|memset_pattern16|sysctlbyname|abort|fltused|GLOBAL_OFFSET_TABLE_|_.*'
same "what the archive needs beyond the C runtime" "$(echo "$needed" | grep -vxE "$allowed")" ""

# On x86-64 Linux the docs promise three functions, so a program that has nothing else must link and run.
if [ -n "${NATIVE_LINUX:-}" ] && [ "$(uname -m)" = x86_64 ]; then
    same "what the archive needs" "$(echo "$needed" | xargs)" "memcpy memmove memset"
    mkdir -p "$OUT/tests"
    ${COMPILE:?} -ffreestanding -fno-stack-protector -nostdlib -static tests/c/freestanding/*.c "$OUT/libladder.a" \
        -o "$OUT/tests/freestanding"
    "$OUT/tests/freestanding" || fail "the program without a C library failed"
fi
