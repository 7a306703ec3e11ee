# The skew shape of a ladder.

export SkewShape, skew_shape, deltas, epsilons, hook_length

"""
    SkewShape(lambda, mu=())

The skew shape λ/μ, which stands for its ladder (Theorem 5.5) in every function. Throws if λ or μ
increases, or if μ is not inside λ.

Either partition may end in zeros, which `==` ignores. The ladder has a row for each part of λ, zero or not.
"""
struct SkewShape
    lambda::Vector{Int64}
    mu::Vector{Int64}

    function SkewShape(lambda::Any, mu::Any=())
        shape = new(words(lambda, "a part of λ"), words(mu, "a part of μ"))
        c_rows(shape)
        return shape
    end
end

nonzero_parts(shape::SkewShape)::Tuple = (filter(!iszero, shape.lambda), filter(!iszero, shape.mu))
Base.:(==)(a::SkewShape, b::SkewShape)::Bool = nonzero_parts(a) == nonzero_parts(b)
Base.hash(shape::SkewShape, seed::UInt)::UInt = hash(nonzero_parts(shape), seed)
Base.broadcastable(shape::SkewShape)::Ref = Ref(shape)
Base.show(io::IO, shape::SkewShape)::Nothing = print(io, "SkewShape([", join(shape.lambda, ", "), "], [", join(shape.mu, ", "), "])")

function c_rows(shape::SkewShape)::Vector{CRow}
    lambda, mu = Vector{UInt32}(shape.lambda), Vector{UInt32}(shape.mu)
    rows = Vector{CRow}(undef, max(length(lambda), 1))
    call(:ladder_from_skew_shape, counted(lambda)..., counted(mu)..., counted(rows)..., Ref{Csize_t}())
    return rows
end

# The two outputs of `ladder_skew_shape` or `ladder_steps`.
function two_lists(name::Symbol, ladder::Any)::NTuple{2,Vector{UInt32}}
    rows = c_rows(ladder)
    lists = (zeros(UInt32, length(rows)), zeros(UInt32, length(rows)))
    call_on(name, rows, lists...)
    return lists
end

"""
    skew_shape(ladder) -> SkewShape

The shape λ/μ of Theorem 5.5, with one part of each for every row.
"""
skew_shape(ladder::Any)::SkewShape = SkewShape(two_lists(:ladder_skew_shape, ladder)...)

"""
    deltas(ladder)

Δᵢ = vᵢ − uᵢ for each row of the normalized ladder.
"""
deltas(ladder::Any)::Vector{Int64} = two_lists(:ladder_steps, ladder)[1]

"""
    epsilons(ladder)

εᵢ = uᵢ₊₁ − uᵢ for each row of the normalized ladder but the last.
"""
epsilons(ladder::Any)::Vector{Int64} = two_lists(:ladder_steps, ladder)[2][1:end-1]

"""
    hook_length(ladder, row, column)

The hook length of a cell of λ.
"""
function hook_length(ladder::Any, row::Any, column::Any)::Int64
    return value_of(UInt32, :ladder_hook_length, c_rows(ladder), narrow(UInt32, row, "row"), narrow(UInt32, column, "column"))
end
