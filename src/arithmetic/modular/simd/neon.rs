//! NEON lanes, for 64-bit Arm.

use crate::arithmetic::modular::lanes::Lanes;
use core::arch::aarch64::*;

/// Four lanes. A product is a pair of registers: the two low lanes, then the two high ones.
#[derive(Clone, Copy)]
pub struct Neon;

impl Lanes for Neon {
    const COUNT: usize = 4;
    type Vector = uint32x4_t;
    type Wide = [uint64x2_t; 2];

    #[inline(always)]
    fn splat(self, value: u32) -> uint32x4_t {
        // SAFETY: this file is compiled only for targets that always have NEON.
        unsafe { vdupq_n_u32(value) }
    }

    #[inline(always)]
    fn wrapping_add(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: this file is compiled only for targets that always have NEON.
        unsafe { vaddq_u32(a, b) }
    }

    #[inline(always)]
    fn wrapping_sub(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: this file is compiled only for targets that always have NEON.
        unsafe { vsubq_u32(a, b) }
    }

    #[inline(always)]
    fn min(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: this file is compiled only for targets that always have NEON.
        unsafe { vminq_u32(a, b) }
    }

    #[inline(always)]
    fn mul(self, a: uint32x4_t, b: uint32x4_t) -> Self::Wide {
        // SAFETY: this file is compiled only for targets that always have NEON.
        unsafe { [vmull_u32(vget_low_u32(a), vget_low_u32(b)), vmull_high_u32(a, b)] }
    }

    #[inline(always)]
    fn mul_add(self, sum: Self::Wide, a: uint32x4_t, b: uint32x4_t) -> Self::Wide {
        // SAFETY: this file is compiled only for targets that always have NEON.
        unsafe { [vmlal_u32(sum[0], vget_low_u32(a), vget_low_u32(b)), vmlal_high_u32(sum[1], a, b)] }
    }

    #[inline(always)]
    fn fold(self, a: Self::Wide, radix: uint32x4_t) -> Self::Wide {
        let (low, high) = halves(a);
        let [left, right] = self.mul(high, radix);
        // SAFETY: this file is compiled only for targets that always have NEON.
        unsafe { [vaddw_u32(left, vget_low_u32(low)), vaddw_high_u32(right, low)] }
    }

    #[inline(always)]
    fn montgomery(self, a: Self::Wide, prime: uint32x4_t, inverse: uint32x4_t) -> uint32x4_t {
        let (low, high) = halves(a);
        // SAFETY: this file is compiled only for targets that always have NEON.
        let quotient = unsafe { vmulq_u32(low, inverse) };
        self.wrapping_sub(high, halves(self.mul(quotient, prime)).1)
    }
}

/// The low and the high 32 bits of each lane.
#[inline(always)]
fn halves([left, right]: [uint64x2_t; 2]) -> (uint32x4_t, uint32x4_t) {
    // SAFETY: this file is compiled only for targets that always have NEON.
    unsafe {
        let (left, right) = (vreinterpretq_u32_u64(left), vreinterpretq_u32_u64(right));
        (vuzp1q_u32(left, right), vuzp2q_u32(left, right))
    }
}
