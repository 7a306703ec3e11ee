#!/bin/sh
# Installs the library, and uses it from outside the checkout in each way that the docs give. Linux only.
set -eu

for test in make libraries cmake cargo; do
    tests/install/$test.sh
done
