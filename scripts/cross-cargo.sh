#!/bin/sh
# Usage: cross-cargo.sh TARGET
#
# Builds Cargo's archive for a bare-metal target. If the Rust on PATH lacks that target, Debian's
# Rust builds `core` from source.
set -eu

target=$1
set -- rustc --crate-type staticlib --locked --profile firmware --package libladder --target "$target"

if [ -d "$("${RUSTC:-rustc}" --print target-libdir --target "$target")" ]; then
    exec "${CARGO:-cargo}" "$@"
fi
if ! apt-cache show rust-web-src >/dev/null 2>&1 && ! grep -qs bookworm /etc/os-release; then
    echo "The Rust target $target is missing. Install it with: rustup target add $target" >&2
    exit 1
fi
# Debian's tools sit behind rustup's on PATH.
"$(dirname "$0")/require.sh" /usr/bin/rustc:rustc-web /usr/bin/cargo:cargo-web /usr/lib/rustlib/src/rust:rust-web-src
RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 exec /usr/bin/cargo "$@" -Zbuild-std=core
