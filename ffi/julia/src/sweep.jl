# Every ladder of one size. The state of an iteration is the current ladder.

export sweep

struct Sweep
    first::Vector{CRow}
    columns::UInt32
    after::Union{Nothing,Vector{CRow}}
end

Base.IteratorSize(::Type{Sweep})::Base.SizeUnknown = Base.SizeUnknown()
Base.eltype(::Type{Sweep})::Type = Rows
Base.show(io::IO, sweep::Sweep)::Nothing = print(io, "the ", length(sweep.first), "×", sweep.columns, " ladders")

function Base.iterate(sweep::Sweep, previous::Union{Nothing,Vector{CRow}}=sweep.after)::Union{Nothing,Tuple}
    previous === nothing && return (ranges(sweep.first), sweep.first)
    rows = copy(previous)
    is_found(status_of(:ladder_sweep_next, Csize_t(length(rows)), sweep.columns, rows)) || return nothing
    return (ranges(rows), rows)
end

"""
    sweep(n, m; after=nothing)

Every normalized n×m ladder that has a variable in each column, lazily, in the lexicographic order.
It can resume `after` any of them.
"""
function sweep(n::Any, m::Any; after::Any=nothing)::Sweep
    rows, start = made_rows(:ladder_sweep_first, n, m), after === nothing ? nothing : c_rows(after)
    start === nothing || length(start) == length(rows) || throw(ArgumentError("`after` is no ladder of this sweep"))
    return Sweep(rows, narrow(UInt32, m, "m"), start)
end
