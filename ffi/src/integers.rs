//! The multiplicity and the other big integers.

use crate::call::{Call, INVALID_ARGUMENT, Outcome, Place, output, output_struct, status};
use crate::*;
use bytemuck::{Pod, Zeroable};
use core::ffi::c_void;
use core::ops::ControlFlow;
use ladder_invariants::{Error, Progress, Quantity, Sizes, Workspace};

/// The limbs of a `LadderUint`.
pub const LADDER_UINT_LIMBS: usize = 32;
/// Bytes that hold any `LadderUint` in decimal, with the final NUL.
pub const LADDER_UINT_DECIMAL_SIZE: usize = 310;

/// An integer of 1024 bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub struct LadderUint {
    /// Low limb first.
    pub limbs: [u32; LADDER_UINT_LIMBS],
}

/// What `ladder_compute` gives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub struct LadderResult {
    /// As from `ladder_invariants`.
    pub invariants: LadderInvariants,
    /// The multiplicity of F(M).
    pub multiplicity: LadderUint,
}

/// What a computation needs from its caller. Each field fits a `size_t`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct LadderSizes {
    /// How many numbers the answer has: 1, or the length of a vector.
    pub value_count: u64,
    /// Limbs that are sure to hold each number. Fewer do if the number fits.
    pub limb_count: u64,
    /// The smallest workspace that is accepted, in bytes. It can be 0.
    pub least_workspace: u64,
    /// The workspace past which more gives no speed, in bytes.
    pub fastest_workspace: u64,
}

impl LadderSizes {
    /// The core's sizes, with room for the normalized rows.
    fn new(sizes: Sizes, row_count: usize) -> Self {
        let rows = ladder_workspace_size(row_count) as u64;
        Self {
            value_count: sizes.value_count as u64,
            limb_count: sizes.limb_count as u64,
            least_workspace: sizes.least_workspace as u64 + rows,
            fastest_workspace: sizes.fastest_workspace as u64 + rows,
        }
    }
}

/// An interval that contains log2 of a number. Rounding errors are accounted for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct LadderBounds {
    /// At most the logarithm, and not negative.
    pub lower: f64,
    /// At least the logarithm.
    pub upper: f64,
}

/// One of the `LADDER_QUANTITY_` constants.
pub type LadderQuantity = u32;

/// The multiplicity, as from `ladder_multiplicity`.
pub const LADDER_QUANTITY_MULTIPLICITY: LadderQuantity = 1;
/// The multiplicity by Theorem 5.11, one excited diagram at a time. `ladder_evaluate` refuses when the
/// diagrams times the cells of mu pass 10^7.
pub const LADDER_QUANTITY_MULTIPLICITY_BY_EXCITED_SUM: LadderQuantity = 2;
/// The dimension of F(M) in the given degree. Every other quantity ignores the degree.
pub const LADDER_QUANTITY_HILBERT_FUNCTION: LadderQuantity = 3;
/// The numerator of the Hilbert series: regularity + 1 numbers.
pub const LADDER_QUANTITY_H_VECTOR: LadderQuantity = 4;
/// The number of minimal generators of M.
pub const LADDER_QUANTITY_GENERATORS: LadderQuantity = 5;
/// The codimension of the defining ideal of F(M).
pub const LADDER_QUANTITY_CODIMENSION: LadderQuantity = 6;
/// The number of minimal generators of that ideal. All are quadrics.
pub const LADDER_QUANTITY_EQUATIONS: LadderQuantity = 7;
/// The Betti numbers of the Alexander dual of its initial ideal: regularity + 1 numbers.
pub const LADDER_QUANTITY_BETTI_NUMBERS: LadderQuantity = 8;
/// The number of excited diagrams.
pub const LADDER_QUANTITY_EXCITED_DIAGRAMS: LadderQuantity = 9;

/// Hears that about `done` of `total` parts of a call are over; `done` never falls. It returns 0 to
/// go on, and anything else to cancel. It must return, not throw or jump.
pub type LadderProgress = Option<unsafe extern "C" fn(context: *mut c_void, done: u32, total: u32) -> i32>;

fn quantity_of(quantity: LadderQuantity, degree: u64) -> Outcome<Quantity> {
    Ok(match quantity {
        LADDER_QUANTITY_MULTIPLICITY => Quantity::Multiplicity,
        LADDER_QUANTITY_MULTIPLICITY_BY_EXCITED_SUM => Quantity::MultiplicityByExcitedSum,
        LADDER_QUANTITY_HILBERT_FUNCTION => Quantity::HilbertFunction(degree),
        LADDER_QUANTITY_H_VECTOR => Quantity::HVector,
        LADDER_QUANTITY_GENERATORS => Quantity::Generators,
        LADDER_QUANTITY_CODIMENSION => Quantity::Codimension,
        LADDER_QUANTITY_EQUATIONS => Quantity::Equations,
        LADDER_QUANTITY_BETTI_NUMBERS => Quantity::BettiNumbers,
        LADDER_QUANTITY_EXCITED_DIAGRAMS => Quantity::ExcitedDiagrams,
        _ => return Err(INVALID_ARGUMENT),
    })
}

/// The invariants and the multiplicity in one call, with no workspace, for up to `LADDER_MAX_ROWS`
/// rows and `LADDER_MAX_COLUMNS` columns. It uses under 4 KiB of stack on a Cortex-M0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_compute(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    out: *mut LadderResult,
) -> LadderStatus {
    status(|| {
        if row_count > LADDER_MAX_ROWS {
            return Err(Error::TooManyRows.into());
        }
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, out) = unsafe { (Call::new(rows, row_count, core::ptr::null_mut(), 0)?, output_struct(out)?) };
        // Straight into the caller's memory, since a copy would count against a small stack.
        call.with_fiber(copies, |fiber, _| {
            fiber.compute_multiplicity_into(&mut out.0.multiplicity.limbs)?;
            out.0.invariants = fiber.invariants().into();
            Ok(())
        })
    })
}

/// The limbs and the workspace for `ladder_multiplicity`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_multiplicity_sizes(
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
        call.with_fiber(copies, |fiber, _| out.set(LadderSizes::new(fiber.multiplicity_sizes()?, row_count)))
    })
}

/// The multiplicity of F(M), padded with zeros to `limb_count` limbs. A width that cannot hold it is
/// refused early.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_multiplicity(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    limbs: *mut u32,
    limb_count: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, limbs) =
            unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, output(limbs, limb_count)?) };
        call.with_fiber(copies, |fiber, memory| Ok(fiber.multiplicity_into(limbs, &mut Workspace::new(memory))?))
    })
}

/// Bounds on log2 of the multiplicity, also for ladders past the limits for the exact value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_multiplicity_bounds(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    out: *mut LadderBounds,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, out) = unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, Place::new(out)?) };
        call.with_fiber(copies, |fiber, _| {
            let bounds = fiber.multiplicity_bounds();
            out.set(LadderBounds { lower: bounds.lower, upper: bounds.upper })
        })
    })
}

/// The outputs and the workspace for `ladder_evaluate`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_sizes(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    quantity: LadderQuantity,
    degree: u64,
    out: *mut LadderSizes,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, out) = unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, Place::new(out)?) };
        let quantity = quantity_of(quantity, degree)?;
        call.with_fiber(copies, |fiber, _| out.set(LadderSizes::new(fiber.sizes(quantity)?, row_count)))
    })
}

/// Computes a quantity. `limbs` has room for `value_count` numbers of `limb_count` limbs each, and
/// number i starts at `limbs[i * limb_count]`. Room that is left over stays untouched.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_evaluate(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    quantity: LadderQuantity,
    degree: u64,
    limbs: *mut u32,
    limb_count: usize,
    value_count: usize,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    let context = core::ptr::null_mut();
    // SAFETY: the same contract, and no callback.
    unsafe {
        ladder_evaluate_with_control(
            rows,
            row_count,
            copies,
            quantity,
            degree,
            0,
            None,
            context,
            limbs,
            limb_count,
            value_count,
            workspace,
            workspace_size,
        )
    }
}

/// As `ladder_evaluate`, with two controls that do not change the answer.
///
/// `max_lanes` caps the primes that are worked on at once: 16 allows AVX-512, 8 allows AVX2, fewer
/// keeps to portable code, and 0 sets no cap.
///
/// `progress`, unless NULL, is called with `context` on the calling thread: once at the start, and
/// then about every 65,000 multiplications. If it cancels, the call returns `LADDER_ERROR_CANCELLED`.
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
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, limbs) = unsafe {
            (
                Call::new(rows, row_count, workspace, workspace_size)?,
                output(limbs, limb_count.saturating_mul(value_count))?,
            )
        };
        let quantity = quantity_of(quantity, degree)?;
        let mut report = progress.map(|callback| {
            move |Progress { done, total, .. }| {
                // SAFETY: the caller lent this function and its context for the length of the call.
                let verdict = unsafe { callback(context, done, total) };
                if verdict == 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            }
        });
        call.with_fiber(copies, |fiber, memory| {
            let lanes = if max_lanes == 0 { usize::MAX } else { max_lanes as usize };
            let mut workspace = Workspace::new(memory).with_max_lanes(lanes);
            if let Some(report) = &mut report {
                workspace = workspace.with_progress(report);
            }
            Ok(fiber.evaluate_into(quantity, limbs, limb_count, &mut workspace)?)
        })
    })
}
