//! Progress, cancelling and threads, for the big integers.

use crate::call::{Call, Place, input, output, status};
use crate::pool::Threads;
use crate::quantities::quantity_of;
use crate::*;
use core::ffi::c_void;
use core::ops::ControlFlow;
use ladder_invariants::{Progress, Workspace};

/// Hears that about `done` of `total` parts of a call are over; `done` never falls. It returns 0 to
/// go on, and anything else to cancel. It must return, not throw or jump.
pub type LadderProgress = Option<unsafe extern "C" fn(context: *mut c_void, done: u32, total: u32) -> i32>;

/// Turns a caller's callback into the core's.
///
/// # Safety
/// `progress` may be called with `context` for as long as the result lives.
pub(crate) unsafe fn reporter(
    progress: LadderProgress,
    context: *mut c_void,
) -> Option<impl FnMut(Progress) -> ControlFlow<()>> {
    progress.map(|callback| {
        move |Progress { done, total, .. }| {
            // SAFETY: the caller's promise.
            let verdict = unsafe { callback(context, done, total) };
            if verdict == 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        }
    })
}

/// As `ladder_evaluate`, with two controls that do not change the answer.
///
/// `max_lanes` caps the primes that are worked on at once: 16 allows AVX-512, 8 allows AVX2, 4 allows
/// NEON or WebAssembly's SIMD128, fewer takes one prime at a time, and 0 sets no cap.
///
/// `progress`, unless NULL, is called with `context` on the calling thread: once at the start, and
/// then about every 65,000 multiplications or steps of like cost.
///
/// It returns the statuses of `ladder_evaluate`, and `LADDER_ERROR_CANCELLED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_evaluate_with_control(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    quantity: LadderQuantity,
    degree: u64,
    max_lanes: u32,
    progress: LadderProgress,
    context: *mut c_void,
    limbs: *mut u32,
    limb_count: usize,
    value_count: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    let pool = core::ptr::null();
    // SAFETY: the same contract, and no pool.
    unsafe {
        ladder_evaluate_parallel(
            rows,
            row_count,
            copies,
            quantity,
            degree,
            max_lanes,
            progress,
            context,
            pool,
            limbs,
            limb_count,
            value_count,
            workspace,
            workspace_size,
        )
    }
}

/// As `ladder_sizes`, with a `fastest_workspace` in which this many `workers` of a `LadderPool` all
/// have room. For work that is too short to share, it is no larger.
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_parallel_sizes(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    quantity: LadderQuantity,
    degree: u64,
    workers: u32,
    out: *mut LadderSizes,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, out) = unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, Place::new(out)?) };
        let quantity = quantity_of(quantity, degree)?;
        call.with_fiber(copies, |fiber, _| {
            out.set(LadderSizes::new(fiber.parallel_sizes(quantity, workers as usize)?, row_count))
        })
    })
}

/// As `ladder_evaluate_with_control`, on the threads of `pool` unless that is NULL. As many workers take
/// part as the workspace has room for, and the answer does not depend on their number.
///
/// `progress` keeps its pace while the calling thread works, and that thread works for as long as any other
/// does. Whatever `join` does, the other workers together spend at most 64 of those intervals in which it
/// cannot be called. Once it cancels, each of them stops within one interval.
///
/// It returns the same statuses as `ladder_evaluate_with_control`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_evaluate_parallel(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    quantity: LadderQuantity,
    degree: u64,
    max_lanes: u32,
    progress: LadderProgress,
    context: *mut c_void,
    pool: *const LadderPool,
    limbs: *mut u32,
    limb_count: usize,
    value_count: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, limbs) = unsafe {
            (
                Call::new(rows, row_count, workspace, workspace_size)?,
                output(limbs, limb_count.saturating_mul(value_count))?,
            )
        };
        // SAFETY: the same conventions, for a pointer that may be NULL.
        let pool = unsafe { input(pool, usize::from(!pool.is_null()))? }.first().map(Threads::new).transpose()?;
        let quantity = quantity_of(quantity, degree)?;
        // SAFETY: the caller lent this function and its context for the length of the call.
        let mut report = unsafe { reporter(progress, context) };
        call.with_fiber(copies, |fiber, memory| {
            let lanes = if max_lanes == 0 { usize::MAX } else { max_lanes as usize };
            let mut workspace = Workspace::new(memory).with_max_lanes(lanes);
            if let Some(report) = &mut report {
                workspace = workspace.with_progress(report);
            }
            if let Some(pool) = &pool {
                workspace = workspace.with_join(pool);
            }
            Ok(fiber.evaluate_into(quantity, limbs, limb_count, &mut workspace)?)
        })
    })
}
