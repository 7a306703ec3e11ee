#!/bin/sh
# Usage: run.sh WHEEL
#
# Installs the wheel into SageMath by the step in docs/python.md, from outside the checkout, and runs the tests.
set -eu
. tests/support.sh

command -v sage >/dev/null || PATH=$(scripts/conda.sh sage)/bin:$PATH
checkout=$PWD
make_scratch
cp "$1" "$scratch"
cd "$scratch"

# With these settings, pip leaves Sage's own folders as they are.
export PIP_USER=1 PYTHONUSERBASE="$scratch/user" PIP_NO_INDEX=1 DOT_SAGE="$scratch/sage"
blocks ipython "$checkout/docs/python.md" | sage --quiet --simple-prompt >log 2>&1
holds "$(cat log)" "Successfully installed ladder"
sage -c "import runpy; runpy.run_path('$checkout/ffi/python/tests/sage/check.py', run_name='__main__')" >log 2>&1 ||
    fail "$(cat log)"
holds "$(cat log)" "SageMath agrees"
tail -n 1 log
