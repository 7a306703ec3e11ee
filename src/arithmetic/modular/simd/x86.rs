//! AVX2 and AVX-512 lanes.

use crate::arithmetic::modular::lanes::Lanes;
use core::arch::x86_64::*;

/// Lanes are packed 32-bit words. The multiplier reads the even words, so a product is a pair
/// of registers: even lanes, then odd lanes.
macro_rules! lanes {
    ($run:ident, $feature:literal, $name:ident, $count:literal, $vector:ty, $splat:ident,
     $add32:ident, $sub32:ident, $min32:ident, $mul:ident, $register:ident, $add64:ident, $sub64:ident,
     $shift:ident, $blend:expr) => {
        #[derive(Clone, Copy)]
        pub struct $name(());

        impl $name {
            /// # Safety
            /// The processor and the operating system support the feature.
            pub unsafe fn new() -> Self {
                Self(())
            }
        }

        #[inline(never)]
        #[target_feature(enable = $feature)]
        fn $run<R>(work: impl FnOnce() -> R) -> R {
            work()
        }

        /// The products of the even words. The intrinsic would do, but in loops the compiler
        /// rewrites it as a full 64-bit product, which takes three multiplications.
        #[inline]
        #[target_feature(enable = $feature)]
        fn $mul(a: $vector, b: $vector) -> $vector {
            let product;
            // SAFETY: this function's feature has the instruction, which touches only its registers.
            unsafe {
                core::arch::asm!(
                    "vpmuludq {}, {}, {}",
                    lateout($register) product, in($register) a, in($register) b,
                    options(pure, nomem, nostack, preserves_flags),
                );
            }
            product
        }

        impl Lanes for $name {
            const COUNT: usize = $count;
            type Vector = $vector;
            type Wide = [$vector; 2];

            #[inline(always)]
            fn apart<R>(self, work: impl FnOnce() -> R) -> R {
                // SAFETY: `self` proves that the feature is present.
                unsafe { $run(work) }
            }

            #[inline(always)]
            fn wide_lane(self, a: &Self::Wide, lane: usize) -> u64 {
                bytemuck::cast_ref::<_, [u64; $count / 2]>(&a[lane % 2])[lane / 2]
            }

            #[inline(always)]
            fn splat(self, value: u32) -> $vector {
                // SAFETY: `self` proves that the feature is present.
                unsafe { $splat(value.cast_signed()) }
            }

            #[inline(always)]
            fn wrapping_add(self, a: $vector, b: $vector) -> $vector {
                // SAFETY: `self` proves that the feature is present.
                unsafe { $add32(a, b) }
            }

            #[inline(always)]
            fn wrapping_sub(self, a: $vector, b: $vector) -> $vector {
                // SAFETY: `self` proves that the feature is present.
                unsafe { $sub32(a, b) }
            }

            #[inline(always)]
            fn min(self, a: $vector, b: $vector) -> $vector {
                // SAFETY: `self` proves that the feature is present.
                unsafe { $min32(a, b) }
            }

            #[inline(always)]
            fn mul(self, a: $vector, b: $vector) -> Self::Wide {
                // SAFETY: `self` proves that the feature is present.
                unsafe { [$mul(a, b), $mul($shift::<32>(a), $shift::<32>(b))] }
            }

            #[inline(always)]
            fn mul_add(self, sum: Self::Wide, a: $vector, b: $vector) -> Self::Wide {
                // SAFETY: `self` proves that the feature is present.
                unsafe { [$add64(sum[0], $mul(a, b)), $add64(sum[1], $mul($shift::<32>(a), $shift::<32>(b)))] }
            }

            #[inline(always)]
            fn fold(self, [even, odd]: Self::Wide, radix: $vector) -> Self::Wide {
                let zero = self.splat(0);
                // SAFETY: `self` proves that the feature is present.
                unsafe {
                    [
                        $add64($mul($shift::<32>(even), radix), $blend(even, zero)),
                        $add64($mul($shift::<32>(odd), $shift::<32>(radix)), $blend(odd, zero)),
                    ]
                }
            }

            #[inline(always)]
            fn montgomery(self, [even, odd]: Self::Wide, prime: $vector, inverse: $vector) -> $vector {
                // SAFETY: `self` proves that the feature is present.
                unsafe {
                    let even = $sub64(even, $mul($mul(even, inverse), prime));
                    let odd = $sub64(odd, $mul($mul(odd, $shift::<32>(inverse)), $shift::<32>(prime)));
                    $blend($shift::<32>(even), odd)
                }
            }
        }
    };
}

/// The even words of `even` and the odd words of `odd`.
#[inline]
#[target_feature(enable = "avx512f")]
fn blend512(even: __m512i, odd: __m512i) -> __m512i {
    _mm512_mask_blend_epi32(0xAAAA, even, odd)
}

lanes!(
    run_avx2,
    "avx2",
    Avx2,
    8,
    __m256i,
    _mm256_set1_epi32,
    _mm256_add_epi32,
    _mm256_sub_epi32,
    _mm256_min_epu32,
    mul256,
    ymm_reg,
    _mm256_add_epi64,
    _mm256_sub_epi64,
    _mm256_srli_epi64,
    _mm256_blend_epi32::<0xAA>
);
lanes!(
    run_avx512,
    "avx512f",
    Avx512,
    16,
    __m512i,
    _mm512_set1_epi32,
    _mm512_add_epi32,
    _mm512_sub_epi32,
    _mm512_min_epu32,
    mul512,
    zmm_reg,
    _mm512_add_epi64,
    _mm512_sub_epi64,
    _mm512_srli_epi64,
    blend512
);
