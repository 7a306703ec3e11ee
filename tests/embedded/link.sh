#!/usr/bin/env bash
# Checks all that needs no emulator: the symbols, the absence of panics, and the budgets for flash,
# static RAM and stack. The figures go to footprint.log.
# shellcheck source=tests/embedded/common.sh
. tests/embedded/common.sh
archive=$out/libladder.a

flash() { "${tools}size" "$out/$1.elf" | awk 'NR == 2 { print $1 + $2 }'; }
static_ram() { "${tools}size" "$out/$1.elf" | awk 'NR == 2 { print $2 + $3 }'; }
# stack NAME FUNCTION
stack() { python3 tests/embedded/stack_bound.py "${tools}objdump" "$out/$1.elf" "$2"; }

diff <("${tools}nm" -g "$archive" | awk 'NF > 1 { print $NF }' | sort) <(scripts/header-functions.sh) ||
    fail "the archive's symbols are not the header's functions"

for function in ladder_compute ladder_invariants ladder_decimal; do
    found=$(panics $function "$archive")
    [ -z "$found" ] || fail "$function can reach the panic handler: $found"
done
# The fast methods keep their bounds checks, so the check has to see a panic in them.
found=$(panics ladder_evaluate "$archive")
[[ $found == *panic* && ($found == *udf* || $found == *unimp*) ]] || fail "the check for panics is blind"

link compute_only tests/embedded/one_call.c "$archive"
link invariants_only -DINVARIANTS_ONLY tests/embedded/one_call.c "$archive"
link whole tests/embedded/one_call.c "$archive" -Wl,--gc-keep-exported
link with_decimal c-examples/bare-metal/main.c "$archive"

symbols=$("${tools}nm" -C "$out/compute_only.elf")
[[ $symbols == *ladder_compute* ]] || fail "the firmware has no symbols"
! grep -E 'hilbert|clique|excited|lattice|listing|pattern|factored|core::fmt' <<<"$symbols" ||
    fail "ladder_compute links more than it calls"

# On RISC-V the reset code sets the stack pointer, and has no frame.
first_frame=reset
[ "$BOARD" != riscv ] || first_frame=board_start
firmware_stack=$(stack compute_only $first_frame)
call_stack=$(stack compute_only ladder_compute)
invariants_stack=$(stack invariants_only $first_frame)
cat >"$out/footprint.log" <<END
compute_flash $(flash compute_only)
compute_stack $firmware_stack
call_stack $call_stack
invariants_flash $(flash invariants_only)
invariants_stack $invariants_stack
example_flash $(flash with_decimal)
whole_flash $(flash whole)
END

within "static RAM" "$(static_ram whole)" 0
if [ "$target" = thumbv6m-none-eabi ]; then
    within "the flash with ladder_compute" "$(flash compute_only)" $((5 * 1024))
    within "the stack with ladder_compute" "$firmware_stack" $((2 * 1024))
    within "the flash with ladder_invariants" "$(flash invariants_only)" $((2 * 1024))
fi
