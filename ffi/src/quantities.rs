//! One entry point for every big integer.

use crate::call::{INVALID_ARGUMENT, Outcome};
use crate::*;
use core::ffi::c_void;
use ladder_invariants::Quantity;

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
/// The Betti numbers of the Alexander dual of its initial ideal: regularity + 1 numbers. They are also
/// the Hilbert coefficients of F(M). Those of the ideal L are `LADDER_QUANTITY_IDEAL_BETTI_NUMBERS`.
pub const LADDER_QUANTITY_BETTI_NUMBERS: LadderQuantity = 8;
/// The number of excited diagrams.
pub const LADDER_QUANTITY_EXCITED_DIAGRAMS: LadderQuantity = 9;
/// The coefficients of (l - 1)! times the Hilbert polynomial, from the constant term up, where l is the
/// analytic spread. These l numbers are positive.
pub const LADDER_QUANTITY_HILBERT_POLYNOMIAL: LadderQuantity = 10;
/// The height of the ideal L. Like the next two, it does not depend on the copies.
pub const LADDER_QUANTITY_HEIGHT: LadderQuantity = 11;
/// The projective dimension of R/L, where R is the polynomial ring of the matrix's entries.
pub const LADDER_QUANTITY_PROJECTIVE_DIMENSION: LadderQuantity = 12;
/// The Betti numbers of the ideal L, whose resolution is linear: as many as that projective dimension.
pub const LADDER_QUANTITY_IDEAL_BETTI_NUMBERS: LadderQuantity = 13;

pub(crate) fn quantity_of(quantity: LadderQuantity, degree: u64) -> Outcome<Quantity> {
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
        LADDER_QUANTITY_HILBERT_POLYNOMIAL => Quantity::HilbertPolynomial,
        LADDER_QUANTITY_HEIGHT => Quantity::Height,
        LADDER_QUANTITY_PROJECTIVE_DIMENSION => Quantity::ProjectiveDimension,
        LADDER_QUANTITY_IDEAL_BETTI_NUMBERS => Quantity::IdealBettiNumbers,
        _ => return Err(INVALID_ARGUMENT),
    })
}

/// The outputs and the workspace for `ladder_evaluate`.
///
/// It returns only the common statuses.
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
    // SAFETY: the same contract.
    unsafe { ladder_parallel_sizes(rows, row_count, copies, quantity, degree, 1, out, workspace, workspace_size) }
}

/// Computes a quantity. `limbs` has room for `value_count` numbers of `limb_count` limbs each, and
/// number i starts at `limbs[i * limb_count]`. Room that is left over stays untouched.
///
/// Besides the common statuses, it returns `LADDER_ERROR_OVERFLOW` if a number does not fit `limb_count`
/// limbs, and `LADDER_ERROR_BUFFER_TOO_SMALL` if `value_count` is less than the size query's.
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
