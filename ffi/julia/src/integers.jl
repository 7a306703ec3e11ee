# Big integers from the library, and the functions for those that take an argument or a conversion of their own.

export multiplicity, multiplicity_bounds, hilbert_function, hilbert_polynomial

# The `max_lanes` that sets no cap.
const ANY_LANES = UInt32(0)

# By way of hexadecimal text, which takes linear time and none of Julia's internals.
big_integer(limbs::AbstractVector{UInt32})::BigInt = parse(BigInt, bytes2hex(collect(reinterpret(UInt8, hton.(reverse(limbs))))); base=16)

function limbs_of(integer::BigInt)::Vector{UInt32}
    digits = string(integer; base=16, pad=8 * cld(ndigits(integer; base=16), 8))
    return reverse(ntoh.(reinterpret(UInt32, hex2bytes(digits))))
end

function evaluate(quantity::Symbol, ladder::Any, copies::Any, threads::Any, degree::UInt64=UInt64(0))::Vector{BigInt}
    rows, workers = c_rows(ladder), worker_count(threads)
    question = (c_copies(copies), UInt32(QUANTITIES[quantity].code), degree)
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
