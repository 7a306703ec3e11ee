#!/bin/sh
# Usage: with-qemu.sh COMMAND...
#
# Runs a command with QEMU for Arm and RISC-V on PATH. Debian's packages conflict with the QEMU tools
# from its backports. Where they cannot be installed, they are unpacked into .cache/ instead.
set -eu

scripts=$(cd "$(dirname "$0")" && pwd)
root=$(dirname "$scripts")/.cache/qemu

unpack() {
    echo "Unpacking QEMU into $root instead." >&2
    packages=$(apt-get install --simulate --no-install-recommends qemu-system-arm qemu-system-misc |
        awk '$1 == "Inst" { print $2 }')
    mkdir -p "$root.partial"
    (
        cd "$root.partial"
        # shellcheck disable=SC2086 # A list of packages.
        apt-get download -qq ${packages:?}
        for package in *.deb; do dpkg -x "$package" . && rm "$package"; done
    )
    mv "$root.partial" "$root"
}

mkdir -p "$(dirname "$root")"
(
    ! command -v flock >/dev/null || flock 9
    if [ ! -d "$root" ] && ! "$scripts/require.sh" qemu-system-arm:qemu-system-arm qemu-system-riscv32:qemu-system-misc; then
        command -v apt-get >/dev/null
        unpack
    fi
) 9>"$root.lock"

if [ -d "$root" ]; then
    triplet=$(cc -print-multiarch)
    export PATH="$root/usr/bin:$PATH"
    export LD_LIBRARY_PATH="$root/usr/lib/$triplet:$root/lib/$triplet${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
fi
exec "$@"
