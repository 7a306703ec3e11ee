#!/bin/sh
# How the Makefile and its scripts behave in a user's shell.
set -eu
. tests/support.sh

make_scratch
mkdir "$scratch/bin"

# mock NAME BODY: puts a command into $scratch/bin.
mock() {
    printf '#!/bin/sh\n%s\n' "$2" >"$scratch/bin/$1"
    chmod +x "$scratch/bin/$1"
}
mocked() { PATH=$scratch/bin:$PATH "$@"; }

echo "A TARGET that is only exported changes nothing."
for target in release x86_64-conda-linux-gnu thumbv6m-none-eabi; do
    same "the plan with TARGET=$target" "$(TARGET=$target make -Bn)" "$(make -Bn)"
done
holds "$(make -Bn TARGET=aarch64-unknown-linux-gnu)" build/aarch64-unknown-linux-gnu/libladder.so

echo "make help lists the targets of every included file."
for target in all install test-c test-cross; do
    make -s help | grep -q "^$target  *[A-Z]" || fail "make help lacks $target"
done

echo "On macOS and MSYS2, a native build plans that system's names."
mock uname 'if [ "$*" = -s ]; then echo Darwin; else echo arm64; fi'
holds "$(mocked make -Bn)" '-install_name,@rpath/libladder.0.dylib'
mock uname 'if [ "$*" = -s ]; then echo MINGW64_NT-10.0; else echo x86_64; fi'
for name in build/ladder.dll build/libladder.dll.a build/ladder.exe x86_64-pc-windows-gnu; do
    holds "$(mocked make -Bn)" $name
done
rm "$scratch"/bin/*

echo "Building and installing need neither objcopy nor realpath."
mock objcopy 'exit 1'
mock realpath 'exit 1'
mocked make -s -W scripts/extract-object.sh install PREFIX="$scratch/prefix" >/dev/null
holds "$(cat "$scratch/prefix/lib/pkgconfig/ladder.pc")" "prefix=$scratch/prefix"

echo "If a path cannot be worked out, the installation fails."
mock awk 'echo "awk is broken" >&2; exit 1'
refused 'awk is broken' mocked make -s install PREFIX="$scratch/broken"
[ ! -e "$scratch/broken/lib/pkgconfig/ladder.pc" ] || fail "a file with empty paths was written"
rm "$scratch"/bin/*

echo "Only root and CI install system packages. Anyone else is shown the command."
mock sudo "echo \"sudo \$*\" >>'$scratch/calls'"
mock apt-get "echo \"apt-get \$*\" >>'$scratch/calls'"
mock id 'echo 1000'
refused 'sudo apt-get install --no-install-recommends absent-package' mocked env CI= scripts/require.sh absent-command:absent-package
[ ! -e "$scratch/calls" ] || fail "this was run unasked: $(cat "$scratch/calls")"
mocked env CI=true scripts/require.sh absent-command:absent-package 2>/dev/null
grep -q '^sudo .*apt-get install .*absent-package' "$scratch/calls" || fail "CI did not install"
mock id 'echo 0'
mocked env CI= scripts/require.sh absent-command:absent-package 2>/dev/null
grep -q '^apt-get install .*absent-package' "$scratch/calls" || fail "root did not install"
same "the scripts that name sudo" "$(git grep -lw --untracked sudo -- Makefile '*.mk' '*.sh' ':!tests/install/make.sh')" scripts/as-root.sh
