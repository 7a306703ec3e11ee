//! A polynomial's values at the N roots of x^N + 1, and the way back, in time N log N.
//!
//! The factors of x^N + 1 form a binary tree of *nodes*, numbered from 1. If node k is x^2m − w², its children
//! 2k and 2k + 1 are x^m − w and x^m + w, and w is its *twiddle*. The leaves are the points.

use super::field::Field;
use super::lanes::{Lanes, as_lanes_mut};
use crate::error::Result;
use crate::progress::Meter;

/// The twiddle of each node. That of node k is a root of order 2N, to the power of k with its bits reversed.
pub struct Twiddles<'a, L: Lanes>(&'a [L::Vector]);

impl<'a, L: Lanes> Twiddles<'a, L> {
    /// Fills `table`, which has N places. The primes come from [`super::moduli::Moduli::with_roots`] for 2N.
    #[inline(always)]
    pub fn new(field: &Field<L>, table: &'a mut [L::Vector], meter: &mut Meter<'_>) -> Result<Self> {
        let (depth, mut exponents) = (table.len().ilog2(), field.lanes().load(field.primes()));
        as_lanes_mut(&mut exponents).iter_mut().for_each(|prime| *prime >>= depth + 1);
        let mut root = field.pow_each(field.residue(3), exponents);
        table[0] = field.one();
        for level in (0..depth).rev() {
            (table[1 << level], root) = (root, field.mul(root, root));
        }
        for node in 3..table.len() {
            let first = 1 << node.ilog2();
            table[node] = field.mul(table[first], table[node - first]);
            meter.tick(2)?;
        }
        Ok(Self(table))
    }

    /// The c for which `node` is x^m − c.
    #[inline(always)]
    pub fn constant(&self, field: &Field<L>, node: usize) -> L::Vector {
        if node % 2 == 1 { field.neg(self.0[node / 2]) } else { self.0[node / 2] }
    }

    /// Turns a remainder modulo `node` into the values at that node's points.
    #[inline(always)]
    pub fn evaluate(
        &self,
        field: &Field<L>,
        node: usize,
        values: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        for level in 0..values.len().ilog2() {
            let half = values.len() >> (level + 1);
            for (part, &twiddle) in values.chunks_exact_mut(2 * half).zip(&self.0[node << level..]) {
                let (low, high) = part.split_at_mut(half);
                for (a, b) in low.iter_mut().zip(high) {
                    let product = field.mul(*b, twiddle);
                    (*a, *b) = (field.add(*a, product), field.sub(*a, product));
                }
                meter.tick(2 * half)?;
            }
        }
        Ok(())
    }

    /// Turns the values at all points into N times the coefficients.
    #[inline(always)]
    pub fn interpolate(&self, field: &Field<L>, values: &mut [L::Vector], meter: &mut Meter<'_>) -> Result<()> {
        for level in (0..values.len().ilog2()).rev() {
            let half = values.len() >> (level + 1);
            // The inverse of a twiddle is minus that of the node which mirrors it within the level.
            for (part, &twiddle) in values.chunks_exact_mut(2 * half).zip(self.0[..2 << level].iter().rev()) {
                let (low, high) = part.split_at_mut(half);
                for (a, b) in low.iter_mut().zip(high) {
                    (*a, *b) = (field.add(*a, *b), field.mul(field.sub(*b, *a), twiddle));
                }
                meter.tick(2 * half)?;
            }
        }
        Ok(())
    }
}
