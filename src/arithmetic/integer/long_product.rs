//! The product of two long numbers, by the schoolbook method or a transform, whichever is quicker.
//!
//! crypto-bigint's Karatsuba splits no more than 256 limbs at a time, so on long numbers it is quadratic.

use super::natural::mul_add;
use super::strides::{copy, in_strides};
use super::transform::Transform;
use crate::error::Result;
use crate::progress::Meter;
use crypto_bigint::Word;

/// A transform with n points takes as long as this many times n log2 n products of two limbs.
const TRANSFORM_COST: usize = 5;
/// No product with fewer limbs than this is quicker by a transform.
const SHORTEST_TRANSFORM: usize = 512;
/// The rows of a schoolbook product that are added at once, so that their multiplications overlap.
const ROWS_PER_PASS: usize = 4;

/// The scratch of [`multiply`], for any product of up to `limbs`.
pub fn scratch_len(limbs: usize) -> usize {
    2 * Transform::new(limbs / 2, limbs).points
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
    let b = if square { a } else { b };
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    in_strides(long.len(), 1, meter, |piece| product[piece].fill(0))?;
    let (groups, rest) = short.as_chunks::<ROWS_PER_PASS>();
    for (i, &group) in groups.iter().enumerate() {
        add_rows(&mut product[i * ROWS_PER_PASS..], long, group, meter)?;
    }
    for (i, &limb) in (short.len() - rest.len()..).zip(rest) {
        add_rows(&mut product[i..], long, [limb], meter)?;
    }
    copy(product, limbs, meter)
}

/// Some rows of the schoolbook product in one pass: adds `long` × `short` to the first `long.len()`
/// limbs of `sum`, and writes the carries above them.
fn add_rows<const N: usize>(sum: &mut [Word], long: &[Word], short: [Word; N], meter: &mut Meter<'_>) -> Result<()> {
    let mut carries = [0; N];
    in_strides(long.len(), N, meter, |piece| {
        for (limb, &factor) in sum[piece.clone()].iter_mut().zip(&long[piece]) {
            let mut high;
            (*limb, high) = mul_add(factor, short[0], *limb, carries[0]);
            for row in 1..N {
                (carries[row - 1], high) = mul_add(factor, short[row], carries[row], high);
            }
            carries[N - 1] = high;
        }
    })?;
    sum[long.len()..][..N].copy_from_slice(&carries);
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
