"""
Exact invariants of the special fiber ring of a ladder determinantal module, from libladder.

A *ladder* is a collection of rows, from the top, or a [`SkewShape`](@ref). A row is a range such as
`3:6`, or its first and last column as a tuple, a pair or a vector. The keyword `copies` is the r in
M = L ⊕ ⋯ ⊕ L, and is 1 by default.

```julia
invariants([1:5, 3:6, 4:9]; copies=2)
multiplicity(SkewShape([6, 4, 4], [1, 1]))  # 3762
```

What the library refuses throws a [`LadderError`](@ref). What cannot be passed to it, such as a
negative column, throws an `ArgumentError`.
"""
module Ladder

using Libdl: Libdl

# The package's version is compiled in.
include_dependency(joinpath("..", "Project.toml"))

export LadderError, SkewShape, generic_ladder, sparse_ladder, recognize, sweep
export normalized, skew_shape, deltas, epsilons, hook_length
export Invariants, invariants, closed_form, is_gorenstein, gorenstein_copies
export multiplicity, multiplicity_bounds, hilbert_function, hilbert_polynomial, h_vector, betti_numbers
export generator_count, codimension, equation_count, excited_diagram_count
export is_element, lattice_join, lattice_meet, are_adjacent, poset_size, poset_rank
export elements, relations, join_irreducibles, covers, cliques, excited_diagrams
export Equation, equations
export Clique, witness, clique_from_tuples, clique_from_tableau
export position_changes, runs, sequence_index, linear_quotient, tuples, tableau

include("loading.jl")
include("library.jl")
include("interrupts.jl")
include("input.jl")
include("invariants.jl")
include("integers.jl")
include("lattice.jl")
include("cliques.jl")
include("listings.jl")
include("equations.jl")
include("sweep.jl")

end
