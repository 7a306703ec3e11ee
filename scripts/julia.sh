#!/bin/sh
# Usage: julia.sh ARGUMENT...
#
# Runs the `julia` on PATH, or else conda-forge's, which it installs into .cache/.
set -eu

if command -v julia >/dev/null; then
    exec julia "$@"
fi
prefix=$("$(dirname "$0")/conda.sh" julia)
exec "$prefix/bin/julia" "$@"
