#!/bin/sh
# Usage: native.sh COMMAND
#
# Holds docs/languages.md against the header and this build of the command.
set -eu

# A name may hold a blank, but no end of a line.
IFS='
'
# shellcheck disable=SC2046 # Lists of names.
tests/languages/check.sh C $(scripts/header-functions.sh | sed 's/^ladder_//') \
    $(sed -nE 's/^#define LADDER_((QUANTITY|FAMILY)_[A-Z_]*) .*/\1/p' include/ladder.h)

commands=$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][^ ]*\) .*/\1/p')
keys=$("$1" 2x4 --only unknown 2>&1 | sed 's/.*the keys are //' | tr -d , | tr ' ' '\n' | sed 's/.*/"&"/')
choices=$(for command in cliques tableaux; do
    "$1" $command --help | sed -nE "s/^ +(--(at|rank|random))( .*)?\$/$command \\1/p"
done)
# shellcheck disable=SC2086 # Lists of names.
tests/languages/check.sh Command $commands $keys $choices
