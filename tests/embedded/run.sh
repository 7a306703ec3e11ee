#!/usr/bin/env bash
# Usage: run.sh TARGET TOOL_PREFIX C_FLAGS BOARD EMULATOR
#
# Builds the test firmware for one target, boots it, and holds the budgets. `make test-embedded`
# calls this from the repository's root.
set -euo pipefail

target=$1 tools=$2 board=c-examples/bare-metal/$4
read -ra flags <<<"$3"
read -ra emulator <<<"$5"
out=build/$target
archive=$out/libladder.a
check=tests/embedded/check.c

fail() {
    echo "$target: $*" >&2
    exit 1
}

# link NAME ARGUMENT...
link() {
    "${tools}gcc" "${flags[@]}" -std=c99 -Os -Wall -Wextra -Werror -pedantic -Wconversion -Wno-overlength-strings \
        -ffreestanding -nostdlib -ffunction-sections -fdata-sections -Wl,--gc-sections,--fatal-warnings \
        -Iinclude -Ibuild -Ic-examples/bare-metal -Lc-examples/bare-metal -T "$board.ld" \
        c-examples/bare-metal/start.c "$board.c" "${@:2}" -o "$out/$1.elf"
}

# boot NAME [SECONDS] leaves the output in NAME.log.
boot() {
    timeout "${2:-300}" "${emulator[@]}" -nographic -kernel "$out/$1.elf" </dev/null >"$out/$1.log" 2>&1
}

# passes NAME ARGUMENT...
passes() {
    link "$@"
    boot "$1" || fail "$1 ended with status $?: $(cat "$out/$1.log")"
}

reported() { awk -v key="$2" '$1 == key { print $2 + 0 }' "$out/$1.log"; }
flash() { "${tools}size" "$out/$1.elf" | awk 'NR == 2 { print $1 + $2 }'; }
static_ram() { "${tools}size" "$out/$1.elf" | awk 'NR == 2 { print $2 + $3 }'; }
within() { [ "$2" -le "$3" ] || fail "$1 is $2 bytes, and the budget is $3"; }

diff <("${tools}nm" -g "$archive" | awk 'NF > 1 { print $NF }' | sort) <(scripts/header-functions.sh) ||
    fail "the archive's symbols are not the header's functions"

for way in WRONG_VALUE:'fails in line' FAULT:fault HANG:; do
    link failing -D"${way%%:*}" tests/embedded/failing.c $check "$archive" -lgcc
    ! boot failing 2 || fail "${way%%:*} went unnoticed"
    [[ $(cat "$out/failing.log") == *"${way#*:}"* ]] || fail "${way%%:*} failed for another reason"
done

make -s -C c-examples/bare-metal TARGET="$target"
boot example || fail "the example failed: $(cat "$out/example.log")"
grep -q 'multiplicity 48906' "$out/example.log" || fail "the example printed another value"

passes suite tests/embedded/suite.c $check "$archive" -lgcc
passes compute tests/embedded/compute.c $check "$archive" -lgcc
passes compute_only tests/embedded/one_call.c "$archive"
passes invariants_only -DINVARIANTS_ONLY tests/embedded/one_call.c "$archive"
[ "$(reported suite vectors)" -ge 200 ] || fail "too few vectors ran"

# Debian has newlib for Arm only.
runtime=(-lgcc)
[[ $tools != arm* ]] || runtime=(-lc -lgcc)
passes archive_first tests/embedded/own_runtime.c $check "$archive" "${runtime[@]}"
passes archive_last tests/embedded/own_runtime.c $check "${runtime[@]}" "$archive"

symbols=$("${tools}nm" -C "$out/compute_only.elf")
[[ $symbols == *ladder_compute* ]] || fail "the firmware has no symbols"
! grep -E 'hilbert|clique|excited|lattice|listing|pattern|core::fmt' <<<"$symbols" || fail "ladder_compute links more than it calls"

echo "$target: $(reported suite vectors) vectors; the suite uses $(reported suite stack) bytes of stack"
echo "  ladder_compute: $(flash compute_only) bytes of flash, $(reported compute stack) of stack, $(static_ram compute_only) of static RAM"
echo "  ladder_invariants: $(flash invariants_only) bytes of flash"
echo "  every function: $(link whole tests/embedded/one_call.c "$archive" -Wl,--gc-keep-exported && flash whole) bytes of flash"

within "static RAM" "$(static_ram compute_only)" 0
if [ "$target" = thumbv6m-none-eabi ]; then
    within "the flash of ladder_compute" "$(flash compute_only)" $((20 * 1024))
    within "the stack of ladder_compute" "$(reported compute stack)" $((4 * 1024))
    within "the flash of ladder_invariants" "$(flash invariants_only)" $((2 * 1024))
fi
