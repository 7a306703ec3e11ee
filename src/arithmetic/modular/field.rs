//! Arithmetic modulo one prime in each lane, in Montgomery form with radix 2^32.

use super::lanes::{Lanes, as_lanes, as_lanes_mut};
use super::simd::WIDEST;
use crate::arithmetic::integer::natural::invert_odd;

/// This many products of residues can be added to a folded sum within 64 bits, since
/// 2^60 + 240 × 2^56 = 2^64. To *fold* a sum is to shorten it without changing its residue.
const TERMS_PER_FOLD: usize = 240;
/// This many products can be added to a first one before the sum passes p × 2^32 and has to be folded.
const TERMS_WITHOUT_FOLD: usize = 15;

/// Evaluates `$work` in a stack frame of its own, so that a call pays only for the methods that it runs.
/// There `$field` is a copy, which can stay in registers.
macro_rules! apart {
    ($field:ident, $work:expr) => {
        $field.lanes().apart(
            #[inline(always)]
            || -> $crate::error::Result<_> {
                let $field = &{ *$field };
                $work
            },
        )
    };
}
pub(crate) use apart;

/// Where [`Field::sums`] reads its terms.
pub trait Terms<V, const N: usize> {
    /// Term `t` of each sum, for t = 0, 1, … in turn.
    fn next(&mut self, t: usize) -> [V; N];
}

impl<V: Copy, const N: usize> Terms<V, N> for &[[V; N]] {
    #[inline(always)]
    fn next(&mut self, t: usize) -> [V; N] {
        self[t]
    }
}

/// A quotient of residues whose division is put off. A lane whose denominator is 0 holds no value.
#[derive(Clone, Copy)]
pub struct Fraction<V> {
    pub numerator: V,
    pub denominator: V,
}

/// The constants of a [`Field`] for some primes, as plain arrays that any kind of lanes can load.
pub struct Constants([[u32; WIDEST]; 4]);

impl Constants {
    /// Computes the constants for `primes`, which must be odd and below 2^28.
    #[inline(always)]
    pub const fn new(primes: &[u32]) -> Self {
        let (mut constants, mut lane) = ([[0; WIDEST]; 4], 0);
        let [prime, inverse, one, radix] = &mut constants;
        while lane < primes.len() {
            let p = primes[lane];
            (prime[lane], inverse[lane], one[lane]) = (p, invert_odd(p as u64) as u32, p.wrapping_neg() % p);
            (radix[lane], lane) = (((one[lane] as u64).pow(2) % p as u64) as u32, lane + 1);
        }
        Self(constants)
    }

    #[inline(always)]
    pub fn field<L: Lanes>(&self, lanes: L) -> Field<L> {
        let [prime, inverse, one, radix] = &self.0;
        let (prime, inverse) = (lanes.load(prime), lanes.load(inverse));
        Field { lanes, prime, inverse, one: lanes.load(one), radix: lanes.load(radix) }
    }
}

/// The integers modulo one prime in each lane. Residues are always fully reduced.
#[derive(Clone, Copy)]
pub struct Field<L: Lanes> {
    lanes: L,
    prime: L::Vector,
    /// 1/prime modulo 2^32.
    inverse: L::Vector,
    /// 2^32 modulo the prime.
    one: L::Vector,
    /// 2^64 modulo the prime.
    radix: L::Vector,
}

impl<L: Lanes> Field<L> {
    #[inline(always)]
    pub fn lanes(&self) -> L {
        self.lanes
    }

    #[inline(always)]
    pub fn primes(&self) -> &[u32] {
        as_lanes(&self.prime)
    }

    /// The residue of 2^32.
    #[inline(always)]
    pub fn radix(&self) -> L::Vector {
        self.radix
    }

    #[inline(always)]
    pub fn zero(&self) -> L::Vector {
        self.lanes.splat(0)
    }

    #[inline(always)]
    pub fn one(&self) -> L::Vector {
        self.one
    }

    /// Converts an integer to its residue in Montgomery form.
    #[inline(always)]
    pub fn residue(&self, value: u32) -> L::Vector {
        self.mul_integer(value, self.radix)
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn residue_u64(&self, value: u64) -> L::Vector {
        let low = self.residue(value as u32);
        if value >> 32 == 0 { low } else { self.add(self.mul(self.residue((value >> 32) as u32), self.radix), low) }
    }

    /// Converts a residue from Montgomery form to a plain integer.
    #[inline(always)]
    pub fn integer(&self, a: L::Vector) -> L::Vector {
        self.mul(a, self.lanes.splat(1))
    }

    /// Lifts a lane from (−p, p), wrapped, to [0, p).
    #[inline(always)]
    fn lift(&self, signed: L::Vector) -> L::Vector {
        self.lanes.min(signed, self.lanes.wrapping_add(signed, self.prime))
    }

    #[inline(always)]
    pub fn add(&self, a: L::Vector, b: L::Vector) -> L::Vector {
        self.lift(self.lanes.wrapping_sub(self.lanes.wrapping_add(a, b), self.prime))
    }

    #[inline(always)]
    pub fn sub(&self, a: L::Vector, b: L::Vector) -> L::Vector {
        self.lift(self.lanes.wrapping_sub(a, b))
    }

    #[inline(always)]
    pub fn neg(&self, a: L::Vector) -> L::Vector {
        self.sub(self.zero(), a)
    }

    /// Multiplies two residues. One factor may be any 32-bit number. Where no target feature is at stake,
    /// the compiler may keep this out of line, which saves kilobytes of flash.
    #[cfg_attr(target_arch = "x86_64", inline(always))]
    pub fn mul(&self, a: L::Vector, b: L::Vector) -> L::Vector {
        self.reduce_short(self.lanes.mul(a, b))
    }

    /// The same, but left between −p and p, wrapped.
    #[inline(always)]
    pub fn mul_signed(&self, a: L::Vector, b: L::Vector) -> L::Vector {
        self.lanes.montgomery(self.lanes.mul(a, b), self.prime, self.inverse)
    }

    /// The product of a plain integer and a residue, as a plain integer.
    #[inline(always)]
    pub fn mul_integer(&self, integer: u32, a: L::Vector) -> L::Vector {
        self.mul(self.lanes.splat(integer), a)
    }

    /// The residue of any sum of products.
    #[inline(always)]
    pub fn reduce(&self, sum: L::Wide) -> L::Vector {
        self.reduce_short(self.lanes.fold(sum, self.one))
    }

    /// The residue of a sum of at most 16 products of residues.
    #[inline(always)]
    pub fn reduce_short(&self, sum: L::Wide) -> L::Vector {
        self.lift(self.lanes.montgomery(sum, self.prime, self.inverse))
    }

    /// The sum of a few products, with one reduction.
    #[inline(always)]
    pub fn dot<const N: usize>(&self, a: [L::Vector; N], b: [L::Vector; N]) -> L::Vector {
        self.sums(a[0], [b[0]], &a[1..], b[1..].as_chunks().0)[0]
    }

    /// The residues of `N` sums at once, each `scale` × `own[i]` + Σₜ `factors[t]` × (term t)\[i\].
    ///
    /// Each factor is loaded once for all, and each sum is reduced only at its end.
    #[inline(always)]
    pub fn sums<const N: usize>(
        &self,
        scale: L::Vector,
        own: [L::Vector; N],
        factors: &[L::Vector],
        mut terms: impl Terms<L::Vector, N>,
    ) -> [L::Vector; N] {
        let lanes = self.lanes;
        let mut sums = [lanes.mul(scale, own[0]); N];
        for i in 1..N {
            sums[i] = lanes.mul(scale, own[i]);
        }
        let (mut done, mut end) = (0, factors.len().min(TERMS_PER_FOLD));
        loop {
            while done < end {
                let term = terms.next(done);
                for i in 0..N {
                    sums[i] = lanes.mul_add(sums[i], factors[done], term[i]);
                }
                done += 1;
            }
            if done <= TERMS_WITHOUT_FOLD {
                break;
            }
            for sum in &mut sums {
                *sum = lanes.fold(*sum, self.one);
            }
            if done == factors.len() {
                break;
            }
            end = factors.len().min(done + TERMS_PER_FOLD);
        }
        let mut residues = own;
        for i in 0..N {
            residues[i] = self.reduce_short(sums[i]);
        }
        residues
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn pow(&self, mut base: L::Vector, mut exponent: u32) -> L::Vector {
        let mut power = self.one;
        while exponent != 0 {
            if exponent & 1 == 1 {
                power = self.mul(power, base);
            }
            (base, exponent) = (self.mul(base, base), exponent >> 1);
        }
        power
    }

    /// The inverse by Fermat's little theorem, and 0 for 0.
    #[inline(always)]
    pub fn invert(&self, base: L::Vector) -> L::Vector {
        self.pow_each(base, self.lanes.wrapping_sub(self.prime, self.lanes.splat(2)))
    }

    /// The power with another `exponent` in each lane. Those are plain integers below 2^28.
    #[inline(always)]
    pub fn pow_each(&self, mut base: L::Vector, exponent: L::Vector) -> L::Vector {
        let lanes = self.lanes;
        let mut power = self.one;
        for bit in 0..28 {
            let mut mask = exponent;
            for lane in as_lanes_mut(&mut mask) {
                *lane = (*lane >> bit & 1).wrapping_neg();
            }
            // Against all ones or zero, a minimum selects: the base where the bit is set, else 1.
            let factor = lanes.wrapping_add(self.one, lanes.min(lanes.wrapping_sub(base, self.one), mask));
            (power, base) = (self.mul(power, factor), self.mul(base, base));
        }
        power
    }

    /// The fraction 1/1.
    #[inline(always)]
    pub fn unit(&self) -> Fraction<L::Vector> {
        Fraction { numerator: self.one, denominator: self.one }
    }

    /// Adds 1 to both the numerator and the denominator.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn increment(&self, a: Fraction<L::Vector>) -> Fraction<L::Vector> {
        Fraction { numerator: self.add(a.numerator, self.one), denominator: self.add(a.denominator, self.one) }
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn mul_fractions(&self, a: Fraction<L::Vector>, b: Fraction<L::Vector>) -> Fraction<L::Vector> {
        Fraction { numerator: self.mul(a.numerator, b.numerator), denominator: self.mul(a.denominator, b.denominator) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::modular::lanes::Task;
    use crate::arithmetic::modular::simd::{WIDTHS, dispatch};
    use std::vec;

    const PRIME: u32 = (1 << 28) - 57;

    struct Extremes;

    impl Task for Extremes {
        type Output = ();

        fn run<L: Lanes>(self, lanes: L) {
            let field = Constants::new(&[PRIME; WIDEST]).field(lanes);
            let is = |found: L::Vector, expected: u64| {
                as_lanes(&found).iter().all(|&lane| u64::from(lane) == expected % u64::from(PRIME))
            };
            for value in [0, 1, PRIME.into(), u32::MAX.into(), 1 << 32, 0x1234_5678_9ABC_DEF0, u64::MAX] {
                assert!(is(field.integer(field.residue_u64(value)), value), "{value}");
            }
            // The largest lane is −2^−32, so a sum of n of its squares is n × 2^−32 in the lanes.
            let largest = lanes.splat(PRIME - 1);
            for count in 0..800 {
                let terms = vec![largest; count];
                let [sum] = field.sums(largest, [largest], &terms, terms.as_chunks().0);
                let sum = u64::from(as_lanes(&sum)[count % L::COUNT]);
                assert!(sum < PRIME.into() && (sum << 32) % u64::from(PRIME) == count as u64 + 1, "{count}");
            }
        }
    }

    #[test]
    fn the_largest_operands_do_not_wrap() {
        WIDTHS.iter().for_each(|&lanes| dispatch(lanes, Extremes));
    }
}
