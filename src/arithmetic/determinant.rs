//! The determinant kernel: Crout elimination on a band, with no pivoting and no inversion.
//!
//! Step k finishes column k and row k of the Schur complement, both multiplied by a running
//! `scale`. `weights[t]` is minus that scale over the divisor of step t, so each entry is one sum
//! of products with one reduction. A leading minor that vanishes modulo a prime makes the scale,
//! and with it the denominator, 0 in that lane.

use super::field::{Field, Fraction, TERMS_PER_FOLD};
use super::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;

/// Where a square matrix is zero.
#[derive(Clone, Copy)]
pub struct Band<'a> {
    /// The first nonzero row of each column: weakly increasing, and never below the diagonal.
    pub tops: &'a [u32],
    /// Entries more than this far below the diagonal are zero.
    pub depth: usize,
}

/// A matrix that is produced a column at a time.
pub trait Columns<L: Lanes> {
    /// Writes the entries of `column` from row `top` on.
    fn fill(&self, field: &Field<L>, column: usize, top: usize, entries: &mut [L::Vector]);
}

/// The scratch vectors for a matrix whose columns reach at most `height` above the diagonal.
pub const fn vectors(order: usize, height: usize) -> usize {
    let live = if 2 * height < order { 2 * height + 1 } else { order };
    order * (live + 2)
}

/// The columns that are still needed, in a ring.
struct Ring<'a, V> {
    entries: &'a mut [V],
    order: usize,
}

impl<V> Ring<'_, V> {
    /// Where the column after the one at `start` begins.
    #[inline(always)]
    fn after(&self, start: usize) -> usize {
        if start + self.order == self.entries.len() { 0 } else { start + self.order }
    }
}

/// `scratch` has the length that [`vectors`] gives.
#[inline(always)]
pub fn determinant<L: Lanes>(
    field: &Field<L>,
    matrix: &impl Columns<L>,
    band: Band<'_>,
    scratch: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<Fraction<L::Vector>> {
    let order = band.tops.len();
    let (weights, scratch) = scratch.split_at_mut(order);
    let (factors, entries) = scratch.split_at_mut(order);
    let mut ring = Ring { entries, order };
    let mut result = field.unit();
    let mut scale = field.one();
    // The columns `top..filled` are live. Each `*_at` is a column's place in the ring.
    let (mut top, mut filled) = (0, 0);
    let (mut top_at, mut pivot_at, mut filled_at) = (0, 0, 0);

    for k in 0..order {
        while top < band.tops[k] as usize {
            (top, top_at) = (top + 1, ring.after(top_at));
        }
        while filled < order && band.tops[filled] as usize <= k {
            matrix.fill(field, filled, k, &mut ring.entries[filled_at..][k..order]);
            (filled, filled_at) = (filled + 1, ring.after(filled_at));
        }

        for t in top..k {
            factors[t] = field.mul(weights[t], ring.entries[pivot_at + t]);
        }
        let bottom = order.min(k + band.depth + 1);
        let mut row = k;
        while const { L::COUNT > 1 } && row + 4 <= bottom {
            finish_rows::<L, 4>(field, &mut ring, scale, &factors[top..k], top_at, pivot_at, row);
            row += 4;
        }
        for row in row..bottom {
            finish_rows::<L, 1>(field, &mut ring, scale, &factors[top..k], top_at, pivot_at, row);
        }

        let mut at = top_at;
        for t in top..k {
            factors[t] = field.mul(weights[t], ring.entries[at + k]);
            at = ring.after(at);
        }
        for &column_top in &band.tops[k + 1..filled] {
            at = ring.after(at);
            let from = (column_top as usize).max(k.saturating_sub(band.depth));
            let column = &mut ring.entries[at..][..=k];
            column[k] = field.dot(field.product(scale, column[k]), &factors[from..k], &column[from..k]);
        }

        let pivot = ring.entries[pivot_at + k];
        result = field.mul_fractions(result, Fraction { numerator: pivot, denominator: scale });
        let divisor = field.mul(scale, pivot);
        for weight in &mut weights[top..k] {
            *weight = field.mul(*weight, divisor);
        }
        weights[k] = field.neg(scale);
        scale = field.mul(scale, divisor);
        pivot_at = ring.after(pivot_at);
        meter.tick((bottom - k) * (k - top + 4) + order)?;
    }
    Ok(result)
}

/// Finishes `ROWS` entries of the pivot column at once, so that each factor is loaded once.
#[inline(always)]
fn finish_rows<L: Lanes, const ROWS: usize>(
    field: &Field<L>,
    ring: &mut Ring<'_, L::Vector>,
    scale: L::Vector,
    factors: &[L::Vector],
    mut at: usize,
    pivot_at: usize,
    row: usize,
) {
    let own = &ring.entries[pivot_at + row..][..ROWS];
    let mut sums = [field.product(scale, own[0]); ROWS];
    for i in 1..ROWS {
        sums[i] = field.product(scale, own[i]);
    }
    for factors in factors.chunks(TERMS_PER_FOLD) {
        for &factor in factors {
            let entries = &ring.entries[at + row..][..ROWS];
            for i in 0..ROWS {
                sums[i] = field.mul_add(sums[i], factor, entries[i]);
            }
            at = ring.after(at);
        }
        for sum in &mut sums {
            *sum = field.fold(*sum);
        }
    }
    for (entry, sum) in ring.entries[pivot_at + row..][..ROWS].iter_mut().zip(sums) {
        *entry = field.reduce(sum);
    }
}
