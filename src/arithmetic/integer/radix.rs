//! Conversion to a base that is a power of ten and nearly fills a machine word.
//!
//! Both methods are Horner's rule: multiply the digits so far by a power of two, and add the next
//! limbs. Firmware uses only the first, so it indexes nowhere that it could fail.

use crate::buffer::output;
use crate::error::{Error, Result};
use crate::thresholds::Shortcut;

pub const WORD_BYTES: usize = size_of::<usize>();
const LIMBS_PER_WORD: usize = WORD_BYTES / 4;
/// The decimal places in one digit.
pub const BASE_DIGITS: usize = 9 * LIMBS_PER_WORD;
const BASE: usize = 10usize.pow(BASE_DIGITS as u32);

/// The words that [`by_words`] takes in one pass. Their carries are independent, so the divisions overlap.
const WORDS_PER_PASS: usize = 4;
/// The limbs that [`by_groups`] takes in one pass, and the digits that hold them: 2^896 < 10^270.
const GROUP_LIMBS: usize = 28;
const GROUP_DIGITS: usize = 15;

/// A digit, in the bytes of a text.
type Place = [u8; WORD_BYTES];

/// Writes the digits of the number with these `limbs`, which come high first, into `places`, low first.
/// Returns how many were stored, and the top digit. That one stays outside, because the text of a short
/// number has no room for it.
pub fn to_digits(limbs: impl ExactSizeIterator<Item = u32> + Clone, places: &mut [Place]) -> Result<(usize, usize)> {
    if usize::BITS == 64 {
        let zeros = limbs.clone().take_while(|&limb| limb == 0).count();
        let groups = (limbs.len() - zeros).div_ceil(GROUP_LIMBS);
        let is_long = groups > 1 && Shortcut::DecimalGroups.is_taken(true);
        if let Some(places) = places.get_mut(..(groups + 1) * GROUP_DIGITS).filter(|_| is_long) {
            return by_groups(limbs.skip(zeros), places);
        }
    }
    by_words(limbs, places)
}

/// Converts the number a few words at a time. That takes one division for each digit and each word.
fn by_words(limbs: impl ExactSizeIterator<Item = u32>, places: &mut [Place]) -> Result<(usize, usize)> {
    let (mut stored, mut top) = (0, 0);
    let padding = limbs.len().next_multiple_of(WORDS_PER_PASS * LIMBS_PER_WORD) - limbs.len();
    let mut rest = core::iter::repeat_n(0, padding).chain(limbs).peekable();
    while rest.peek().is_some() {
        let mut carries: [usize; WORDS_PER_PASS] = core::array::from_fn(|_| {
            (0..LIMBS_PER_WORD).fold(0, |high: usize, _| high.unbounded_shl(32) | rest.next().unwrap_or(0) as usize)
        });
        for place in output(places, stored)? {
            *place = shift_in(usize::from_ne_bytes(*place), &mut carries).to_ne_bytes();
        }
        top = shift_in(top, &mut carries);
        while carries.iter().any(|&carry| carry != 0) {
            *places.get_mut(stored).ok_or(Error::BufferTooSmall)? = top.to_ne_bytes();
            stored += 1;
            top = shift_in(0, &mut carries);
        }
    }
    Ok((stored, top))
}

/// Does one digit's part of multiplying the number by 2^`usize::BITS` and adding a word, once for each of
/// the `carries`. Returns the new digit, and leaves the carries for the next one.
fn shift_in(mut digit: usize, carries: &mut [usize; WORDS_PER_PASS]) -> usize {
    for carry in carries {
        (*carry, digit) = divide_by_base(digit, *carry);
    }
    digit
}

/// The digits of 2^896 in base 10^18, high first.
const GROUP_WEIGHT: [u64; GROUP_DIGITS] = {
    let (mut digits, mut shifts) = ([0; GROUP_DIGITS], 0);
    digits[GROUP_DIGITS - 1] = 1;
    while shifts < GROUP_LIMBS {
        let (mut i, mut carry) = (GROUP_DIGITS, 0);
        while i > 0 {
            i -= 1;
            carry += (digits[i] as u128) << 32;
            (digits[i], carry) = ((carry % 10u128.pow(18)) as u64, carry / 10u128.pow(18));
        }
        shifts += 1;
    }
    digits
};

/// Converts a long number. That takes one division for each digit and each group of limbs, and
/// multiplications for the rest. It needs 64-bit words, and `places` for the digits of every group and of
/// one more.
///
/// Each pass writes its digits one group lower than it reads them, so it overwrites none that it needs.
fn by_groups(mut limbs: impl ExactSizeIterator<Item = u32>, places: &mut [Place]) -> Result<(usize, usize)> {
    places.fill([0; _]);
    let end = places.len() - GROUP_DIGITS;
    for start in (0..end).step_by(GROUP_DIGITS).rev() {
        let (mut addend, count) = ([[0; _]; GROUP_DIGITS], (limbs.len() - 1) % GROUP_LIMBS + 1);
        let (stored, top) = by_words(limbs.by_ref().take(count), &mut addend)?;
        addend[stored] = top.to_ne_bytes();
        let mut carry = 0;
        for i in start..end {
            // The sum stays below 16 × 10^36, so its quotient fits a word.
            let (window, mut products) = (&places[i + 1..][..GROUP_DIGITS], 0);
            for k in 0..GROUP_DIGITS {
                products += usize::from_ne_bytes(window[k]) as u128 * u128::from(GROUP_WEIGHT[k]);
            }
            let added = addend.get(i - start).map_or(0, |&place| usize::from_ne_bytes(place));
            let (sum, digit) = (products + (carry + added) as u128, &mut places[i]);
            let (quotient, rest) = divide_by_base((sum >> 64) as usize, sum as usize);
            (carry, *digit) = (quotient, rest.to_ne_bytes());
        }
    }
    let stored = places.iter().rposition(|&place| place != [0; _]).unwrap_or(0);
    Ok((stored, usize::from_ne_bytes(places[stored])))
}

/// The quotient and the remainder of a number of two words, whose `high` word is less than `BASE`.
#[inline]
fn divide_by_base(high: usize, low: usize) -> (usize, usize) {
    if usize::BITS < 64 {
        let number = ((high as u64) << 32) + low as u64;
        return ((number / BASE as u64) as usize, (number % BASE as u64) as usize);
    }
    // The compiler would call a general routine for 128 bits. This is Möller and Granlund's division
    // by a reciprocal. Both numbers are first shifted so that the divisor's top bit is set.
    const SHIFT: u32 = (BASE as u64).leading_zeros();
    const DIVISOR: u64 = (BASE as u64) << SHIFT;
    const RECIPROCAL: u64 = (u128::MAX / DIVISOR as u128) as u64;
    let number = ((high as u128) << 64 | low as u128) << SHIFT;
    let estimate = u128::from(RECIPROCAL) * (number >> 64) + number;
    let mut quotient = ((estimate >> 64) as u64).wrapping_add(1);
    let mut rest = (number as u64).wrapping_sub(quotient.wrapping_mul(DIVISOR));
    let is_too_large = rest > estimate as u64;
    quotient = quotient.wrapping_sub(is_too_large.into());
    rest = core::hint::select_unpredictable(is_too_large, rest.wrapping_add(DIVISOR), rest);
    if rest >= DIVISOR {
        (quotient, rest) = (quotient + 1, rest - DIVISOR);
    }
    (quotient as usize, (rest >> SHIFT) as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn division_by_the_base_is_that_of_wide_integers() {
        // Small remainders and large high words are where the estimated quotient can fall short.
        for step in 0..200_000usize {
            let scattered = step.wrapping_mul(usize::MAX / 1_000_003 * 618_037);
            for quotient in [step, scattered, usize::MAX - step] {
                for rest in [0, 1, scattered % BASE, BASE - 1] {
                    let number = quotient as u128 * BASE as u128 + rest as u128;
                    assert_eq!(divide_by_base((number >> usize::BITS) as usize, number as usize), (quotient, rest));
                }
            }
        }
    }
}
