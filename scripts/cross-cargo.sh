#!/bin/sh
# Usage: cross-cargo.sh TARGET [ARGUMENT...]
#
# Runs `cargo rustc` for a target. With no arguments, it builds Cargo's archive for firmware. If the
# Rust on PATH lacks the target, Debian's Rust builds the crates that BUILD_STD names from source, or
# else `core`. RUSTFLAGS reaches Cargo either way.
set -eu

target=$1
shift
[ $# != 0 ] || set -- --crate-type staticlib --locked --profile firmware --package libladder

libdir=$("${RUSTC:-rustc}" --print target-libdir --target "$target")
if [ -d "$libdir" ]; then
    exec "${CARGO:-cargo}" rustc --target "$target" "$@"
fi
if ! apt-cache show rust-web-src >/dev/null 2>&1 && ! grep -qs bookworm /etc/os-release; then
    echo "The Rust target $target is missing. Install it with: rustup target add $target" >&2
    exit 1
fi

require() {
    "$(dirname "$0")/require.sh" "$@" || { echo "Or install the Rust target: rustup target add $target" >&2 && exit 1; }
}

# Debian's tools sit behind rustup's on PATH.
require /usr/bin/rustc:rustc-web /usr/bin/cargo:cargo-web /usr/lib/rustlib/src/rust:rust-web-src
if [ "$target" = wasm32-unknown-unknown ]; then
    require wasm-ld-19:lld-19
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-19
fi
RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 exec /usr/bin/cargo rustc -Zbuild-std="${BUILD_STD:-core}" --target "$target" "$@"
