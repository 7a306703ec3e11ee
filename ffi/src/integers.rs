//! The multiplicity, and the types that all big integers share.

use crate::call::{Call, Place, output, output_struct, status};
use crate::*;
use bytemuck::{Pod, Zeroable};
use core::ffi::c_void;
use ladder_invariants::{Error, Sizes, Workspace};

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
    pub(crate) fn new(sizes: Sizes, row_count: usize) -> Self {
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

/// The invariants and the multiplicity in one call, with no workspace, for up to `LADDER_MAX_ROWS`
/// rows and `LADDER_MAX_COLUMNS` columns. It uses under 2 KiB of stack on a Cortex-M0.
///
/// Besides the common statuses, it returns `LADDER_ERROR_TOO_MANY_ROWS`, `LADDER_ERROR_TOO_MANY_COLUMNS`,
/// and `LADDER_ERROR_OVERFLOW` past 1024 bits.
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
///
/// It returns only the common statuses.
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

/// The multiplicity of F(M), padded with zeros to `limb_count` limbs.
///
/// Besides the common statuses, it returns `LADDER_ERROR_OVERFLOW`. That comes before any long work if
/// the width is below the lower bound of `ladder_multiplicity_bounds`. Otherwise it can take as long as
/// the value would.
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
///
/// It returns only the common statuses.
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
