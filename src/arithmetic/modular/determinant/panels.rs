//! Elimination of four columns at a time, which has the fewest loads and reductions.
//!
//! It factors the matrix A as L·U in 4×4 blocks, with identity blocks on the diagonal of L. The
//! determinant is the product of those of U's diagonal blocks. Only −L is kept: a *panel* of four
//! columns of U is found, used for the same columns of L, and dropped. Every entry is then one sum of
//! products with one reduction, and the panel stays in the fastest cache while the rows of L pass by.

use super::adjugate::{SIDE, adjugate};
use super::{Matrix, Profile};
use crate::arithmetic::modular::field::{Field, Fraction};
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::{Error, Result};
use crate::progress::Meter;

/// The columns of −L that are still needed, row by row. The first block of rows has no entries.
struct Lower<'a, V> {
    entries: &'a mut [V],
    /// The places in each row.
    width: usize,
    /// The column in each row's first place.
    origin: usize,
}

impl<V> Lower<'_, V> {
    #[inline(always)]
    fn row(&mut self, row: usize, from: usize, to: usize) -> &mut [V] {
        &mut self.entries[(row - SIDE) * self.width + (from - self.origin)..][..to - from]
    }
}

/// The vectors of three blocks. They are kept in the scratch, since they would take kilobytes of stack.
const BLOCKS: usize = 3 * SIDE * SIDE;

/// Whether `len` vectors of scratch are enough: the blocks, and min(order, height + 4) for each row.
pub fn fits(profile: Profile<'_>, len: usize) -> bool {
    let (order, heights) = (profile.tops.len(), profile.tops.iter().enumerate().map(|(j, &top)| j - top as usize));
    order > SIDE && len >= BLOCKS + order * order.min(heights.max().unwrap_or(0) + SIDE)
}

/// Computes the determinant of a matrix that [`fits`] the scratch.
#[inline(always)]
pub fn determinant<L: Lanes>(
    field: &Field<L>,
    matrix: &impl Matrix<L>,
    profile: Profile<'_>,
    scratch: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<Fraction<L::Vector>> {
    let order = profile.tops.len();
    let (blocks, scratch) = scratch.split_at_mut(BLOCKS);
    let [diagonal, inverse, minors] = blocks.as_chunks_mut::<SIDE>().0.as_chunks_mut::<SIDE>().0 else {
        return Err(Error::WorkspaceTooSmall);
    };
    let width = scratch.len() / order;
    let (panel, entries) = scratch.split_at_mut(SIDE * width);
    // Place t − top of the panel has row t of U.
    let panel = panel.as_chunks_mut::<SIDE>().0;
    let mut lower = Lower { entries, width, origin: 0 };
    let mut result = field.unit();

    for first in (0..order).step_by(SIDE) {
        let (top, end) = (profile.tops[first] as usize, first + SIDE);
        // The first column of L that a row needs: left of it, that row of L or the panel is zero.
        let left = |row: usize| top.max(row.saturating_sub(profile.depth) / SIDE * SIDE);

        // U = A − L·U, down to the diagonal block.
        for row in top..order.min(end) {
            let (left, right) = (left(row), row / SIDE * SIDE);
            let mut upper = profile.row(field, matrix, row, first, meter)?;
            if left < right {
                upper = field.sums(field.one(), upper, lower.row(row, left, right), &panel[left - top..right - top]);
            }
            panel[row - top] = upper;
            meter.tick(SIDE * (row - top + 2))?;
        }
        // Past the edge of the matrix, the block is the identity.
        for (c, row) in diagonal.iter_mut().enumerate() {
            if first + c < order {
                *row = panel[first + c - top];
            } else {
                row.fill(field.zero());
                row[c] = field.one();
            }
        }
        let minor = adjugate(field, diagonal, inverse, minors);
        result.numerator = field.mul(result.numerator, minor);
        if end >= order {
            break;
        }

        // −L = (A − L·U) times minus the inverse of the diagonal block. Multiplying the panel by that
        // first, and putting it below the panel, makes each row of −L one sum again.
        let reciprocal = field.invert(minor);
        result.denominator = field.mul(result.denominator, field.mul(minor, reciprocal));
        for entry in inverse.as_flattened_mut() {
            *entry = field.mul(*entry, field.neg(reciprocal));
        }
        for upper in &mut panel[..first - top] {
            *upper = field.sums(upper[0], inverse[0], &upper[1..], &inverse[1..]);
        }
        panel[first - top..end - top].copy_from_slice(inverse);
        meter.tick(SIDE * SIDE * (end - top))?;

        let bottom = order.min(end + profile.depth);
        if end - lower.origin > width {
            let (origin, kept) = (lower.origin, top - lower.origin);
            for row in top.max(SIDE)..bottom {
                lower.row(row, origin, first).copy_within(kept.., 0);
                meter.tick(first - top)?;
            }
            lower.origin = top;
        }
        for row in end..bottom {
            let left = left(row);
            let (factors, terms) = (lower.row(row, left, end), &panel[left - top..end - top]);
            factors[first - left..].copy_from_slice(&profile.row::<L, SIDE>(field, matrix, row, first, meter)?);
            let finished = field.sums(factors[0], terms[0], &factors[1..], &terms[1..]);
            factors[first - left..].copy_from_slice(&finished);
            meter.tick(SIDE * (end - left))?;
        }
    }
    Ok(result)
}
