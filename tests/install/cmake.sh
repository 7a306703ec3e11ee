#!/bin/sh
# The CMake package: where it can lie, and which requests it serves.
set -eu
. tests/support.sh

make_scratch
cp c-examples/invariants.c tests/install/CMakeLists.txt "$scratch"

# links PREFIX: both libraries are found there, link and run.
links() {
    rm -rf "$scratch/cmake"
    cmake -S "$scratch" -B "$scratch/cmake" -DCMAKE_PREFIX_PATH="$1" >/dev/null
    grep -qF "ladder_DIR:PATH=$scratch/" "$scratch/cmake/CMakeCache.txt" || fail "CMake found another installation"
    cmake --build "$scratch/cmake" >/dev/null
    holds "$("$scratch/cmake/static")" 48906
    holds "$("$scratch/cmake/shared")" 48906
}

echo "CMake finds both libraries when lib is a symbolic link."
mkdir -p "$scratch/a prefix" "$scratch/disk/libraries" "$scratch/root"
ln -s "$scratch/disk/libraries" "$scratch/a prefix/lib"
make -s install PREFIX="$scratch/a prefix" >/dev/null
links "$scratch/a prefix"

echo "It does after the tree has moved, and through a link to lib from elsewhere."
mv "$scratch/a prefix" "$scratch/moved"
links "$scratch/moved"
rm "$scratch/moved/lib"
mv "$scratch/disk/libraries" "$scratch/moved/lib"
ln -s "$scratch/moved/lib" "$scratch/root/lib"
links "$scratch/root"

# request ANSWER VERSION [POINTER_SIZE]
request() {
    rm -rf "$scratch/request"
    mkdir "$scratch/request"
    cat >"$scratch/request/CMakeLists.txt" <<END
cmake_minimum_required(VERSION 3.19)
project(request NONE)
set(CMAKE_SIZEOF_VOID_P ${3:-})
find_package(ladder $2 QUIET PATHS "$scratch/moved" NO_DEFAULT_PATH)
message("found: \${ladder_FOUND}")
END
    holds "$2 ${3:-}: $(cmake -S "$scratch/request" -B "$scratch/request/build" 2>&1)" "found: $1"
}

echo "It heeds both ends of a range of versions, and the size of a pointer."
version=$(PKG_CONFIG_PATH=$scratch/moved/lib/pkgconfig pkg-config --modversion ladder)
request 1 ''
request 1 0.1
request 1 "$version EXACT"
request 0 '0.1 EXACT'
request 0 99
request 1 "0.1...$version"
request 0 "0.1...<$version"
request 0 0.0.1...0.1
request 1 '0.1...<99'
bytes=$(($(getconf LONG_BIT) / 8))
request 1 0.1 $bytes
request 0 0.1 $((12 - bytes))
request 0 '' $((12 - bytes))
