# The equations of F(M). Each is named by the relation that has its leading term, and lists its terms on demand.

export Equation, equations

const Term = NamedTuple{(:sign, :a, :b),Tuple{Int64,Element,Element}}

# How many terms an equation prints. It can have astronomically many.
const PRINTED_TERMS = 12

"""
    Equation

A quadric from [`equations`](@ref). Iterating gives its terms lazily, from the leading one, as
`(sign, a, b)` for sign · T[a] · T[b]. `Iterators.rest(equation, term)` resumes after any of them.
"""
struct Equation
    rows::Vector{CRow}
    copies::UInt32
    a::Element
    b::Element
end

Base.:(==)(x::Equation, y::Equation)::Bool = (x.rows, x.copies, x.a, x.b) == (y.rows, y.copies, y.a, y.b)
Base.hash(equation::Equation, seed::UInt)::UInt = hash((equation.a, equation.b), seed)
Base.IteratorSize(::Type{Equation})::Base.SizeUnknown = Base.SizeUnknown()
Base.eltype(::Type{Equation})::Type = Term

function Base.iterate(equation::Equation)::Tuple{Term,Term}
    term = Term((1, copy(equation.a), copy(equation.b)))
    return (term, deepcopy(term))
end

function Base.iterate(equation::Equation, previous::NamedTuple)::Union{Nothing,Tuple{Term,Term}}
    len, pair = length(equation.a), [equation.a; equation.b]
    is_term = previous.sign in (1, -1) && length(previous.a) == length(previous.b) == len
    is_term || throw(ArgumentError("$previous is no term of this equation"))
    item = words([pair; previous.a; previous.b; previous.sign < 0], "an entry of a term")
    has_next(:ladder_next, equation.rows, equation.copies, :equation_terms, item) && item[1:2len] == pair || return nothing
    term = Term((1 - 2Int64(item[end]), item[2len+1:3len], item[3len+1:4len]))
    return (term, deepcopy(term))
end

function Base.show(io::IO, equation::Equation)::Nothing
    for (count, term) in enumerate(equation)
        count > PRINTED_TERMS && return print(io, " + …")
        print(io, count == 1 ? "" : term.sign < 0 ? " - " : " + ", "T[", join(term.a, ","), "]*T[", join(term.b, ","), "]")
    end
    return nothing
end

title(::Listing{Equation})::Symbol = :equations
decode(listing::Listing{Equation}, item::Vector{UInt32})::Equation = Equation(listing.rows, listing.copies, chunks(item, length(listing.rows) + 1)[1:2]...)
encode(equation::Equation)::Vector{UInt32} = [equation.a; equation.b; min.(equation.a, equation.b); max.(equation.a, equation.b)]

"""
    equations(ladder; copies=1, after=nothing)

The [`Equation`](@ref)s that define F(M), lazily: one for each of the [`relations`](@ref), with the same
leading term. The variable T[c₁, …, cₙ, j] stands for the minor on those columns in copy j. They are a
Gröbner basis in the reverse lexicographic order, with lexicographically greater elements as greater variables.
"""
equations(ladder::Any; copies::Any=1, after::Any=nothing)::Listing = listing(Equation, :relations, ladder, copies, after)
