//! Long binomial coefficients, as products of small factors with no long division.

use super::tree::Tree;
use crate::arithmetic::integer::sieve::{Primes, Sieve};
use crate::arithmetic::integer::strides::in_strides;
use crate::error::Result;
use crate::progress::Meter;
use crate::thresholds::{KUMMER_RATIO, PRIME_IN_ENTRY};
use crate::workspace::{Arena, bytes_of};
use crypto_bigint::Word;

/// The largest a or b in C(a + b, a). The sum of the two then fits a word.
pub const MAX_PART: u64 = 1 << 62;

/// Whether C(a + b, a) is quicker from its prime factors than from its terms.
fn is_balanced([a, b]: [u64; 2]) -> bool {
    (a + b) / KUMMER_RATIO <= a.min(b)
}

/// How far a sieve should reach for the binomials up to these `parts`, the smaller of which is below 2^27.
pub fn sieve_limit(parts @ [a, b]: [u64; 2]) -> u32 {
    (if is_balanced(parts) { a + b } else { a.min(b) }) as u32
}

/// What [`multiply`] takes from its arena.
pub fn bytes([a, b]: [u64; 2]) -> u64 {
    bytes_of::<Word>(a.min(b))
}

/// The work of finding the factors, without that of multiplying them.
pub fn work(parts @ [a, b]: [u64; 2]) -> u64 {
    PRIME_IN_ENTRY * if is_balanced(parts) { primes_up_to(a + b) } else { 2 * a.min(b) }
}

/// An estimate of the number of primes up to `limit`.
pub fn primes_up_to(limit: u64) -> u64 {
    5 * limit / u64::from(3 * (limit + 2).ilog2())
}

/// Multiplies `tree` by C(a + b, a). The sieve reaches at least the smaller of the two.
pub fn multiply(
    tree: &mut Tree<'_>,
    parts @ [a, b]: [u64; 2],
    sieve: Sieve<'_>,
    mut arena: Arena<'_>,
    meter: &mut Meter<'_>,
) -> Result<()> {
    if a + b <= sieve.reach().into() && is_balanced(parts) {
        // Kummer: a prime divides it once for each carry when a and b are added in that base.
        let (a, b) = (a as u32, b as u32);
        let few = (a + b).min(4 * (a + b).isqrt());
        multiply_by_carries(tree, a, || b, sieve.up_to(few), a + b, meter)?;
        return multiply_by_runs(tree, [a, b], few + 1, sieve, meter);
    }
    // Of k consecutive numbers, at least ⌊k/q⌋ are multiples of the prime power q. Dividing that many by the
    // prime, for every q, removes exactly k! from their product.
    let (count, first) = (a.min(b), a.max(b) + 1);
    let terms = arena.take::<Word>(count as usize)?;
    in_strides(terms.len(), 1, meter, |piece| piece.for_each(|i| terms[i] = first as Word + i as Word))?;
    for prime in sieve.up_to(count as u32) {
        for power in powers(prime, count as u32) {
            let (offset, step) = ((first.next_multiple_of(power.into()) - first) as usize, power as usize);
            in_strides(terms.len() / step, 8, meter, |piece| {
                piece.for_each(|i| terms[offset + i * step] /= Word::from(prime));
            })?;
        }
    }
    for (done, &term) in (0..).zip(&*terms) {
        tree.mul_small(term, meter)?;
        meter.reach(done, count);
    }
    Ok(())
}

/// Multiplies `tree` by the primes of C(a + b, a) from `first` on, whose squares are above a + b. Such a prime has a
/// carry if it goes into a + b more often than into a and into b, and those quotients are the same for long runs.
fn multiply_by_runs(
    tree: &mut Tree<'_>,
    [a, b]: [u32; 2],
    mut first: u32,
    sieve: Sieve<'_>,
    meter: &mut Meter<'_>,
) -> Result<()> {
    let mut word: Word = 1;
    while first <= a + b {
        let quotients = [a, b, a + b].map(|number| (number, number / first));
        let last = quotients.iter().filter_map(|&(number, times)| number.checked_div(times)).fold(a + b, u32::min);
        if quotients[2].1 > quotients[0].1 + quotients[1].1 {
            let full = Word::MAX / Word::from(last);
            for prime in sieve.between(first, last) {
                if word > full {
                    tree.mul_word(core::mem::replace(&mut word, 1), meter)?;
                }
                word *= Word::from(prime);
            }
        }
        first = last + 1;
        meter.tick(64)?;
    }
    tree.mul_small(word, meter)
}

/// The powers of `prime` up to `limit`, from the first on.
#[inline]
pub fn powers(prime: u32, limit: u32) -> impl Iterator<Item = u32> {
    core::iter::successors(Some(prime), move |power| power.checked_mul(prime).filter(|&next| next <= limit))
}

/// Most primes up to a sum are not far below its parts, and then this takes no division.
#[inline(always)]
fn remainder(number: u32, divisor: u32) -> u32 {
    if number / 2 < divisor { number.min(number.wrapping_sub(divisor)) } else { number % divisor }
}

/// For each power q of the `primes` up to `limit`, multiplies `tree` by the prime if the remainders of `a` and `b` modulo q
/// add up to q or more. `b` is asked anew for each q, in the order of [`powers`] for one prime after another.
#[inline]
pub fn multiply_by_carries(
    tree: &mut Tree<'_>,
    a: u32,
    mut b: impl FnMut() -> u32,
    primes: Primes<'_>,
    limit: u32,
    meter: &mut Meter<'_>,
) -> Result<()> {
    // The factors go to the tree in groups that are sure to fit a word, so that no branch depends on a carry.
    const GROUP: usize = 32;
    let per_word = (Word::BITS / (limit | 1).ilog2().saturating_add(1)) as usize;
    let (mut factors, mut count) = ([0; 2 * GROUP], 0);
    let mut flush = |factors: &[u32]| {
        let mut words = factors.chunks(per_word).map(|group| group.iter().map(|&factor| Word::from(factor)).product());
        words.try_for_each(|word| tree.mul_word(word, meter)).and_then(|()| meter.tick(16 * GROUP))
    };
    let (batch, root, mut unmetered) = (GROUP / per_word.min(GROUP) * per_word.min(GROUP), limit.isqrt(), 0);
    for prime in primes {
        let mut add = |power: u32| {
            factors[count] = prime;
            count += usize::from(remainder(a, power) + remainder(b(), power) >= power);
        };
        if prime > root {
            add(prime)
        } else {
            powers(prime, limit).for_each(add)
        }
        unmetered += 1;
        if count >= batch || unmetered == 256 {
            flush(&factors[..count])?;
            (count, unmetered) = (0, 0);
        }
    }
    flush(&factors[..count])
}
