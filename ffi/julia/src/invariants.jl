# The invariants that fit machine integers.

export Invariants, invariants, closed_form, is_gorenstein, gorenstein_copies

"""
    Invariants

The `analytic_spread`, `regularity`, `reduction_number`, `sequence_index` and `a_invariant` of F(M).
"""
struct Invariants
    analytic_spread::Int64
    regularity::Int64
    reduction_number::Int64
    sequence_index::Int64
    a_invariant::Int64
end

Invariants(raw::CInvariants)::Invariants = Invariants((getfield(raw, name) for name in fieldnames(Invariants))...)

function Base.show(io::IO, ::MIME"text/plain", found::Invariants)::Nothing
    print(io, "Invariants:")
    for name in fieldnames(Invariants)
        print(io, "\n  ", rpad(name, 17), "= ", getfield(found, name))
    end
end

"""
    invariants(ladder; copies=1) -> Invariants

The analytic spread, regularity, reduction number, sequence index and a-invariant.
"""
function invariants(ladder::Any; copies::Any=1)::Invariants
    return Invariants(value_of(CInvariants, :ladder_invariants, c_rows(ladder), c_copies(copies)))
end

"""
    closed_form(ladder, form; copies=1) -> Invariants

The invariants by one of the paper's closed forms, corrected. Throws where its hypothesis fails.

`form` is `:wide_steps` or `:unit_steps` (Corollary 4.16), `:generic` (Corollary 4.17), `:sparse`
(Corollary 4.18) or `:blocks` (Theorem 4.22).
"""
function closed_form(ladder::Any, form::Symbol; copies::Any=1)::Invariants
    haskey(FORMS, form) || throw(ArgumentError("form must be one of $(keys(FORMS)), but is $(repr(form))"))
    return Invariants(value_of(CInvariants, :ladder_closed_form, c_rows(ladder), c_copies(copies), UInt32(FORMS[form])))
end

"""
    is_gorenstein(ladder; copies=1)

Whether F(M) is Gorenstein.
"""
is_gorenstein(ladder::Any; copies::Any=1)::Bool = value_of(Bool, :ladder_is_gorenstein, c_rows(ladder), c_copies(copies))

"""
    gorenstein_copies(ladder) -> AbstractVector

The numbers of copies for which F(M) is Gorenstein: none, two, or all, as `1:typemax(Int64)`.
"""
function gorenstein_copies(ladder::Any)::AbstractVector{Int64}
    other = value_of(UInt64, :ladder_gorenstein_copies, c_rows(ladder))
    return other == GORENSTEIN_NEVER ? Int64[] : other == GORENSTEIN_ALWAYS ? (1:typemax(Int64)) : Int64[1, other]
end
