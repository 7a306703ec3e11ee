//! Products of long numbers by the number-theoretic transform, in time n log n.
//!
//! Each number is cut into digits of 96 bits, which are the coefficients of a polynomial. Modulo eight primes, one to
//! a lane, the polynomials are evaluated at roots of unity, their values are multiplied, and the result is
//! interpolated. The product M of the primes is above 2^220, and a coefficient is below 2^192 × [`MAX_POINTS`]. So
//! the residues determine it.

use crate::arithmetic::integer::natural::halves;
use crate::arithmetic::integer::strides::{copy, in_strides};
use crate::arithmetic::modular::field::{Constants, Field, apart};
use crate::arithmetic::modular::lanes::{Lanes, Task};
use crate::arithmetic::modular::roots_of_unity::Twiddles;
use crate::arithmetic::modular::simd;
use crate::error::{Error, Result};
use crate::progress::Meter;
use core::hint::black_box;
use crypto_bigint::{Limb, Word};

/// The longest transform. Its products have 100 million bits, which is more than the limits allow any number.
pub const MAX_POINTS: usize = 1 << 20;
/// The largest primes below 2^28 that are 1 modulo twice that.
const PRIMES: [u32; 8] = [257949697, 249561089, 230686721, 211812353, 199229441, 186646529, 169869313, 167772161];
/// This number is no square modulo any of them.
const NON_SQUARE: u32 = 253;

/// The 32-bit pieces in a digit, in a limb and in M.
const PER_DIGIT: usize = 3;
const PER_LIMB: usize = Limb::BYTES / 4;
const PER_MODULUS: usize = 7;
/// The bits after the point in the reciprocal of a prime.
const FRACTION: u32 = 56;

/// The pieces of the product of all primes but the one at index `skipped`.
const fn product_without(skipped: usize) -> [u32; PER_MODULUS + 1] {
    let (mut pieces, mut i) = ([1, 0, 0, 0, 0, 0, 0, 0], 0);
    while i < PRIMES.len() {
        let (mut carry, mut j) = (0, 0);
        while i != skipped && j < PER_MODULUS {
            carry += pieces[j] as u64 * PRIMES[i] as u64;
            (pieces[j], carry, j) = (carry as u32, carry >> 32, j + 1);
        }
        i += 1;
    }
    pieces
}

/// For each prime p, the pieces of M/p and then 1/p in fixed point. Beside them is M/p modulo p.
const COFACTORS: ([[u32; PER_MODULUS + 1]; 8], [u32; 8]) = {
    let (mut cofactors, mut residues, mut i) = ([[0; _]; _], [0; _], 0);
    while i < PRIMES.len() {
        let (prime, mut j) = (PRIMES[i] as u64, PER_MODULUS);
        cofactors[i] = product_without(i);
        cofactors[i][PER_MODULUS] = ((1 << FRACTION) / prime) as u32;
        while j > 0 {
            j -= 1;
            residues[i] = (((residues[i] as u64) << 32 | cofactors[i][j] as u64) % prime) as u32;
        }
        i += 1;
    }
    (cofactors, residues)
};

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
        // Fewer lanes take the primes in several turns.
        for (first, values) in (0..PRIMES.len()).step_by(L::COUNT).zip(residues.chunks_exact_mut(points)) {
            let field = &Constants::new(&PRIMES[first..][..L::COUNT]).field(lanes);
            let twiddles = Twiddles::new(field, NON_SQUARE, table, meter)?;
            for (number, values) in [(a, &mut *values), (b, &mut *others)].into_iter().take(2 - usize::from(square)) {
                apart!(field, evaluate(field, &twiddles, number, values, meter))?;
            }
            // The interpolation leaves a factor of N, and `join` wants each residue over M/p.
            let cofactor = field.mul(lanes.load(&COFACTORS.1[first..]), field.radix());
            let scale = field.integer(field.invert(field.mul(cofactor, field.residue(points as u32))));
            for (value, &other) in values.iter_mut().zip(&*others) {
                *value = field.mul(field.mul(*value, if square { *value } else { other }), scale);
                meter.tick(2)?;
            }
            apart!(field, twiddles.interpolate(field, values, meter))?;
        }
        let residues: &[u32] = bytemuck::cast_slice(residues);
        let residue = |k: usize, i: usize| residues[(i / L::COUNT * points + k) * L::COUNT + i % L::COUNT];
        join(residue, limbs, meter)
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
    let (lanes, mut pieces, radix) = (field.lanes(), halves(number), field.radix());
    let square = field.mul(radix, radix);
    let weights: [_; PER_DIGIT] = [radix, square, field.mul(square, radix)];
    let (count, len) = (digit_count(number.len()), points(number.len()));
    for digit in &mut values[..count] {
        let mut sum = lanes.mul(field.zero(), field.zero());
        for weight in weights {
            sum = lanes.mul_add(sum, lanes.splat(pieces.next().unwrap_or(0)), weight);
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
fn join(residue: impl Fn(usize, usize) -> u32, limbs: &mut [Word], meter: &mut Meter<'_>) -> Result<()> {
    // What the coefficients so far add to the next pieces of the product.
    let mut pending = [0i64; PER_MODULUS + 1];
    // While the compiler cannot see these constants, it multiplies them as vectors.
    let cofactors = black_box(&COFACTORS.0);
    for k in 0..digit_count(limbs.len()) {
        let mut sums = [0u64; PER_MODULUS + 1];
        for (i, cofactor) in cofactors.iter().enumerate() {
            let y = u64::from(residue(k, i));
            sums.iter_mut().zip(cofactor).for_each(|(sum, &piece)| *sum += y * u64::from(piece));
        }
        let q = (sums[PER_MODULUS] + (1 << (FRACTION - 1))) >> FRACTION;
        for (j, &piece) in const { product_without(usize::MAX) }[..PER_MODULUS].iter().enumerate() {
            let sum = sums[j].cast_signed() - (q * u64::from(piece)).cast_signed();
            pending[j] += i64::from(sum as u32);
            pending[j + 1] += sum >> 32;
        }
        for j in 0..PER_DIGIT {
            let (place, piece) = (k * PER_DIGIT + j, Word::from(pending[j] as u32));
            pending[j + 1] += pending[j] >> 32;
            if let Some(limb) = limbs.get_mut(place / PER_LIMB) {
                *limb = if place % PER_LIMB == 0 { piece } else { *limb | piece.unbounded_shl(32) };
            }
        }
        pending = core::array::from_fn(|j| pending.get(j + PER_DIGIT).copied().unwrap_or(0));
        meter.tick(64)?;
    }
    Ok(())
}
