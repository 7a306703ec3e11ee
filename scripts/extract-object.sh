#!/bin/sh
# Usage: extract-object.sh CARGO_ARCHIVE OBJECT
#
# Cargo's archive carries the compiler's builtins, which clash with other Rust libraries. Link-time
# optimization has put all the rest into one object, whose only global symbols are the C functions.
# This takes that object out, with no tool but `ar`. The C compiler's runtime supplies the builtins.
set -eu

# shellcheck disable=SC2086 # AR may be a command with arguments.
members=$(${AR:-ar} t "$1")
member=$(echo "$members" | tr -d '\r' | sed -n '/^ladder[-.].*\.o$/p')
if [ "$(echo "$member" | grep -c .)" != 1 ] || echo "$members" | grep -q '^ladder_'; then
    echo "$1 does not hold the library as one object. Build it with the release profile's lto and codegen-units." >&2
    exit 1
fi
mkdir -p "$(dirname "$2")"
# shellcheck disable=SC2086 # As above.
${AR:-ar} x "$1" "$member"
mv -f "$member" "$2"
# Cargo's members are dated 1970, and make must see a new file.
touch "$2"
