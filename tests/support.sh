# shellcheck shell=sh
# What the shell tests share. They source this file.

fail() {
    echo "$*" >&2
    exit 1
}

# same WHAT FOUND EXPECTED
same() {
    [ "$2" = "$3" ] || fail "$1 is
$2
and should be
$3"
}

# holds TEXT PART
holds() {
    case $1 in
    *"$2"*) ;;
    *) fail "\"$2\" is missing from: $1" ;;
    esac
}

# refused REASON COMMAND...: the command fails, and what it prints holds the reason.
refused() {
    reason=$1
    shift
    if complaint=$("$@" 2>&1); then fail "$* succeeded"; fi
    holds "$complaint" "$reason"
}

# Sets `scratch` to an empty folder outside the checkout, which goes when the test ends.
make_scratch() {
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
}

# snapshot FOLDER: makes a git repository of the checkout's files as they are now.
snapshot() {
    mkdir "$1"
    git ls-files -z --cached --others --exclude-standard | tar -c --null -T - | tar -x -C "$1"
    git -C "$1" init --quiet
    commit_all "$1"
}

commit_all() {
    git -C "$1" add .
    git -C "$1" -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit --quiet --message snapshot
}
