//! Cliques by their rank.

use crate::call::{Call, Outcome, Place, input, output, status};
use crate::control::reporter;
use crate::*;
use core::ffi::c_void;
use ladder_invariants::{Lattice, Workspace};

/// Calls `body` with the lattice, and with a workspace that reports to `progress`.
///
/// # Safety
/// As [`reporter`].
unsafe fn with_workspace(
    call: Call<'_>,
    copies: u32,
    (progress, context): (LadderProgress, *mut c_void),
    body: impl FnOnce(Lattice<'_>, &mut Workspace<'_>) -> Outcome,
) -> Outcome {
    // SAFETY: the caller's promise.
    let mut report = unsafe { reporter(progress, context) };
    call.with_fiber(copies, |fiber, memory| {
        let mut workspace = Workspace::new(memory);
        if let Some(report) = &mut report {
            workspace = workspace.with_progress(report);
        }
        body(fiber.lattice()?, &mut workspace)
    })
}

/// The limbs that hold any rank, and the workspace for `ladder_clique_at` and `ladder_clique_rank`. The rank
/// of a clique is its number, from 0, in the listing `LADDER_FAMILY_CLIQUES`.
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_rank_sizes(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    out: *mut LadderSizes,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, out) = unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, Place::new(out)?) };
        call.with_lattice(copies, |lattice| out.set(LadderSizes::new(lattice.rank_sizes()?, row_count)))
    })
}

/// Writes the clique that has this rank. `ladder_next` goes on from it, and a uniformly random rank below the
/// multiplicity gives a uniformly random clique. `progress` is as in `ladder_evaluate_with_control`.
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_RANK`, `LADDER_ERROR_BUFFER_TOO_SMALL` and
/// `LADDER_ERROR_CANCELLED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_clique_at(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    rank: *const u32,
    limb_count: usize,
    progress: LadderProgress,
    context: *mut c_void,
    changes: *mut u32,
    capacity: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    // SAFETY: the header's conventions bind the caller's pointers and its callback.
    status(|| unsafe {
        let call = Call::new(rows, row_count, workspace, workspace_size)?;
        let (rank, changes) = (input(rank, limb_count)?, output(changes, capacity)?);
        with_workspace(call, copies, (progress, context), |lattice, workspace| {
            Ok(lattice.clique_at(rank, changes, workspace).map(drop)?)
        })
    })
}

/// Writes the rank of a clique, padded with zeros to `limb_count` limbs. This is the inverse of
/// `ladder_clique_at`.
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_CLIQUE`, `LADDER_ERROR_OVERFLOW` and
/// `LADDER_ERROR_CANCELLED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_clique_rank(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    changes: *const u32,
    change_count: usize,
    progress: LadderProgress,
    context: *mut c_void,
    rank: *mut u32,
    limb_count: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    // SAFETY: the header's conventions bind the caller's pointers and its callback.
    status(|| unsafe {
        let call = Call::new(rows, row_count, workspace, workspace_size)?;
        let (changes, rank) = (input(changes, change_count)?, output(rank, limb_count)?);
        with_workspace(call, copies, (progress, context), |lattice, workspace| {
            Ok(lattice.clique(changes)?.write_rank(rank, workspace)?)
        })
    })
}
