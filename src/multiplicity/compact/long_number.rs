//! A natural number in limbs of 16 bits, since a Cortex-M0 keeps only 32 bits of a product.

use crate::error::{Error, Result, ensure};

const LIMBS: usize = 88;

/// A natural number. Its limbs are stored low first, and the last one is not zero. The default value is 0.
#[derive(Default)]
pub struct LongNumber(heapless::Vec<u16, LIMBS>);

impl LongNumber {
    /// The bits that it can hold.
    pub const BITS: usize = 16 * LIMBS;

    /// Multiplies by a `factor` from 1 to 2^32 + 2^16 − 1, and adds `addend`.
    pub fn multiply_add(&mut self, factor: u64, addend: u32) -> Result<()> {
        // The high part is at most 2^16, so both products fit 32 bits.
        let (low, high) = (u32::from(factor as u16), (factor >> 16) as u32);
        let mut carry = u64::from(addend);
        for limb in &mut self.0 {
            let old = u32::from(*limb);
            carry += u64::from(old * low);
            *limb = carry as u16;
            carry = (carry >> 16) + u64::from(old * high);
        }
        while carry != 0 {
            self.0.push(carry as u16).map_err(|_| Error::Overflow)?;
            carry >>= 16;
        }
        Ok(())
    }

    /// Divides by a `divisor` from 1 to 2^16 − 1 that is known to leave no remainder.
    pub fn divide_exactly(&mut self, divisor: u32) {
        let twos = divisor.trailing_zeros();
        let odd = divisor >> twos;
        // An odd number is its own inverse modulo 8, and each of Newton's steps doubles the bits.
        let inverse = (0..3).fold(odd, |x, _| x.wrapping_mul(2u32.wrapping_sub(odd.wrapping_mul(x))));
        // From the low end, each limb of the quotient is the one whose multiple cancels that of the
        // dividend (Jebelean's exact division). The dividend is shifted on the way.
        let (mut borrow, mut rest) = (0u32, &mut self.0[..]);
        while let [limb, higher @ ..] = rest {
            let pair = u32::from(*limb) | u32::from(higher.first().copied().unwrap_or(0)) << 16;
            *limb = (pair >> twos).wrapping_sub(borrow).wrapping_mul(inverse) as u16;
            borrow = (u32::from(*limb) * odd + borrow) >> 16;
            rest = higher;
        }
        if self.0.last() == Some(&0) {
            self.0.pop();
        }
    }

    /// Writes the number in 32-bit `limbs`, or leaves them untouched if it does not fit.
    pub fn write(&self, limbs: &mut [u32; 32]) -> Result<()> {
        ensure(self.0.len() <= 2 * limbs.len(), Error::Overflow)?;
        let mut halves = self.0.iter().map(|&half| u32::from(half));
        limbs.fill_with(|| halves.next().unwrap_or(0) | halves.next().unwrap_or(0) << 16);
        Ok(())
    }
}
