#!/bin/sh
# The C tests. `make test-c` calls this from the repository's root, with the variables of
# scripts/system.mk in the environment, and these:
#   COMPILE       a C compiler and its flags
#   CXX           a C++ compiler; empty in a cross build
#   RUN           the emulator, in a cross build
#   NATIVE_LINUX  set where the sanitizers and the caps on memory and time work
# WITHOUT_LIMITS=1 leaves out limits.c, which takes minutes under QEMU.
set -eu
. tests/support.sh
: "${COMPILE:?}" "${OUT:?}" "${CARGO_OUT:?}"

out=$OUT/tests
archive=$OUT/libladder.a
mkdir -p "$out"

# Windows programs then need no DLL of the compiler's.
[ "$SYSTEM" != windows ] || COMPILE="$COMPILE -static"

# build NAME ARGUMENT...
build() {
    name=$1
    shift
    $COMPILE "$@" -o "$out/$name$EXE"
}

# run NAME ARGUMENT...
run() {
    name=$1
    shift
    $RUN "$out/$name$EXE" "$@"
}

# build_checked SOURCE: builds under the sanitizers, where there are any.
if [ -n "$NATIVE_LINUX" ]; then
    how="under ASan and UBSan"
    build_checked() {
        build "$(basename "$1" .c)" -g -fsanitize=address,undefined -fno-sanitize-recover=all -pthread "$1" build/sanitized/libladder.a
    }
else
    how="without sanitizers, which need a native build on Linux"
    build_checked() { build "$(basename "$1" .c)" -pthread "$1" "$archive"; }
fi

echo "The header compiles as C99, and declares exactly what the libraries export. The archive needs no more than the docs say."
$COMPILE -fsyntax-only -x c include/ladder.h
tests/c/symbols.sh

if [ -n "$CXX" ]; then
    echo "It compiles as C++11."
    echo 'int main() { return ladder_version() != LADDER_VERSION_NUMBER; }' |
        $CXX -std=c++11 -Wall -Wextra -Werror -pedantic -include include/ladder.h -x c++ - -x none "$archive" -o "$out/cxx$EXE"
    run cxx
fi

echo "Each test passes, $how."
for source in tests/c/*.c; do
    [ "$source" != tests/c/limits.c ] || continue
    build_checked "$source"
    run "$(basename "$source" .c)" || fail "$source failed"
done

echo "The shipped archive, the shared library and Cargo's own archive link with no other flag."
cp "$OUT/$SONAME" "$out"
for library in "$archive" "$OUT/$LINKED_NAME" "$CARGO_OUT/libladder.a"; do
    build plain tests/c/answers.c "$library"
    (export LD_LIBRARY_PATH="$out" DYLD_LIBRARY_PATH="$out" && run plain)
done

echo "The README's program runs."
tr -d '\r' <README.md | awk '/^```/ { inside = $0 == "```c"; next } inside' | build readme -x c - -x none "$archive"
run readme

if [ -n "${WITHOUT_LIMITS:-}" ]; then
    echo "tests/c/limits.c is left out, since WITHOUT_LIMITS is set."
else
    echo "The limits hold${NATIVE_LINUX:+, within 2 minutes and 256 MiB}."
    build limits tests/c/limits.c "$archive"
    (
        # shellcheck disable=SC3045 # Every shell on Linux has these two.
        [ -z "$NATIVE_LINUX" ] || { ulimit -v $((256 * 1024)) && ulimit -t 120; }
        run limits
    )
fi

echo "The examples run and print the right values, $how."
for source in c-examples/*.c; do
    build_checked "$source"
    run "$(basename "$source" .c)" >"$out/$(basename "$source" .c).txt" || fail "$source failed"
done
values() { run invariants "$@" | tr -d '\r' | awk '/^[amr]/ { print $NF }' | xargs; }
same "the paper's example" "$(values)" "14 8 8 -6 48906"
same "the 6×18 example" "$(values 1,7 7,12 '[8,13]' 9,14 12,17 14,18 -r 1)" "31 23 23 -8 60768510785107125"
# The checksum of the value that FLINT's determinant gives.
same "the 64-row example" "$(tail -n 1 "$out/static_buffers.txt" | tr -d '\r' | cksum)" "2697972049 7288"
# And of that which Bareiss's elimination gives in Python's integers.
same "the example with threads" "$(tr -d '\r' <"$out/threads.txt" | cksum)" "2561172850 10237"
export ASAN_OPTIONS=detect_leaks=0
for arguments in '1,2 1,2 1,2' '1,4294967297' '1,-2' '[1,2' '1,2 -r' '1,2 -r 0'; do
    # shellcheck disable=SC2086 # Several arguments.
    refused 'error: ' run invariants $arguments
done
