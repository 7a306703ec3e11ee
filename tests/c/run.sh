#!/usr/bin/env bash
# The C tests. `make test-c` builds the archives and calls this from the repository's root, with
# COMPILE set to a C compiler and its flags.
set -euo pipefail

read -ra compile <<<"${COMPILE:?}"
out=build/tests
mkdir -p $out

fail() {
    echo "$*" >&2
    exit 1
}

sanitized() {
    "${compile[@]}" -g -fsanitize=address,undefined -fno-sanitize-recover=all -pthread "$1" build/sanitized/libladder.a \
        -o "$out/$(basename "$1" .c)"
}

echo "The header compiles as C99 and C++11, and declares exactly what the libraries export."
"${compile[@]}" -fsyntax-only -x c include/ladder.h
echo 'int main() { return ladder_version() != LADDER_VERSION_NUMBER; }' |
    "${CXX:-c++}" -std=c++11 -Wall -Wextra -Werror -pedantic -include include/ladder.h -x c++ - -x none build/libladder.a -o $out/cxx
$out/cxx
scripts/header-functions.sh | grep -qx ladder_compute
diff <(nm -g --defined-only build/libladder.a | awk 'NF == 3 { print $3 }' | sort) <(scripts/header-functions.sh)
diff <(nm -D --defined-only build/libladder.so | awk '{ print $3 }' | sort) <(scripts/header-functions.sh)
! nm -u build/libladder.a | grep -E '^ +U' | grep -vE ' (mem(cpy|move|set|cmp)|bcmp)$' || fail "the archive needs more than mem*"

echo "Each test passes under ASan and UBSan."
for source in tests/c/*.c; do
    [ "$source" != tests/c/limits.c ] || continue
    sanitized "$source"
    "$out/$(basename "$source" .c)"
done

echo "The shipped archive, the shared library and Cargo's own archive link with no other flag."
for library in build/libladder.a build/libladder.so "$CARGO_TARGET_DIR/release/libladder.a"; do
    "${compile[@]}" tests/c/answers.c "$library" -o $out/plain
    LD_LIBRARY_PATH=build $out/plain
done

echo "The README's program runs."
awk '/^```/ { inside = $0 == "```c"; next } inside' README.md | "${compile[@]}" -x c - -x none build/libladder.a -o $out/readme
$out/readme

echo "The limits hold, within 2 minutes and 256 MiB."
"${compile[@]}" tests/c/limits.c build/libladder.a -o $out/limits
(ulimit -v $((256 * 1024)) -t 120 && $out/limits)

echo "The examples print the right values under ASan and UBSan."
sanitized c-examples/invariants.c
sanitized c-examples/static_buffers.c
values() { $out/invariants "$@" | awk '/^[amr]/ { print $NF }' | xargs; }
[ "$(values)" = "14 8 8 -6 48906" ] || fail "the paper's example is wrong"
[ "$(values 1,7 7,12 '[8,13]' 9,14 12,17 14,18 -r 1)" = "31 23 23 -8 60768510785107125" ] || fail "the 6×18 example is wrong"
for arguments in '1,2 1,2 1,2' '1,4294967297' '1,-2' '[1,2' '1,2 -r' '1,2 -r 0'; do
    # shellcheck disable=SC2086 # Several arguments.
    ! ASAN_OPTIONS=detect_leaks=0 $out/invariants $arguments 2>$out/error >/dev/null || fail "$arguments was accepted"
    grep -q 'error: ' $out/error || fail "$arguments: $(cat $out/error)"
done
# The checksum of the value that FLINT's determinant gives.
[ "$($out/static_buffers | tail -n 1 | cksum)" = "2697972049 7288" ] || fail "the 64-row example is wrong"
