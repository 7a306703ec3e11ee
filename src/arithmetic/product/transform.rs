//! Products of long numbers by the number-theoretic transform, in time n log n.
//!
//! Each number is cut into digits of 96 bits, which are the coefficients of a polynomial. Modulo eight primes, one to
//! a lane, the polynomials are evaluated at roots of unity, their values are multiplied, and the result is
//! interpolated. The product M of the primes is above 2^220, and a coefficient is below 2^192 × [`MAX_POINTS`]. So
//! the residues determine it.

use super::primes::{COFACTORS, FRACTION, LEVELS, MODULUS, PER_MODULUS, PRIMES, ROOTS, SCALES};
use crate::arithmetic::integer::natural::{PER_LIMB, half_at};
use crate::arithmetic::integer::strides::{copy, in_strides};
use crate::arithmetic::modular::field::{Constants, Field, apart};
use crate::arithmetic::modular::lanes::{Lanes, Task};
use crate::arithmetic::modular::roots_of_unity::Twiddles;
use crate::arithmetic::modular::simd;
use crate::error::{Error, Result};
use crate::progress::Meter;
use crypto_bigint::Word;

/// The longest transform. Its products have 100 million bits, which is more than the limits allow any number.
pub const MAX_POINTS: usize = 1 << LEVELS;

/// The 32-bit pieces in a digit.
const PER_DIGIT: usize = 3;

/// The digits in a product of so many limbs.
pub fn digit_count(limbs: usize) -> usize {
    (limbs * PER_LIMB).div_ceil(PER_DIGIT)
}

/// The length of the transform for such a product.
pub fn points(limbs: usize) -> usize {
    digit_count(limbs).next_power_of_two().max(2)
}

/// The scratch for such a product: the values of two polynomials, the twiddles, and room to align them.
pub fn scratch_len(limbs: usize) -> usize {
    (3 * points(limbs) + 1) * PRIMES.len() / 2
}

/// One product, with the arguments of [`super::long_product::Multiplier::multiply`].
pub struct Transform<'a, 'm> {
    pub limbs: &'a mut [Word],
    pub split: usize,
    pub square: bool,
    pub scratch: &'a mut [u64],
    pub meter: &'a mut Meter<'m>,
}

impl Transform<'_, '_> {
    #[inline(never)]
    pub fn multiply(self, max_lanes: usize) -> Result<()> {
        simd::dispatch(max_lanes.min(PRIMES.len()), self)
    }
}

impl Task for Transform<'_, '_> {
    type Output = Result<()>;

    #[inline(always)]
    fn run<L: Lanes>(self, lanes: L) -> Result<()> {
        // `multiply` never asks for more lanes, and with this line no code is compiled for them.
        if const { L::COUNT > PRIMES.len() } {
            return Err(Error::LimitExceeded);
        }
        let Self { limbs, split, square, scratch, meter } = self;
        let (points, (a, b)) = (points(limbs.len()), limbs.split_at(split));
        let (table, scratch) = bytemuck::pod_align_to_mut::<_, L::Vector>(scratch).1.split_at_mut(points);
        let (others, residues) = scratch.split_at_mut(points);
        let depth = points.ilog2() as usize;
        // Fewer lanes take the primes in several turns.
        for (first, values) in (0..PRIMES.len()).step_by(L::COUNT).zip(residues.chunks_exact_mut(points)) {
            let field = &Constants::new(&PRIMES[first..][..L::COUNT]).field(lanes);
            let twiddles = Twiddles::new(field, lanes.load(&ROOTS[depth][first..]), table, meter)?;
            for (number, values) in [(a, &mut *values), (b, &mut *others)].into_iter().take(2 - usize::from(square)) {
                apart!(field, evaluate(field, &twiddles, number, values, meter))?;
            }
            let scale = lanes.load(&SCALES[depth][first..]);
            for (value, &other) in values.iter_mut().zip(&*others) {
                *value = field.mul(field.mul(*value, scale), if square { *value } else { other });
                meter.tick(2)?;
            }
            apart!(field, twiddles.interpolate(field, values, meter))?;
        }
        let residues: &[u32] = bytemuck::cast_slice(residues);
        let residue = |k: usize, i: usize| residues[(i / L::COUNT * points + k) * L::COUNT + i % L::COUNT];
        join(lanes, residue, limbs, meter)
    }
}

/// Writes the values of the polynomial of `number`.
#[inline(always)]
fn evaluate<L: Lanes>(
    field: &Field<L>,
    twiddles: &Twiddles<'_, L>,
    number: &[Word],
    values: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<()> {
    let (lanes, pieces, radix) = (field.lanes(), bytemuck::cast_slice::<_, u32>(number), field.radix());
    let square = field.mul(radix, radix);
    let weights: [_; PER_DIGIT] = [radix, square, field.mul(square, radix)];
    let (count, len) = (digit_count(number.len()), points(number.len()));
    for (k, digit) in values[..count].iter_mut().enumerate() {
        let mut sum = lanes.mul(field.zero(), field.zero());
        for (j, weight) in weights.into_iter().enumerate() {
            sum = lanes.mul_add(sum, lanes.splat(*pieces.get(half_at(k * PER_DIGIT + j)).unwrap_or(&0)), weight);
        }
        *digit = field.reduce(sum);
        meter.tick(4)?;
    }
    in_strides(len - count, 1, meter, |piece| values[count..][piece].fill(bytemuck::Zeroable::zeroed()))?;
    // The polynomial is its own remainder modulo each node of degree `len`.
    let (first_node, (own, copies)) = (values.len() / len, values.split_at_mut(len));
    for others in copies.chunks_exact_mut(len) {
        copy(own, others, meter)?;
    }
    for (node, values) in (first_node..).zip(values.chunks_exact_mut(len)) {
        twiddles.evaluate(field, node, values, meter)?;
    }
    Ok(())
}

/// Writes the value at 2^96 of the polynomial whose coefficient k is `residue(k, i)` × M/p modulo each prime p.
///
/// With y those residues, the coefficient is Σ y × M/p − q × M. It is below M/256, so q is Σ y/p, rounded.
#[inline(always)]
fn join<L: Lanes>(
    lanes: L,
    residue: impl Fn(usize, usize) -> u32,
    limbs: &mut [Word],
    meter: &mut Meter<'_>,
) -> Result<()> {
    // What the coefficients so far add to the next pieces of the product. Each sum lies between −2^40 and 2^64 − 2^40,
    // since the primes add up to less than 7 × 2^28, and it takes at most two large terms from each.
    let (mut pending, mut carry) = ([0u64; PER_MODULUS], 0u64);
    let pieces = bytemuck::cast_slice_mut::<_, u32>(limbs);
    for k in 0..pieces.len().div_ceil(PER_DIGIT) {
        // Here each lane has a piece, and not a prime.
        let mut sums = [0u64; PER_MODULUS + 1];
        for first in (0..sums.len()).step_by(L::COUNT) {
            let mut sum = bytemuck::Zeroable::zeroed();
            for (i, cofactor) in COFACTORS.iter().enumerate() {
                sum = lanes.mul_add(sum, lanes.splat(residue(k, i)), lanes.load(&cofactor[first..]));
            }
            (0..L::COUNT).for_each(|lane| sums[first + lane] = lanes.wide_lane(&sum, lane));
        }
        let q = (sums[PER_MODULUS] + (1 << (FRACTION - 1))) >> FRACTION;
        pending = core::array::from_fn(|j| {
            sums[j].wrapping_sub(q * u64::from(MODULUS[j])).wrapping_add(*pending.get(j + PER_DIGIT).unwrap_or(&0))
        });
        for (j, sum) in pending[..PER_DIGIT].iter().enumerate() {
            let raised = sum.wrapping_add(carry).wrapping_add(1 << 40);
            carry = (raised >> 32).wrapping_sub(1 << 8);
            if let Some(piece) = pieces.get_mut(half_at(k * PER_DIGIT + j)) {
                *piece = raised as u32;
            }
        }
        meter.tick(64)?;
    }
    Ok(())
}
