# Replaces each @NAME@ in an install template, with what install-metadata.sh has in its environment.
# Paths are worked out from their text alone: they need not exist yet, and realpath is not portable.

# An absolute path with no ".", ".." or final slash. The root is the empty string.
function normal(path,    parts, count, i, result) {
    if (path ~ /^[A-Za-z]:/) return substr(path, 1, 2) normal("/" substr(path, 3))
    if (path !~ /^\//) path = ENVIRON["PWD"] "/" path
    count = split(path, parts, "/")
    for (i = 1; i <= count; i++) {
        if (parts[i] == "..") sub(/\/[^\/]*$/, "", result)
        else if (parts[i] != "" && parts[i] != ".") result = result "/" parts[i]
    }
    return result ""
}

function is_within(path, folder) {
    return index(path "/", folder "/") == 1
}

# The way from one normal path to another.
function relative(from, to,    way) {
    for (way = "."; from != "" && !is_within(to, from); way = way "/..") sub(/\/?[^\/]*$/, "", from)
    return way substr(to, length(from) + 1)
}

# Puts a backslash before each of the `special` characters.
function escaped(text, special,    i, letter, result) {
    for (i = 1; i <= length(text); i++) {
        letter = substr(text, i, 1)
        result = result (index(special, letter) ? "\\" : "") letter
    }
    return result ""
}

# pkg-config can move only the paths that start with ${prefix}.
function for_pkg_config(path) {
    if (!is_within(path, prefix)) return escaped(path, PKG_CONFIG_SPECIAL)
    return "${prefix}" escaped(substr(path, length(prefix) + 1), PKG_CONFIG_SPECIAL)
}

BEGIN {
    PKG_CONFIG_SPECIAL = " \t\\\"#"
    CMAKE_SPECIAL = "\\\"$"
    prefix = normal(ENVIRON["PREFIX"] "/")
    libdir = normal(ENVIRON["LIBDIR"])
    includedir = normal(ENVIRON["INCLUDEDIR"])

    value["VERSION"] = ENVIRON["VERSION"]
    value["POINTER_SIZE"] = ENVIRON["POINTER_SIZE"]
    value["PC_PREFIX"] = escaped(prefix, PKG_CONFIG_SPECIAL)
    value["PC_LIBDIR"] = for_pkg_config(libdir)
    value["PC_INCLUDEDIR"] = for_pkg_config(includedir)
    # A macOS program finds a dylib through its own list of folders.
    value["PC_RPATH"] = ENVIRON["SYSTEM"] == "macos" ? " -Wl,-rpath,${libdir}" : ""
    value["SONAME"] = (ENVIRON["SYSTEM"] == "macos" ? "@rpath/" : "") ENVIRON["SONAME"]
    value["LIBDIR"] = escaped(libdir, CMAKE_SPECIAL)
    value["LIBDIR_TO_INCLUDEDIR"] = escaped(relative(libdir, includedir), CMAKE_SPECIAL)
    value["LIBDIR_TO_SHARED"] = escaped(relative(libdir, normal(ENVIRON["SHARED_DIR"])) "/" ENVIRON["INSTALLED_NAME"], CMAKE_SPECIAL)
}

{
    filled = ""
    for (rest = $0; match(rest, /@[A-Z_]+@/); rest = substr(rest, RSTART + RLENGTH)) {
        name = substr(rest, RSTART + 1, RLENGTH - 2)
        if (!(name in value)) {
            print FILENAME ": @" name "@ has no value" > "/dev/stderr"
            exit 1
        }
        filled = filled substr(rest, 1, RSTART - 1) value[name]
    }
    print filled rest
}
