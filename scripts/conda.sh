#!/bin/sh
# Usage: conda.sh PACKAGE...
#
# Prints a folder that holds these packages of conda-forge, with their programs in its bin/. The first call
# installs them under .cache/, with micromamba.
set -eu

cache=$(dirname "$0")/../.cache/conda
mkdir -p "$cache"
prefix=$(cd "$cache" && pwd -P)/$(printf %s "$*" | tr -c 'A-Za-z0-9.' -)

if [ ! -e "$prefix/.complete" ]; then
    if ! command -v micromamba >/dev/null; then
        echo "Install these programs, or micromamba to fetch them from conda-forge, and try again: $*" >&2
        exit 1
    fi
    # Two installations at once could spoil each other, so they take turns.
    exec 8<"$cache"
    flock 8
    if [ ! -e "$prefix/.complete" ]; then
        echo "Installing: $*" >&2
        rm -rf "$prefix"
        micromamba create -q -y -p "$prefix" --override-channels -c conda-forge "$@" >&2
        touch "$prefix/.complete"
    fi
fi
echo "$prefix"
