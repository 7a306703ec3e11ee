//! Known roots of a component's Hilbert polynomial, which save determinants.
//!
//! Let the shape hold a rectangle of t rows and w ≥ t columns. At k = −j, for t ≤ j ≤ w, Kreweras's
//! matrix has a block of zeros so large that each term of the determinant takes t entries from it. So
//! H is divisible by Q(k) = Πₜ (k + t)⋯(k + wₜ), where wₜ is the greatest such width. The quotient has a
//! lower degree, and its later values follow from its first ones. On the benchmark's band ladders, that
//! saves a quarter of the determinants.

use super::series;
use crate::arithmetic::modular::field::{Field, Fraction};
use crate::arithmetic::modular::fractions::Fractions;
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;
use crate::shape::Shape;

/// The pairs (t, wₜ), where wₜ ≥ t is the width of the widest rectangle of t rows in the shape.
fn rectangles(shape: Shape<'_>) -> impl Iterator<Item = (u32, u32)> {
    let width = move |t: usize| (t - 1..shape.len()).map(|i| shape.end(i + 1 - t).saturating_sub(shape.start(i))).max();
    (1..=shape.len()).map_while(move |t| width(t).filter(|&w| w as usize >= t).map(|w| (t as u32, w)))
}

/// How many values determine the polynomial of a connected `shape`: one more than the degree of H/Q.
pub fn values_needed(shape: Shape<'_>) -> usize {
    shape.cells() as usize + 1 - rectangles(shape).map(|(t, w)| (w + 1 - t) as usize).sum::<usize>()
}

/// Multiplies value k by Q(k)/Q(0), or divides it.
#[inline(always)]
fn scale<L: Lanes>(
    field: &Field<L>,
    shape: Shape<'_>,
    divides: bool,
    values: &mut Fractions<'_, L::Vector>,
    meter: &mut Meter<'_>,
) -> Result<()> {
    for (t, w) in rectangles(shape) {
        let (above, below) = if divides { (t - 1, w) } else { (w, t - 1) };
        let mut step = Fraction { numerator: field.residue(above), denominator: field.residue(below) };
        let mut factor = field.unit();
        for k in 1..values.len() {
            step = field.increment(step);
            factor = field.mul_fractions(factor, step);
            values.multiply(field, k, factor);
            meter.tick(4)?;
        }
    }
    Ok(())
}

/// Given H(0), H(1), … in the first [`values_needed`] of `values`, which are `known`, fills in the rest.
#[inline(always)]
pub fn extend<L: Lanes>(
    field: &Field<L>,
    shape: Shape<'_>,
    known: usize,
    values: &mut Fractions<'_, L::Vector>,
    meter: &mut Meter<'_>,
) -> Result<()> {
    let mut first = values.first(known);
    scale(field, shape, true, &mut first, meter)?;
    let denominator = first.common_denominator(field, meter)?;

    // The differences of order `known` of the quotient are zero, which is a linear recurrence.
    let weights = &mut values.denominators[..=known];
    series::signed_binomials(field, known as u64, weights, meter)?;
    let factor = field.neg(field.invert(weights[known]));
    for k in known..values.numerators.len() {
        let earlier = values.numerators[k - known..k].as_chunks().0;
        let [sum] = field.sums(field.zero(), [field.zero()], &weights[..known], earlier);
        values.numerators[k] = field.mul(sum, factor);
        meter.tick(known)?;
    }
    values.denominators.fill(denominator);
    scale(field, shape, false, values, meter)
}
