#!/bin/sh
# Builds and installs for macOS, links programs with both libraries, and reads the results. Nothing
# here can run them. Meanwhile make sees no GNU tool but `install`: BusyBox stands in for the BSD
# tools, beside the awk that macOS has.
set -eu
. tests/support.sh

target=aarch64-apple-darwin
make_scratch
prefix="$scratch/a prefix"

# Cargo needs this system's linker for its build scripts, so it goes first, with the whole PATH.
$MAKE TARGET=$target "build/$target/ladder.o"
rm "build/$target/ladder.o"

mkdir "$scratch/bin"
for tool in sh sed grep tr find sort uname dirname mkdir mv rm cp ln touch chmod; do
    ln -s "$(command -v busybox)" "$scratch/bin/$tool"
done
ln -s "$(command -v original-awk)" "$scratch/bin/awk"
for tool in make install cargo rustc apt-cache llvm-nm-19; do
    ln -s "$(command -v $tool)" "$scratch/bin/$tool"
done
ln -s "$(scripts/zig.sh env | sed -n 's/.*zig_exe[" :=]*"\(.*\)",$/\1/p')" "$scratch/bin/zig"

PATH=$scratch/bin $MAKE test-linked install TARGET=$target NM=llvm-nm-19 PREFIX="$prefix" >"$scratch/log" 2>&1 ||
    fail "$(cat "$scratch/log")"

version=$(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --modversion ladder)
same "the libraries" "$(cd "$prefix" && find lib/libladder* | LC_ALL=C sort | xargs)" \
    "lib/libladder.$version.dylib lib/libladder.0.dylib lib/libladder.a lib/libladder.dylib"
holds "$(llvm-otool-19 -D "$prefix/lib/libladder.dylib")" @rpath/libladder.0.dylib
holds "$(llvm-nm-19 "build/$target/examples/invariants")" 'T _ladder_invariants'

eval "set -- $(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs ladder)"
scripts/zig.sh cc -target aarch64-macos c-examples/invariants.c "$@" -o "$scratch/dynamic"
holds "$(llvm-nm-19 "$scratch/dynamic")" 'U _ladder_invariants'
commands=$(llvm-otool-19 -l "$scratch/dynamic")
holds "$commands" 'name @rpath/libladder.0.dylib'
holds "$commands" "path $prefix/lib"

echo "macOS: both libraries link into a program, and export what the header declares."
