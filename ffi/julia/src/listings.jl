# Lazy enumerations. The state of an iteration is the current item's numbers.

export elements, relations, join_irreducibles, covers, cliques, tableaux, excited_diagrams

const FAMILIES = (
    elements=1, relations=2, join_irreducibles=3, covers=4, cliques=5, excited_diagrams=6, equation_terms=7, linear_terms=8,
)

struct Listing{T}
    family::Symbol
    rows::Vector{CRow}
    copies::UInt32
    item_length::Int
    after::Union{Nothing,Vector{UInt32}}
end

const Element = Vector{Int64}
const Relation = NamedTuple{(:a, :b, :meet, :join),NTuple{4,Element}}
const Cover = NamedTuple{(:lower, :upper),NTuple{2,Element}}
const Tableau = Vector{Vector{Int64}}
const Diagram = Vector{NTuple{2,Int64}}

decode(::Listing{Element}, item::Vector{UInt32})::Element = item
decode(::Listing{Diagram}, item::Vector{UInt32})::Diagram = [(cell[1], cell[2]) for cell in chunks(item, 2)]
decode(listing::Listing{Clique}, item::Vector{UInt32})::Clique = Clique(listing.rows, listing.copies, item)
decode(listing::Listing{Tableau}, item::Vector{UInt32})::Tableau = tableau(Clique(listing.rows, listing.copies, item))
decode(listing::Listing{T}, item::Vector{UInt32}) where {T<:NamedTuple} = T(Tuple(chunks(item, length(listing.rows) + 1)))

encode(clique::Clique)::Vector{UInt32} = clique.changes
encode(item::Any)::Vector{UInt32} = words((number for part in item for number in part), "an entry of `after`")

function listing(::Type{T}, family::Symbol, ladder::Any, copies::Any, after::Any)::Listing{T} where {T}
    rows, r = c_rows(ladder), c_copies(copies)
    len, start = item_length(rows, r, family), after === nothing ? nothing : encode(after)
    start === nothing || length(start) == len || throw(ArgumentError("`after` is no item of this listing"))
    return Listing{T}(family, rows, r, len, start)
end

Base.IteratorSize(::Type{<:Listing})::Base.SizeUnknown = Base.SizeUnknown()
Base.eltype(::Type{Listing{T}}) where {T} = T
Base.show(io::IO, listing::Listing)::Nothing = print(io, title(listing), " of ", ranges(listing.rows), " with copies=", listing.copies)

title(listing::Listing)::Symbol = listing.family
title(::Listing{Tableau})::Symbol = :tableaux

# Calls `ladder_first` or `ladder_next`, which overwrites `item`.
function has_next(name::Symbol, rows::Vector{CRow}, copies::UInt32, family::Symbol, item::Vector{UInt32})::Bool
    return is_found(status_of(name, counted(rows)..., copies, UInt32(FAMILIES[family]), counted(item)..., counted(scratch(rows))...))
end

# The numbers of the item after `previous`, or of the first one. Past the end there are none.
function item_after(listing::Listing, previous::Union{Nothing,Vector{UInt32}})::Union{Nothing,Vector{UInt32}}
    name, item = previous === nothing ? (:ladder_first, zeros(UInt32, listing.item_length)) : (:ladder_next, copy(previous))
    return has_next(name, listing.rows, listing.copies, listing.family, item) ? item : nothing
end

function Base.iterate(listing::Listing, previous::Union{Nothing,Vector{UInt32}}=listing.after)::Union{Nothing,Tuple}
    item = item_after(listing, previous)
    return item === nothing ? nothing : (decode(listing, item), item)
end

"""
    elements(ladder; copies=1, after=nothing)

The elements of 𝓛 × [r], lazily, from the greatest in τ down. Like every listing, it can resume
`after` any of its items.
"""
elements(ladder::Any; copies::Any=1, after::Any=nothing)::Listing = listing(Element, :elements, ladder, copies, after)

"""
    relations(ladder; copies=1, after=nothing)

The relations of Theorem 2.12, lazily, as `(a, b, meet, join)`. The initial term is that of `a` and `b`.
"""
relations(ladder::Any; copies::Any=1, after::Any=nothing)::Listing = listing(Relation, :relations, ladder, copies, after)

"""
    join_irreducibles(ladder; copies=1, after=nothing)

The join-irreducible elements, lazily.
"""
join_irreducibles(ladder::Any; copies::Any=1, after::Any=nothing)::Listing = listing(Element, :join_irreducibles, ladder, copies, after)

"""
    covers(ladder; copies=1, after=nothing)

The cover relations among the join-irreducibles, lazily, as `(lower, upper)`.
"""
covers(ladder::Any; copies::Any=1, after::Any=nothing)::Listing = listing(Cover, :covers, ladder, copies, after)

"""
    cliques(ladder; copies=1, after=nothing)

The maximal [`Clique`](@ref)s, lazily, from the greatest in σ down.
"""
cliques(ladder::Any; copies::Any=1, after::Any=nothing)::Listing = listing(Clique, :cliques, ladder, copies, after)

"""
    tableaux(ladder; after=nothing)

The standard tableaux of λ/μ, lazily, in the order of their [`cliques`](@ref). Each is its rows from
the top, without the cells of μ.
"""
function tableaux(ladder::Any; after::Any=nothing)::Listing
    rows = ranges(c_rows(ladder))
    return listing(Tableau, :cliques, rows, 1, after === nothing ? nothing : clique_from_tableau(rows, after))
end

"""
    excited_diagrams(ladder; after=nothing)

The excited diagrams of λ/μ, lazily. Each is the `(row, column)` that each cell of μ has moved to.
"""
excited_diagrams(ladder::Any; after::Any=nothing)::Listing = listing(Diagram, :excited_diagrams, ladder, 1, after)
