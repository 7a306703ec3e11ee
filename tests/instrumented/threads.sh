#!/bin/sh
# Usage: threads.sh ARCHIVE
#
# Runs the pool's test and example under ThreadSanitizer. The archive is compiled for it, and COMPILE is
# a C compiler with its flags.
set -eu
. tests/support.sh
archive=$1
out=$(dirname "$archive")

# The runtime that comes with Rust has every hook that Rust's code calls.
set -- "$(rustc --print target-libdir)"/librustc-*_rt.tsan.a
runtime=$1
export TSAN_OPTIONS=halt_on_error=1

# sanitized SOURCE
sanitized() {
    $COMPILE -g -fsanitize=thread -c "$1" -o "$out/program.o"
    $COMPILE "$out/program.o" "$archive" -Wl,--whole-archive "$runtime" -Wl,--no-whole-archive -pthread -ldl -lm -o "$out/program"
    "$out/program"
}

sanitized tests/c/pool.c
sanitized c-examples/threads.c >/dev/null

echo "A pool that does not wait for its thread is a race inside the library, and is reported."
sed 's/CHECK(pthread_join(thread, NULL) == 0);/nanosleep(\&(struct timespec){0, 300000000}, NULL);/; 1i\
#define _POSIX_C_SOURCE 200809L
s|"check.h"|"../../tests/c/check.h"|' tests/c/pool.c >"$out/racing.c"
refused 'data race' sanitized "$out/racing.c"
