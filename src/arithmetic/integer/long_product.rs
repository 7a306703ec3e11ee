//! The product of two long numbers, by Karatsuba's method or a transform, whichever is quicker.
//!
//! crypto-bigint's Karatsuba splits no more than 256 limbs at a time, so on long numbers it is quadratic.

use super::karatsuba;
use super::strides::copy;
use super::transform::Transform;
use crate::error::Result;
use crate::progress::Meter;
use crate::thresholds::{Shortcut, TRANSFORM_COST};
use crypto_bigint::Word;

/// The scratch of [`multiply`], for any product of up to `limbs`. It is over four words for each limb.
pub fn scratch_len(limbs: usize) -> usize {
    2 * Transform::new(limbs / 2, limbs).points
}

/// The work of a product of numbers with these many limbs: by Karatsuba's method, and by a transform.
pub fn work(short: usize, long: usize) -> [u64; 2] {
    let points = Transform::new(short, short + long).points as u64;
    [karatsuba::work(short as u64, long as u64), TRANSFORM_COST * points * u64::from(points.ilog2())]
}

/// Replaces `limbs` with the product of the two numbers that meet at `split`. If `square`, it is the
/// square of the first number, which takes up half of the limbs.
pub fn multiply(
    limbs: &mut [Word],
    split: usize,
    square: bool,
    scratch: &mut [u64],
    meter: &mut Meter<'_>,
) -> Result<()> {
    let (a, b) = limbs.split_at(split);
    let short = a.len().min(b.len());
    let [by_halves, by_transform] = work(short, limbs.len() - short);
    // A square takes two transforms in place of three.
    if Shortcut::Transform.is_taken(3 * by_halves > (3 - u64::from(square)) * by_transform) {
        let transform = Transform::new(short, limbs.len());
        let (values, others) = scratch.split_at_mut(transform.points);
        transform.evaluate(a, values, meter)?;
        if !square {
            transform.evaluate(b, others, meter)?;
        }
        return transform.multiply(values, (!square).then_some(others), limbs, meter);
    }
    let (product, scratch) = bytemuck::cast_slice_mut(scratch).split_at_mut(limbs.len());
    karatsuba::multiply(product, a, if square { a } else { b }, scratch, meter)?;
    copy(product, limbs, meter)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::integer::natural::tests::{awkward, big};
    use ladder_reference::BigUint;
    use ladder_reference::samples::Random;
    use std::vec;

    fn product(a: &[Word], b: &[Word], square: bool) -> BigUint {
        let mut limbs = [a, b].concat();
        let mut scratch = vec![u64::MAX; scratch_len(limbs.len())];
        multiply(&mut limbs, a.len(), square, &mut scratch, &mut Meter::new(None)).unwrap();
        big(&limbs)
    }

    #[test]
    fn products_and_squares_are_those_of_plain_big_integers() {
        let mut random = Random::new(1);
        for round in 0..400 {
            let [a, b] = [round % 4, round / 4 % 4].map(|size| awkward(&mut random, [3, 40, 1500, 5000][size]));
            assert_eq!(product(&a, &b, false), big(&a) * big(&b));
            assert_eq!(product(&a, &vec![7; a.len()], true), big(&a) * big(&a));
        }
    }

    /// Limbs of all ones give the largest coefficients, and the digits get shorter past a power of two.
    #[test]
    fn the_largest_coefficients_stay_below_the_prime() {
        for len in (9..=17).flat_map(|log| [1 << log, (1 << log) + 1]) {
            let (ones, bits) = (vec![Word::MAX; len], len * Word::BITS as usize);
            let one = BigUint::from(1u32);
            let expected = (&one << (2 * bits)) - (&one << (bits + 1)) + one;
            assert!(product(&ones, &ones, len % 2 == 0) == expected, "{len}");
        }
    }
}
