//! Vectors of residues, one prime to a lane, and their portable form.

use bytemuck::Pod;

/// The instructions that modular arithmetic needs. A value is the proof that they can run.
///
/// Code that is generic over this trait is `#[inline(always)]`, and so is any closure around a lane
/// operation: that is how it comes to be compiled with the caller's target features. Firmware has no such
/// features, so there a few functions may stay out of line, which saves flash.
pub trait Lanes: Copy {
    /// The number of lanes.
    const COUNT: usize;
    /// A `u32` in each lane.
    type Vector: Pod;
    /// A `u64` in each lane.
    type Wide: Pod;

    /// Puts `value` in every lane.
    fn splat(self, value: u32) -> Self::Vector;
    fn wrapping_add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn wrapping_sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn min(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn mul(self, a: Self::Vector, b: Self::Vector) -> Self::Wide;
    /// `sum + a × b`.
    fn mul_add(self, sum: Self::Wide, a: Self::Vector, b: Self::Vector) -> Self::Wide;
    /// `high(a) × radix + low(a)`.
    fn fold(self, a: Self::Wide, radix: Self::Vector) -> Self::Wide;
    /// `high(a) − high(low(low(a) × inverse) × prime)`, wrapping: Montgomery's reduction, signed.
    fn montgomery(self, a: Self::Wide, prime: Self::Vector, inverse: Self::Vector) -> Self::Vector;

    /// Calls `work` in a function of its own that has these instructions.
    #[inline(never)]
    fn apart<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    /// One lane of `a`.
    #[inline(always)]
    fn wide_lane(self, a: &Self::Wide, lane: usize) -> u64 {
        bytemuck::cast_slice(core::slice::from_ref(a))[lane]
    }

    /// The first `COUNT` of `words`.
    #[inline(always)]
    fn load(self, words: &[u32]) -> Self::Vector {
        bytemuck::pod_read_unaligned(bytemuck::cast_slice(&words[..Self::COUNT]))
    }
}

/// Something to run with whichever lanes are chosen.
pub trait Task {
    type Output;
    fn run<L: Lanes>(self, lanes: L) -> Self::Output;
}

/// Views a vector as one `u32` for each lane.
pub fn as_lanes<V: Pod>(vector: &V) -> &[u32] {
    bytemuck::cast_slice(core::slice::from_ref(vector))
}

pub fn as_lanes_mut<V: Pod>(vector: &mut V) -> &mut [u32] {
    bytemuck::cast_slice_mut(core::slice::from_mut(vector))
}

/// Plain arrays, which the compiler may turn into vector instructions such as SSE2.
#[derive(Clone, Copy)]
pub struct Portable<const N: usize>;

impl<const N: usize> Lanes for Portable<N>
where
    [u32; N]: Pod,
    [u64; N]: Pod,
{
    const COUNT: usize = N;
    type Vector = [u32; N];
    type Wide = [u64; N];

    #[inline]
    fn splat(self, value: u32) -> [u32; N] {
        [value; N]
    }

    #[inline]
    fn wrapping_add(self, a: [u32; N], b: [u32; N]) -> [u32; N] {
        core::array::from_fn(|i| a[i].wrapping_add(b[i]))
    }

    #[inline]
    fn wrapping_sub(self, a: [u32; N], b: [u32; N]) -> [u32; N] {
        core::array::from_fn(|i| a[i].wrapping_sub(b[i]))
    }

    #[inline]
    fn min(self, a: [u32; N], b: [u32; N]) -> [u32; N] {
        core::array::from_fn(|i| a[i].min(b[i]))
    }

    #[inline]
    fn mul(self, a: [u32; N], b: [u32; N]) -> [u64; N] {
        core::array::from_fn(|i| u64::from(a[i]) * u64::from(b[i]))
    }

    #[inline]
    fn mul_add(self, sum: [u64; N], a: [u32; N], b: [u32; N]) -> [u64; N] {
        core::array::from_fn(|i| sum[i] + u64::from(a[i]) * u64::from(b[i]))
    }

    #[inline]
    fn fold(self, a: [u64; N], radix: [u32; N]) -> [u64; N] {
        core::array::from_fn(|i| (a[i] >> 32) * u64::from(radix[i]) + u64::from(a[i] as u32))
    }

    #[inline]
    fn montgomery(self, a: [u64; N], prime: [u32; N], inverse: [u32; N]) -> [u32; N] {
        core::array::from_fn(|i| {
            let multiple = u64::from((a[i] as u32).wrapping_mul(inverse[i])) * u64::from(prime[i]);
            (a[i].wrapping_sub(multiple) >> 32) as u32
        })
    }
}
