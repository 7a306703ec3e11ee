#!/bin/sh
# Follows "Without Rust" in docs/install.md with the files of `make dist`, as a new user who has no Rust. For x86-64 Linux.
set -eu
. tests/support.sh

make_scratch
cp -R build/dist "$scratch/downloads"
sed -n '/^## Without Rust/,/^## From source/p' docs/install.md | blocks sh - >"$scratch/steps"
offline_depot "$scratch/.julia"

# The user has this system's programs, and Python and Julia, but nothing of Rust's.
mkdir "$scratch/tools"
ln -s /usr/bin/* "$scratch/tools"
rm -f "$scratch"/tools/cargo* "$scratch"/tools/rust* "$scratch/tools/ladder"
ln -sf "$(python3 -c 'import sys; print(sys.executable)')" "$scratch/tools/python3"
ln -sf "$(scripts/julia.sh --startup-file=no -e 'print(Sys.BINDIR)')/julia" "$scratch/tools/julia"
as_user() { (cd "$scratch/downloads" && env -i HOME="$scratch" PATH="$scratch/tools" JULIA_PKG_SERVER= "$@"); }
refused 'not found' as_user sh -c cargo

echo "The command, C, Python, Macaulay2 and Julia each give 48906."
output=$(as_user sh -e "$scratch/steps" 2>&1) || fail "$output"
same "the number of right answers in $output" "$(echo "$output" | grep -cw 48906)" 5
prefix=$scratch/.local
holds "$(as_user julia -e 'using Ladder, Libdl; print(dlpath(Ladder.LIBRARY[]))')" "$prefix/"

echo "Every file has a checksum and both licences, and the wheel is for any Python 3.10 or later on manylinux."
same "the files with a checksum" "$(awk '{ print $2 }' build/dist/SHA256SUMS)" "$(cd build/dist && printf '%s\n' *-*)"
python3 -m zipfile --extract build/dist/*-cp310-abi3-manylinux*_x86_64.whl "$scratch/wheel"
for licence in LICENSE-MIT LICENSE-APACHE; do
    cmp $licence "$prefix/share/doc/libladder/$licence"
    cmp $licence "$scratch"/wheel/*.dist-info/licenses/legal/$licence
done

echo "The page is the one that was built, with the licences of libladder, its font and its crates."
cmp build/web/index.html build/dist/libladder-*.html
page=$(cat build/dist/libladder-*.html)
for licence in LICENSE-MIT LICENSE-APACHE web/node_modules/@fontsource/stix-two-text/LICENSE; do
    case $page in *"$(cat $licence)"*) ;; *) fail "the page lacks $licence" ;; esac
done
for notice in '^dashu-int .*Apache-2.0' '^wasm-bindgen .*Apache-2.0' 'Copyright.*Andrew Gallant'; do
    grep -q "$notice" build/dist/libladder-*.html || fail "the page lacks the notice $notice"
done

echo "man finds a page for each command, and bash completes commands and options."
manual() { as_user env PATH="$prefix/bin:$scratch/tools" man "$1"; }
holds "$(manual ladder)" '--copies'
holds "$(manual ladder-hilbert)" '--degree'
completions() {
    # shellcheck disable=SC2016 # Bash expands these.
    bash -c '. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _ladder ladder "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[*]}"' \
        "$prefix/share/bash-completion/completions/ladder.bash" ladder "$@"
}
same "the completion" "$(completions hil)" hilbert
same "the completion" "$(completions hilbert --deg)" --degree
grep -q -e '--degree' "$prefix/share/zsh/site-functions/_ladder"
grep -q -e '-l degree' "$prefix/share/fish/vendor_completions.d/ladder.fish"

echo "pkg-config and CMake find the libraries where they were unpacked."
cp c-examples/invariants.c tests/install/CMakeLists.txt "$scratch"
# shellcheck disable=SC2046 # A list of flags.
cc "$scratch/invariants.c" $(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs ladder) -o "$scratch/dynamic"
holds "$(LD_LIBRARY_PATH=$prefix/lib "$scratch/dynamic")" 48906
cmake -S "$scratch" -B "$scratch/cmake" -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
cmake --build "$scratch/cmake" >/dev/null
holds "$("$scratch/cmake/shared")" 48906
