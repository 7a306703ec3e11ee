#!/bin/sh
# Usage: julia.sh ARGUMENT...
#
# Runs the `julia` on PATH. Debian 12 has none, so there this unpacks Debian 11's into .cache/ (600 MB).
set -eu

if command -v julia >/dev/null; then
    exec julia "$@"
fi

scripts=$(cd "$(dirname "$0")" && pwd)
root=$(dirname "$scripts")/.cache/julia
# One run unpacks, and any other waits for it.
mkdir -p "$(dirname "$root")"
exec 9>"$root.lock"
! command -v flock >/dev/null || flock 9
if [ ! -e "$root/ready" ]; then
    # shellcheck disable=SC2016 # A field of apt's, not a variable.
    mirror=$({ "$scripts/require.sh" debootstrap:debootstrap patchelf:patchelf &&
        apt-get indextargets --format '$(REPO_URI)' 'Label: Debian'; } | head -n 1)
    if [ -z "$mirror" ] || [ "$(uname -m)" != x86_64 ]; then
        echo "Install Julia 1.5 or later, and put julia on PATH." >&2
        exit 1
    fi
    as_root='env'
    [ "$(id -u)" = 0 ] || as_root=sudo
    echo "Unpacking Julia into $root" >&2
    # An interrupted debootstrap can leave /proc mounted in there.
    $as_root rm -rf --one-file-system "$root"
    PATH=$PATH:/usr/sbin $as_root debootstrap --variant=minbase --include=julia bullseye "$root" "$mirror" >"$root.log" ||
        { tail "$root.log" >&2 && exit 1; }
    $as_root patchelf --set-interpreter "$root/lib/x86_64-linux-gnu/ld-2.31.so" "$root/usr/bin/julia"
    $as_root touch "$root/ready"
fi
exec 9>&-
LD_LIBRARY_PATH=$root/lib/x86_64-linux-gnu:$root/usr/lib/x86_64-linux-gnu exec "$root/usr/bin/julia" "$@"
