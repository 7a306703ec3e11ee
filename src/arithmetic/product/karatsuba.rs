//! Products of numbers of middling length: the schoolbook method, and Karatsuba's on top of it.

use crate::arithmetic::integer::natural::{mul_add, significant};
use crate::arithmetic::integer::strides::in_strides;
use crate::error::Result;
use crate::progress::Meter;
use crate::thresholds::{KARATSUBA_LIMBS, Shortcut};
use crypto_bigint::{Limb, Word};

/// The rows of a schoolbook product that are added at once, so that their multiplications overlap.
const ROWS_PER_PASS: usize = 4;
/// Below this, the scratch of a product has no room for halving it.
const FEWEST_LIMBS: usize = 16;

/// About how many products of two limbs it takes to multiply numbers of these lengths.
pub fn work(short: u64, long: u64) -> u64 {
    let halvings = (2 * short / KARATSUBA_LIMBS as u64).max(1).ilog2();
    (0..halvings).fold(short * long, |work, _| work * 25 / 32)
}

/// Writes `a` × `b` to `product`, which has as many limbs as both together. `scratch` has three times as many.
pub fn multiply(
    product: &mut [Word],
    a: &[Word],
    b: &[Word],
    scratch: &mut [Word],
    meter: &mut Meter<'_>,
) -> Result<()> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let half = long.len().div_ceil(2);
    if short.len() < FEWEST_LIMBS || !Shortcut::Karatsuba.is_taken(short.len() >= KARATSUBA_LIMBS) {
        return by_rows(product, long, short, meter);
    }
    if short.len() <= half {
        return by_pieces(product, long, short, scratch, meter);
    }
    // With x the base to the power `half`, the middle term of (a₁x + a₀)(b₁x + b₀) is
    // (a₁ + a₀)(b₁ + b₀) − a₁b₁ − a₀b₀. The two sums wait in `product`.
    let (middle, scratch) = scratch.split_at_mut(2 * half + 2);
    for (sum, factor) in product.chunks_exact_mut(half + 1).zip([long, short]) {
        sum[..half].copy_from_slice(&factor[..half]);
        sum[half] = 0;
        add(sum, &factor[half..]);
    }
    multiply(middle, &product[..=half], &product[half + 1..][..=half], scratch, meter)?;
    let (low, high) = product.split_at_mut(2 * half);
    multiply(low, &long[..half], &short[..half], scratch, meter)?;
    multiply(high, &long[half..], &short[half..], scratch, meter)?;
    subtract(middle, low);
    subtract(middle, high);
    add(&mut product[half..], significant(middle));
    meter.tick(8 * half)
}

/// Cuts `long` into pieces as long as `short`.
#[inline(never)]
fn by_pieces(
    product: &mut [Word],
    long: &[Word],
    short: &[Word],
    scratch: &mut [Word],
    meter: &mut Meter<'_>,
) -> Result<()> {
    let (part, scratch) = scratch.split_at_mut(2 * short.len());
    product[..short.len()].fill(0);
    for (i, piece) in long.chunks(short.len()).enumerate() {
        let part = &mut part[..piece.len() + short.len()];
        multiply(part, piece, short, scratch, meter)?;
        add(part, &product[i * short.len()..][..short.len()]);
        product[i * short.len()..][..part.len()].copy_from_slice(part);
    }
    Ok(())
}

/// Adds `addend` to `sum`, whose limbs hold the result.
#[inline(never)]
pub fn add(sum: &mut [Word], addend: &[Word]) {
    ripple(sum, addend, Limb::carrying_add);
}

/// Subtracts a number that is not greater.
#[inline(never)]
pub fn subtract(rest: &mut [Word], subtrahend: &[Word]) {
    // crypto-bigint's borrow is a mask, which takes twice as long.
    ripple(rest, subtrahend, |Limb(a), Limb(b), Limb(borrow)| {
        let (difference, is_below) = a.overflowing_sub(b);
        (Limb(difference.wrapping_sub(borrow)), Limb((is_below | (difference < borrow)).into()))
    });
}

/// Combines `other` into `limbs` by a `step` that takes and gives a carry.
#[inline(always)]
fn ripple(limbs: &mut [Word], other: &[Word], step: impl Fn(Limb, Limb, Limb) -> (Limb, Limb)) {
    let ((low, high), mut carry) = (limbs.split_at_mut(other.len()), Limb::ZERO);
    for (limb, &term) in low.iter_mut().zip(other) {
        (Limb(*limb), carry) = step(Limb(*limb), Limb(term), carry);
    }
    for limb in high {
        if carry.0 == 0 {
            break;
        }
        (Limb(*limb), carry) = step(Limb(*limb), Limb::ZERO, carry);
    }
}

/// The schoolbook method.
#[inline(never)]
fn by_rows(product: &mut [Word], long: &[Word], short: &[Word], meter: &mut Meter<'_>) -> Result<()> {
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
