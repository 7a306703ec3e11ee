#!/bin/sh
# Usage: zig.sh ARGUMENT...
#
# Runs Zig, whose `cc` links for macOS on any system. Without one on PATH, this installs it into .cache/.
set -eu

if command -v zig >/dev/null; then
    exec zig "$@"
fi

scripts=$(cd "$(dirname "$0")" && pwd)
exec "$scripts/venv.sh" "$scripts/zig-requirements.txt" python -m ziglang "$@"
