#!/bin/sh
# Adds the Julia package from a clone into an empty depot, by the steps in docs/julia.md.
set -eu
. tests/support.sh

make_scratch
snapshot "$scratch/repository"
checkout=$PWD
added=$(git -C "$scratch/repository" rev-parse HEAD)
cd "$scratch"

offline_depot depot
export JULIA_DEPOT_PATH="$scratch/depot:" JULIA_PKG_SERVER='' JULIA_PKG_PRECOMPILE_AUTO=0
unset LIBLADDER
julia() { "$checkout/scripts/julia.sh" --startup-file=no --project="$scratch/project" -e "$1"; }
add=$(blocks julia "$checkout/docs/julia.md" | sed 2q)

echo "Pkg.add builds the library, and the package loads that one."
(cd repository && julia "$add") >log 2>&1 || fail "$(cat log)"
loaded=$(julia 'using Ladder, Libdl; print(multiplicity([1:5, 3:6, 4:9]; copies=2), " ", dlpath(Ladder.LIBRARY[]))') || fail "$(cat log)"
holds "$loaded" "48906 $scratch/depot/packages/Ladder"

echo "Pkg.test passes there."
julia 'using Pkg; Pkg.test("Ladder")' >log 2>&1 || fail "$(cat log)"
holds "$(cat log)" "tests passed"

echo "After the branch has moved on, a build still takes the package's own commit, and a failure says why."
echo '# A later change.' >>repository/ffi/julia/src/Ladder.jl
commit_all repository
mkdir bin
printf '#!/bin/sh\necho "this cargo is broken" >&2\nexit 1\n' >bin/cargo
chmod +x bin/cargo
# Early versions of Pkg report a build that fails, and exit with 0.
report=$(PATH=$scratch/bin:$PATH julia 'using Pkg; Pkg.build("Ladder")' 2>&1 || true)
holds "$report" "Building libladder from commit $added"
holds "$report" "this cargo is broken"
