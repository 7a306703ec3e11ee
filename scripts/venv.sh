#!/bin/sh
# Usage: venv.sh REQUIREMENTS COMMAND [ARGUMENT...]
#
# Runs a command in the project's Python environment, after installing the requirements into it.
set -eu

venv=$(cd "$(dirname "$0")/.." && pwd)/.cache/venv
(
    # Two installations at once could spoil each other, so they take turns where the system has flock.
    ! command -v flock >/dev/null || flock 8
    [ -x "$venv/bin/pip" ] || python3 -m venv "$venv"
    "$venv/bin/pip" install --quiet --disable-pip-version-check --requirement "$1"
) 8<"$0"
shift
PATH=$venv/bin:$PATH exec "$@"
