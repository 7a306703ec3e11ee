# The lattice 𝓛 × [r]. An element is n + 1 numbers: a column from each row, then a copy.

export is_element, lattice_join, lattice_meet, are_adjacent, poset_size, poset_rank

c_tuple(tuple::Any)::Vector{UInt32} = words(tuple, "an entry of a tuple")

function c_pair(a::Any, b::Any)::Tuple
    left, right = c_tuple(a), c_tuple(b)
    length(left) == length(right) || throw(ArgumentError("the tuples have different lengths"))
    return (left, counted(right)...)
end

"""
    is_element(ladder, tuple; copies=1)

Whether `tuple` is in 𝓛 × [r]: strictly increasing columns, one from each row, and then a copy.
"""
function is_element(ladder::Any, tuple::Any; copies::Any=1)::Bool
    return value_of(Bool, :ladder_is_element, c_rows(ladder), c_copies(copies), counted(c_tuple(tuple))...)
end

"""
    lattice_join(ladder, a, b; copies=1)

The entrywise maximum of two elements.
"""
function lattice_join(ladder::Any, a::Any, b::Any; copies::Any=1)::Vector{Int64}
    return numbers_of(length(a), :ladder_join, c_rows(ladder), c_copies(copies), c_pair(a, b)...)
end

"""
    lattice_meet(ladder, a, b; copies=1)

The entrywise minimum of two elements.
"""
function lattice_meet(ladder::Any, a::Any, b::Any; copies::Any=1)::Vector{Int64}
    return numbers_of(length(a), :ladder_meet, c_rows(ladder), c_copies(copies), c_pair(a, b)...)
end

"""
    are_adjacent(ladder, a, b; copies=1)

Whether two elements are an edge of the graph 𝒢: they differ, and are comparable.
"""
function are_adjacent(ladder::Any, a::Any, b::Any; copies::Any=1)::Bool
    return value_of(Bool, :ladder_are_adjacent, c_rows(ladder), c_copies(copies), c_pair(a, b)...)
end

function poset(ladder::Any, copies::Any)::NTuple{2,Int64}
    size, rank = Ref{UInt64}(), Ref{Int64}()
    call_on(:ladder_poset, c_rows(ladder), c_copies(copies), size, rank)
    return (size[], rank[])
end

"""
    poset_size(ladder; copies=1)

The number of join-irreducibles (Corollary 4.24).
"""
poset_size(ladder::Any; copies::Any=1)::Int64 = poset(ladder, copies)[1]

"""
    poset_rank(ladder; copies=1)

The rank of the poset of join-irreducibles, or −1 if it is empty (Corollary 4.24).
"""
poset_rank(ladder::Any; copies::Any=1)::Int64 = poset(ladder, copies)[2]
