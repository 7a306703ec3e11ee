//! The schoolbook product of two numbers. Several rows are added in one pass, so that their multiplications overlap.

use crate::arithmetic::integer::natural::mul_add;
use crate::arithmetic::integer::strides::in_strides;
use crate::arithmetic::modular::simd::{self, AddRows};
use crate::error::Result;
use crate::progress::Meter;
use crypto_bigint::Word;

/// Writes `long` × `short` to `product`, which has as many limbs as both together.
#[inline(never)]
pub fn multiply(product: &mut [Word], [long, short]: [&[Word]; 2], lanes: usize, meter: &mut Meter<'_>) -> Result<()> {
    in_strides(long.len(), 1, meter, |piece| product[piece].fill(0))?;
    match simd::quick_rows(lanes) {
        Some(add_rows) => in_passes(product, long, short, add_rows, meter),
        None => in_passes::<4>(product, long, short, add_rows, meter),
    }
}

#[inline(always)]
fn in_passes<const N: usize>(
    product: &mut [Word],
    long: &[Word],
    short: &[Word],
    add_rows: AddRows<N>,
    meter: &mut Meter<'_>,
) -> Result<()> {
    let mut pass = |first: usize, rows: &[Word; N]| {
        let (mut carries, (sum, above)) = ([0; N], product[first..].split_at_mut(long.len()));
        in_strides(long.len(), N, meter, |piece| add_rows(&mut sum[piece.clone()], &long[piece], rows, &mut carries))?;
        match above.first_chunk_mut() {
            Some(above) => *above = carries,
            None => above.copy_from_slice(&carries[..above.len()]),
        }
        Ok(())
    };
    let (groups, rest) = short.as_chunks();
    (0..).step_by(N).zip(groups).try_for_each(|(first, rows)| pass(first, rows))?;
    if rest.is_empty() {
        return Ok(());
    }
    pass(short.len() - rest.len(), &core::array::from_fn(|i| *rest.get(i).unwrap_or(&0)))
}

/// The form of [`AddRows`] for any processor.
fn add_rows<const N: usize>(sum: &mut [Word], long: &[Word], short: &[Word; N], carries: &mut [Word; N]) {
    for (limb, &factor) in sum.iter_mut().zip(long) {
        let mut high;
        (*limb, high) = mul_add(factor, short[0], *limb, carries[0]);
        for row in 1..N {
            (carries[row - 1], high) = mul_add(factor, short[row], carries[row], high);
        }
        carries[N - 1] = high;
    }
}
