#!/usr/bin/env bash
# Usage: summary.sh BOOTED_TARGETS LINKED_TARGETS
#
# Prints the footprint table of docs/firmware.md from the logs of the tests, and checks that all
# targets use one width of limbs.
set -euo pipefail

read -ra booted <<<"$1"
read -ra linked <<<"$2"

figure() { awk -v key="$2" '$1 == key { printf " %d |", $2 }' "build/$target/$1.log"; }

echo '| Target | Compute: flash | Stack | Call alone | Painted | Invariants: flash | Stack | Example: flash | All: flash | Suite: stack |'
for target in "${booted[@]}" "${linked[@]}"; do
    painted=' |' suite=' |'
    [[ " $1 " != *" $target "* ]] || painted=$(figure compute stack) suite=$(figure suite stack)
    printf '| %s |' "$target"
    for key in compute_flash compute_stack call_stack; do figure footprint $key; done
    printf '%s' "$painted"
    for key in invariants_flash invariants_stack example_flash whole_flash; do figure footprint $key; done
    echo "$suite"
done
grep vectors "build/${booted[0]}/suite.log"

# Workspaces are counted in limbs, so their sizes differ if the widths do.
sizes=$(for target in "${booted[@]}"; do figure suite workspaces && echo; done | sort -u)
[[ $sizes =~ ^\ [0-9]+\ \|$ ]] || { echo "The targets ask for different workspaces: $sizes" >&2 && exit 1; }
