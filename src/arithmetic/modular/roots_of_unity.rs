//! A polynomial's values at the N roots of x^N + 1, and the way back, in time N log N.
//!
//! The factors of x^N + 1 form a binary tree of *nodes*, numbered from 1. If node k is x^2m − w², its children
//! 2k and 2k + 1 are x^m − w and x^m + w, and w is its *twiddle*. The leaves are the points.
//!
//! A lane holds up to 16 times its prime p, so most sums are not reduced. Multiples of p keep them positive.

use super::field::Field;
use super::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;

/// The twiddle of each node. That of node k is a root of order 2N, to the power of k with its bits reversed.
pub struct Twiddles<'a, L: Lanes>(&'a [L::Vector]);

impl<'a, L: Lanes> Twiddles<'a, L> {
    /// Fills `table`, which has N places, from a `root` of order 2N.
    #[inline(always)]
    pub fn new(
        field: &Field<L>,
        mut root: L::Vector,
        table: &'a mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<Self> {
        table[0] = field.one();
        for level in (0..table.len().ilog2()).rev() {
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

    /// Turns a remainder modulo `node` into the values at that node's points. They are left below 12p.
    #[inline(always)]
    pub fn evaluate(
        &self,
        field: &Field<L>,
        node: usize,
        values: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let (depth, lanes, [p, p2, _, p8]) = (values.len().ilog2(), field.lanes(), multiples(field));
        if depth % 2 == 1 {
            let (low, high) = values.split_at_mut(values.len() / 2);
            for (a, b) in low.iter_mut().zip(high) {
                (*a, *b) = split(field, lanes.wrapping_add(*a, p), *b, self.0[node]);
                meter.tick(4)?;
            }
        }
        // The other levels are taken two at a time.
        for level in (depth % 2..depth).step_by(2) {
            let (parents, children) = (&self.0[node << level..], self.0[node << (level + 1)..].as_chunks().0);
            let parts = values.chunks_exact_mut(values.len() >> level);
            for (part, (&parent, &[left, right])) in parts.zip(parents.iter().zip(children)) {
                for ((a, b), (c, d)) in quarters(part) {
                    let (w, y) = split(field, lanes.wrapping_add(below(lanes, *a, p8), p2), *c, parent);
                    let (x, z) = split(field, lanes.wrapping_add(*b, p), *d, parent);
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
        let (depth, lanes, [p, p2, p4, p8]) = (values.len().ilog2(), field.lanes(), multiples(field));
        // Between these passes, the values are below 4p.
        for level in (depth % 2..depth).step_by(2).rev() {
            // The inverse of a twiddle is minus that of the node which mirrors it within the level.
            let (parents, children) = (&self.0[..2 << level], self.0[..4 << level].as_chunks().0);
            let parts = values.chunks_exact_mut(values.len() >> level);
            for (part, (&parent, &[right, left])) in parts.zip(parents.iter().rev().zip(children.iter().rev())) {
                for ((a, b), (c, d)) in quarters(part) {
                    let ((w, x), (y, z)) = (merge(field, [*a, *b], p4, left), merge(field, [*c, *d], p4, right));
                    let ((w, y), (x, z)) = (merge(field, [w, y], p8, parent), merge(field, [x, z], p2, parent));
                    (*a, *b) = (below(lanes, below(lanes, w, p8), p4), lanes.wrapping_add(x, p2));
                    (*c, *d) = (lanes.wrapping_add(y, p), lanes.wrapping_add(z, p));
                    meter.tick(16)?;
                }
            }
        }
        let (low, high) = values.split_at_mut(values.len() / 2);
        for (a, b) in low.iter_mut().zip(high) {
            (*a, *b) = (below(lanes, below(lanes, *a, p2), p), below(lanes, below(lanes, *b, p2), p));
            if depth % 2 == 1 {
                (*a, *b) = (field.add(*a, *b), field.mul(field.sub(*b, *a), self.0[1]));
            }
            meter.tick(4)?;
        }
        Ok(())
    }
}

/// The primes times 1, 2, 4 and 8.
#[inline(always)]
fn multiples<L: Lanes>(field: &Field<L>) -> [L::Vector; 4] {
    let mut multiples = [field.lanes().load(field.primes()); 4];
    for i in 1..4 {
        multiples[i] = field.lanes().wrapping_add(multiples[i - 1], multiples[i - 1]);
    }
    multiples
}

/// Brings a number below `bound`, if it is below twice that.
#[inline(always)]
fn below<L: Lanes>(lanes: L, a: L::Vector, bound: L::Vector) -> L::Vector {
    lanes.min(a, lanes.wrapping_sub(a, bound))
}

/// The remainders of a + b × x^m modulo the two children of a node. Each is less than p away from a.
#[inline(always)]
fn split<L: Lanes>(field: &Field<L>, a: L::Vector, b: L::Vector, twiddle: L::Vector) -> (L::Vector, L::Vector) {
    let product = field.mul_signed(b, twiddle);
    (field.lanes().wrapping_add(a, product), field.lanes().wrapping_sub(a, product))
}

/// Undoes [`split`] but for a factor of 2, given the twiddle of the `mirrored` node. The two numbers are at most `gap`
/// apart. It returns their sum, and a number between −p and p.
#[inline(always)]
fn merge<L: Lanes>(
    field: &Field<L>,
    [a, b]: [L::Vector; 2],
    gap: L::Vector,
    mirrored: L::Vector,
) -> (L::Vector, L::Vector) {
    let lanes = field.lanes();
    (lanes.wrapping_add(a, b), field.mul_signed(lanes.wrapping_add(lanes.wrapping_sub(b, a), gap), mirrored))
}

/// Walks through the four quarters of `part` side by side.
#[inline(always)]
fn quarters<V>(part: &mut [V]) -> impl Iterator<Item = ((&mut V, &mut V), (&mut V, &mut V))> {
    let len = part.len() / 4;
    let (low, high) = part.split_at_mut(2 * len);
    let ((a, b), (c, d)) = (low.split_at_mut(len), high.split_at_mut(len));
    a.iter_mut().zip(b).zip(c.iter_mut().zip(d))
}
