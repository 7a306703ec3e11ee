# Single maximal cliques, and their tableaux.

export Clique, witness, clique_from_tuples, clique_from_tableau
export position_changes, runs, sequence_index, linear_quotient, tuples, tableau

"""
    Clique(ladder, position_changes; copies=1)

The maximal clique of 𝒢 with these position changes (Definition 3.10). Throws if there is none.
"""
struct Clique
    rows::Vector{CRow}
    copies::UInt32
    changes::Vector{UInt32}
end

function Clique(ladder::Any, changes::Any; copies::Any=1)::Clique
    clique = Clique(c_rows(ladder), c_copies(copies), words(changes, "a position change"))
    call_on(:ladder_clique_validate, c_clique(clique)...)
    return clique
end

c_clique(clique::Clique)::Tuple = (clique.rows, clique.copies, counted(clique.changes)...)

identity_of(clique::Clique)::Tuple = (normalized(ranges(clique.rows)), clique.copies, clique.changes)
Base.:(==)(a::Clique, b::Clique)::Bool = identity_of(a) == identity_of(b)
Base.hash(clique::Clique, seed::UInt)::UInt = hash(identity_of(clique), seed)
Base.broadcastable(clique::Clique)::Ref = Ref(clique)
Base.show(io::IO, clique::Clique)::Nothing = print(io, "Clique(", join((join(run, " ") for run in runs(clique)), " | "), ")")

item_length(rows::Vector{CRow}, copies::UInt32, family::Symbol)::Int = value_of(Csize_t, :ladder_item_length, rows, copies, UInt32(FAMILIES[family]))

# The clique that a function writes.
function written(name::Symbol, rows::Vector{CRow}, copies::UInt32, arguments...)::Clique
    return Clique(rows, copies, numbers_of(item_length(rows, copies, :cliques), name, rows, arguments...))
end

"""
    witness(ladder; copies=1) -> Clique

The clique 𝒜 of Construction 4.1, whose sequence index is least. Its [`runs`](@ref) are the sets Pₖ.
"""
witness(ladder::Any; copies::Any=1)::Clique = written(:ladder_witness, c_rows(ladder), c_copies(copies), c_copies(copies))

"""
    clique_from_tuples(ladder, tuples; copies=1) -> Clique

The maximal clique with these elements, from the least.
"""
function clique_from_tuples(ladder::Any, tuples::Any; copies::Any=1)::Clique
    rows, r = c_rows(ladder), c_copies(copies)
    all(tuple -> length(tuple) == length(rows) + 1, tuples) || throw(ArgumentError("each tuple must have $(length(rows) + 1) entries"))
    return written(:ladder_clique_from_tuples, rows, r, r, counted(c_tuple(Iterators.flatten(tuples)))...)
end

"""
    clique_from_tableau(ladder, tableau) -> Clique

The clique, for one copy, of a standard tableau of shape λ/μ (Theorem 5.5). `tableau` is its rows
from the top, without the cells of μ.
"""
function clique_from_tableau(ladder::Any, tableau::Any)::Clique
    rows = c_rows(ladder)
    lengths = reverse(deltas(ranges(rows)))
    [length(row) for row in tableau] == lengths || throw(ArgumentError("the tableau's rows must have the lengths $lengths"))
    entries = words((entry for row in tableau for entry in row), "an entry of a tableau")
    return written(:ladder_clique_from_tableau, rows, UInt32(1), counted(entries)...)
end

"""
    position_changes(clique)

The position, from 1 to n + 1, that grows at each step.
"""
position_changes(clique::Clique)::Vector{Int64} = clique.changes

"""
    sequence_index(clique)

The number of [`runs`](@ref) (Definition 4.3).
"""
sequence_index(clique::Clique)::Int64 = value_of(Csize_t, :ladder_clique_sequence_index, c_clique(clique)...)

function split_into(values::AbstractVector, lengths::Vector{Int64})::Vector{Vector{Int64}}
    return [values[stop-len+1:stop] for (len, stop) in zip(lengths, cumsum(lengths))]
end

"""
    runs(clique)

The maximal increasing runs of the position changes.
"""
function runs(clique::Clique)::Vector{Vector{Int64}}
    return split_into(clique.changes, numbers_of(sequence_index(clique), :ladder_clique_runs, c_clique(clique)...))
end

"""
    linear_quotient(clique)

The indices in [`tuples`](@ref) of the variables that generate the linear quotient (Corollary 3.16).
"""
function linear_quotient(clique::Clique)::Vector{Int64}
    return numbers_of(length(clique.changes) - sequence_index(clique), :ladder_clique_linear_quotient, c_clique(clique)...)
end

"""
    tuples(clique)

The clique's elements, from the least.
"""
function tuples(clique::Clique)::Vector{Vector{Int64}}
    width = length(clique.rows) + 1
    return chunks(numbers_of((length(clique.changes) + 1) * width, :ladder_clique_tuples, c_clique(clique)...), width)
end

"""
    tableau(clique)

The standard tableau of a clique for one copy (Theorem 5.5): its rows from the top, without μ.
"""
function tableau(clique::Clique)::Vector{Vector{Int64}}
    clique.copies == 1 || throw(ArgumentError("only a clique for one copy has a tableau"))
    entries = numbers_of(length(clique.changes), :ladder_clique_tableau, clique.rows, counted(clique.changes)...)
    return split_into(entries, reverse(deltas(ranges(clique.rows))))
end
