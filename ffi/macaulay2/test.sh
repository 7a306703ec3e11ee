#!/bin/sh
# Usage: test.sh COMMAND
#
# Installs the package and this build of the command for a new user, and follows docs/macaulay2.md outside the checkout.
set -eu
. tests/support.sh

make_scratch
make -s install-macaulay2 PREFIX="$scratch/.local"
mkdir "$scratch/.local/bin"
cp "$1" "$scratch/.local/bin/ladder"
blocks macaulay2 docs/macaulay2.md >"$scratch/manual.m2"
checkout=$PWD
cd "$scratch"
export HOME="$scratch" PATH="$scratch/.local/bin:$PATH"

# session CODE: runs the code after the docs' first line, which sets the path.
session() { printf '%s\n' "$(head -n 1 manual.m2)" "$1" 'exit 0' | M2 --silent --stop --no-readline --print-width 0 2>&1; }
loaded() { session "needsPackage \"LadderInvariants\"; $1"; }

echo "The session in the docs gives the values in its comments, and help works before anything else is installed."
output=$(session "$(sed -E 's/^(.*[^ ]) +-- (.*)/assert(toString(\1) == "\2")/' manual.m2)") || fail "$output"
holds "$(loaded 'help ladderInvariants')" 'multiplicity => 3762'

names=$(loaded 'scan(LadderInvariants#"exported symbols", name -> print("name " | toString name))' | sed -n 's/^name //p')
# shellcheck disable=SC2086 # A list of names.
(cd "$checkout" && tests/languages/check.sh Macaulay2 $names)

echo "An error gives its cause, and shows a place only in the user's own text."
# cause CODE: the error's message, and what follows it up to the next position in a file.
cause() { loaded "$1" | sed -n '/error: /,$p' | sed 's/.*error: //; /^[^ ]*:[0-9]*:[0-9]*/,$d'; }
same "the error" "$(cause 'ladderInvariants {1..6, 2..5}')" 'the rows are no ladder: [2,5] lies strictly inside [1,6]'
same "the error" "$(cause 'R = QQ[a..f]; ladderInvariants matrix{{a,b,0},{0,c,d},{e,0,f}}')" \
    'no permutation of rows and columns turns the zero pattern into a ladder'
holds "$(cause 'ladderInvariants "[1,5] [3,x]"')" 'column 10'
holds "$(cause 'ladderInvariants "6,4,4"')" '(a Partition)'
for rank in -1 3762; do
    holds "$(cause "ladderTableauAt({1..5, 3..6, 4..9}, $rank)")" 3761
done

echo "So does a command that is interrupted or killed."
mkdir stopped
for pair in 'INT interrupted' 'KILL signal 9'; do
    # shellcheck disable=SC2016 # The mock expands these.
    printf '#!/bin/sh\n[ "$1" = --version ] || exec env --default-signal sh -c "kill -%s $$"\n' "${pair%% *}" >stopped/ladder
    chmod +x stopped/ladder
    holds "$(cause "programPaths#\"ladder\" = \"$scratch/stopped/\"; ladderInvariants {1..2}")" "${pair#* }"
done

echo "installPackage builds the help pages with no warning, and the tests pass."
output=$(session 'installPackage "LadderInvariants"') || fail "$output"
same "the warnings" "$(echo "$output" | grep -i 'warning\|error')" ""
output=$(session 'check("LadderInvariants", Verbose => true)') || fail "$output"
echo "$output" | grep check
