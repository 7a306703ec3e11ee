#!/bin/sh
# Compiles every crate with the oldest Rust that Cargo.toml allows, and runs the C library that it makes. That Rust
# is rustup's, if it is installed, and otherwise conda-forge's.
set -eu
cd "$(dirname "$0")/.."

version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
if toolchain=$(rustup toolchain list 2>/dev/null | grep -o "^${version}[.-][^ ]*"); then
    prefix=$(rustup run "$(echo "$toolchain" | head -n 1)" rustc --print sysroot)
else
    prefix=$(scripts/conda.sh "rust=$version")
fi
export PATH="$prefix/bin:$PATH" CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-target}/minimum"
# conda-forge's Rust would look for conda-forge's linker.
export "CARGO_TARGET_$(rustc --print host-tuple | tr a-z- A-Z_)_LINKER=cc"
rustc --version | grep "^rustc $version\."

cargo check --locked --workspace
cargo check --locked --manifest-path ffi/python/Cargo.toml
cargo check --locked --manifest-path web/Cargo.toml --workspace
make example OUT=build/minimum | grep 48906
