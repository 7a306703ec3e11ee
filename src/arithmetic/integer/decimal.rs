//! Decimal text without an allocator. The time is quadratic in the length.
//!
//! Nothing here indexes where it could fail, since firmware must not link a panic.

use super::natural::halves;
use crate::buffer::output;
use crate::error::{Error, Result, ensure};
use crate::limits;
use arrayvec::ArrayString;
use crypto_bigint::Uint;

/// The decimal places in one digit of the conversion, which is a machine word.
const BASE_DIGITS: usize = usize::MAX.ilog10() as usize;
const BASE: usize = 10usize.pow(BASE_DIGITS as u32);
const WORD_BYTES: usize = size_of::<usize>();
const LIMBS_PER_WORD: usize = WORD_BYTES / 4;
/// Words folded in per pass; their carries are independent, so the divisions overlap.
const WORDS_PER_PASS: usize = 4;

/// `value` in decimal, in a string of capacity `CAP`. A third of the bits, plus one, is enough.
///
/// ```
/// use ladder_invariants::{crypto_bigint::U64, to_decimal};
///
/// assert_eq!(&to_decimal::<22, _>(&U64::MAX)?, "18446744073709551615");
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
///
/// # Errors
/// [`Error::BufferTooSmall`] if `CAP` is less than [`decimal_len`] of the value.
pub fn to_decimal<const CAP: usize, const LIMBS: usize>(value: &Uint<LIMBS>) -> Result<ArrayString<CAP>> {
    let mut text = [0; CAP];
    let digits = write(halves(value.as_words()), &mut text)?;
    ArrayString::from(digits).map_err(|_| Error::BufferTooSmall)
}

/// The bytes that [`write_decimal`] asks for: the number of digits, or one more.
///
/// ```
/// assert_eq!(ladder_invariants::decimal_len(&[48906])?, 5);
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
///
/// # Errors
/// [`Error::LimitExceeded`] past [`limits::DECIMAL_BITS`].
pub fn decimal_len(limbs: &[u32]) -> Result<usize> {
    length(limbs.iter().copied())
}

/// Writes the number with these 32-bit limbs, low first, at the start of `text`.
///
/// ```
/// let mut text = [0; 20];
/// assert_eq!(ladder_invariants::write_decimal(&[0, 1], &mut text)?, "4294967296");
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
///
/// # Errors
/// [`Error::BufferTooSmall`] if `text` is shorter than [`decimal_len`], and that function's.
pub fn write_decimal<'t>(limbs: &[u32], text: &'t mut [u8]) -> Result<&'t str> {
    write(limbs.iter().copied(), text)
}

fn length(limbs: impl DoubleEndedIterator<Item = u32> + ExactSizeIterator) -> Result<usize> {
    let top = limbs.enumerate().rfind(|&(_, limb)| limb != 0);
    let bits = top.map_or(0, |(i, limb)| 32 * i as u64 + u64::from(u32::BITS - limb.leading_zeros()));
    ensure(bits <= limits::DECIMAL_BITS, Error::LimitExceeded)?;
    // log10(2) in 32 fractional bits, rounded up.
    Ok(((bits * 1_292_913_987) >> 32) as usize + 1)
}

fn write(limbs: impl DoubleEndedIterator<Item = u32> + ExactSizeIterator + Clone, text: &mut [u8]) -> Result<&str> {
    let text = output(text, length(limbs.clone())?)?;
    // The text first holds the digits in base `BASE`, one word each, low first. The top digit
    // stays outside, because the text has room only for the digits that fill all their places.
    let (mut stored, mut top) = (0, 0);
    let padding = limbs.len().next_multiple_of(WORDS_PER_PASS * LIMBS_PER_WORD) - limbs.len();
    let mut rest = core::iter::repeat_n(0, padding).chain(limbs.rev()).peekable();
    while rest.peek().is_some() {
        let mut carries: [usize; WORDS_PER_PASS] = core::array::from_fn(|_| {
            (0..LIMBS_PER_WORD).fold(0, |high: usize, _| high.unbounded_shl(32) | rest.next().unwrap_or(0) as usize)
        });
        let places = text.as_chunks_mut::<WORD_BYTES>().0;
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
    // Spread from the top down, so that no digit is overwritten before it is read.
    let text = output(text, stored * BASE_DIGITS + top.checked_ilog10().unwrap_or(0) as usize + 1)?;
    for i in (0..stored + 1).rev() {
        let below = text.as_chunks::<WORD_BYTES>().0.get(i).filter(|_| i < stored);
        let digit = below.map_or(top, |&bytes| usize::from_ne_bytes(bytes));
        spell(digit, text.iter_mut().skip(i * BASE_DIGITS).take(BASE_DIGITS));
    }
    text.reverse();
    core::str::from_utf8(text).map_err(|_| Error::BufferTooSmall)
}

/// One digit's part in "shift by a word and add a word", once for each carry.
fn shift_in(mut digit: usize, carries: &mut [usize; WORDS_PER_PASS]) -> usize {
    for carry in carries {
        (*carry, digit) = divide_by_base(digit, *carry);
    }
    digit
}

/// The quotient and the remainder of a number of two words, whose `high` word is less than `BASE`.
#[inline]
fn divide_by_base(high: usize, low: usize) -> (usize, usize) {
    let (high, low, base) = (high as u64, low as u64, BASE as u64);
    if usize::BITS < 64 {
        let number = (high << 32) + low;
        return ((number / base) as usize, (number % base) as usize);
    }
    // The compiler would call a general routine for 128 bits. This is Möller and Granlund's division
    // by a reciprocal, which needs the top bit of the divisor to be set, as it is in 10^19.
    let reciprocal = const { (u128::MAX / BASE as u128) as u64 };
    let estimate = u128::from(reciprocal) * u128::from(high) + (u128::from(high) << 64 | u128::from(low));
    let mut quotient = ((estimate >> 64) as u64).wrapping_add(1);
    let mut rest = low.wrapping_sub(quotient.wrapping_mul(base));
    let is_too_large = rest > estimate as u64;
    quotient = quotient.wrapping_sub(is_too_large.into());
    rest = core::hint::select_unpredictable(is_too_large, rest.wrapping_add(base), rest);
    if rest >= base {
        (quotient, rest) = (quotient + 1, rest - base);
    }
    (quotient as usize, rest as usize)
}

/// Fills `places` with the decimal digits of `value`, low first.
fn spell<'t>(mut value: usize, places: impl Iterator<Item = &'t mut u8>) {
    for place in places {
        *place = b'0' + (value % 10) as u8;
        value /= 10;
    }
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
