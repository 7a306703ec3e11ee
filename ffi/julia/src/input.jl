# Ladders as lists of rows, on their way in and out.

export normalized, generic_ladder, sparse_ladder

const Rows = Vector{UnitRange{Int64}}

function c_row(row::Any)::CRow
    is_pair = row isa Union{Tuple,Pair,AbstractVector} && !(row isa AbstractRange) && length(row) == 2
    if !is_pair && !(row isa AbstractRange && isone(step(row)))
        throw(ArgumentError("a row must be a range such as 3:6, or its first and last column, but is $(repr(row))"))
    end
    return CRow(narrow(UInt32, first(row), "a column"), narrow(UInt32, last(row), "a column"))
end

# The rows, sorted and checked. An error counts the rows in the order in which they were given.
function c_rows(ladder::Any)::Vector{CRow}
    is_matrix(ladder) && throw(ArgumentError("a ladder is a list of rows; for a matrix, use `recognize(matrix)`"))
    given = CRow[c_row(row) for row in Iterators.take(ladder, LIMIT_ROWS + 1)]
    order = sortperm(given; by=row -> (row.first, row.last))
    rows = given[order]
    bad_row = Ref(typemax(Csize_t))
    status = status_of(:ladder_validate, counted(rows)..., bad_row)
    check(status, bad_row[] < length(rows) ? "row $(order[bad_row[] + 1]): " : "")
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

The normalized rows of the generic n×m matrix. They give the same F(M), but other [`rees_equations`](@ref)
than the matrix itself, which is `fill(1:m, n)`.
"""
generic_ladder(n::Any, m::Any)::Rows = ranges(made_rows(:ladder_from_generic, n, m))

# Calls a function that writes the rows of an n×m ladder.
function made_rows(name::Symbol, n::Any, m::Any)::Vector{CRow}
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
function sparse_ladder(m::Any, ε::Any, s::Any)::Rows
    rows = Vector{CRow}(undef, 2)
    call(:ladder_from_sparse, narrow(UInt32, m, "m"), narrow(UInt32, ε, "ε"), narrow(UInt32, s, "s"), rows)
    return ranges(rows)
end
