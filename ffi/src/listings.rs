//! Lazy enumerations.

use crate::call::{Call, Failure, INVALID_ARGUMENT, Outcome, Place, output, status};
use crate::*;
use core::ffi::c_void;
use ladder_invariants::{Family, Listing, rows, sweep};

/// One of the `LADDER_FAMILY_` constants: a kind of object to list.
pub type LadderFamily = u32;

/// The tuples of the lattice, from the greatest in the order tau down.
pub const LADDER_FAMILY_ELEMENTS: LadderFamily = 1;
/// The relations of Theorem 2.12, as four tuples: a, b, their meet, their join. T_a T_b is the initial
/// term, and a is greater than b in tau.
pub const LADDER_FAMILY_RELATIONS: LadderFamily = 2;
/// The join-irreducible tuples.
pub const LADDER_FAMILY_JOIN_IRREDUCIBLES: LadderFamily = 3;
/// The cover relations among the join-irreducibles, as two tuples: lower, upper.
pub const LADDER_FAMILY_COVERS: LadderFamily = 4;
/// The cliques, from the greatest in the order sigma down.
pub const LADDER_FAMILY_CLIQUES: LadderFamily = 5;
/// The excited diagrams. An item has the row and the column, from 1, that each cell of mu has moved to.
pub const LADDER_FAMILY_EXCITED_DIAGRAMS: LadderFamily = 6;
/// The terms of the quadrics that define F(M). An item is four tuples a, b, c, d and a sign word: the
/// term T_c T_d, negated if the word is 1, of the equation whose leading term is T_a T_b. Each equation
/// starts with that term, where c is a and d is b. The equations are a Groebner basis in the reverse
/// lexicographic order, with lexicographically greater tuples as greater variables.
pub const LADDER_FAMILY_EQUATION_TERMS: LadderFamily = 7;
/// The terms of the linear equations of the Rees algebra R(M), which with those quadrics generate its ideal
/// minimally. They depend on the rows as given: normalizing keeps F(M), but changes the ideal L. A term
/// x_ij T_a is the tuple a, then i and j. An item is the equation's leading term, then one of its terms, and a
/// sign word that is 1 if that term is negated. Each equation starts with its leading term.
pub const LADDER_FAMILY_LINEAR_TERMS: LadderFamily = 8;

fn with_listing(
    call: Call<'_>,
    copies: u32,
    family: LadderFamily,
    body: impl FnOnce(&Listing<'_>) -> Outcome,
) -> Outcome {
    let family = match family {
        LADDER_FAMILY_ELEMENTS => Family::Elements,
        LADDER_FAMILY_RELATIONS => Family::Relations,
        LADDER_FAMILY_JOIN_IRREDUCIBLES => Family::JoinIrreducibles,
        LADDER_FAMILY_COVERS => Family::Covers,
        LADDER_FAMILY_CLIQUES => Family::Cliques,
        LADDER_FAMILY_EXCITED_DIAGRAMS => Family::ExcitedDiagrams,
        LADDER_FAMILY_EQUATION_TERMS => Family::EquationTerms,
        LADDER_FAMILY_LINEAR_TERMS => Family::LinearTerms,
        _ => return Err(INVALID_ARGUMENT),
    };
    let given = call.rows;
    // The listing is borrowed where it lies, since a copy would take more stack.
    call.with_fiber(copies, |fiber, _| body(fiber.listing_for_rows(family, given).as_ref().map_err(|&error| error)?))
}

fn or_end(found: bool) -> Outcome {
    if found { Ok(()) } else { Err(Failure(LADDER_END)) }
}

/// The numbers in each item of a family. It can be 0.
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_item_length(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    family: LadderFamily,
    out: *mut usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, out) = unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, Place::new(out)?) };
        with_listing(call, copies, family, |listing| out.set(listing.item_len()))
    })
}

/// Writes the first item of a family, or returns `LADDER_END` if it has none.
///
/// Besides the common statuses, it returns `LADDER_END` and `LADDER_ERROR_BUFFER_TOO_SMALL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_first(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    family: LadderFamily,
    item: *mut u32,
    capacity: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, item) = unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, output(item, capacity)?) };
        with_listing(call, copies, family, |listing| or_end(listing.first(item)?))
    })
}

/// Replaces an item by the next, or leaves the last and returns `LADDER_END`. The item is the whole
/// state: a listing resumes from any item, and refuses one that is not its own.
///
/// Besides the common statuses, it returns `LADDER_END` and `LADDER_ERROR_BUFFER_TOO_SMALL`. For a
/// foreign item it returns `LADDER_ERROR_INVALID_ELEMENT` among the elements,
/// `LADDER_ERROR_INVALID_CLIQUE` among the cliques, and otherwise `LADDER_ERROR_INVALID_ITEM`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_next(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    family: LadderFamily,
    item: *mut u32,
    capacity: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, item) = unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, output(item, capacity)?) };
        with_listing(call, copies, family, |listing| or_end(listing.next(item)?))
    })
}

/// Writes the first ladder of the sweep over all normalized ladders with `row_count` rows and a
/// variable in each of `columns` columns. With more rows than columns there is none, and the status is
/// `LADDER_ERROR_ZERO_IDEAL`.
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_sweep_first(row_count: usize, columns: u32, rows: *mut LadderRow) -> LadderStatus {
    status(|| {
        rows::generic(row_count, columns).map(drop)?;
        // SAFETY: the header's conventions bind the caller's pointers.
        let rows = unsafe { output(rows.cast(), row_count)? };
        Ok(sweep::first(rows, columns)?)
    })
}

/// Replaces a ladder of that sweep by the next in the lexicographic order, or leaves the last and
/// returns `LADDER_END`.
///
/// Besides the common statuses, it returns `LADDER_END`, and `LADDER_ERROR_INVALID_ITEM` for rows that
/// are not in the sweep.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_sweep_next(row_count: usize, columns: u32, rows: *mut LadderRow) -> LadderStatus {
    status(|| {
        rows::generic(row_count, columns).map(drop)?;
        // SAFETY: the header's conventions bind the caller's pointers.
        let rows = unsafe { output(rows.cast(), row_count)? };
        or_end(sweep::next(rows, columns)?)
    })
}
