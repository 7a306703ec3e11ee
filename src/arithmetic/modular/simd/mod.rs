//! Chooses the processor's instructions at run time. All of the core's `unsafe` code is in this folder.

#[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
mod adx;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod wasm;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

use super::lanes::{Lanes, Portable, Task};
use crypto_bigint::Word;

// The four lanes of this target, which are chosen at compile time.
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
const FOUR: neon::Neon = neon::Neon;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
const FOUR: wasm::Simd128 = wasm::Simd128;
#[cfg(not(any(
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    all(target_arch = "wasm32", target_feature = "simd128")
)))]
const FOUR: Portable<4> = Portable;

/// The lane counts compiled for this target, rising.
pub const WIDTHS: &[usize] = if cfg!(all(target_arch = "x86_64", target_feature = "sse2")) {
    &[1, 4, 8, 16]
} else if cfg!(any(target_feature = "neon", target_feature = "simd128")) {
    &[1, 4]
} else {
    &[1]
};

/// The most lanes that any code for this target uses.
pub const WIDEST: usize = WIDTHS[WIDTHS.len() - 1];

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
cpufeatures::new!(has_avx2, "avx2");
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
cpufeatures::new!(has_avx512, "avx2", "fma", "avx512f");

/// Runs `task` on the widest lanes that this processor has, up to `most`.
#[inline]
pub fn dispatch<T: Task>(most: usize, task: T) -> T::Output {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    {
        if most >= 16 && has_avx512::get() {
            // SAFETY: the processor and the operating system support AVX-512F, as just checked.
            return run(unsafe { x86::Avx512::new() }, task);
        }
        if most >= 8 && has_avx2::get() {
            // SAFETY: the processor and the operating system support AVX2, as just checked.
            return run(unsafe { x86::Avx2::new() }, task);
        }
    }
    if const { WIDEST >= 4 } && most >= 4 { run(FOUR, task) } else { run(Portable::<1>, task) }
}

#[inline(always)]
fn run<T: Task>(lanes: impl Lanes, task: T) -> T::Output {
    lanes.apart(
        #[inline(always)]
        || task.run(lanes),
    )
}

/// The lanes that [`dispatch`] chooses for `most`.
pub fn runnable(most: usize) -> usize {
    struct Count;

    impl Task for Count {
        type Output = usize;

        fn run<L: Lanes>(self, _: L) -> usize {
            L::COUNT
        }
    }
    dispatch(most, Count)
}

/// Given a sum, a number as long, a short number and its carries, it adds the carries and the product of the two
/// numbers to the sum. What does not fit is left in the carries.
pub type AddRows<const N: usize> = fn(&mut [Word], &[Word], &[Word; N], &mut [Word; N]);

/// A loop that is quicker than the compiler's, if this processor has one. A cap below eight `lanes` rules it out.
#[inline]
pub fn quick_rows(lanes: usize) -> Option<AddRows<6>> {
    #[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
    let detect = adx::detect;
    #[cfg(not(all(target_arch = "x86_64", target_pointer_width = "64")))]
    let detect = || None;
    if lanes >= 8 { detect() } else { None }
}

#[cfg(test)]
mod tests {
    /// So the tests that cap the lanes do reach every path that this processor can run.
    #[test]
    fn each_cap_selects_the_widest_lanes_under_it() {
        let mut runnable = std::vec![1];
        #[cfg(any(target_arch = "x86_64", target_feature = "neon", target_feature = "simd128"))]
        runnable.push(4);
        #[cfg(target_arch = "x86_64")]
        {
            runnable.extend(std::is_x86_feature_detected!("avx2").then_some(8));
            runnable.extend(std::is_x86_feature_detected!("avx512f").then_some(16));
        }
        for cap in 1..=20 {
            assert_eq!(Some(&super::runnable(cap)), runnable.iter().rfind(|&&count| count <= cap));
        }
    }
}
