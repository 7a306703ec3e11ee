#!/bin/sh
# Prints the functions that the header declares, sorted.
set -eu
sed -n 's/^[A-Za-z].*[ *]\(ladder_[a-z_]*\)(.*/\1/p' "$(dirname "$0")/../include/ladder.h" | sort
