# The multiplicity and the other big integers.

export multiplicity, multiplicity_bounds, hilbert_function, hilbert_polynomial, h_vector, betti_numbers
export generator_count, codimension, equation_count, excited_diagram_count

const QUANTITIES = (
    multiplicity=1, multiplicity_by_excited_sum=2, hilbert_function=3, h_vector=4, generators=5,
    codimension=6, equations=7, betti_numbers=8, excited_diagrams=9, hilbert_polynomial=10,
)

# The `max_lanes` that sets no cap.
const ANY_LANES = UInt32(0)

# By way of hexadecimal text, which takes linear time and none of Julia's internals.
big_integer(limbs::AbstractVector{UInt32})::BigInt = parse(BigInt, bytes2hex(collect(reinterpret(UInt8, hton.(reverse(limbs))))); base=16)

function evaluate(quantity::Symbol, ladder::Any, copies::Any, threads::Any, degree::UInt64=UInt64(0))::Vector{BigInt}
    rows, workers = c_rows(ladder), worker_count(threads)
    question = (c_copies(copies), UInt32(QUANTITIES[quantity]), degree)
    sizes = value_of(CSizes, :ladder_parallel_sizes, rows, question..., workers)
    limbs, workspace = Matrix{UInt32}(undef, sizes.limb_count, sizes.value_count), Vector{UInt8}(undef, sizes.fastest_workspace)
    interruptible() do progress, context
        with_pool(workers) do pool
            status_of(:ladder_evaluate_parallel, counted(rows)..., question..., ANY_LANES, progress, context, pool,
                      limbs, Csize_t.(size(limbs))..., counted(workspace)...)
        end
    end
    return map(big_integer, eachcol(limbs))
end

"""
    multiplicity(ladder; copies=1, threads, method=:determinant) -> BigInt

The multiplicity of F(M). `method=:excited_sum` adds up Theorem 5.11 one excited diagram at a time,
and throws when there are too many.
"""
function multiplicity(ladder::Any; copies::Any=1, threads::Any=nothing, method::Symbol=:determinant)::BigInt
    method in (:determinant, :excited_sum) || throw(ArgumentError("method must be :determinant or :excited_sum, but is $(repr(method))"))
    return only(evaluate(method == :determinant ? :multiplicity : :multiplicity_by_excited_sum, ladder, copies, threads))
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
    hilbert_function(ladder, degree; copies=1, threads) -> BigInt

The dimension of F(M) in `degree`.
"""
function hilbert_function(ladder::Any, degree::Any; copies::Any=1, threads::Any=nothing)::BigInt
    return only(evaluate(:hilbert_function, ladder, copies, threads, narrow(UInt64, degree, "degree")))
end

"""
    hilbert_polynomial(ladder; copies=1, threads) -> Vector{Rational{BigInt}}

The coefficients of the Hilbert polynomial of F(M), from the constant term up. It gives the Hilbert
function in every degree from 0 on.
"""
function hilbert_polynomial(ladder::Any; copies::Any=1, threads::Any=nothing)::Vector{Rational{BigInt}}
    scaled = evaluate(:hilbert_polynomial, ladder, copies, threads)
    # The polynomial's constant term is 1, so the first number is the common denominator.
    return scaled .// first(scaled)
end

"""
    h_vector(ladder; copies=1, threads) -> Vector{BigInt}

The numerator of the Hilbert series of F(M), from h₀ on.
"""
h_vector(ladder::Any; copies::Any=1, threads::Any=nothing)::Vector{BigInt} = evaluate(:h_vector, ladder, copies, threads)

"""
    betti_numbers(ladder; copies=1, threads) -> Vector{BigInt}

The Betti numbers, from β₀ on, of the Alexander dual of the initial ideal of F(M).
They are also the Hilbert coefficients eᵢ.
"""
betti_numbers(ladder::Any; copies::Any=1, threads::Any=nothing)::Vector{BigInt} = evaluate(:betti_numbers, ladder, copies, threads)

"""
    generator_count(ladder; copies=1, threads) -> BigInt

The number of minimal generators of M.
"""
generator_count(ladder::Any; copies::Any=1, threads::Any=nothing)::BigInt = only(evaluate(:generators, ladder, copies, threads))

"""
    codimension(ladder; copies=1, threads) -> BigInt

The codimension of the defining ideal of F(M).
"""
codimension(ladder::Any; copies::Any=1, threads::Any=nothing)::BigInt = only(evaluate(:codimension, ladder, copies, threads))

"""
    equation_count(ladder; copies=1, threads) -> BigInt

The number of minimal generators of the defining ideal of F(M). All are quadrics.
"""
equation_count(ladder::Any; copies::Any=1, threads::Any=nothing)::BigInt = only(evaluate(:equations, ladder, copies, threads))

"""
    excited_diagram_count(ladder; threads) -> BigInt

The number of excited diagrams of λ/μ, without listing them.
"""
excited_diagram_count(ladder::Any; threads::Any=nothing)::BigInt = only(evaluate(:excited_diagrams, ladder, 1, threads))
