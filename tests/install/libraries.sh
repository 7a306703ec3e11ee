#!/bin/sh
# What `make install` leaves, and how a C program finds and links it.
set -eu
. tests/support.sh

make_scratch
compile() { cc -Wall -Wextra -Werror -pedantic "$@"; }

echo "A staged install holds exactly these files, names no stage, and uninstalls."
same "what a staged install says" "$(make -s install DESTDIR="$scratch/stage" PREFIX=/opt/ladder)" ""
staged=$scratch/stage/opt/ladder
version=$(PKG_CONFIG_PATH=$staged/lib/pkgconfig pkg-config --modversion ladder)
same "the installation" "$(cd "$staged" && find . ! -type d | LC_ALL=C sort | xargs)" "./bin/ladder ./include/ladder.h \
./lib/cmake/ladder/ladderConfig.cmake ./lib/cmake/ladder/ladderConfigVersion.cmake ./lib/libladder.a ./lib/libladder.so \
./lib/libladder.so.0 ./lib/libladder.so.$version ./lib/pkgconfig/ladder.pc ./share/Macaulay2/LadderInvariants.m2 \
$(cd ffi/macaulay2 && printf './share/Macaulay2/%s\n' LadderInvariants/* | LC_ALL=C sort | xargs)"
! grep -rI "$scratch" "$scratch/stage" || fail "DESTDIR leaked into a file"

echo "pkg-config --define-prefix follows the tree."
same "the flags" "$(PKG_CONFIG_PATH=$staged/lib/pkgconfig pkg-config --define-prefix --cflags --libs ladder | xargs)" \
    "-I$staged/include -L$staged/lib -lladder"
make -s uninstall DESTDIR="$scratch/stage" PREFIX=/opt/ladder
same "what uninstall leaves" "$(find "$scratch/stage" ! -type d)" ""

echo "Paths are tidied, and one outside the prefix stays absolute."
make -s install DESTDIR="$scratch/stage" PREFIX=/opt/./a/../ladder/ INCLUDEDIR=/opt/ladder-headers
same "the flags" "$(PKG_CONFIG_PATH=$staged/lib/pkgconfig pkg-config --cflags --libs ladder | xargs)" \
    "-I/opt/ladder-headers -L/opt/ladder/lib -lladder"

echo "The lines that an install prints are enough to find the command, the flags and the shared library."
prefix="$scratch/a prefix"
make -s install PREFIX="$prefix" | grep export >"$scratch/profile"
cp c-examples/invariants.c tests/install/beside.c tests/install/neighbour.rs "$scratch"
cd "$scratch"
(
    # shellcheck disable=SC1091 # It was written just now.
    . ./profile
    same "the command" "$(command -v ladder)" "$prefix/bin/ladder"
    holds "$(ladder '[1,5] [3,6] [4,9]' -r 2)" 48906
    # pkg-config escapes spaces for a shell to read.
    eval "compile invariants.c $(pkg-config --cflags --libs ladder) -o dynamic"
    holds "$(readelf -d dynamic)" '[libladder.so.0]'
    holds "$(./dynamic)" 48906
)

echo "The archive links beside another Rust static library, in either order."
rustc --edition 2024 --crate-type staticlib -O neighbour.rs
compile -I"$prefix/include" beside.c "$prefix/lib/libladder.a" libneighbour.a -lpthread -ldl -o first
compile -I"$prefix/include" beside.c libneighbour.a "$prefix/lib/libladder.a" -lpthread -ldl -o second
holds "$(./first)" 48906
holds "$(./second)" 48906
