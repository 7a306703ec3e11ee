#!/bin/sh
# Runs the C tests and the vectors under Wine. Then installs for Windows, and uses what was installed.
set -eu
. tests/support.sh

target=x86_64-pc-windows-gnu
# If Rust's own libraries are built from source, the libraries and the command then share that build.
export BUILD_STD=std,panic_abort
make_scratch
prefix="$scratch/a prefix"
export WINEPREFIX="$scratch/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' DISPLAY=''

# One server stays up for all the programs, which spares each of them Wine's start.
mkdir "$WINEPREFIX"
wineserver --persistent >"$scratch/wine.log" 2>&1
trap 'wineserver --kill; wineserver --wait; rm -rf "$scratch"' EXIT
wineboot --init >>"$scratch/wine.log" 2>&1 || fail "Wine did not start: $(cat "$scratch/wine.log")"

$MAKE test-emulated TARGET=$target RUN=wine

echo "Windows: the installation has the DLL beside the command, and an import library."
$MAKE -s install TARGET=$target PREFIX="$prefix" >/dev/null
same "the installation" "$(cd "$prefix" && find . ! -type d | LC_ALL=C sort | xargs)" "./bin/ladder.dll ./bin/ladder.exe \
./include/ladder.h ./lib/cmake/ladder/ladderConfig.cmake ./lib/cmake/ladder/ladderConfigVersion.cmake ./lib/libladder.a \
./lib/libladder.dll.a ./lib/pkgconfig/ladder.pc"

echo "Windows: CMake links both libraries."
cp c-examples/invariants.c tests/install/CMakeLists.txt "$scratch"
cmake -S "$scratch" -B "$scratch/cmake" -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc \
    -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
cmake --build "$scratch/cmake" >/dev/null
holds "$(x86_64-w64-mingw32-objdump -p "$scratch/cmake/shared.exe")" 'DLL Name: ladder.dll'
holds "$(wine "$scratch/cmake/static.exe")" 48906
holds "$(WINEPATH="$prefix/bin" wine "$scratch/cmake/shared.exe")" 48906

echo "Windows: the command answers, refuses, and agrees with the vectors in a batch."
x86_64-w64-mingw32-gcc -shared tests/cross/prng.def -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"
holds "$(wine "$prefix/bin/ladder.exe" '[1,5] [3,6] [4,9]' -r 2)" 48906
refused 'column' wine "$prefix/bin/ladder.exe" '[0,5]'
node tests/cross/batch.mjs wine "$prefix/bin/ladder.exe"

$MAKE -s uninstall TARGET=$target PREFIX="$prefix"
same "what uninstall leaves" "$(find "$prefix" ! -type d)" ""
