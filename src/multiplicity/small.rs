//! Aitken's determinant in machine integers.

use super::rough_bits;
use crate::arithmetic::natural::invert_odd;
use crate::fiber::Fiber;
use crate::shape::Shape;

const MAX_ORDER: usize = 8;
/// Every binomial up to this row of Pascal's triangle fits 64 bits.
const MAX_SPAN: u32 = 62;

/// The scratch words of [`determinant`].
pub const SCRATCH: usize = MAX_ORDER * MAX_ORDER + MAX_SPAN as usize + 1;

pub const fn fits(order: usize, span: u32) -> bool {
    order <= MAX_ORDER && span <= MAX_SPAN
}

/// D = det\[C(vᵢ, uⱼ)\] by Bareiss's elimination, if its minors fit 64 bits. The shape [`fits`].
///
/// The matrix is totally nonnegative with positive leading minors: no sign, and no pivoting.
pub fn determinant(shape: Shape<'_>, scratch: &mut [u64]) -> Option<u64> {
    let order = shape.len();
    let (matrix, pascal) = scratch.split_at_mut(order * order);
    let pascal = &mut pascal[..=shape.shifted().next_back()?.0 as usize];
    pascal.fill(0);
    pascal[0] = 1;
    let mut level = 0;
    for (entries, (_, v)) in matrix.chunks_exact_mut(order).zip(shape.shifted()) {
        for _ in level..v {
            pascal.iter_mut().fold(0, |left, entry| core::mem::replace(entry, *entry + left));
        }
        level = v;
        entries.iter_mut().zip(shape.shifted()).for_each(|(entry, (u, _))| *entry = pascal[u as usize]);
    }

    let mut divisor = 1u64;
    for k in 0..order - 1 {
        let (pivot_row, below) = matrix[k * order..].split_at_mut(order);
        let twos = divisor.trailing_zeros();
        let inverse = invert_odd(divisor >> twos);
        for row in below.chunks_exact_mut(order) {
            for j in k + 1..order {
                let multiple =
                    u128::from(row[j]) * u128::from(pivot_row[k]) - u128::from(row[k]) * u128::from(pivot_row[j]);
                if (multiple >> 64) as u64 >= divisor {
                    return None;
                }
                // The division is exact and the quotient fits, so its residue is the quotient.
                row[j] = ((multiple >> twos) as u64).wrapping_mul(inverse);
            }
        }
        divisor = pivot_row[k];
    }
    matrix.last().copied()
}

/// A product as 2^`twos` times an odd number, which is known modulo 2^128.
struct Split {
    odd: u128,
    twos: u32,
}

impl Split {
    /// Factors are gathered into words first.
    fn of(factors: impl Iterator<Item = u64>) -> Self {
        let gather = |(product, word): (Self, u64), factor: u64| match word.checked_mul(factor) {
            Some(word) => (product, word),
            None => (product.times(word), factor),
        };
        let (product, word) = factors.fold((Self { odd: 1, twos: 0 }, 1), gather);
        product.times(word)
    }

    fn times(self, factor: u64) -> Self {
        let twos = factor.trailing_zeros();
        Self { odd: self.odd.wrapping_mul((factor >> twos).into()), twos: self.twos + twos }
    }
}

/// e = D · r(r + 1)⋯(r + N − 1) · Π uᵢ!/vᵢ!, if it is sure to fit 128 bits.
pub fn multiplicity(fiber: &Fiber<'_>) -> Option<u128> {
    let (shape, copies) = (fiber.shape(), u64::from(fiber.copies()));
    if !fits(shape.len(), shape.span()) {
        return None;
    }
    let cells = shape.cells();
    if rough_bits(shape.len(), cells as u32, fiber.copies()) > 128 {
        return None;
    }
    let above = Split::of((copies..copies + cells).chain([determinant(shape, &mut [0; SCRATCH])?]));
    let below = Split::of(shape.shifted().flat_map(|(u, v)| u + 1..v + 1).map(u64::from));
    // One more Newton step takes the inverse from 64 bits to 128.
    let half = u128::from(invert_odd(below.odd as u64));
    let inverse = half.wrapping_mul(2u128.wrapping_sub(below.odd.wrapping_mul(half)));
    Some(above.odd.wrapping_mul(inverse) << (above.twos - below.twos))
}
