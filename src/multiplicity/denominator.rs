//! The denominator G of a component, prime by prime.
//!
//! A component with N cells has f = N! · X/G standard tableaux, where X is an integer and G divides N!.
//! On a straight shape G is the product of the hook lengths, and X is 1.
//!
//! Otherwise f/N! = det\[1/(vᵢ − uⱼ)!\], and G is a common denominator of that determinant's terms. Say
//! that the cells of row i have the *contents* uᵢ + 1, …, vᵢ. For a prime power q and any shift s,
//!
//! ⌊(vᵢ − uⱼ)/q⌋ ≤ ⌊(vᵢ + s)/q⌋ − ⌊(uⱼ + s)/q⌋.
//!
//! Summed over the entries of one term, the left side is what q adds to the exponent of its prime in
//! the denominator (Legendre). The right side counts the cells whose content is −s modulo q. So the
//! residue class with the fewest cells will do, for each q on its own. That is at most ⌊N/q⌋, so G
//! divides N!. A smaller G means a shorter X, and so fewer determinants modulo primes.

use crate::arithmetic::integer::strides::{STRIDE, in_strides};
use crate::arithmetic::sorting::first_index;
use crate::error::Result;
use crate::progress::Meter;
use crate::shape::Shape;
use crate::thresholds::COMPARED_PER_ROW;
use crate::workspace::{Arena, bytes_of};

/// The counts of cells from which the exponent of each prime in G is read.
pub struct Denominator<'a> {
    /// Entry x is the number of cells with content x or, on a straight shape, with hook length x.
    counts: &'a [u32],
    /// Room for the cells in each residue class. The classes of a larger prime power are not compared.
    classes: &'a mut [u32],
    cells: u32,
}

impl<'a> Denominator<'a> {
    /// The fewest bytes that [`Self::new`] takes from its arena.
    pub const fn bytes(span: u32) -> u64 {
        bytes_of::<u32>(span as u64 + 2)
    }

    /// Counts the cells of a connected shape. Without `compare_classes`, G is quicker to find and may be larger.
    pub fn new(shape: Shape<'_>, compare_classes: bool, mut arena: Arena<'a>, meter: &mut Meter<'_>) -> Result<Self> {
        let (straight, span) = (shape.is_straight(), shape.span() as usize);
        let counts = arena.take::<u32>(span + 2)?;
        in_strides(counts.len(), 1, meter, |piece| counts[piece].fill(0))?;
        // Numbers are counted a range at a time: mark where each range begins and ends, and then sum up.
        let mut mark = |from: u32, past: u32, times: i32| {
            counts[from as usize] = counts[from as usize].wrapping_add_signed(times);
            counts[past as usize] = counts[past as usize].wrapping_add_signed(-times);
        };
        shape.shifted().for_each(|(u, v)| mark(if straight { 1 } else { u + 1 }, v + 1, 1));
        // The hook lengths of row i are 1, …, vᵢ without the differences vᵢ − vⱼ. The longest rows of the
        // diagram come last here, and have consecutive vᵢ, so their differences with a row are a range.
        let (rows, last) = (shape.rows(), shape.len() - 1);
        let shorter = if straight { first_index(last, |i| shape.end(i) == shape.end(last)) } else { 0 };
        for (j, row) in rows[..if straight { last } else { 0 }].iter().enumerate() {
            mark(rows[shorter.max(j + 1)].last - row.last, rows[last].last - row.last + 1, -1);
        }
        let mut sum = 0u32;
        in_strides(counts.len(), 1, meter, |piece| {
            for count in &mut counts[piece] {
                sum = sum.wrapping_add(*count);
                *count = sum;
            }
        })?;
        for (i, row) in rows[..shorter].iter().enumerate() {
            rows[..i].iter().for_each(|earlier| counts[(row.last - earlier.last) as usize] -= 1);
            meter.tick(i)?;
        }
        let wanted = if compare_classes && !straight { span.min(COMPARED_PER_ROW * shape.len()) } else { 0 };
        let room = (arena.len() / bytes_of::<u32>(2) * 2).min(wanted as u64);
        // The hook lengths that are multiples of q never number more than N/q, so one rule serves both.
        Ok(Self { counts: &counts[..=span], classes: arena.take(room as usize)?, cells: shape.cells() as u32 })
    }

    /// The exponent of `prime` in G, and its exponent in D/X, where D = det\[C(vᵢ, uⱼ)\] is f/N! times
    /// the product of all contents.
    #[inline(always)]
    pub fn exponents(&mut self, prime: u32, meter: &mut Meter<'_>) -> Result<(u32, u32)> {
        let (mut kept, mut surplus, mut power) = (0, 0, prime as usize);
        while power < self.counts.len() {
            let (multiples, fewest) = self.class_sizes(power, meter)?;
            (kept, surplus) = (kept + fewest, surplus + multiples - fewest);
            power = power.saturating_mul(prime as usize);
        }
        Ok((kept, surplus))
    }

    /// Returns the number of cells in the class of 0 modulo `power`, and an upper bound on the number in
    /// the smallest class.
    #[inline(always)]
    fn class_sizes(&mut self, power: usize, meter: &mut Meter<'_>) -> Result<(u32, u32)> {
        let Some(classes) = self.classes.get_mut(..power) else {
            let (mut multiples, mut multiple) = (0, power);
            while multiple < self.counts.len() {
                let (counts, mut steps) = (&self.counts[..self.counts.len().min(multiple + 8 * STRIDE)], 0);
                while let Some(count) = counts.get(multiple) {
                    (multiples, multiple, steps) = (multiples + count, multiple + power, steps + 1);
                }
                meter.tick(steps)?;
            }
            return Ok((multiples, multiples.min(self.cells / power as u32)));
        };
        let (first, rest) = self.counts.split_at(power);
        classes.copy_from_slice(first);
        for period in rest.chunks(power) {
            classes.iter_mut().zip(period).for_each(|(class, count)| *class += count);
            meter.tick(period.len())?;
        }
        Ok((classes[0], classes.iter().fold(u32::MAX, |fewest, &class| fewest.min(class))))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rows::Row;
    use crate::workspace::Workspace;
    use ladder_reference::samples::Random;
    use ladder_reference::{BigUint, formulas};
    use std::{vec, vec::Vec};

    #[test]
    fn the_surplus_divides_the_determinant_and_comparing_classes_raises_it() {
        let (mut random, mut bits) = (Random::new(1), [0; 2]);
        for round in 0..200 {
            let pairs = random.band(2 + round % 20, 60, 3);
            let rows: Vec<Row> = pairs.iter().map(|&row| row.into()).collect();
            let (shape, determinant) = (Shape::new(&rows), formulas::aitken_determinant(&pairs));
            for compare in [false, true].into_iter().filter(|_| !shape.is_straight()) {
                let mut memory = vec![0xA5; 4096];
                let mut workspace = Workspace::new(&mut memory);
                let (arena, control) = workspace.start(0).unwrap();
                let mut denominator = Denominator::new(shape, compare, arena, control.meter).unwrap();
                let surplus: BigUint = (2..=shape.span())
                    .filter(|&n| (2..n).all(|divisor| !n.is_multiple_of(divisor)))
                    .map(|prime| BigUint::from(prime).pow(denominator.exponents(prime, control.meter).unwrap().1))
                    .product();
                assert_eq!(&determinant % &surplus, BigUint::ZERO, "{pairs:?}");
                bits[usize::from(compare)] += surplus.bits();
            }
        }
        assert!(bits[1] > 2 * bits[0], "{bits:?}");
    }
}
