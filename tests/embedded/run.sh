#!/usr/bin/env bash
# Builds the test firmware for one target, and boots it. It runs after link.sh.
# shellcheck source=tests/embedded/common.sh
. tests/embedded/common.sh
archive=$out/libladder.a
check=tests/embedded/check.c

# fails WAY SECONDS OUTPUT
fails() {
    link failing -D"$1" tests/embedded/failing.c $check "$archive" -lgcc
    ! boot failing "$2" || fail "$1 went unnoticed"
    [[ $(cat "$out/failing.log") == *"$3"* ]] || fail "$1 failed for another reason"
}
fails WRONG_VALUE 60 'fails in line'
fails FAULT 60 fault
fails HANG 2 ''

MAKEFLAGS='' make -s -C c-examples/bare-metal TARGET="$target"
boot example || fail "the example failed: $(cat "$out/example.log")"
grep -q 'multiplicity 48906' "$out/example.log" || fail "the example printed another value"

passes suite tests/embedded/suite.c $check "$archive" -lgcc
[ "$(reported suite vectors)" -ge 200 ] || fail "too few vectors ran"
passes objects tests/embedded/objects.c $check "$archive" -lgcc
for name in compute_only invariants_only; do
    boot $name || fail "$name failed: $(cat "$out/$name.log")"
done

# Painting has to stay under the call graph's bound, and come close to it.
passes compute tests/embedded/compute.c $check "$archive" -lgcc
painted=$(reported compute stack) bound=$(reported footprint call_stack)
within "the painted stack of ladder_compute" "$painted" "$bound"
within "the call graph's bound for ladder_compute" "$bound" $((painted + 64))

# Debian has newlib for Arm only.
runtime=(-lgcc)
[[ $tools != arm* ]] || runtime=(-lc -lgcc)
passes archive_first tests/embedded/own_runtime.c $check "$archive" "${runtime[@]}"
passes archive_last tests/embedded/own_runtime.c $check "${runtime[@]}" "$archive"
