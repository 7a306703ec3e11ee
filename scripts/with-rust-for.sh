#!/bin/sh
# Usage: with-rust-for.sh TARGET COMMAND...
#
# Runs a command with CARGO set to a Cargo that can build for a target. If the Rust on PATH lacks the target,
# that is Debian's Rust, which builds the crates that BUILD_STD names from source, or else `core`.
set -eu

target=$1
shift

libdir=$("${RUSTC:-rustc}" --print target-libdir --target "$target")
if [ -d "$libdir" ]; then
    CARGO=${CARGO:-cargo} exec "$@"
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
CARGO=/usr/bin/cargo RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=${BUILD_STD:-core} exec "$@"
