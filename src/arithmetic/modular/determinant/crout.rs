//! Crout's elimination, which has the fewest reductions.
//!
//! Step k finishes column k and row k of the Schur complement, both multiplied by a running
//! `scale`. `weights[t]` is minus that scale over the divisor of step t, so each entry is one sum
//! of products with one reduction.

use super::{Band, Columns};
use crate::arithmetic::modular::field::{Field, Fraction, Terms};
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;

/// The scratch vectors for a matrix whose columns reach at most `height` above the diagonal.
pub const fn vectors(order: usize, height: usize) -> usize {
    let live = if 2 * height < order { 2 * height + 1 } else { order };
    order * (live + 2)
}

/// Entries that are finished together on vector lanes. One lane keeps to one entry, for its code size.
const BLOCK: usize = 4;

/// The columns that are still needed, in a ring. A column's place is the index of its entry in row 0.
struct Ring<'a, V> {
    entries: &'a mut [V],
    order: usize,
}

impl<V> Ring<'_, V> {
    /// The place of the column after the one at `at`.
    #[inline(always)]
    fn after(&self, at: usize) -> usize {
        if at + self.order == self.entries.len() { 0 } else { at + self.order }
    }
}

/// The same few rows of one column after another.
struct Across<'r, 'a, V> {
    ring: &'r Ring<'a, V>,
    at: usize,
    row: usize,
}

impl<V: Copy, const N: usize> Terms<V, N> for Across<'_, '_, V> {
    #[inline(always)]
    fn next(&mut self, _: usize) -> [V; N] {
        let entries = &self.ring.entries[self.at + self.row..][..N];
        self.at = self.ring.after(self.at);
        let mut term = [entries[0]; N];
        term.copy_from_slice(entries);
        term
    }
}

/// What step k does to each entry of its column, or of its row.
struct Step<'a, L: Lanes> {
    field: &'a Field<L>,
    scale: L::Vector,
    /// One for each of the latest steps before k.
    factors: &'a [L::Vector],
    k: usize,
}

impl<L: Lanes> Step<'_, L> {
    /// Finishes `N` entries of the pivot column, from `row` down.
    #[inline(always)]
    fn finish_column<const N: usize>(
        &self,
        ring: &mut Ring<'_, L::Vector>,
        top_at: usize,
        pivot_at: usize,
        row: usize,
    ) {
        let own: [_; N] = Across { ring, at: pivot_at, row }.next(0);
        let finished = self.field.sums(self.scale, own, self.factors, Across { ring, at: top_at, row });
        ring.entries[pivot_at + row..][..N].copy_from_slice(&finished);
    }

    /// Finishes row k in the `N` columns after the one at `at`, which are zero above row `from`.
    /// Returns the place of the last.
    #[inline(always)]
    fn finish_row<const N: usize>(&self, ring: &mut Ring<'_, L::Vector>, mut at: usize, from: usize) -> usize {
        let factors = &self.factors[self.factors.len() - (self.k - from)..];
        let (mut places, mut own, mut columns) = ([0; N], [self.scale; N], [factors; N]);
        for i in 0..N {
            at = ring.after(at);
            places[i] = at + self.k;
            (own[i], columns[i]) = (ring.entries[places[i]], &ring.entries[at + from..][..factors.len()]);
        }
        let finished = self.field.sums(self.scale, own, factors, columns);
        for i in 0..N {
            ring.entries[places[i]] = finished[i];
        }
        at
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
            let column = &mut ring.entries[filled_at..][..order];
            if const { L::COUNT > 1 } {
                // A block of columns is read from the top of its first.
                column[band.tops[filled.saturating_sub(BLOCK - 1)] as usize..k].fill(field.zero());
            }
            matrix.fill(field, filled, k, &mut column[k..]);
            (filled, filled_at) = (filled + 1, ring.after(filled_at));
        }

        for t in top..k {
            factors[t] = field.mul(weights[t], ring.entries[pivot_at + t]);
        }
        let step = Step { field, scale, factors: &factors[top..k], k };
        let (mut row, bottom) = (k, order.min(k + band.depth + 1));
        while const { L::COUNT > 1 } && row + BLOCK <= bottom {
            step.finish_column::<BLOCK>(&mut ring, top_at, pivot_at, row);
            row += BLOCK;
        }
        for row in row..bottom {
            step.finish_column::<1>(&mut ring, top_at, pivot_at, row);
        }

        // Left of the band, row k is zero.
        let left = top.max(k.saturating_sub(band.depth));
        let mut at = top_at;
        for t in top..k {
            factors[t] = field.mul(weights[t], ring.entries[at + k]);
            at = ring.after(at);
        }
        let step = Step { field, scale, factors: &factors[left..k], k };
        let mut column = k + 1;
        while const { L::COUNT > 1 } && column + BLOCK <= filled {
            at = step.finish_row::<BLOCK>(&mut ring, at, left.max(band.tops[column] as usize));
            column += BLOCK;
        }
        for &column_top in &band.tops[column..filled] {
            at = step.finish_row::<1>(&mut ring, at, left.max(column_top as usize));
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
