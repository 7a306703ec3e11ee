//! Natural numbers from their residues, by Garner's form of the Chinese remainder theorem.
//!
//! A number is known modulo the product M of the primes so far. The next prime p gives it one more
//! *digit*: the d < p for which adding d·M makes the residue modulo p right.

use super::field::Field;
use super::lanes::{Lanes, as_lanes, as_lanes_mut};
use super::limbs::Weights;
use super::problem::Dimensions;
use super::simd::WIDEST;
use crate::arithmetic::integer::natural::{self, Natural, add_multiple, bit_length, significant};
use crate::arithmetic::logarithm::fixed_point::{SHIFT, log2_below};
use crate::error::{Error, Result, ensure};
use crate::progress::Meter;
use crate::workspace::Arena;
use arrayvec::ArrayVec;
use core::slice::ChunksExact;
use crypto_bigint::Word;

/// This many 28-bit digits fit one limb, and so are added in one pass.
const DIGITS_PER_LIMB: usize = Word::BITS as usize / 28;

/// The numbers, known modulo the product of the primes used so far.
pub struct Known<'a> {
    values: &'a mut [Word],
    /// The number of limbs that each value has in `values`.
    width: usize,
    /// That product, until it is longer than `max_bits`. Then it stops growing, because any
    /// further correction to a value would be an overflow.
    modulus: Natural<'a>,
    max_bits: u64,
    /// How many more bits the product needs to pass the bound on the numbers, in fixed point.
    pub missing: u64,
}

impl<'a> Known<'a> {
    /// Numbers of which nothing is known yet, with room for `max_bits` each.
    pub fn new(dimensions: Dimensions, max_bits: u64, arena: &mut Arena<'a>, meter: &mut Meter<'_>) -> Result<Self> {
        let max_bits = max_bits.min(dimensions.bits);
        let width = natural::capacity(max_bits) as usize;
        let values = arena.take(dimensions.values * width)?;
        for limbs in values.chunks_mut(4096) {
            limbs.fill(0);
            meter.tick(limbs.len())?;
        }
        Ok(Self { values, width, modulus: Natural::one(max_bits, arena)?, max_bits, missing: dimensions.bits << SHIFT })
    }

    pub fn count(&self) -> usize {
        self.values.len() / self.width
    }

    pub fn take_values(&mut self) -> ChunksExact<'a, Word> {
        core::mem::take(&mut self.values).chunks_exact(self.width)
    }

    /// Corrects the values to agree with `numerators` over `denominator`, in each lane where that is not 0.
    #[inline(always)]
    pub fn absorb<L: Lanes>(
        &mut self,
        field: &Field<L>,
        numerators: &mut [L::Vector],
        denominator: L::Vector,
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let (primes, len) = (field.primes(), self.modulus.limbs().len());
        let weights = Weights::new(field, len);

        // The lanes that take a turn, and the residue that M will have in each lane at its own turn.
        let (mut turns, mut at_own_turn) = (ArrayVec::<u8, WIDEST>::new(), field.one());
        let first_modulus = weights.residue(field, self.modulus.limbs(), meter)?;
        let mut modulus = first_modulus;
        for (lane, &prime) in primes.iter().enumerate() {
            if as_lanes(&denominator)[lane] != 0 && self.missing > 0 {
                turns.push(lane as u8);
                as_lanes_mut(&mut at_own_turn)[lane] = as_lanes(&modulus)[lane];
                modulus = field.mul(modulus, field.residue(prime));
                self.missing = self.missing.saturating_sub(log2_below(prime));
            }
        }
        // One inversion serves for the denominator and for M, in all lanes.
        let inverse = field.invert(field.mul(denominator, at_own_turn));
        let (over_denominator, over_modulus) = (field.mul(inverse, at_own_turn), field.mul(inverse, denominator));
        modulus = field.mul(first_modulus, over_modulus);

        // Each numerator becomes (the true residue − the known value)/M, as a plain integer. At a lane's
        // turn, that is the lane's digit.
        let (errors, over_modulus) = (numerators, field.integer(over_modulus));
        for (error, value) in errors.iter_mut().zip(self.values.chunks_exact(self.width)) {
            let known = weights.residue(field, significant(&value[..len]), meter)?;
            *error = field.mul(field.sub(field.mul(*error, over_denominator), known), over_modulus);
            meter.tick(len)?;
        }
        for turns in turns.chunks(DIGITS_PER_LIMB) {
            // M at each of these turns, over M at a lane's own.
            let mut moduli = [modulus; DIGITS_PER_LIMB];
            for (place, &lane) in moduli.iter_mut().zip(turns) {
                (*place, modulus) = (modulus, field.mul(modulus, field.residue(primes[usize::from(lane)])));
            }
            let is_full = bit_length(self.modulus.limbs()) > self.max_bits;
            let mut radix: Word = 1;
            for (error, value) in errors.iter_mut().zip(self.values.chunks_exact_mut(self.width)) {
                let mut digits: Word = 0;
                radix = 1;
                for (lane, &modulus) in turns.iter().map(|&lane| usize::from(lane)).zip(&moduli) {
                    let digit = as_lanes(error)[lane];
                    *error = field.sub(*error, field.mul_integer(digit, modulus));
                    (digits, radix) = (digits + Word::from(digit) * radix, radix * Word::from(primes[lane]));
                }
                if digits != 0 {
                    ensure(!is_full, Error::Overflow)?;
                    add_multiple(value, self.modulus.limbs(), digits);
                }
                meter.tick(len + 2)?;
            }
            if !is_full {
                self.modulus.mul_word(radix)?;
            }
        }
        Ok(())
    }
}
