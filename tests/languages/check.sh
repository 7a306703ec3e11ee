#!/bin/sh
# Usage: check.sh COLUMN NAME...
#
# Checks that this column of docs/languages.md has exactly these names, and that each gap in it gives a reason.
set -eu
. tests/support.sh

page=docs/languages.md
column=$1
shift

# The column's cells, in every row that is no heading.
cells=$(awk -F ' *[|] *' -v title="$column" '
    /^## Reasons/ { exit }
    /^[|] [|] / { for (i = 3; i < NF; i++) if ($i == title) at = i; next }
    at && /^[|] [^*]/ { print "cell:" $at }' $page)

echo "$cells" | grep -v '^cell:`' | sort -u | while read -r gap; do
    sed -n '/^## Reasons/,$p' $page | grep -qF "| ${gap#cell:} | " || fail "$page gives no reason for a gap of $column: $gap"
done

# shellcheck disable=SC2016 # The backquotes are Markdown's.
listed=$(echo "$cells" | grep -o '`[^`]*`' | tr -d '`' | sort -u)
offered=$(printf '%s\n' "$@" | sort -u)
same "what $column offers and $page lacks" "$(echo "$offered" | grep -vxF "$listed")" ""
same "what $page lists and $column lacks" "$(echo "$listed" | grep -vxF "$offered")" ""
echo "$page has the $# names of $column."
