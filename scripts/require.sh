#!/bin/sh
# Usage: require.sh NEED:PACKAGE...
#
# A need is a command or an absolute path. On Debian and its relatives, as root or in CI, this installs
# the packages of the needs that are not met. Otherwise it says what to install, and fails.
set -eu

missing=
for pair in "$@"; do
    need=${pair%%:*}
    case $need in
    /*) [ -e "$need" ] ;;
    *) PATH=$PATH:/usr/sbin command -v "$need" >/dev/null ;;
    esac || missing="$missing ${pair#*:}"
done
[ -n "$missing" ] || exit 0

if ! command -v apt-get >/dev/null; then
    echo "Install your system's equivalents of these Debian packages, and try again:$missing" >&2
    exit 1
fi
as_root=$("$(dirname "$0")/as-root.sh" "apt-get install --no-install-recommends$missing")
# Two runs of apt at once would fail, so they take turns.
exec 8<"$0"
flock 8
echo "Installing:$missing" >&2
$as_root apt-get update -qq >&2
# shellcheck disable=SC2086 # A list of packages.
$as_root DEBIAN_FRONTEND=noninteractive apt-get install -qq -o DPkg::Lock::Timeout=600 --no-install-recommends --no-remove $missing >&2
