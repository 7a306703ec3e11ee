# The multiplicity and the other big integers.

# The `max_lanes` that sets no cap.
const ANY_LANES = UInt32(0)

# By way of hexadecimal text, which takes linear time and none of Julia's internals.
big_integer(limbs::AbstractVector{UInt32})::BigInt = parse(BigInt, bytes2hex(collect(reinterpret(UInt8, hton.(reverse(limbs))))); base=16)

function evaluate(quantity::Symbol, ladder::Any, copies::Any, degree::UInt64=UInt64(0))::Vector{BigInt}
    rows = c_rows(ladder)
    question = (c_copies(copies), UInt32(QUANTITIES[quantity]), degree)
    sizes = value_of(CSizes, :ladder_sizes, rows, question...)
    limbs, workspace = Matrix{UInt32}(undef, sizes.limb_count, sizes.value_count), Vector{UInt8}(undef, sizes.fastest_workspace)
    interruptible() do progress, context
        status_of(:ladder_evaluate_with_control, counted(rows)..., question..., ANY_LANES, progress, context,
                  limbs, Csize_t.(size(limbs))..., counted(workspace)...)
    end
    return map(big_integer, eachcol(limbs))
end

"""
    multiplicity(ladder; copies=1, method=:determinant) -> BigInt

The multiplicity of F(M). `method=:excited_sum` adds up Theorem 5.11 one excited diagram at a time,
and throws when there are too many.
"""
function multiplicity(ladder::Any; copies::Any=1, method::Symbol=:determinant)::BigInt
    method in (:determinant, :excited_sum) || throw(ArgumentError("method must be :determinant or :excited_sum, but is $(repr(method))"))
    return only(evaluate(method == :determinant ? :multiplicity : :multiplicity_by_excited_sum, ladder, copies))
end

"""
    multiplicity_bounds(ladder; copies=1) -> (lower, upper)

Proved bounds on `log2` of the multiplicity, also where the exact value is out of reach.
"""
function multiplicity_bounds(ladder::Any; copies::Any=1)::NamedTuple
    bounds = value_of(CBounds, :ladder_multiplicity_bounds, c_rows(ladder), c_copies(copies))
    return (lower=bounds.lower, upper=bounds.upper)
end

"""
    hilbert_function(ladder, degree; copies=1) -> BigInt

The dimension of F(M) in `degree`.
"""
function hilbert_function(ladder::Any, degree::Integer; copies::Any=1)::BigInt
    return only(evaluate(:hilbert_function, ladder, copies, narrow(UInt64, degree, "degree")))
end

"""
    hilbert_polynomial(ladder; copies=1) -> Vector{Rational{BigInt}}

The coefficients of the Hilbert polynomial of F(M), from the constant term up. It gives the Hilbert
function in every degree from 0 on.
"""
function hilbert_polynomial(ladder::Any; copies::Any=1)::Vector{Rational{BigInt}}
    scaled = evaluate(:hilbert_polynomial, ladder, copies)
    # The polynomial's constant term is 1, so the first number is the common denominator.
    return scaled .// first(scaled)
end

"""
    h_vector(ladder; copies=1) -> Vector{BigInt}

The numerator of the Hilbert series of F(M), from h₀ on.
"""
h_vector(ladder::Any; copies::Any=1)::Vector{BigInt} = evaluate(:h_vector, ladder, copies)

"""
    betti_numbers(ladder; copies=1) -> Vector{BigInt}

The Betti numbers, from β₀ on, of the Alexander dual of the initial ideal of F(M).
They are also the Hilbert coefficients eᵢ.
"""
betti_numbers(ladder::Any; copies::Any=1)::Vector{BigInt} = evaluate(:betti_numbers, ladder, copies)

"""
    generator_count(ladder; copies=1) -> BigInt

The number of minimal generators of M.
"""
generator_count(ladder::Any; copies::Any=1)::BigInt = only(evaluate(:generators, ladder, copies))

"""
    codimension(ladder; copies=1) -> BigInt

The codimension of the defining ideal of F(M).
"""
codimension(ladder::Any; copies::Any=1)::BigInt = only(evaluate(:codimension, ladder, copies))

"""
    equation_count(ladder; copies=1) -> BigInt

The number of minimal generators of the defining ideal of F(M). All are quadrics.
"""
equation_count(ladder::Any; copies::Any=1)::BigInt = only(evaluate(:equations, ladder, copies))

"""
    excited_diagram_count(ladder) -> BigInt

The number of excited diagrams of λ/μ, without listing them.
"""
excited_diagram_count(ladder::Any)::BigInt = only(evaluate(:excited_diagrams, ladder, 1))
