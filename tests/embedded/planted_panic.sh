#!/usr/bin/env bash
# Puts a panic into a copy of the compact method, and shows that the check of link.sh finds it in
# ladder_compute, and only there.
# shellcheck source=tests/embedded/common.sh
. tests/embedded/common.sh

# The copy gets its own Cargo folder, so that the planted code can reach no other build. What was
# compiled already is copied too, to save time. Cargo may be writing there, so its lock is taken.
copy=build/planted-panic built=${CARGO_TARGET_DIR:-target}
rm -rf $copy
mkdir -p $copy/target/"$target"
find . -mindepth 1 -maxdepth 1 ! -name '.*' ! -name build ! -name target -exec cp -R {} $copy \;
cp -a "$built/$target/firmware" $copy/target/"$target"
flock "$built/firmware/.cargo-lock" cp -a "$built/firmware" $copy/target

method=src/multiplicity/compact/mod.rs
sed '/^pub fn multiplicity(/a assert!(copies != 12345);' $method >$copy/$method
! cmp -s $method $copy/$method || fail "no panic was planted"
MAKEFLAGS='' make -s -C $copy TARGET="$target" CARGO_TARGET_DIR=target

archive=$copy/$out/libladder.a
found=$(panics ladder_compute "$archive")
[ -n "$found" ] || fail "a planted panic went unnoticed"
found=$(panics ladder_invariants "$archive")
[ -z "$found" ] || fail "ladder_invariants is blamed for a panic in ladder_compute"
rm -rf $copy
