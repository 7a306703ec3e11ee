# The equations of the Rees algebra R(M): the linear ones, and then the quadrics of F(M).

export LinearEquation, rees_equations

const LinearTerm = NamedTuple{(:sign, :x, :a),Tuple{Int64,NTuple{2,Int64},Element}}

"""
    LinearEquation

A linear equation from [`rees_equations`](@ref). Iterating gives its terms, as `(sign, x, a)` for
sign · x[row, column] · T[a].
"""
struct LinearEquation
    terms::Vector{LinearTerm}
end

Base.:(==)(x::LinearEquation, y::LinearEquation)::Bool = x.terms == y.terms
Base.hash(equation::LinearEquation, seed::UInt)::UInt = hash(equation.terms, seed)
Base.length(equation::LinearEquation)::Int = length(equation.terms)
Base.eltype(::Type{LinearEquation})::Type = LinearTerm
Base.iterate(equation::LinearEquation, state::Int=1)::Union{Nothing,Tuple} = iterate(equation.terms, state)

function Base.show(io::IO, equation::LinearEquation)::Nothing
    for (count, term) in enumerate(equation)
        print(io, count == 1 ? "" : term.sign < 0 ? " - " : " + ", "x[", join(term.x, ","), "]*T[", join(term.a, ","), "]")
    end
end

title(::Listing{LinearEquation})::Symbol = :linear_equations

# An item of the library's listing is the equation's first term, one of its terms, and that term's sign.
# An equation stands for the item of its last term, so that the next item starts the next equation.
function encode(equation::LinearEquation)::Vector{UInt32}
    leading, final = first(equation.terms), last(equation.terms)
    return words([leading.a..., leading.x..., final.a..., final.x..., final.sign < 0], "an entry of `after`")
end

function Base.iterate(listing::Listing{LinearEquation}, previous::Union{Nothing,Vector{UInt32}}=listing.after)::Union{Nothing,Tuple}
    item = item_after(listing, previous)
    item === nothing && return nothing
    half, terms = length(item) ÷ 2, LinearTerm[]
    leading = item[1:half]
    while item !== nothing && item[1:half] == leading
        push!(terms, LinearTerm((1 - 2Int64(item[end]), (item[end-2], item[end-1]), item[half+1:end-3])))
        previous, item = item, item_after(listing, item)
    end
    return (LinearEquation(terms), previous)
end

"""
    rees_equations(ladder; copies=1, after=nothing)

Minimal generators of the ideal of the Rees algebra R(M), lazily: the [`LinearEquation`](@ref)s, and then the
quadrics of [`equations`](@ref).

The linear ones depend on every entry of the matrix, even on those that [`normalized`](@ref) drops. Their
x[row, column] is an entry of the ladder with its rows sorted, and for the result of [`recognize`](@ref) it is
`matrix[row_order[row], column_order[column]]`.
"""
function rees_equations(ladder::Any; copies::Any=1, after::Any=nothing)::Iterators.Flatten
    rows = ranges(c_rows(ladder))
    after isa Equation && return Iterators.flatten((equations(rows; copies=copies, after=after),))
    return Iterators.flatten((listing(LinearEquation, :linear_terms, rows, copies, after), equations(rows; copies=copies)))
end
