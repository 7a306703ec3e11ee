# Cliques and tableaux by their rank, which is their number in the listing, and by chance.

export clique_at, clique_rank, tableau_at, tableau_rank, random_clique, random_tableau

# An error writes out a last rank of up to this many digits.
const PRINTED_DIGITS = 1000

function range_of_ranks(rows::Vector{CRow}, copies::UInt32)::String
    last = string(multiplicity(ranges(rows); copies=copies) - 1)
    bound = length(last) <= PRINTED_DIGITS ? last : "the multiplicity less 1, which has $(length(last)) digits"
    return "the rank must be an integer from 0 to $bound"
end

# Calls `ladder_clique_at` or `ladder_clique_rank`, which turn one array into another.
function convert_rank(name::Symbol, rows::Vector{CRow}, copies::UInt32, sizes::CSizes, from::Vector{UInt32}, to::Vector{UInt32})::Vector{UInt32}
    workspace = Vector{UInt8}(undef, sizes.fastest_workspace)
    interruptible() do progress, context
        status_of(name, counted(rows)..., copies, counted(from)..., progress, context, counted(to)..., counted(workspace)...)
    end
    return to
end

"""
    clique_at(ladder, rank; copies=1) -> Clique

The clique with this number in [`cliques`](@ref), without listing those before it. Ranks count from 0.
"""
function clique_at(ladder::Any, rank::Any; copies::Any=1)::Clique
    rows, r, integer = c_rows(ladder), c_copies(copies), as_integer(rank)
    sizes = value_of(CSizes, :ladder_rank_sizes, rows, r)
    integer !== nothing && integer >= 0 || throw(ArgumentError("$(range_of_ranks(rows, r)), but is $(repr(rank))"))
    changes = Vector{UInt32}(undef, item_length(rows, r, :cliques))
    try
        convert_rank(:ladder_clique_at, rows, r, sizes, limbs_of(BigInt(integer)), changes)
    catch failure
        failure isa LadderError && failure.status == STATUS_INVALID_RANK || rethrow()
        rethrow(LadderError(failure.status, range_of_ranks(rows, r)))
    end
    return Clique(rows, r, changes)
end

"""
    clique_rank(clique) -> BigInt

The number of a clique in [`cliques`](@ref), from 0. This is the inverse of [`clique_at`](@ref).
"""
function clique_rank(clique::Clique)::BigInt
    sizes = value_of(CSizes, :ladder_rank_sizes, clique.rows, clique.copies)
    limbs = Vector{UInt32}(undef, sizes.limb_count)
    return big_integer(convert_rank(:ladder_clique_rank, clique.rows, clique.copies, sizes, clique.changes, limbs))
end

"""
    tableau_at(ladder, rank)

The standard tableau with this number in [`tableaux`](@ref). Ranks count from 0.
"""
tableau_at(ladder::Any, rank::Any)::Tableau = tableau(clique_at(ladder, rank))

"""
    tableau_rank(ladder, tableau) -> BigInt

The number of a standard tableau in [`tableaux`](@ref), from 0. This is the inverse of [`tableau_at`](@ref).
"""
tableau_rank(ladder::Any, tableau::Any)::BigInt = clique_rank(clique_from_tableau(ladder, tableau))

"""
    random_clique([rng,] ladder; copies=1) -> Clique

A maximal clique, drawn exactly uniformly: the one at a random rank below the multiplicity.
"""
function random_clique(rng::AbstractRNG, ladder::Any; copies::Any=1)::Clique
    rows = ranges(c_rows(ladder))
    # This refuses a ladder past the limits of ranks before its multiplicity is computed.
    value_of(CSizes, :ladder_rank_sizes, c_rows(rows), c_copies(copies))
    return clique_at(rows, rand(rng, big(0):multiplicity(rows; copies=copies)-1); copies=copies)
end
random_clique(ladder::Any; copies::Any=1)::Clique = random_clique(default_rng(), ladder; copies=copies)

"""
    random_tableau([rng,] ladder)

A standard tableau of λ/μ, drawn exactly uniformly.
"""
random_tableau(rng::AbstractRNG, ladder::Any)::Tableau = tableau(random_clique(rng, ladder))
random_tableau(ladder::Any)::Tableau = random_tableau(default_rng(), ladder)
