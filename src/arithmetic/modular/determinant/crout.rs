//! Crout's elimination without division, which suits thin profiles and a single lane.
//!
//! Step k finishes column k and row k of the Schur complement, both multiplied by a running
//! `scale`. `weights[t]` is minus that scale over the divisor of step t, so each entry is one sum
//! of products with one reduction. docs/walkthrough.md follows the recurrence on an example.

use super::{Matrix, Profile};
use crate::arithmetic::modular::field::{Field, Fraction, Terms};
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;

/// The scratch vectors for a matrix whose columns reach at most `height` above the diagonal.
pub const fn scratch_len(order: usize, height: usize) -> usize {
    let live = if 2 * height < order { 2 * height + 1 } else { order };
    order * (live + 2)
}

/// On vectors, this many entries of a column are finished together. With a single lane they are finished
/// one at a time, which takes less code.
const BLOCK: usize = 4;

/// The columns that are still needed, in a ring. A column's place is the index of its entry in row 0.
struct Ring<'a, V> {
    entries: &'a mut [V],
    order: usize,
}

impl<V: Copy> Ring<'_, V> {
    /// The place of the column after the one at `at`.
    #[inline(always)]
    fn after(&self, at: usize) -> usize {
        if at + self.order == self.entries.len() { 0 } else { at + self.order }
    }

    /// Finishes `N` entries of the pivot column, from `row` down. `factors` has one for each column from
    /// that at `top_at` on.
    #[inline(always)]
    fn finish<L: Lanes<Vector = V>, const N: usize>(
        &mut self,
        field: &Field<L>,
        scale: V,
        factors: &[V],
        top_at: usize,
        pivot_at: usize,
        row: usize,
    ) {
        let own: [V; N] = Across { ring: self, at: pivot_at, row }.next(0);
        let finished = field.sums(scale, own, factors, Across { ring: self, at: top_at, row });
        self.entries[pivot_at + row..][..N].copy_from_slice(&finished);
    }
}

/// The same few rows of the ring, from the column at `at` on.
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
        core::array::from_fn(|i| entries[i])
    }
}

/// Computes the determinant. `scratch` has the length that [`scratch_len`] gives.
#[inline(always)]
pub fn determinant<L: Lanes>(
    field: &Field<L>,
    matrix: &(impl Matrix<L> + ?Sized),
    profile: Profile<'_>,
    scratch: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<Fraction<L::Vector>> {
    let order = profile.tops.len();
    let (weights, scratch) = scratch.split_at_mut(order);
    let (factors, entries) = scratch.split_at_mut(order);
    let mut ring = Ring { entries, order };
    let mut result = field.unit();
    let mut scale = field.one();
    // The columns `top..filled` are live. Each `*_at` is a column's place in the ring.
    let (mut top, mut filled) = (0, 0);
    let (mut top_at, mut pivot_at, mut filled_at) = (0, 0, 0);

    for k in 0..order {
        while top < profile.tops[k] as usize {
            (top, top_at) = (top + 1, ring.after(top_at));
        }
        while filled < order && profile.tops[filled] as usize <= k {
            profile.fill_column(field, matrix, filled, &mut ring.entries[filled_at..][..order], meter)?;
            (filled, filled_at) = (filled + 1, ring.after(filled_at));
        }

        // Column k, from the diagonal down.
        for t in top..k {
            factors[t] = field.mul(weights[t], ring.entries[pivot_at + t]);
        }
        let (mut row, bottom) = (k, order.min(k + profile.depth + 1));
        while const { L::COUNT > 1 } && row + BLOCK <= bottom {
            ring.finish::<L, BLOCK>(field, scale, &factors[top..k], top_at, pivot_at, row);
            row += BLOCK;
            meter.tick(BLOCK * (k - top + 1))?;
        }
        for row in row..bottom {
            ring.finish::<L, 1>(field, scale, &factors[top..k], top_at, pivot_at, row);
            meter.tick(k - top + 1)?;
        }

        // Row k, right of the diagonal. Left of the profile, it is zero.
        let mut at = top_at;
        for t in top..k {
            factors[t] = field.mul(weights[t], ring.entries[at + k]);
            at = ring.after(at);
        }
        for &column_top in &profile.tops[k + 1..filled] {
            at = ring.after(at);
            let from = k.saturating_sub(profile.depth).max(column_top as usize);
            let terms = &ring.entries[at + from..at + k];
            [ring.entries[at + k]] = field.sums(scale, [ring.entries[at + k]], &factors[from..k], terms.as_chunks().0);
            meter.tick(k - from + 1)?;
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
        meter.tick(3 * (k - top + 1))?;
    }
    Ok(result)
}
