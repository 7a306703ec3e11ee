//! Single cliques and tableaux.

use crate::call::{Call, Place, input, output, status, write_all};
use crate::*;
use core::ffi::c_void;

/// Writes the clique A of Construction 4.1, whose sequence index is least. Its runs are the sets P_k.
/// The length of any clique is the `ladder_item_length` of `LADDER_FAMILY_CLIQUES`.
///
/// Besides the common statuses, it returns `LADDER_ERROR_BUFFER_TOO_SMALL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_witness(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    changes: *mut u32,
    capacity: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, changes) =
            unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, output(changes, capacity)?) };
        call.with_lattice(copies, |lattice| Ok(lattice.witness(changes).map(drop)?))
    })
}

/// Checks that position changes are a clique.
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_CLIQUE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_clique_validate(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    changes: *const u32,
    change_count: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, changes) =
            unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, input(changes, change_count)?) };
        call.with_lattice(copies, |lattice| Ok(lattice.clique(changes).map(drop)?))
    })
}

/// The number of maximal increasing runs in a clique's position changes (Definition 4.3).
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_CLIQUE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_clique_sequence_index(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    changes: *const u32,
    change_count: usize,
    out: *mut usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, changes, out) = unsafe {
            (Call::new(rows, row_count, workspace, workspace_size)?, input(changes, change_count)?, Place::new(out)?)
        };
        call.with_lattice(copies, |lattice| out.set(lattice.clique(changes)?.sequence_index()))
    })
}

/// Writes the length of each run: as many numbers as the sequence index.
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_CLIQUE` and
/// `LADDER_ERROR_BUFFER_TOO_SMALL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_clique_runs(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    changes: *const u32,
    change_count: usize,
    lengths: *mut u32,
    capacity: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, changes, lengths) = unsafe {
            (
                Call::new(rows, row_count, workspace, workspace_size)?,
                input(changes, change_count)?,
                output(lengths, capacity)?,
            )
        };
        call.with_lattice(copies, |lattice| {
            write_all(lattice.clique(changes)?.runs().map(|run| run.len() as u32), lengths)
        })
    })
}

/// Writes which tuples of a clique, counted from 1, generate its linear quotient (Corollary 3.16):
/// `change_count` numbers less the sequence index.
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_CLIQUE` and
/// `LADDER_ERROR_BUFFER_TOO_SMALL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_clique_linear_quotient(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    changes: *const u32,
    change_count: usize,
    generators: *mut u32,
    capacity: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, changes, generators) = unsafe {
            (
                Call::new(rows, row_count, workspace, workspace_size)?,
                input(changes, change_count)?,
                output(generators, capacity)?,
            )
        };
        call.with_lattice(copies, |lattice| write_all(lattice.clique(changes)?.linear_quotient(), generators))
    })
}

/// Writes a clique's tuples end to end, from the least: (`change_count` + 1) * (`row_count` + 1)
/// numbers.
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_CLIQUE` and
/// `LADDER_ERROR_BUFFER_TOO_SMALL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_clique_tuples(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    changes: *const u32,
    change_count: usize,
    tuples: *mut u32,
    capacity: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, changes, tuples) = unsafe {
            (
                Call::new(rows, row_count, workspace, workspace_size)?,
                input(changes, change_count)?,
                output(tuples, capacity)?,
            )
        };
        call.with_lattice(copies, |lattice| Ok(lattice.clique(changes)?.write_tuples(tuples)?))
    })
}

/// Writes the position changes of the clique with these tuples. `length` counts the numbers in all of
/// them.
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_CLIQUE` and
/// `LADDER_ERROR_BUFFER_TOO_SMALL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_clique_from_tuples(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    tuples: *const u32,
    length: usize,
    changes: *mut u32,
    capacity: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, tuples, changes) = unsafe {
            (Call::new(rows, row_count, workspace, workspace_size)?, input(tuples, length)?, output(changes, capacity)?)
        };
        call.with_lattice(copies, |lattice| Ok(lattice.clique_from_tuples(tuples, changes).map(drop)?))
    })
}

/// Writes the standard tableau of a clique for one copy (Theorem 5.5): `change_count` entries, with
/// the rows from the top, each from the left.
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_CLIQUE` and
/// `LADDER_ERROR_BUFFER_TOO_SMALL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_clique_tableau(
    rows: *const LadderRow,
    row_count: usize,
    changes: *const u32,
    change_count: usize,
    entries: *mut u32,
    capacity: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, changes, entries) = unsafe {
            (
                Call::new(rows, row_count, workspace, workspace_size)?,
                input(changes, change_count)?,
                output(entries, capacity)?,
            )
        };
        call.with_lattice(1, |lattice| Ok(lattice.clique(changes)?.write_tableau(entries)?))
    })
}

/// Writes the clique, for one copy, of a standard tableau whose entries are in that order.
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_TABLEAU` and
/// `LADDER_ERROR_BUFFER_TOO_SMALL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_clique_from_tableau(
    rows: *const LadderRow,
    row_count: usize,
    entries: *const u32,
    entry_count: usize,
    changes: *mut u32,
    capacity: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, entries, changes) = unsafe {
            (
                Call::new(rows, row_count, workspace, workspace_size)?,
                input(entries, entry_count)?,
                output(changes, capacity)?,
            )
        };
        call.with_lattice(1, |lattice| Ok(lattice.clique_from_tableau(entries, changes).map(drop)?))
    })
}
