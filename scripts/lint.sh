#!/bin/sh
# Every formatter, linter and type checker, with warnings as errors. C is held to its warnings
# wherever it is compiled.
set -eu
cd "$(dirname "$0")/.."

for manifest in Cargo.toml cli/fuzz/Cargo.toml ffi/fuzz/Cargo.toml; do
    cargo fmt --manifest-path $manifest --all --check
    cargo clippy --manifest-path $manifest --locked --workspace --all-targets -- -D warnings -D clippy::incompatible_msrv
done
# The panic handler exists only in a profile that aborts.
cargo clippy --locked --release -p libladder -- -D warnings
rustfmt --edition 2024 --check tests/install/*.rs
for file in consumer:bin neighbour:lib; do
    core=$(cargo build --locked --message-format json | sed -n 's/.*"\([^"]*libladder_invariants.rlib\)".*/\1/p')
    clippy-driver --edition 2024 --crate-type "${file#*:}" --emit metadata --out-dir build/lint -D warnings \
        -L "$(dirname "$core")/deps" --extern ladder_invariants="$core" "tests/install/${file%:*}.rs"
done
RUSTDOCFLAGS='-D warnings' cargo doc --locked --workspace --no-deps

scripts/require.sh shellcheck:shellcheck
git ls-files '*.sh' .ci/run | xargs shellcheck --external-sources

scripts/venv.sh scripts/lint-requirements.txt sh -c 'ruff format --check . && ruff check . && mypy --strict benches tests/embedded'
