//! The residues of a long number.

use super::field::Field;
use super::lanes::Lanes;
use crate::arithmetic::integer::natural::PER_LIMB;
use crate::error::Result;
use crate::progress::Meter;
use core::hint::black_box;
use crypto_bigint::Word;

/// This many 32-bit pieces are summed before one reduction. The sum fits, since 2^56 + 14 × 2^60 < 2^64.
pub const PIECES: usize = 14;

/// The powers 2^64, 2^96, … modulo each prime. Multiplying piece i by entry i gives its residue.
///
/// They are hidden from the compiler where they are read. It would otherwise keep two more copies on the stack.
pub struct Weights<L: Lanes>([L::Vector; PIECES]);

impl<L: Lanes> Weights<L> {
    /// Computes the weights for numbers of up to `len` limbs.
    #[inline(always)]
    pub fn new(field: &Field<L>, len: usize) -> Self {
        let mut powers = [field.radix(); PIECES];
        for i in 1..PIECES.min(black_box(len).saturating_mul(PER_LIMB)) {
            powers[i] = field.mul(powers[i / 2], powers[(i - 1) / 2]);
        }
        Self(powers)
    }

    /// The residue of the number with these `limbs`, by Horner's rule on [`PIECES`] pieces at a time.
    #[inline(always)]
    pub fn residue(&self, field: &Field<L>, limbs: &[Word], meter: &mut Meter<'_>) -> Result<L::Vector> {
        let (lanes, mut residue) = (field.lanes(), field.zero());
        for block in limbs.chunks(PIECES / PER_LIMB).rev() {
            let mut sum = lanes.mul(field.zero(), field.zero());
            for (limb, weights) in block.iter().zip(black_box(&self.0).as_chunks::<PER_LIMB>().0) {
                for (i, &weight) in weights.iter().enumerate() {
                    sum = lanes.mul_add(sum, lanes.splat((limb >> (32 * i)) as u32), weight);
                }
            }
            residue = field.reduce(lanes.mul_add(sum, residue, self.0[PIECES - 1]));
            meter.tick(PIECES)?;
        }
        Ok(residue)
    }

    /// The same for a number in 32-bit `pieces`.
    #[inline(always)]
    pub fn residue_of_pieces(&self, field: &Field<L>, pieces: &[u32], meter: &mut Meter<'_>) -> Result<L::Vector> {
        let (blocks, top) = pieces.as_chunks::<PIECES>();
        let mut residue = self.step(field, field.zero(), field.zero(), top);
        for block in blocks.iter().rev() {
            residue = self.step(field, residue, self.0[PIECES - 1], block);
            meter.tick(PIECES)?;
        }
        Ok(residue)
    }

    /// One step of Horner's rule: `residue` × `factor`, plus a number of at most [`PIECES`] pieces.
    #[inline(always)]
    pub fn step(&self, field: &Field<L>, residue: L::Vector, factor: L::Vector, pieces: &[u32]) -> L::Vector {
        let (lanes, mut sum) = (field.lanes(), field.lanes().mul(field.zero(), field.zero()));
        for (&piece, &weight) in pieces.iter().zip(black_box(&self.0)) {
            sum = lanes.mul_add(sum, lanes.splat(piece), weight);
        }
        field.reduce(lanes.mul_add(sum, residue, factor))
    }
}
