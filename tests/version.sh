#!/bin/sh
# The version and the minimum Rust are stated in Cargo.toml. This holds every copy of them equal.
# For a new copy, add a line to the list at the end.
set -eu
. tests/support.sh

stated() { sed -n "s/^$1 = \"\(.*\)\".*/\1/p" Cargo.toml; }
version=$(stated version)
rust=$(stated rust-version)
IFS=. read -r major minor patch <<END
$version
END

# copy FILE TEXT: the file has this text, with no further digit after it.
copy() {
    awk -v text="$2" '(at = index($0, text)) && substr($0, at + length(text), 1) !~ /[0-9]/ { found = 1 } END { exit !found }' "$1" ||
        fail "$1 should say: $2"
}

copy Cargo.toml "ladder-invariants = { path = \".\", version = \"$version\""
copy Cargo.toml "ladder-hosted = { path = \"hosted\", version = \"$version\""
copy include/ladder.h "#define LADDER_VERSION_MAJOR $major"
copy include/ladder.h "#define LADDER_VERSION_MINOR $minor"
copy include/ladder.h "#define LADDER_VERSION_PATCH $patch"
copy ffi/julia/Project.toml "version = \"$version\""
copy ffi/python/Cargo.toml "version = \"$version\""
copy ffi/python/Cargo.toml "rust-version = \"$rust\""
copy web/Cargo.toml "version = \"$version\""
copy web/Cargo.toml "rust-version = \"$rust\""
copy CITATION.cff "version: $version"
copy CHANGELOG.md "## $version"
copy ffi/macaulay2/LadderInvariants.m2 "Version => \"$version\""
copy README.md "Rust $rust or later"
copy docs/install.md "Rust $rust or later"

echo "Every copy of the version is $version."
