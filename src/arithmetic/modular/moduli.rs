//! The primes between 2^25 and 2^28, from the top down.

use crate::arithmetic::logarithm::fixed_point::log2_below;

/// Every modulus is less than this, so 256 products of residues fit in 64 bits.
const CEILING: u32 = 1 << 28;
const FLOOR: u32 = 1 << 25;

/// The gaps between the first primes that are congruent to `CEILING` + 1 modulo `step`, in units of `step`.
const fn gaps<const COUNT: usize>(step: u32) -> [u8; COUNT] {
    let (mut gaps, mut i, mut prime) = ([0; COUNT], 0, CEILING + 1);
    while i < COUNT {
        let next = prime_below(prime, step);
        gaps[i] = ((prime - next) / step) as u8;
        (i, prime) = (i + 1, next);
    }
    gaps
}

/// The first moduli are found at compile time, and so are those with roots of unity of this order.
const KNOWN_ORDER: u32 = 1 << 13;
static GAPS: [u8; 512] = gaps(2);
static GAPS_WITH_ROOTS: [u8; 128] = gaps(3 * KNOWN_ORDER);

/// The moduli of the first batch.
pub const FIRST_MODULI: [u32; super::simd::WIDEST] = {
    let (mut primes, mut i, mut prime) = ([0; _], 0, CEILING + 1);
    while i < primes.len() {
        prime = prime_below(prime, 2);
        (primes[i], i) = (prime, i + 1);
    }
    primes
};

/// An iterator over the moduli, from the largest down.
pub struct Moduli {
    known: &'static [u8],
    step: u32,
    last: u32,
}

impl Moduli {
    pub const fn new() -> Self {
        Self { known: &GAPS, step: 2, last: CEILING + 1 }
    }

    /// The primes that are 1 modulo `order`, a power of two, and 2 modulo 3. Modulo such a p, 3 is no square. So 3
    /// to the power (p − 1)/`order` is a primitive root of unity of that order.
    pub fn with_roots(order: usize) -> Self {
        let known: &[u8] = if order as u32 <= KNOWN_ORDER { &GAPS_WITH_ROOTS } else { &[] };
        Self { known, step: 3 * KNOWN_ORDER.max(order as u32), last: CEILING + 1 }
    }

    /// The product of those primes has at least this many bits, even without 32 of them.
    pub fn bits_with_roots(order: usize) -> u64 {
        ((1 << 23) / order.max(KNOWN_ORDER as usize) as u64).saturating_sub(32) * u64::from(FLOOR.ilog2())
    }

    /// An estimate of log2 of each of the next few primes, in fixed point.
    pub const fn next_log2(&self) -> u64 {
        log2_below(self.last) - 1
    }
}

impl Iterator for Moduli {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        let prime = match self.known.split_off_first() {
            Some(&gap) => self.last - self.step * u32::from(gap),
            None => prime_below(self.last, self.step),
        };
        (prime > FLOOR).then(|| {
            self.last = prime;
            prime
        })
    }
}

/// The largest prime that lies some steps below an odd number, or else a number that is not above the floor.
const fn prime_below(odd: u32, step: u32) -> u32 {
    let mut candidate = odd - step;
    while candidate > FLOOR && !is_prime(candidate) {
        candidate -= step;
    }
    candidate
}

/// Whether n is prime, for odd n from 15 to 2^28. No composite below 3,215,031,751 is a strong probable
/// prime to all of the bases 2, 3, 5 and 7 (Pomerance, Selfridge and Wagstaff), so this is a proof.
const fn is_prime(n: u32) -> bool {
    let has_small_factor = n.is_multiple_of(3)
        || n.is_multiple_of(5)
        || n.is_multiple_of(7)
        || n.is_multiple_of(11)
        || n.is_multiple_of(13);
    !has_small_factor && is_strong(n, 2) && is_strong(n, 3) && is_strong(n, 5) && is_strong(n, 7)
}

/// Whether n is a strong probable prime to `base`, which is the Miller–Rabin test.
const fn is_strong(n: u32, mut base: u64) -> bool {
    let mut twos = (n - 1).trailing_zeros();
    let (mut exponent, n) = ((n - 1) >> twos, n as u64);
    let mut power = 1;
    while exponent != 0 {
        if exponent & 1 == 1 {
            power = power * base % n;
        }
        (base, exponent) = (base * base % n, exponent >> 1);
    }
    if power == 1 {
        return true;
    }
    while twos > 1 && power != n - 1 {
        (power, twos) = (power * power % n, twos - 1);
    }
    power == n - 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_moduli_are_the_primes_in_order_past_the_table_too() {
        let by_trial = (0..CEILING).rev().filter(|&n| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor)));
        assert!(Moduli::new().take(1500).eq(by_trial.take(1500)));
    }

    #[test]
    fn every_base_is_needed() {
        // Strong pseudoprimes to 2; to 2 and 3; and to 2, 3 and 5.
        assert!([2047, 1_373_653, 25_326_001].iter().all(|&composite| !is_prime(composite)));
    }

    #[test]
    fn carmichael_numbers_are_composite() {
        assert!([17 * 41 * 233, 41 * 61 * 101, 37 * 73 * 109].iter().all(|&composite| !is_prime(composite)));
    }

    #[test]
    fn the_moduli_end_at_their_floor() {
        assert!(Moduli { known: &[], step: 2, last: FLOOR + 43 }.eq([FLOOR + 41, FLOOR + 35]));
    }

    #[test]
    fn there_are_as_many_moduli_with_roots_as_promised() {
        for order in (2..=18).map(|log| 1u32 << log) {
            let step = order.max(KNOWN_ORDER);
            let candidates = (FLOOR / step..CEILING / step).rev().map(|k| k * step + 1).filter(|n| n % 3 == 2);
            let by_trial = candidates.filter(|&n| (3..=n.isqrt()).step_by(2).all(|divisor| !n.is_multiple_of(divisor)));
            assert!(Moduli::with_roots(order as usize).eq(by_trial));
            let bits: u32 = Moduli::with_roots(order as usize).skip(32).map(u32::ilog2).sum();
            assert!(u64::from(bits) >= Moduli::bits_with_roots(order as usize), "{order}");
        }
    }
}
