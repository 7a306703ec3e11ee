#!/bin/sh
# Usage: cross-cargo.sh TARGET [ARGUMENT...]
#
# Runs `cargo rustc` for a target, with the Rust that with-rust-for.sh chooses. With no arguments, it builds
# Cargo's archive for firmware. RUSTFLAGS reaches Cargo.
set -eu

target=$1
shift
[ $# != 0 ] || set -- --crate-type staticlib --locked --profile firmware --package libladder

# shellcheck disable=SC2016 # The inner shell expands these.
exec "$(dirname "$0")/with-rust-for.sh" "$target" sh -c 'exec "$CARGO" rustc "$@"' cargo --target "$target" "$@"
