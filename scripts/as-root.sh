#!/bin/sh
# Usage: as-root.sh COMMAND_LINE
#
# Prints the words that go before a command to run it as root. Only CI may use sudo unasked. Anyone
# else who is not root is shown the command line to run, and this fails.
set -eu

if [ "$(id -u)" = 0 ]; then
    echo env
elif [ "${CI:-}" = true ] || [ "${CI:-}" = 1 ]; then
    echo sudo env
else
    printf 'This needs root. Run the following, and try again:\n    sudo %s\n' "$1" >&2
    exit 1
fi
