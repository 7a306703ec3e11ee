//! SIMD128 lanes, for WebAssembly. An engine without these instructions refuses a module that has them, so
//! they are chosen at compile time.

use crate::arithmetic::modular::lanes::Lanes;
use core::arch::wasm32::*;

/// Four lanes. A product is a pair of registers: the two low lanes, then the two high ones.
#[derive(Clone, Copy)]
pub struct Simd128;

impl Lanes for Simd128 {
    const COUNT: usize = 4;
    type Vector = v128;
    type Wide = [v128; 2];

    #[inline(always)]
    fn splat(self, value: u32) -> v128 {
        u32x4_splat(value)
    }

    #[inline(always)]
    fn wrapping_add(self, a: v128, b: v128) -> v128 {
        u32x4_add(a, b)
    }

    #[inline(always)]
    fn wrapping_sub(self, a: v128, b: v128) -> v128 {
        u32x4_sub(a, b)
    }

    #[inline(always)]
    fn min(self, a: v128, b: v128) -> v128 {
        u32x4_min(a, b)
    }

    #[inline(always)]
    fn mul(self, a: v128, b: v128) -> Self::Wide {
        [u64x2_extmul_low_u32x4(a, b), u64x2_extmul_high_u32x4(a, b)]
    }

    #[inline(always)]
    fn mul_add(self, sum: Self::Wide, a: v128, b: v128) -> Self::Wide {
        let [left, right] = self.mul(a, b);
        [u64x2_add(sum[0], left), u64x2_add(sum[1], right)]
    }

    #[inline(always)]
    fn fold(self, a: Self::Wide, radix: v128) -> Self::Wide {
        let low = u64x2_splat(u32::MAX.into());
        self.mul_add([v128_and(a[0], low), v128_and(a[1], low)], high_halves(a), radix)
    }

    #[inline(always)]
    fn montgomery(self, a: Self::Wide, prime: v128, inverse: v128) -> v128 {
        let quotient = u32x4_mul(u32x4_shuffle::<0, 2, 4, 6>(a[0], a[1]), inverse);
        let [left, right] = self.mul(quotient, prime);
        high_halves([u64x2_sub(a[0], left), u64x2_sub(a[1], right)])
    }
}

/// The high 32 bits of each lane.
#[inline(always)]
fn high_halves([left, right]: [v128; 2]) -> v128 {
    u32x4_shuffle::<1, 3, 5, 7>(left, right)
}
