//! The primes between 2^27 and 2^28, from the top down.

use crate::arithmetic::logarithm::fixed_point::log2_below;

/// Every modulus is less than this, so 256 products of residues fit in 64 bits.
const CEILING: u32 = 1 << 28;
const FLOOR: u32 = 1 << 27;

/// Half the gaps between the first moduli, found at compile time.
static HALF_GAPS: [u8; 512] = {
    let mut gaps = [0; 512];
    let (mut i, mut prime) = (0, CEILING + 1);
    while i < gaps.len() {
        let next = prime_below(prime);
        gaps[i] = ((prime - next) / 2) as u8;
        (i, prime) = (i + 1, next);
    }
    gaps
};

/// An iterator over the moduli, from the largest down.
pub struct Moduli {
    index: usize,
    last: u32,
}

impl Moduli {
    pub const fn new() -> Self {
        Self { index: 0, last: CEILING + 1 }
    }

    /// An estimate of log2 of each of the next few primes, in fixed point.
    pub const fn next_log2(&self) -> u64 {
        log2_below(self.last) - 1
    }
}

impl Iterator for Moduli {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        let prime = match HALF_GAPS.get(self.index) {
            Some(&half) => self.last - 2 * u32::from(half),
            None => prime_below(self.last),
        };
        (prime > FLOOR).then(|| {
            (self.index, self.last) = (self.index + 1, prime);
            prime
        })
    }
}

/// The largest prime below an odd number.
const fn prime_below(odd: u32) -> u32 {
    let mut candidate = odd - 2;
    while !is_prime(candidate) {
        candidate -= 2;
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
        assert!(Moduli { index: usize::MAX - 9, last: FLOOR + 51 }.eq([FLOOR + 45, FLOOR + 29]));
    }
}
