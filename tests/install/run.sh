#!/usr/bin/env bash
# Installs the library, and uses it from outside the checkout in each way that the docs give.
set -euo pipefail

checkout=$PWD
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT
warnings=(-Wall -Wextra -Werror -pedantic)

fail() {
    echo "$*" >&2
    exit 1
}

# prints_the_example COMMAND...
prints_the_example() {
    [[ $("$@") =~ multiplicity\ +48906 ]] || fail "$* did not print the multiplicity"
}

echo "A staged install holds exactly these files, names no stage, and uninstalls."
make -s install DESTDIR="$outside/stage" PREFIX=/opt/ladder
version=$(PKG_CONFIG_PATH=$outside/stage/opt/ladder/lib/pkgconfig pkg-config --modversion ladder)
diff <(cd "$outside/stage/opt/ladder" && find . ! -type d | LC_ALL=C sort) <(printf './%s\n' bin/ladder include/ladder.h \
    lib/cmake/ladder/ladderConfig{,Version}.cmake lib/libladder.{a,so,so.0,so."$version"} lib/pkgconfig/ladder.pc)
! grep -rI "$outside" "$outside/stage" || fail "DESTDIR leaked into a file"
make -s uninstall DESTDIR="$outside/stage" PREFIX=/opt/ladder
[ -z "$(find "$outside/stage" ! -type d)" ] || fail "uninstall left files"

prefix="$outside/a prefix"
make -s install PREFIX="$prefix"
diff <(nm -g --defined-only "$prefix/lib/libladder.a" | awk 'NF == 3 { print $3 }' | sort) <(scripts/header-functions.sh)
cp c-examples/invariants.c tests/install/* "$outside"
cd "$outside"
prints_the_example "$prefix/bin/ladder" '[1,5] [3,6] [4,9]' -r 2

echo "pkg-config finds the shared library, which has a soname."
# shellcheck disable=SC2162 # pkg-config escapes spaces with backslashes.
read -a flags < <(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs ladder)
cc "${warnings[@]}" invariants.c "${flags[@]}" -o dynamic
[[ $(readelf -d dynamic) == *'[libladder.so.0]'* ]] || fail "the program does not ask for the soname"
prints_the_example env LD_LIBRARY_PATH="$prefix/lib" ./dynamic

echo "The archive links beside another Rust static library, in either order."
rustc --edition 2024 --crate-type staticlib -O neighbour.rs
cc "${warnings[@]}" -I"$prefix/include" beside.c "$prefix/lib/libladder.a" libneighbour.a -lpthread -ldl -o first
cc "${warnings[@]}" -I"$prefix/include" beside.c libneighbour.a "$prefix/lib/libladder.a" -lpthread -ldl -o second
prints_the_example ./first
prints_the_example ./second

echo "CMake finds both libraries, after the tree has moved."
mv "$prefix" moved
cmake -S . -B cmake -DCMAKE_PREFIX_PATH="$outside/moved" >/dev/null
cmake --build cmake >/dev/null
prints_the_example cmake/static
prints_the_example cmake/shared

export CARGO_TARGET_DIR=$outside/target

# consume SOURCE: builds and runs a crate whose dependency has this source.
consume() {
    mkdir -p crate/src
    cp consumer.rs crate/src/main.rs
    printf '[package]\nname = "consumer"\nedition = "2024"\n[dependencies]\nladder-invariants = { %s }\n' "$1" >crate/Cargo.toml
    prints_the_example cargo run --quiet --manifest-path crate/Cargo.toml
}

echo "A crate depends on a git URL, and the command installs from one."
mkdir repository
(cd "$checkout" && git ls-files -z --cached --others --exclude-standard | xargs -0 cp --parents -t "$outside/repository")
git -C repository init --quiet
git -C repository add .
git -C repository -c user.name=test -c user.email= -c commit.gpgsign=false commit --quiet --message snapshot
consume "git = \"file://$outside/repository\""
cargo install --quiet --debug --locked --git "file://$outside/repository" --root installed ladder-cli
prints_the_example installed/bin/ladder '[1,5] [3,6] [4,9]' -r 2

echo "A crate depends on the output of cargo package."
cargo package --quiet --manifest-path repository/Cargo.toml -p ladder-invariants --no-verify
tar -xf "target/package/ladder-invariants-$version.crate"
consume "path = \"../ladder-invariants-$version\""
