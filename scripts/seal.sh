#!/bin/sh
# Usage: seal.sh CARGO_ARCHIVE SEALED_ARCHIVE
#
# Cargo's archive carries the compiler's builtins, which clash with a firmware's memset and with
# other Rust libraries. This links it into one object whose only global symbols are the C functions.
# Functions keep their own sections, so a later --gc-sections still drops those that are not called.
set -eu

object=$(dirname "$2")/ladder.o
mkdir -p "$(dirname "$2")"
roots=$("$(dirname "$0")/header-functions.sh" | sed 's/^/-u /')

# shellcheck disable=SC2086 # LINK is a C compiler with its flags, and roots is a list.
${LINK:-cc} -r -nostdlib -Wl,--gc-sections,--unique $roots "$1" -o "$object"
# With the LLVM sections left in, some versions of nm list no symbols at all.
${OBJCOPY:-objcopy} --wildcard --keep-global-symbol='ladder_*' -R .llvmbc -R .llvmcmd --strip-debug "$object"
rm -f "$2"
"${AR:-ar}" rcsD "$2" "$object"
rm "$object"
