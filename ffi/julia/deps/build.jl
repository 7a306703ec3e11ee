# Pkg runs this after it adds the package. It compiles libladder, with Cargo, from the package's own revision.

using Libdl: Libdl
using Pkg: Pkg

include(joinpath("..", "src", "loading.jl"))

const FOLDER_IN_REPOSITORY = "ffi/julia"

# A Julia that was started from a desktop may not have rustup's folder on its PATH.
function find_cargo()::Union{Nothing,String}
    # Not the path that `which` gives: rustup's cargo is a link, and works only under its own name.
    Sys.which("cargo") === nothing || return "cargo"
    by_rustup = joinpath(get(ENV, "CARGO_HOME", joinpath(homedir(), ".cargo")), "bin", Sys.iswindows() ? "cargo.exe" : "cargo")
    return isfile(by_rustup) ? by_rustup : nothing
end

# Pkg records a URL, a revision and the hash of the package's folder. A revision that is a branch may
# have moved on since, so this takes its newest commit that holds exactly this package.
function fetch_source(folder::String)::String
    package = only(filter(info -> info.name == "Ladder", collect(values(Pkg.dependencies()))))
    package.git_source === nothing && error("Ladder was not added from a git URL. Set LIBLADDER to the path of the shared library.")
    Sys.which("git") === nothing && error("Building libladder needs git on PATH.")
    repository, source = joinpath(folder, "repository"), mkpath(joinpath(folder, "source"))
    run(`git clone --quiet --mirror -- $(package.git_source) $repository`)
    git = `git --git-dir=$repository`
    for commit in readlines(`$git rev-list --first-parent $(package.git_revision) --`)
        if occursin(string(package.tree_hash), read(`$git ls-tree $commit $FOLDER_IN_REPOSITORY`, String))
            run(`$git --work-tree=$source reset --quiet --hard $commit`)
            println("Building libladder from commit $commit")
            return source
        end
    end
    error("$(package.git_revision) of $(package.git_source) no longer has this version of the package. Run Pkg.update(\"Ladder\").")
end

function compile(cargo::String, source::String, folder::String)::Nothing
    command = `$cargo rustc --locked --release --package libladder --crate-type cdylib --target-dir $folder`
    # A default target in the environment would be another system's.
    withenv(() -> run(Cmd(command; dir=source)), "CARGO_BUILD_TARGET" => nothing)
    mkpath(dirname(own_library()))
    cp(joinpath(folder, "release", library_names().built), own_library(); force=true)
    return nothing
end

function build()::Nothing
    # The user has named a library.
    haskey(ENV, "LIBLADDER") && return nothing
    cargo, root = find_cargo(), checkout()
    if cargo === nothing
        try
            find_library()
            return nothing
        catch
            error("Building libladder needs Rust's cargo on PATH. Install Rust, or set LIBLADDER to the path of " *
                  "a release's shared library. Then run Pkg.build(\"Ladder\").")
        end
    end
    mktempdir() do folder
        compile(cargo, root === nothing ? fetch_source(folder) : root, joinpath(folder, "target"))
    end
    open_library(own_library())
    return nothing
end

build()
