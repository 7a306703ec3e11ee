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

# blocks LANGUAGE PAGE: the code that a page of the docs fences as this language.
blocks() {
    awk -v fence="\`\`\`$1" '/^```/ { inside = $0 == fence; found += inside; next } inside; END { exit !found }' "$2"
}

# offline_depot FOLDER: makes a depot for Julia. With a registry there, even an empty one, Pkg does not download one.
offline_depot() {
    mkdir -p "$1/registries/Empty"
    printf 'name = "Empty"\nuuid = "0c8b1f5e-6f0a-4c1d-9a53-2f6f0f7d3b11"\nrepo = ""\n[packages]\n' >"$1/registries/Empty/Registry.toml"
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
