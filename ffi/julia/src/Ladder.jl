"""
Exact invariants of the special fiber ring of a ladder determinantal module, from libladder.

A *ladder* is a collection of rows in any order, a [`SkewShape`](@ref), or the result of [`recognize`](@ref).
A row is a range such as `3:6`, or its first and last column as a tuple, a pair or a vector. The keyword
`copies` is the r in M = L ⊕ ⋯ ⊕ L, and is 1 by default. The keyword `threads` is the most of Julia's
threads that a long computation uses, and is all of them by default.

```julia
invariants([1:5, 3:6, 4:9]; copies=2)
multiplicity(SkewShape([6, 4, 4], [1, 1]))  # 3762
```

What the library refuses throws a [`LadderError`](@ref). What cannot be passed to it, such as a
negative column, throws an `ArgumentError`.
"""
module Ladder

using Libdl: Libdl
using Random: AbstractRNG, default_rng

# The package's version is compiled in.
include_dependency(joinpath("..", "Project.toml"))

# Each file exports its own names.
include("loading.jl")
include("library.jl")
include("interrupts.jl")
include("threads.jl")
include("input.jl")
include("shapes.jl")
include("matrices.jl")
include("invariants.jl")
include("quantities.jl")
include("integers.jl")
include("lattice.jl")
include("cliques.jl")
include("listings.jl")
include("ranks.jl")
include("equations.jl")
include("rees.jl")
include("sweep.jl")

end
