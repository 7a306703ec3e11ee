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
    /// Fills `table`, which has N places. Each prime is 1 modulo 2N, and `non_square` is no square modulo it.
    #[inline(always)]
    pub fn new(field: &Field<L>, non_square: u32, table: &'a mut [L::Vector], meter: &mut Meter<'_>) -> Result<Self> {
        let (depth, mut exponents) = (table.len().ilog2(), field.lanes().load(field.primes()));
        as_lanes_mut(&mut exponents).iter_mut().for_each(|prime| *prime >>= depth + 1);
        let mut root = field.pow_each(field.residue(non_square), exponents);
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
        let depth = values.len().ilog2();
        if depth % 2 == 1 {
            let (low, high) = values.split_at_mut(values.len() / 2);
            for (a, b) in low.iter_mut().zip(high) {
                (*a, *b) = split(field, *a, *b, self.0[node]);
                meter.tick(4)?;
            }
        }
        // The other levels are taken two at a time.
        for level in (depth % 2..depth).step_by(2) {
            let (parents, children) = (&self.0[node << level..], self.0[node << (level + 1)..].as_chunks().0);
            let parts = values.chunks_exact_mut(values.len() >> level);
            for (part, (&parent, &[left, right])) in parts.zip(parents.iter().zip(children)) {
                for ((a, b), (c, d)) in quarters(part) {
                    let ((w, y), (x, z)) = (split(field, *a, *c, parent), split(field, *b, *d, parent));
                    ((*a, *b), (*c, *d)) = (split(field, w, x, left), split(field, y, z, right));
                    meter.tick(16)?;
                }
            }
        }
        Ok(())
    }

    /// Turns the values at all points into N times the coefficients.
    #[inline(always)]
    pub fn interpolate(&self, field: &Field<L>, values: &mut [L::Vector], meter: &mut Meter<'_>) -> Result<()> {
        let depth = values.len().ilog2();
        for level in (depth % 2..depth).step_by(2).rev() {
            // The inverse of a twiddle is minus that of the node which mirrors it within the level.
            let (parents, children) = (&self.0[..2 << level], self.0[..4 << level].as_chunks().0);
            let parts = values.chunks_exact_mut(values.len() >> level);
            for (part, (&parent, &[right, left])) in parts.zip(parents.iter().rev().zip(children.iter().rev())) {
                for ((a, b), (c, d)) in quarters(part) {
                    let ((w, x), (y, z)) = (merge(field, *a, *b, left), merge(field, *c, *d, right));
                    ((*a, *c), (*b, *d)) = (merge(field, w, y, parent), merge(field, x, z, parent));
                    meter.tick(16)?;
                }
            }
        }
        if depth % 2 == 1 {
            let (low, high) = values.split_at_mut(values.len() / 2);
            for (a, b) in low.iter_mut().zip(high) {
                (*a, *b) = merge(field, *a, *b, self.0[1]);
                meter.tick(4)?;
            }
        }
        Ok(())
    }
}

/// The remainders of a + b × x^m modulo the two children of a node.
#[inline(always)]
fn split<L: Lanes>(field: &Field<L>, a: L::Vector, b: L::Vector, twiddle: L::Vector) -> (L::Vector, L::Vector) {
    let product = field.mul(b, twiddle);
    (field.add(a, product), field.sub(a, product))
}

/// Undoes [`split`] but for a factor of 2, given the twiddle of the `mirrored` node.
#[inline(always)]
fn merge<L: Lanes>(field: &Field<L>, a: L::Vector, b: L::Vector, mirrored: L::Vector) -> (L::Vector, L::Vector) {
    (field.add(a, b), field.mul(field.sub(b, a), mirrored))
}

/// Walks through the four quarters of `part` side by side.
#[inline(always)]
fn quarters<V>(part: &mut [V]) -> impl Iterator<Item = ((&mut V, &mut V), (&mut V, &mut V))> {
    let len = part.len() / 4;
    let (low, high) = part.split_at_mut(2 * len);
    let ((a, b), (c, d)) = (low.split_at_mut(len), high.split_at_mut(len));
    a.iter_mut().zip(b).zip(c.iter_mut().zip(d))
}
