#!/bin/sh
# Usage: python.sh SITE
#
# Holds docs/languages.md against the Python package that is installed in this folder.
set -eu

names=$(PYTHONPATH=$1 python3 -c 'import ladder_invariants; print(*ladder_invariants.__all__, sep="\n")')
# Only SageMath can import the module for it, so these names come from the text of its `__all__`.
for_sage=$(sed -n 's/^    "\(.*\)",$/\1/p' "$1/ladder_invariants/sage/__init__.py" | grep -vxF "$names" | sed 's/^/sage./')
# shellcheck disable=SC2086 # Lists of names.
tests/languages/check.sh Python $names $for_sage
