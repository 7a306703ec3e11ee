# Finding the ladder in a matrix.

export recognize

const Recognition = NamedTuple{(:rows, :row_order, :column_order)}

function c_rows(found::Recognition)::Vector{CRow}
    is_tall = length(found.row_order) > length(found.column_order)
    is_tall && check(STATUS_ZERO_IDEAL, "the matrix has more rows than columns, so try its transpose: ")
    return c_rows(found.rows)
end

# Other packages' matrices need not be `AbstractMatrix`es.
is_matrix(value::Any)::Bool = applicable(size, value) && applicable(getindex, value, 1, 1) && length(size(value)) == 2

"""
    recognize(matrix) -> (rows, row_order, column_order)

Permutes the zero pattern of `matrix` into a ladder: `matrix[row_order, column_order]` is nonzero
exactly in `rows`. The result stands for that ladder in every function.

A matrix is anything with a `size` and entries `matrix[i, j]`. Only `iszero` is asked of an entry, so
the answers are those for independent variables in the other places.
"""
function recognize(matrix::Any)::Recognition
    is_matrix(matrix) || throw(ArgumentError("expected a matrix, but got a $(typeof(matrix))"))
    matrix isa AbstractMatrix && Base.require_one_based_indexing(matrix)
    n, m = size(matrix)
    shape, bytes = (Csize_t(n), Csize_t(m)), Ref{Csize_t}()
    call(:ladder_recognize_workspace_size, shape..., bytes)
    entries = UInt8[!iszero(matrix[i, j]) for j in 1:m, i in 1:n]
    rows, row_order, column_order = Vector{CRow}(undef, n), Vector{UInt32}(undef, n), Vector{UInt32}(undef, m)
    call(:ladder_recognize, entries, shape..., rows, row_order, column_order, counted(Vector{UInt8}(undef, bytes[]))...)
    return (rows=ranges(rows), row_order=Int64.(row_order) .+ 1, column_order=Int64.(column_order) .+ 1)
end
