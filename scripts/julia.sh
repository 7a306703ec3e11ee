#!/bin/sh
# Usage: julia.sh ARGUMENT...
#
# Runs the `julia` on PATH. Debian 12 has none, so there this unpacks Debian 11's into .cache/ (600 MB).
set -eu

if command -v julia >/dev/null; then
    exec julia "$@"
fi

scripts=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$scripts/../.cache"
root=$(cd "$scripts/../.cache" && pwd -P)/julia

no_julia() {
    echo "Install Julia 1.5 or later, and put julia on PATH." >&2
    exit 1
}

mirror() {
    # shellcheck disable=SC2016 # A field of apt's, not a variable.
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1
}

# One run unpacks, and any other waits for it.
exec 9>"$root.lock"
! command -v flock >/dev/null || flock 9
if [ ! -e "$root/patched" ]; then
    if ! command -v apt-get >/dev/null || [ "$(uname -m)" != x86_64 ]; then
        no_julia
    fi
    as_root=$("$scripts/as-root.sh" "$scripts/julia.sh --version") || no_julia
    "$scripts/require.sh" debootstrap:debootstrap patchelf:patchelf
    [ -n "$(mirror)" ] || $as_root apt-get update -qq >&2
    [ -n "$(mirror)" ] || no_julia
    echo "Unpacking Julia into $root" >&2
    # An interrupted debootstrap can leave /proc mounted in there.
    $as_root rm -rf --one-file-system "$root"
    PATH=$PATH:/usr/sbin $as_root debootstrap --variant=minbase --include=julia bullseye "$root" "$(mirror)" >"$root.log" ||
        { tail "$root.log" >&2 && exit 1; }

    # Julia finds Debian 11's libraries through its RPATH, which a library's own RUNPATH would switch
    # off. LD_LIBRARY_PATH would reach the programs that Julia starts, and crash them.
    libraries=$root/usr/lib/x86_64-linux-gnu
    $as_root patchelf --set-interpreter "$root/lib/x86_64-linux-gnu/ld-2.31.so" "$root/usr/bin/julia"
    $as_root patchelf --force-rpath --set-rpath "$root/lib/x86_64-linux-gnu:$libraries:$libraries/julia" "$root/usr/bin/julia"
    find "$libraries" -type f -name '*.so*' | while read -r library; do
        [ -z "$(patchelf --print-rpath "$library" 2>/dev/null)" ] || $as_root patchelf --remove-rpath "$library"
    done
    $as_root touch "$root/patched"
fi
exec 9>&-
exec "$root/usr/bin/julia" "$@"
