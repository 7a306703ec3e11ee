#!/bin/sh
# Compiles the command's LaTeX, and compares its answers with those of its Macaulay2 script.
set -eu

fail() {
    echo "exports.sh: $*" >&2
    exit 1
}

[ $# -eq 1 ] || fail "usage: exports.sh PATH_TO_LADDER"
ladder=$1
command -v "$ladder" >/dev/null || fail "$ladder is no program; build it with: cargo build -p ladder-cli"
command -v M2 >/dev/null || fail "M2 is missing; install Macaulay2 (Debian: macaulay2)"
command -v pdflatex >/dev/null || fail "pdflatex is missing; install TeX Live (Debian: texlive-latex-recommended)"
kpsewhich ytableau.sty >/dev/null || fail "ytableau.sty is missing; install it (Debian: texlive-science)"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

latex() {
    "$ladder" latex "$1" >"$scratch/page.tex"
    if ! pdflatex -interaction=nonstopmode -halt-on-error -output-directory "$scratch" "$scratch/page.tex" >"$scratch/log"; then
        tail -n 20 "$scratch/log" >&2
        fail "the LaTeX of $1 does not compile"
    fi
    grep -q '(1 page' "$scratch/page.log" || fail "the LaTeX of $1 is not one page"
    if grep Overfull "$scratch/page.log" >&2; then
        fail "the LaTeX of $1 runs off the page"
    fi
    echo "ok: LaTeX of $1"
}

macaulay2() {
    "$ladder" macaulay2 "$@" >"$scratch/fiber.m2"
    M2 --script "$scratch/fiber.m2" >"$scratch/theirs" || fail "the script of $* does not run"
    { "$ladder" "$@" && "$ladder" hilbert "$@"; } >"$scratch/ours"
    [ "$(wc -l <"$scratch/theirs")" -eq 9 ] || fail "the script of $* does not print its nine lines"
    if grep -Fxv -f "$scratch/ours" "$scratch/theirs" >&2; then
        fail "the command does not confirm these lines of Macaulay2 for $*"
    fi
    echo "ok: Macaulay2 on $*"
}

latex '[1,5] [3,6] [4,9]'
latex 1x1
latex 3x12
latex '[1,1] [2,4] [2,4]'
latex '[2,4] [7,9] [7,13]'
latex 50x100
latex 99x100

macaulay2 1x1
macaulay2 3x3 -r 2
macaulay2 2x5
macaulay2 2x4 -r 2
macaulay2 2x4 -r 4
macaulay2 '[1,3] [2,5]' -r 2
macaulay2 '[2,3] [6,8]' -r 2
macaulay2 '[1,4] [1,4] [3,6]'
macaulay2 '[1,1] [2,2] [3,3] [4,5]'
