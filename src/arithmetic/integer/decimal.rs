//! Decimal text without an allocator. The time is quadratic in the length.
//!
//! Nothing here indexes where it could fail, since firmware must not link a panic.

use super::natural::halves;
use crate::buffer::output;
use crate::error::{Error, Result, ensure};
use crate::limits;
use arrayvec::ArrayString;
use crypto_bigint::Uint;

const BASE: u64 = 1_000_000_000;
const BASE_DIGITS: usize = 9;
/// Limbs folded in per pass; their carries are independent, so the divisions overlap.
const LIMBS_PER_PASS: usize = 4;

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
    // The text first holds the digits in base 10^9, four bytes each, low first. The top digit
    // stays outside, because the text has room only for the digits that are nine places long.
    let (mut stored, mut top) = (0, 0);
    let padding = limbs.len().next_multiple_of(LIMBS_PER_PASS) - limbs.len();
    let mut rest = core::iter::repeat_n(0, padding).chain(limbs.rev()).peekable();
    while rest.peek().is_some() {
        let mut carries: [u64; LIMBS_PER_PASS] = core::array::from_fn(|_| rest.next().unwrap_or(0).into());
        let places = text.as_chunks_mut::<4>().0;
        for place in output(places, stored)? {
            *place = shift_in(u32::from_ne_bytes(*place), &mut carries).to_ne_bytes();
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
        let below = text.as_chunks::<4>().0.get(i).filter(|_| i < stored);
        let digit = below.map_or(top, |&bytes| u32::from_ne_bytes(bytes));
        spell(digit, text.iter_mut().skip(i * BASE_DIGITS).take(BASE_DIGITS));
    }
    text.reverse();
    core::str::from_utf8(text).map_err(|_| Error::BufferTooSmall)
}

/// One digit's part in "multiply by 2^32 and add a limb", once for each carry.
fn shift_in(digit: u32, carries: &mut [u64; LIMBS_PER_PASS]) -> u32 {
    carries.iter_mut().fold(digit, |digit, carry| {
        let sum = (u64::from(digit) << 32) + *carry;
        *carry = sum / BASE;
        (sum % BASE) as u32
    })
}

/// Fills `places` with the decimal digits of `value`, low first.
fn spell<'t>(mut value: u32, places: impl Iterator<Item = &'t mut u8>) {
    for place in places {
        *place = b'0' + (value % 10) as u8;
        value /= 10;
    }
}
