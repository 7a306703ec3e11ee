//! Aitken's determinant in machine integers.

use super::rough::rough_bits;
use crate::arithmetic::integer::natural::invert_odd;
use crate::arithmetic::integer::two_adic::{TABULATED, TwoAdic, binomial};
use crate::fiber::Fiber;
use crate::shape::Shape;

/// The most rows of a determinant that is tried in machine integers.
const MAX_ORDER: usize = 8;

/// D = det\[C(vᵢ, uⱼ)\] by Bareiss's elimination, for a small shape whose minors fit 64 bits.
///
/// The matrix is totally nonnegative with positive leading minors. So no entry is ever negative, and
/// no rows need to be exchanged.
#[inline(never)]
pub fn determinant(shape: Shape<'_>) -> Option<u64> {
    let order = shape.len();
    if order > MAX_ORDER || shape.span() > TABULATED {
        return None;
    }
    // The first column is all ones, so the first step only subtracts the first row.
    let rows = shape.rows();
    let entry = |i: usize, j: usize| binomial(rows[i].last - rows[0].first, rows[j].first - rows[0].first);
    let mut matrix = [[0; MAX_ORDER - 1]; MAX_ORDER - 1];
    for j in 1..order {
        let top = entry(0, j);
        (1..order).for_each(|i| matrix[i - 1][j - 1] = entry(i, j) - top);
    }

    let mut divisor = 1u64;
    for k in 0..order - 1 {
        let (pivot_row, below) = matrix[k..order - 1].split_first_mut()?;
        let twos = divisor.trailing_zeros();
        let inverse = invert_odd(divisor >> twos);
        for row in below {
            for j in k + 1..order - 1 {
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
    Some(divisor)
}

/// e = D · r(r + 1)⋯(r + N − 1) · Π uᵢ!/vᵢ!, if it is sure to fit 128 bits.
pub fn multiplicity(fiber: &Fiber<'_>) -> Option<u128> {
    let shape = fiber.shape();
    // From five rows on, each cell takes three bits of the bound below, so the determinant would be in vain.
    if (5..=MAX_ORDER).contains(&shape.len()) && 3 * shape.cells() >= 128 {
        return None;
    }
    let (determinant, cells) = (determinant(shape)?, shape.cells() as u32);
    (rough_bits(shape.len(), cells, fiber.copies()) <= 128).then(|| {
        let above = TwoAdic::rising(fiber.copies() - 1, cells) * TwoAdic::new(determinant);
        shape.shifted().fold(above, |product, (u, v)| product * TwoAdic::factorials(u, v)).integer()
    })
}
