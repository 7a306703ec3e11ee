# Ladders on their way in and out.

const Rows = Vector{UnitRange{Int64}}

"""
    SkewShape(lambda, mu=())

The skew shape λ/μ, which stands for its ladder (Theorem 5.5) in every function. Either partition
may end in zeros, and μ may be short.
"""
struct SkewShape
    lambda::Vector{Int64}
    mu::Vector{Int64}
    SkewShape(lambda::Any, mu::Any=()) = new(words(lambda, "a part of λ"), words(mu, "a part of μ"))
end

Base.:(==)(a::SkewShape, b::SkewShape)::Bool = a.lambda == b.lambda && a.mu == b.mu
Base.hash(shape::SkewShape, seed::UInt)::UInt = hash((shape.lambda, shape.mu), seed)
Base.show(io::IO, shape::SkewShape)::Nothing = print(io, "SkewShape([", join(shape.lambda, ", "), "], [", join(shape.mu, ", "), "])")

function c_row(row::Any)::CRow
    is_pair = row isa Union{Tuple,Pair,AbstractVector} && !(row isa AbstractRange) && length(row) == 2
    if !is_pair && !(row isa AbstractRange && step(row) == 1)
        throw(ArgumentError("a row must be a range such as 3:6, or its first and last column, but is $(repr(row))"))
    end
    return CRow(narrow(UInt32, first(row), "a column"), narrow(UInt32, last(row), "a column"))
end

function c_rows(ladder::Any)::Vector{CRow}
    ladder isa AbstractMatrix && throw(ArgumentError("a ladder is a list of rows; for a matrix, use `recognize(matrix).rows`"))
    rows = CRow[c_row(row) for row in Iterators.take(ladder, LIMIT_ROWS + 1)]
    bad_row = Ref(typemax(Csize_t))
    status = status_of(:ladder_validate, counted(rows)..., bad_row)
    check(status, bad_row[] < length(rows) ? "row $(bad_row[] + 1): " : "")
    return rows
end

function c_rows(shape::SkewShape)::Vector{CRow}
    lambda, mu = Vector{UInt32}(shape.lambda), Vector{UInt32}(shape.mu)
    rows = Vector{CRow}(undef, max(length(lambda), 1))
    call(:ladder_from_skew_shape, counted(lambda)..., counted(mu)..., counted(rows)..., Ref{Csize_t}())
    return rows
end

ranges(rows::Vector{CRow})::Rows = [Int64(row.first):Int64(row.last) for row in rows]

"""
    normalized(ladder) -> Vector{UnitRange}

The rows without the entries that lie on the diagonal of no maximal minor (Remark 3.1, repeated).
"""
function normalized(ladder::Any)::Rows
    rows = c_rows(ladder)
    call(:ladder_normalize, counted(rows)...)
    return ranges(rows)
end

"""
    generic_ladder(n, m) -> Vector{UnitRange}

The normalized rows of the generic n×m matrix.
"""
generic_ladder(n::Integer, m::Integer)::Rows = ranges(made_rows(:ladder_from_generic, n, m))

# Calls a function that writes the rows of an n×m ladder.
function made_rows(name::Symbol, n::Integer, m::Integer)::Vector{CRow}
    count = narrow(Csize_t, n, "n")
    # Past the limit the library refuses before it looks at the rows.
    rows = Vector{CRow}(undef, count <= LIMIT_ROWS ? count : 0)
    call(name, count, narrow(UInt32, m, "m"), rows)
    return rows
end

"""
    sparse_ladder(m, ε, s) -> Vector{UnitRange}

The normalized rows of the 2×m sparse form of Corollary 4.18: `1:ε+s` and `ε+1:m`.
"""
function sparse_ladder(m::Integer, ε::Integer, s::Integer)::Rows
    rows = Vector{CRow}(undef, 2)
    call(:ladder_from_sparse, narrow(UInt32, m, "m"), narrow(UInt32, ε, "ε"), narrow(UInt32, s, "s"), rows)
    return ranges(rows)
end

"""
    recognize(matrix) -> (rows, row_order, column_order)

Permutes the zero pattern of `matrix` into a ladder: `matrix[row_order, column_order]` is nonzero
exactly in `rows`.
"""
function recognize(matrix::AbstractMatrix)::NamedTuple
    Base.require_one_based_indexing(matrix)
    n, m = Csize_t.(size(matrix))
    bytes = Ref{Csize_t}()
    call(:ladder_recognize_workspace_size, n, m, bytes)
    entries = UInt8[!iszero(matrix[i, j]) for j in axes(matrix, 2), i in axes(matrix, 1)]
    rows, row_order, column_order = Vector{CRow}(undef, n), Vector{UInt32}(undef, n), Vector{UInt32}(undef, m)
    call(:ladder_recognize, entries, n, m, rows, row_order, column_order, counted(Vector{UInt8}(undef, bytes[]))...)
    return (rows=ranges(rows), row_order=Int64.(row_order) .+ 1, column_order=Int64.(column_order) .+ 1)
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
function hook_length(ladder::Any, row::Integer, column::Integer)::Int64
    return value_of(UInt32, :ladder_hook_length, c_rows(ladder), narrow(UInt32, row, "row"), narrow(UInt32, column, "column"))
end
