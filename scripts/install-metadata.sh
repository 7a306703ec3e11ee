#!/bin/sh
# Usage: VERSION=… SONAME=… install-metadata.sh DESTDIR PREFIX LIBDIR INCLUDEDIR
#
# Writes the pkg-config file and the CMake package.
set -eu

destdir=$1 libdir=$3

# A path as pkg-config reads it, quoted for sed.
for_pkg_config() {
    realpath -ms "$1" | sed -e 's/ /\\ /g' -e 's/[\\&|]/\\&/g'
}

for file in pkgconfig/ladder.pc cmake/ladder/ladderConfig.cmake cmake/ladder/ladderConfigVersion.cmake; do
    sed -e "s|@VERSION@|$VERSION|" -e "s|@SONAME@|$SONAME|" -e "s|@PREFIX@|$(for_pkg_config "$2/")|" \
        -e "s|@LIBDIR@|$(for_pkg_config "$3")|" -e "s|@INCLUDEDIR@|$(for_pkg_config "$4")|" \
        -e "s|@LIBDIR_TO_INCLUDEDIR@|$(realpath -ms --relative-to="$3" "$4")|" \
        "$(dirname "$0")/../ffi/$(basename $file).in" >"$destdir$libdir/$file"
    chmod 644 "$destdir$libdir/$file"
done
