//! The lattice of tuples.

use crate::call::{Call, Place, input, output, status};
use crate::*;
use core::ffi::c_void;

/// Whether a tuple is in the lattice.
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_is_element(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    tuple: *const u32,
    tuple_length: usize,
    out: *mut bool,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, tuple, out) = unsafe {
            (Call::new(rows, row_count, workspace, workspace_size)?, input(tuple, tuple_length)?, Place::new(out)?)
        };
        call.with_lattice(copies, |lattice| out.set(lattice.contains(tuple)))
    })
}

/// Writes the join of two tuples: their entrywise maximum.
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_ELEMENT` and
/// `LADDER_ERROR_BUFFER_TOO_SMALL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_join(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    a: *const u32,
    b: *const u32,
    tuple_length: usize,
    out: *mut u32,
    capacity: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, a, b, out) = unsafe {
            (
                Call::new(rows, row_count, workspace, workspace_size)?,
                input(a, tuple_length)?,
                input(b, tuple_length)?,
                output(out, capacity)?,
            )
        };
        call.with_lattice(copies, |lattice| Ok(lattice.join(a, b, out)?))
    })
}

/// Writes the meet of two tuples: their entrywise minimum.
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_ELEMENT` and
/// `LADDER_ERROR_BUFFER_TOO_SMALL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_meet(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    a: *const u32,
    b: *const u32,
    tuple_length: usize,
    out: *mut u32,
    capacity: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, a, b, out) = unsafe {
            (
                Call::new(rows, row_count, workspace, workspace_size)?,
                input(a, tuple_length)?,
                input(b, tuple_length)?,
                output(out, capacity)?,
            )
        };
        call.with_lattice(copies, |lattice| Ok(lattice.meet(a, b, out)?))
    })
}

/// Whether two tuples are an edge of the graph G (Setting 3.2): they differ, and are comparable.
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_ELEMENT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_are_adjacent(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    a: *const u32,
    b: *const u32,
    tuple_length: usize,
    out: *mut bool,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, a, b, out) = unsafe {
            (
                Call::new(rows, row_count, workspace, workspace_size)?,
                input(a, tuple_length)?,
                input(b, tuple_length)?,
                Place::new(out)?,
            )
        };
        call.with_lattice(copies, |lattice| out.set(lattice.are_adjacent(a, b)?))
    })
}

/// The size and the rank of the poset of join-irreducibles (Corollary 4.24). An empty poset has rank
/// -1.
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_poset(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    size: *mut u64,
    rank: *mut i64,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, size, rank) =
            unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, Place::new(size)?, Place::new(rank)?) };
        call.with_lattice(copies, |lattice| size.set(lattice.poset_size()).and(rank.set(lattice.poset_rank())))
    })
}
