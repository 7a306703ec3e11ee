//! The schoolbook product of two numbers.

use crate::arithmetic::integer::natural::mul_add;
use crate::arithmetic::integer::strides::in_strides;
use crate::error::Result;
use crate::progress::Meter;
use crypto_bigint::Word;

/// The rows that are added at once, so that their multiplications overlap.
const ROWS_PER_PASS: usize = 4;

/// Writes `long` × `short` to `product`, which has as many limbs as both together.
#[inline(never)]
pub fn multiply(product: &mut [Word], long: &[Word], short: &[Word], meter: &mut Meter<'_>) -> Result<()> {
    in_strides(long.len(), 1, meter, |piece| product[piece].fill(0))?;
    let (groups, rest) = short.as_chunks::<ROWS_PER_PASS>();
    for (i, &group) in groups.iter().enumerate() {
        add_rows(&mut product[i * ROWS_PER_PASS..], long, group, meter)?;
    }
    for (i, &limb) in (short.len() - rest.len()..).zip(rest) {
        add_rows(&mut product[i..], long, [limb], meter)?;
    }
    Ok(())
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
