//! The product of two long numbers, by the schoolbook method or a transform, whichever is quicker.

use super::strides::copy;
use super::transform::Transform;
use crate::error::Result;
use crate::progress::Meter;
use crypto_bigint::{WideWord, Word};

/// A transform with n points takes as long as this many times n log2 n products of two limbs.
const TRANSFORM_COST: usize = 6;
/// No product with fewer limbs than this is quicker by a transform.
const SHORTEST_TRANSFORM: usize = 1024;

/// The scratch of [`multiply`], for any product of up to `limbs`.
pub fn scratch_len(limbs: usize) -> usize {
    if limbs < SHORTEST_TRANSFORM { limbs } else { 2 * Transform::new(limbs / 2, limbs).points }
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
    if limbs.len() >= SHORTEST_TRANSFORM {
        let transform = Transform::new(a.len().min(b.len()), limbs.len());
        if a.len() * b.len() > TRANSFORM_COST * transform.points * transform.points.ilog2() as usize {
            let (values, others) = scratch.split_at_mut(transform.points);
            transform.evaluate(a, values, meter)?;
            if !square {
                transform.evaluate(b, others, meter)?;
            }
            return transform.multiply(values, (!square).then_some(others), limbs, meter);
        }
    }
    let product = &mut bytemuck::cast_slice_mut(scratch)[..limbs.len()];
    by_columns(a, (!square).then_some(b), product, meter)?;
    copy(product, limbs, meter)
}

/// A sum of products of limbs. It is three limbs long.
#[derive(Clone, Copy, Default)]
struct Column {
    low: WideWord,
    high: Word,
}

impl Column {
    fn add(self, term: WideWord) -> Self {
        let (low, carry) = self.low.overflowing_add(term);
        Self { low, high: self.high + Word::from(carry) }
    }

    /// Adds the products of `rising` with `falling` in reverse.
    fn add_products(self, rising: &[Word], falling: &[Word]) -> Self {
        let pairs = rising.iter().zip(falling.iter().rev());
        pairs.fold(self, |sum, (&a, &b)| sum.add(WideWord::from(a) * WideWord::from(b)))
    }
}

/// The schoolbook product, one limb of the result at a time (Comba). Without `b` it is the square of
/// `a`, in which each product of two different limbs occurs twice and is computed once.
fn by_columns(a: &[Word], b: Option<&[Word]>, product: &mut [Word], meter: &mut Meter<'_>) -> Result<()> {
    let mut carry = 0;
    for (k, limb) in product.iter_mut().enumerate() {
        // Limb i of `a` meets limb k − i of the other factor, for i in `from..to`.
        let (from, to) = ((k + 1).saturating_sub(b.unwrap_or(a).len()), a.len().min(k + 1));
        let sum = if let Some(b) = b {
            Column::default().add_products(&a[from..to], &b[k + 1 - to..k + 1 - from])
        } else {
            let (lower, upper) = (&a[from..k.div_ceil(2)], &a[k / 2 + 1..to]);
            let half = Column::default().add_products(lower, upper);
            let middle = if k % 2 == 0 { WideWord::from(a[k / 2]).pow(2) } else { 0 };
            Column { high: 2 * half.high, ..half }.add(half.low).add(middle)
        };
        let Column { low, high } = sum.add(carry);
        *limb = low as Word;
        carry = low >> Word::BITS | WideWord::from(high) << Word::BITS;
        meter.tick(to - from)?;
    }
    Ok(())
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
