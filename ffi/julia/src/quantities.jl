# The table of the library's quantities. A line with a `name` is all that a quantity needs in this package:
# the loop below makes its function, its docstring and its export.

# `code` is the number in ladder.h. A quantity of the ladder alone takes no `copies`.
Base.@kwdef struct Quantity
    code::UInt32
    name::Union{Nothing,Symbol} = nothing
    result::Type = BigInt
    takes_copies::Bool = true
    meaning::String = ""
end

# Each key is the end of a `LADDER_QUANTITY_` constant. Those with no name have their functions in integers.jl.
const QUANTITIES = (
    multiplicity=Quantity(code=1),
    multiplicity_by_excited_sum=Quantity(code=2),
    hilbert_function=Quantity(code=3),
    h_vector=Quantity(code=4, name=:h_vector, result=Vector{BigInt},
        meaning="The numerator of the Hilbert series of F(M), from h₀ on."),
    generators=Quantity(code=5, name=:generator_count,
        meaning="The number of minimal generators of M."),
    codimension=Quantity(code=6, name=:codimension,
        meaning="The codimension of the defining ideal of F(M)."),
    equations=Quantity(code=7, name=:equation_count,
        meaning="The number of minimal generators of the defining ideal of F(M). All are quadrics."),
    betti_numbers=Quantity(code=8, name=:betti_numbers, result=Vector{BigInt},
        meaning="The Betti numbers, from β₀ on, of the Alexander dual of the initial ideal of F(M). They are also the " *
                "Hilbert coefficients eᵢ. They are not those of the ideal L, which are [`ideal_betti_numbers`](@ref)."),
    excited_diagrams=Quantity(code=9, name=:excited_diagram_count, takes_copies=false,
        meaning="The number of excited diagrams of λ/μ, without listing them."),
    hilbert_polynomial=Quantity(code=10),
    height=Quantity(code=11, name=:height, result=Int64, takes_copies=false,
        meaning="The height of the ideal L of maximal minors."),
    projective_dimension=Quantity(code=12, name=:projective_dimension, result=Int64, takes_copies=false,
        meaning="The projective dimension of R/L, where R is the polynomial ring of the matrix's entries."),
    ideal_betti_numbers=Quantity(code=13, name=:ideal_betti_numbers, result=Vector{BigInt}, takes_copies=false,
        meaning="The Betti numbers of the ideal L of maximal minors, from β₀ on. Its resolution is linear."),
)

for (key, quantity) in pairs(QUANTITIES)
    name, result = quantity.name, quantity.result
    name === nothing && continue
    keywords, copies = quantity.takes_copies ? ([Expr(:kw, :(copies::Any), 1)], :copies) : ([], 1)
    docstring = "    $name(ladder; $(quantity.takes_copies ? "copies=1, " : "")threads) -> $result\n\n$(quantity.meaning)\n"
    @eval begin
        export $name
        @doc $docstring function $name(ladder::Any; $(keywords...), threads::Any=nothing)::$result
            values = evaluate($(QuoteNode(key)), ladder, $copies, threads)
            return $(result <: Vector ? :values : :(only(values)))
        end
    end
end
