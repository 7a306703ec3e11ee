//! Gauss's elimination by columns, which has the least bookkeeping.
//!
//! Step k multiplies each column that reaches row k by the pivot, and subtracts a multiple of column
//! k. With Pₖ the product of the pivots before step k, column j ends up Pⱼ/P_top times too large.

use super::{Matrix, Profile};
use crate::arithmetic::modular::field::{Field, Fraction};
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;

/// Computes the determinant. `scratch` has room for the matrix and one more column.
#[inline(always)]
pub fn determinant<L: Lanes>(
    field: &Field<L>,
    matrix: &impl Matrix<L>,
    profile: Profile<'_>,
    scratch: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<Fraction<L::Vector>> {
    let (tops, order) = (profile.tops, profile.tops.len());
    meter.tick(order.pow(3))?;
    let (products, mut columns) = scratch.split_at_mut(order);
    for (j, column) in columns.chunks_exact_mut(order).take(order).enumerate() {
        profile.fill_column(field, matrix, j, column, meter)?;
    }

    let (mut result, mut product) = (field.unit(), field.one());
    for k in 0..order {
        let pivots;
        (pivots, columns) = columns.split_at_mut(order);
        let (pivot, below) = (pivots[k], &pivots[k + 1..]);
        let reaching = tops[k + 1..].iter().take_while(|&&top| top as usize <= k);
        for (_, column) in reaching.zip(columns.chunks_exact_mut(order)) {
            let factor = field.neg(column[k]);
            for (entry, &other) in column[k + 1..].iter_mut().zip(below) {
                *entry = field.dot([pivot, factor], [*entry, other]);
            }
        }
        products[k] = product;
        let numerator = field.mul(pivot, products[tops[k] as usize]);
        result = field.mul_fractions(result, Fraction { numerator, denominator: product });
        product = field.mul(product, pivot);
    }
    Ok(result)
}
