#!/bin/sh
# The ways in which Cargo's users get the crate and the command.
set -eu
. tests/support.sh

make_scratch
snapshot "$scratch/repository"
mkdir -p "$scratch/crate/src"
cp tests/install/consumer.rs "$scratch/crate/src/main.rs"
cd "$scratch"
export CARGO_TARGET_DIR="$scratch/target" CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0

# consume SOURCE: builds and runs a crate whose dependency has this source.
consume() {
    printf '[package]\nname = "consumer"\nedition = "2024"\n[dependencies]\nladder-invariants = { %s }\n' "$1" >crate/Cargo.toml
    holds "$(cargo run --quiet --manifest-path crate/Cargo.toml)" 48906
}

echo "A crate depends on a git URL, and the command installs from one."
consume "git = \"file://$scratch/repository\""
cargo install --quiet --debug --locked --git "file://$scratch/repository" --root installed ladder-cli
holds "$(installed/bin/ladder '[1,5] [3,6] [4,9]' -r 2)" 48906

echo "A crate depends on the output of cargo package."
cargo package --quiet --manifest-path repository/Cargo.toml -p ladder-invariants --no-verify
tar -xf target/package/ladder-invariants-*.crate
consume "path = \"../$(echo ladder-invariants-*)\""
