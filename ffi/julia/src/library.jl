# Calling libladder. The types and numbers here mirror ladder.h.

export LadderError

struct CRow
    first::UInt32
    last::UInt32
end

struct CInvariants
    analytic_spread::UInt64
    regularity::UInt64
    reduction_number::UInt64
    sequence_index::UInt64
    a_invariant::Int64
end

struct CSizes
    value_count::UInt64
    limb_count::UInt64
    least_workspace::UInt64
    fastest_workspace::UInt64
end

struct CBounds
    lower::Float64
    upper::Float64
end

struct CPool
    workers::UInt32
    join::Ptr{Cvoid}
    context::Ptr{Cvoid}
end

const STATUS_OK = Int32(0)
const STATUS_END = Int32(1)
const STATUS_ZERO_IDEAL = Int32(14)
const STATUS_INVALID_RANK = Int32(26)
const STATUS_CANCELLED = Int32(60)
const LIMIT_ROWS = 1_000_000
const GORENSTEIN_NEVER = 0
const GORENSTEIN_ALWAYS = 1
const FORMS = (wide_steps=1, unit_steps=2, generic=3, sparse=4, blocks=5)

const LIBRARY = Ref{Ptr{Cvoid}}(C_NULL)

function __init__()::Nothing
    LIBRARY[] = find_library()
    return nothing
end

"""
    LadderError <: Exception

A refusal by the library. `status` is its code in `ladder.h`, and `message` names the cause.
"""
struct LadderError <: Exception
    status::Int32
    message::String
end

Base.showerror(io::IO, error::LadderError)::Nothing = print(io, "LadderError: ", error.message)

symbol(name::Symbol)::Ptr{Cvoid} = Libdl.dlsym(LIBRARY[], name)

function check(status::Int32, context::AbstractString="")::Nothing
    status == STATUS_OK && return nothing
    message = unsafe_string(ccall(symbol(:ladder_status_message), Cstring, (Int32,), status))
    throw(LadderError(status, context * message))
end

# Whether a step of a listing found an item. It throws for an error.
function is_found(status::Int32)::Bool
    status == STATUS_END || check(status)
    return status == STATUS_OK
end

# Arrays and `Ref`s go as pointers, and numbers as they are. So each number must have its C type.
@generated function status_of(name::Symbol, arguments...)::Int32
    types = [T <: Union{Array,Base.RefValue} ? Ptr{eltype(T)} : T for T in arguments]
    values = [:(arguments[$i]) for i in eachindex(arguments)]
    return :(ccall(symbol(name), Int32, ($(types...),), $(values...)))
end

call(name::Symbol, arguments...)::Nothing = check(status_of(name, arguments...))

# An array as C takes it: a pointer, then a length.
counted(array::Array)::Tuple{Array,Csize_t} = (array, length(array))

function scratch(rows::Vector{CRow})::Vector{UInt8}
    return Vector{UInt8}(undef, ccall(symbol(:ladder_workspace_size), Csize_t, (Csize_t,), length(rows)))
end

# Calls a function that takes rows first and a workspace last.
function call_on(name::Symbol, rows::Vector{CRow}, arguments...)::Nothing
    return call(name, counted(rows)..., arguments..., counted(scratch(rows))...)
end

# As `call_on`, for a function with one output of type `T`.
function value_of(::Type{T}, name::Symbol, rows::Vector{CRow}, arguments...)::T where {T}
    out = Ref{T}()
    call_on(name, rows, arguments..., out)
    return out[]
end

# As `call_on`, for a function that writes `count` numbers.
function numbers_of(count::Integer, name::Symbol, rows::Vector{CRow}, arguments...)::Vector{Int64}
    out = Vector{UInt32}(undef, count)
    call_on(name, rows, arguments..., counted(out)...)
    return out
end

# The integer that `value` converts to, or nothing. Other packages' integers need not be `Integer`s, and offer
# different conversions. A float may have been rounded already, so it counts as no integer.
as_integer(value::Integer)::Integer = value
as_integer(::Union{AbstractFloat,AbstractChar})::Nothing = nothing
function as_integer(value::Any)::Union{Nothing,Integer}
    for conversion in (BigInt, Integer, Int64, x -> convert(BigInt, x), x -> convert(Int64, x))
        try
            return conversion(value)
        catch failure
            failure isa InterruptException && rethrow()
        end
    end
    return nothing
end

function narrow(::Type{T}, value::Any, what::AbstractString)::T where {T<:Unsigned}
    integer = as_integer(value)
    integer !== nothing && 0 <= integer <= typemax(T) && return integer
    throw(ArgumentError("$what must be an integer that is neither negative nor above $(typemax(T)), but is $(repr(value))"))
end

words(values::Any, what::AbstractString)::Vector{UInt32} = UInt32[narrow(UInt32, value, what) for value in values]

c_copies(copies::Any)::UInt32 = narrow(UInt32, copies, "copies")

function chunks(values::AbstractVector, len::Integer)::Vector{Vector{Int64}}
    return [values[start:start+len-1] for start in 1:len:length(values)]
end
