# Finding and opening libladder. deps/build.jl includes this file too.

const PACKAGE_FOLDER = dirname(@__DIR__)
const PACKAGE_VERSION = VersionNumber(match(r"^version = \"(.*)\""m, read(joinpath(PACKAGE_FOLDER, "Project.toml"), String))[1])

# The shared library's name on a system: as make and Cargo build it, and as an installation offers it to programs.
function library_names(kernel::Symbol=Sys.KERNEL)::NamedTuple
    Sys.iswindows(kernel) && return (built="ladder.dll", installed="ladder.dll")
    Sys.isapple(kernel) && return (built="libladder.dylib", installed="libladder.0.dylib")
    return (built="libladder.so", installed="libladder.so.0")
end

# The repository's root, if the package is in a checkout. Pkg.add keeps only the package's own folder.
function checkout()::Union{Nothing,String}
    root = dirname(dirname(PACKAGE_FOLDER))
    return isfile(joinpath(root, "ffi", "shim", "Cargo.toml")) ? root : nothing
end

# Where deps/build.jl leaves the library.
own_library()::String = joinpath(PACKAGE_FOLDER, "deps", "lib", library_names().built)

# Where to look for the library, in order.
function library_places()::Vector{String}
    haskey(ENV, "LIBLADDER") && return [ENV["LIBLADDER"]]
    root, names = checkout(), library_names()
    in_checkout = root === nothing ? String[] : [joinpath(root, "build", names.built)]
    return unique([in_checkout; own_library(); names.installed; names.built])
end

# Throws, with the reason, unless `place` is a libladder that has every function of this package.
function open_library(place::AbstractString)::Ptr{Cvoid}
    handle = Libdl.dlopen(place)
    try
        number = Int(ccall(Libdl.dlsym(handle, :ladder_version), UInt32, ()))
        version = VersionNumber(number ÷ 1_000_000, number ÷ 1000 % 1000, number % 1000)
        version >= PACKAGE_VERSION || error("$place is version $version, which is older than this package, $PACKAGE_VERSION")
    catch
        Libdl.dlclose(handle)
        rethrow()
    end
    return handle
end

# Opens the first library that serves, or throws with the reason why each does not.
function find_library()::Ptr{Cvoid}
    places, reasons = library_places(), String[]
    for place in places
        try
            return open_library(place)
        catch failure
            failure isa ErrorException || rethrow()
            push!(reasons, "  " * replace(failure.msg, "\n" => ": ") * "\n")
        end
    end
    error("cannot load libladder from $(join(places, " or ")).\n", reasons...,
          "Run Pkg.build(\"Ladder\"), or `make` in a checkout, or set LIBLADDER to the path of the shared library.")
end
