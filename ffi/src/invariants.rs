//! The invariants that fit machine integers.

use crate::call::{Call, INVALID_ARGUMENT, Place, status};
use crate::*;
use bytemuck::{Pod, Zeroable};
use core::ffi::c_void;
use ladder_invariants::{ClosedForm, GorensteinCopies, Invariants};

/// The invariants of F(M) that fit machine integers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub struct LadderInvariants {
    /// The dimension of F(M) (Theorem 3.4).
    pub analytic_spread: u64,
    /// The Castelnuovo-Mumford regularity of F(M) (Theorem 4.13).
    pub regularity: u64,
    /// The reduction number of M, which equals the regularity (Corollary 4.14).
    pub reduction_number: u64,
    /// The least sequence index of a clique (Definition 4.3, Corollary 4.12).
    pub sequence_index: u64,
    /// The a-invariant of F(M) (Corollary 4.14).
    pub a_invariant: i64,
}

impl From<Invariants> for LadderInvariants {
    fn from(invariants: Invariants) -> Self {
        let Invariants { analytic_spread, regularity, reduction_number, sequence_index, a_invariant, .. } = invariants;
        Self { analytic_spread, regularity, reduction_number, sequence_index, a_invariant }
    }
}

/// One of the `LADDER_FORM_` constants. Hypotheses are read on the normalized ladder without its zero
/// columns.
pub type LadderClosedForm = u32;

/// Corollary 4.16(a): every epsilon is at least 2.
pub const LADDER_FORM_WIDE_STEPS: LadderClosedForm = 1;
/// Corollary 4.16(b): every epsilon is 1.
pub const LADDER_FORM_UNIT_STEPS: LadderClosedForm = 2;
/// Corollary 4.17: one copy of a generic matrix with more columns than rows.
pub const LADDER_FORM_GENERIC: LadderClosedForm = 3;
/// Corollary 4.18: one copy of a matrix with two rows and at least three columns.
pub const LADDER_FORM_SPARSE: LadderClosedForm = 4;
/// Theorem 4.22: a row just before k rows with epsilon = 1 has epsilon >= k + 2 or epsilon = Delta + 1.
pub const LADDER_FORM_BLOCKS: LadderClosedForm = 5;

/// From `ladder_gorenstein_copies`: F(M) is Gorenstein for no number of copies.
pub const LADDER_GORENSTEIN_NEVER: u32 = 0;
/// From `ladder_gorenstein_copies`: F(M) is Gorenstein for every number of copies.
pub const LADDER_GORENSTEIN_ALWAYS: u32 = 1;

/// The invariants, for any columns and copies, in time proportional to the rows.
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_invariants(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    out: *mut LadderInvariants,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, out) = unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, Place::new(out)?) };
        call.with_fiber(copies, |fiber, _| out.set(fiber.invariants().into()))
    })
}

/// The same invariants by one of the paper's closed forms, corrected.
///
/// Besides the common statuses, it returns `LADDER_ERROR_HYPOTHESIS_FAILS` if the form does not apply,
/// and `LADDER_ERROR_INVALID_ARGUMENT` for an unknown form.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_closed_form(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    form: LadderClosedForm,
    out: *mut LadderInvariants,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, out) = unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, Place::new(out)?) };
        let form = match form {
            LADDER_FORM_WIDE_STEPS => ClosedForm::WideSteps,
            LADDER_FORM_UNIT_STEPS => ClosedForm::UnitSteps,
            LADDER_FORM_GENERIC => ClosedForm::Generic,
            LADDER_FORM_SPARSE => ClosedForm::Sparse,
            LADDER_FORM_BLOCKS => ClosedForm::Blocks,
            _ => return Err(INVALID_ARGUMENT),
        };
        call.with_fiber(copies, |fiber, _| out.set(fiber.closed_form(form)?.into()))
    })
}

/// Whether F(M) is Gorenstein.
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_is_gorenstein(
    rows: *const LadderRow,
    row_count: usize,
    copies: u32,
    out: *mut bool,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, out) = unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, Place::new(out)?) };
        call.with_fiber(copies, |fiber, _| out.set(fiber.is_gorenstein()))
    })
}

/// For which numbers of copies F(M) is Gorenstein: `LADDER_GORENSTEIN_NEVER`,
/// `LADDER_GORENSTEIN_ALWAYS`, or a number r >= 2 that means "for 1 and for r".
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_gorenstein_copies(
    rows: *const LadderRow,
    row_count: usize,
    out: *mut u64,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, out) = unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, Place::new(out)?) };
        call.with_ladder(|ladder| {
            out.set(match ladder.gorenstein_copies() {
                GorensteinCopies::Never => LADDER_GORENSTEIN_NEVER.into(),
                GorensteinCopies::Always => LADDER_GORENSTEIN_ALWAYS.into(),
                GorensteinCopies::OneAnd(copies) => copies,
            })
        })
    })
}
