#!/bin/sh
# Usage: install.sh WHEEL
#
# Installs the package into new environments, from a wheel, an sdist and a git URL, and runs the vectors in each.
set -eu
. tests/support.sh

make_scratch
case $1 in
*-abi3-*) ;;
*) fail "$1 is no abi3 wheel" ;;
esac

# install_from NAME PIP_ARGUMENT...
install_from() {
    echo "From the $1:"
    python=$scratch/$1/bin/python
    python -m venv --without-pip "$scratch/$1"
    shift
    pip --python "$python" install --quiet --disable-pip-version-check --no-cache-dir "$@"
    "$python" -I ffi/python/tests/test_vectors.py
}

# With no index, this fails if the wheel depends on anything.
install_from wheel --no-index "$1"

snapshot "$scratch/checkout"
maturin sdist --manifest-path "$scratch/checkout/ffi/python/Cargo.toml" --out "$scratch" >"$scratch/log" 2>&1 ||
    fail "$(cat "$scratch/log")"
install_from sdist "$scratch"/*.tar.gz
install_from repository "git+file://$scratch/checkout#subdirectory=ffi/python"
