#!/bin/sh
# Writes the pkg-config file and the CMake package from the templates in ffi/. `make install` calls
# this with the folders, the names and the C compiler in the environment.
set -eu
: "${LIBDIR:?}" "${INCLUDEDIR:?}" "${SHARED_DIR:?}" "${SYSTEM:?}" "${VERSION:?}" "${SONAME:?}" "${INSTALLED_NAME:?}"
scripts=$(dirname "$0")

# shellcheck disable=SC2086 # CC may be a command with arguments.
POINTER_SIZE=$(echo __SIZEOF_POINTER__ | ${CC:-cc} -E -P -x c - | tr -d ' \r\n')
case $POINTER_SIZE in
4 | 8) export POINTER_SIZE ;;
*) echo "${CC:-cc} does not tell the size of a pointer." >&2 && exit 1 ;;
esac

for file in pkgconfig/ladder.pc cmake/ladder/ladderConfig.cmake cmake/ladder/ladderConfigVersion.cmake; do
    # A failure here stops the script before it writes the file.
    text=$(awk -f "$scripts/fill-template.awk" "$scripts/../ffi/${file##*/}.in")
    printf '%s\n' "$text" >"${DESTDIR:-}$LIBDIR/$file"
    chmod 644 "${DESTDIR:-}$LIBDIR/$file"
done
