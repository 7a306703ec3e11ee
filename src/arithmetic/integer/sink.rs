//! The caller's integers, into which finished numbers are copied.

use super::natural::{bit_length, halves, significant};
use crate::error::{Error, Result, ensure};
use crypto_bigint::{Uint, Word};

/// The caller's output: a row of integers that all have one width.
pub trait Sink {
    /// The number of integers.
    fn len(&self) -> usize;
    /// The width of each integer, in bits.
    fn bits(&self) -> u64;
    /// Writes a number that fits.
    fn write(&mut self, index: usize, value: &[Word]);
}

/// Writes all of `values`, or none if one does not fit. It makes no progress report, because a call
/// that is cancelled must leave its outputs as they were.
#[inline]
pub fn store<'v>(sink: &mut dyn Sink, values: impl Iterator<Item = &'v [Word]> + Clone) -> Result<()> {
    ensure(values.clone().all(|value| bit_length(value) <= sink.bits()), Error::Overflow)?;
    for (index, value) in values.enumerate() {
        sink.write(index, significant(value));
    }
    Ok(())
}

/// Integers of `width` 32-bit limbs each, end to end.
pub struct LimbSink<'a> {
    pub limbs: &'a mut [u32],
    pub width: usize,
}

impl Sink for LimbSink<'_> {
    fn len(&self) -> usize {
        self.limbs.len().checked_div(self.width).unwrap_or(usize::MAX)
    }

    fn bits(&self) -> u64 {
        (self.width as u64).saturating_mul(32)
    }

    fn write(&mut self, index: usize, value: &[Word]) {
        let limbs = &mut self.limbs[index * self.width..][..self.width];
        let (used, padding) = limbs.split_at_mut(halves(value).len().min(self.width));
        if cfg!(target_endian = "little") {
            used.copy_from_slice(&bytemuck::cast_slice(value)[..used.len()]);
        } else {
            used.iter_mut().zip(halves(value)).for_each(|(limb, piece)| *limb = piece);
        }
        padding.fill(0);
    }
}

/// An output of crypto-bigint integers.
pub struct UintSink<'a, const LIMBS: usize>(pub &'a mut [Uint<LIMBS>]);

impl<const LIMBS: usize> Sink for UintSink<'_, LIMBS> {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn bits(&self) -> u64 {
        Uint::<LIMBS>::BITS.into()
    }

    fn write(&mut self, index: usize, value: &[Word]) {
        let mut limbs = value.iter().copied();
        self.0[index].as_mut_words().fill_with(|| limbs.next().unwrap_or(0));
    }
}
