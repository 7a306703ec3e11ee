#!/bin/sh
# Tells the user how the shell, pkg-config, CMake and the loader will find what was just installed.
# `make install` calls this with the folders in the environment.
set -eu

# A staged install is for a packager, and is used from somewhere else.
[ -z "${DESTDIR:-}" ] || exit 0

advice=

# advise VARIABLE FOLDER SEARCHED: adds a line unless the folder is in the list that is searched.
advise() {
    case $2 in
    /* | ?:*) folder=$2 ;;
    *) folder=$PWD/$2 ;;
    esac
    case :$3: in
    *:"$folder":*) ;;
    *) advice="$advice
    export $1='$folder'\"\${$1:+:\$$1}\"" ;;
    esac
}

advise PATH "${BINDIR:?}" "$PATH"
advise PKG_CONFIG_PATH "${LIBDIR:?}/pkgconfig" "${PKG_CONFIG_PATH:-}:$(pkg-config --variable pc_path pkg-config 2>/dev/null || true)"
advise CMAKE_PREFIX_PATH "${PREFIX:-/}" "${CMAKE_PREFIX_PATH:-}:/:/usr:/usr/local"
# On macOS, pkg-config and CMake write the folder into the program. Windows searches PATH.
if [ "${SYSTEM:?}" = elf ]; then
    case $LIBDIR in
    /lib* | /usr/lib* | /usr/local/lib*) echo "Run ldconfig as root, so that the loader finds ${SONAME:?}." ;;
    *) advise LD_LIBRARY_PATH "$LIBDIR" "${LD_LIBRARY_PATH:-}" ;;
    esac
fi
[ -z "$advice" ] || printf '%s\n' "To use this installation, put these lines in your shell's profile:$advice"
