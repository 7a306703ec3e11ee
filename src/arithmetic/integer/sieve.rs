//! The small primes, and their exponents in factorials.

use crate::error::Result;
use crate::progress::Meter;
use crate::thresholds::HAS_SHORTCUTS;
use crate::workspace::{Arena, bytes_of};
use core::ops::Range;

/// Numbers below this are sieved at compile time.
const KNOWN: u32 = if HAS_SHORTCUTS { 1 << 16 } else { 4096 };

/// The words that are sieved between two looks at the meter.
const WORDS_PER_SEGMENT: usize = 256;

static KNOWN_WORDS: [u32; KNOWN as usize / 64] = {
    let mut words = [u32::MAX; _];
    strike_out(&mut words, 0..KNOWN as usize / 2);
    words
};

/// Clears those of `bits` that stand for composite numbers. The bits before them are sieved already.
const fn strike_out(words: &mut [u32], bits: Range<usize>) {
    // Bit 2i(i + 1) stands for the square of 2i + 1, and its odd multiples lie 2i + 1 bits apart.
    let mut i = 1;
    while 2 * i * (i + 1) < bits.end {
        if words[i / 32] >> (i % 32) & 1 == 1 {
            let (square, prime) = (2 * i * (i + 1), 2 * i + 1);
            let mut multiple = square + bits.start.saturating_sub(square).next_multiple_of(prime);
            while multiple < bits.end {
                words[multiple / 32] &= !(1 << (multiple % 32));
                multiple += prime;
            }
        }
        i += 1;
    }
}

/// An upper bound on the number of primes up to `limit`. There are 54 below 256, and past 5 at most 8 in
/// every 30 numbers are prime.
pub const fn prime_count_bound(limit: u32) -> u32 {
    54 + 8 * limit.saturating_sub(255).div_ceil(30)
}

/// The exponent of `prime` in n! (Legendre).
#[inline]
pub fn factorial_exponent(mut n: u32, prime: u32) -> u32 {
    let mut exponent = 0;
    while n >= prime {
        n /= prime;
        exponent += n;
    }
    exponent
}

/// The sieve of Eratosthenes. Bit i stands for 2i + 1, except that bit 0 stands for 2.
#[derive(Clone, Copy)]
pub struct Sieve<'a>(&'a [u32]);

impl<'a> Sieve<'a> {
    pub const fn bytes(limit: u32) -> u64 {
        if limit < KNOWN { 0 } else { bytes_of::<u32>(limit as u64 / 64 + 1) }
    }

    pub fn new(limit: u32, arena: &mut Arena<'a>, meter: &mut Meter<'_>) -> Result<Self> {
        if limit < KNOWN {
            return Ok(Self(&KNOWN_WORDS));
        }
        let words = arena.take::<u32>(limit as usize / 64 + 1)?;
        for from in (0..words.len()).step_by(WORDS_PER_SEGMENT) {
            let to = words.len().min(from + WORDS_PER_SEGMENT);
            words[from..to].fill(u32::MAX);
            strike_out(words, 32 * from..32 * to);
            meter.tick(64 * (to - from))?;
        }
        Ok(Self(words))
    }

    /// Every number up to this one has been sieved.
    pub fn reach(self) -> u32 {
        64 * self.0.len() as u32
    }

    /// The primes up to `limit`, which is at most the sieve's, in order.
    pub fn up_to(self, limit: u32) -> Primes<'a> {
        Primes { words: self.0, index: 0, word: self.0[0], limit }
    }

    /// Those of them from `first` on, which is at least 3.
    pub fn between(self, first: u32, limit: u32) -> Primes<'a> {
        let index = first as usize / 64;
        Primes { words: self.0, index, word: self.0.get(index).unwrap_or(&0) & u32::MAX << (first % 64 / 2), limit }
    }
}

/// An iterator over the primes of a [`Sieve`], up to a limit.
#[derive(Clone)]
pub struct Primes<'a> {
    words: &'a [u32],
    index: usize,
    word: u32,
    limit: u32,
}

impl Iterator for Primes<'_> {
    type Item = u32;

    #[inline]
    fn next(&mut self) -> Option<u32> {
        while self.word == 0 {
            self.index += 1;
            self.word = *self.words.get(self.index)?;
        }
        let prime = (64 * self.index as u32 + 2 * self.word.trailing_zeros() + 1).max(2);
        self.word &= self.word - 1;
        (prime <= self.limit).then_some(prime)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::workspace::{Workspace, unaligned};
    use std::{vec, vec::Vec};

    #[test]
    fn the_primes_are_those_of_trial_division_in_the_stated_memory() {
        let primes: Vec<u32> = (2..KNOWN + 60_000).filter(|&n| (2..=n.isqrt()).all(|d| !n.is_multiple_of(d))).collect();
        for limit in (0..300).chain(KNOWN - 70..KNOWN + 500).chain((KNOWN..KNOWN + 60_000).step_by(611)) {
            let mut memory = vec![0; unaligned(Sieve::bytes(limit)) as usize];
            let mut workspace = Workspace::new(&mut memory);
            let (mut arena, control) = workspace.start(0).unwrap();
            let sieve = Sieve::new(limit, &mut arena, control.meter).unwrap();
            let found: Vec<u32> = sieve.up_to(limit).collect();
            for first in [3, limit / 2 + 3, limit.max(3), limit + 3] {
                assert!(sieve.between(first, limit).eq(found.iter().copied().filter(|&prime| prime >= first)));
            }
            assert_eq!(found, primes[..primes.partition_point(|&prime| prime <= limit)]);
            assert!(arena.len() < 8 && found.len() <= prime_count_bound(limit) as usize, "{limit}");
        }
    }
}
