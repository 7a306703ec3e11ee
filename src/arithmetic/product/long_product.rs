//! The product of two long numbers, by the schoolbook method or a transform, whichever is quicker.
//!
//! With AVX2, Karatsuba's method would gain at most 15% in the short range between the two. That of crypto-bigint
//! splits no more than 256 limbs at a time, so on long numbers it is quadratic.

use super::schoolbook;
use super::transform::{self, MAX_POINTS, Transform};
use crate::arithmetic::integer::strides::copy;
use crate::arithmetic::modular::simd;
use crate::error::Result;
use crate::progress::Meter;
use crate::thresholds::{NARROW_TRANSFORM, SCHOOLBOOK_FIFTHS, Shortcut, TRANSFORM_WORK};
use crate::workspace::{Arena, bytes_of};
use crypto_bigint::Word;

/// The work of a product of numbers with these many limbs.
pub fn work(a: usize, b: usize) -> u64 {
    transform_work(a + b).min(schoolbook_work(a, b))
}

fn schoolbook_work(a: usize, b: usize) -> u64 {
    a as u64 * b as u64 * SCHOOLBOOK_FIFTHS / 5
}

fn transform_work(limbs: usize) -> u64 {
    let (points, digits) = (transform::points(limbs) as u64, transform::digit_count(limbs) as u64);
    let [setup, per_digit, per_level] = TRANSFORM_WORK;
    setup + per_digit * digits + per_level * points * u64::from(points.ilog2())
}

/// The memory for products of up to some length, and the lanes that they use.
pub struct Multiplier<'a> {
    scratch: &'a mut [u64],
    lanes: usize,
}

impl<'a> Multiplier<'a> {
    pub fn bytes(limbs: usize) -> u64 {
        bytes_of::<u64>(transform::scratch_len(limbs) as u64)
    }

    pub fn new(limbs: usize, max_lanes: usize, arena: &mut Arena<'a>) -> Result<Self> {
        Ok(Self { scratch: arena.take(transform::scratch_len(limbs))?, lanes: simd::runnable(max_lanes) })
    }

    /// Replaces `limbs` with the product of the two numbers that meet at `split`. If `square`, it is the
    /// square of the first number, which takes up half of the limbs.
    pub fn multiply(&mut self, limbs: &mut [Word], split: usize, square: bool, meter: &mut Meter<'_>) -> Result<()> {
        let (a, b) = limbs.split_at(split);
        let slowness = if self.lanes < 8 { NARROW_TRANSFORM } else { 1 };
        // A square takes two transforms in place of three.
        let is_quicker =
            4 * schoolbook_work(a.len(), b.len()) > (4 - u64::from(square)) * slowness * transform_work(limbs.len());
        if transform::points(limbs.len()) <= MAX_POINTS && Shortcut::Transform.is_taken(is_quicker) {
            return Transform { limbs, split, square, scratch: self.scratch, meter }.multiply(self.lanes);
        }
        let (long, short) = if square {
            (a, a)
        } else if a.len() >= b.len() {
            (a, b)
        } else {
            (b, a)
        };
        let product = &mut bytemuck::cast_slice_mut(self.scratch)[..limbs.len()];
        schoolbook::multiply(product, [long, short], self.lanes, meter)?;
        copy(product, limbs, meter)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::integer::natural::tests::{awkward, big};
    use ladder_reference::BigUint;
    use ladder_reference::samples::Random;
    use std::vec;

    fn product(a: &[Word], b: &[Word], square: bool, max_lanes: usize) -> BigUint {
        let mut limbs = [a, b].concat();
        // The scratch starts at each of the alignments in turn.
        let scratch = &mut vec![u64::MAX; transform::scratch_len(limbs.len()) + a.len() % 4][a.len() % 4..];
        Multiplier { scratch, lanes: simd::runnable(max_lanes) }
            .multiply(&mut limbs, a.len(), square, &mut Meter::new(None))
            .unwrap();
        big(&limbs)
    }

    #[test]
    fn products_and_squares_are_those_of_plain_big_integers() {
        let mut random = Random::new(1);
        for round in 0..400 {
            let [a, b] = [round % 4, round / 4 % 4].map(|size| awkward(&mut random, [3, 40, 1500, 5000][size]));
            let lanes = [16, 4, 1][round % 3];
            assert_eq!(product(&a, &b, false, lanes), big(&a) * big(&b));
            assert_eq!(product(&a, &vec![7; a.len()], true, lanes), big(&a) * big(&a));
        }
    }

    /// Limbs of all ones give the largest coefficients. These lengths fill a transform, or just pass it.
    #[test]
    fn the_largest_coefficients_stay_below_the_modulus() {
        let full = (9..=15).flat_map(|log| [0, 1].map(|more| (3 << log) / 4 + more));
        for len in full.chain([3 * MAX_POINTS / 4]) {
            let (ones, bits) = (vec![Word::MAX; len], len * Word::BITS as usize);
            let one = BigUint::from(1u32);
            let expected = (&one << (2 * bits)) - (&one << (bits + 1)) + one;
            assert!(product(&ones, &ones, len % 2 == 0, 8) == expected, "{len}");
        }
    }
}
