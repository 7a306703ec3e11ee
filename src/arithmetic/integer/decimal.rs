//! Decimal text without an allocator. The time is quadratic in the length.
//!
//! Nothing here indexes where it could fail, since firmware must not link a panic.

use super::natural::halves;
use super::radix::{BASE_DIGITS, WORD_BYTES, to_digits};
use crate::buffer::output;
use crate::error::{Error, Result, ensure};
use crate::limits;
use arrayvec::ArrayString;
use crypto_bigint::Uint;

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

/// The number of decimal digits of the number with these limbs, or one more.
fn length(limbs: impl DoubleEndedIterator<Item = u32> + ExactSizeIterator) -> Result<usize> {
    let top = limbs.enumerate().rfind(|&(_, limb)| limb != 0);
    let bits = top.map_or(0, |(i, limb)| 32 * i as u64 + u64::from(u32::BITS - limb.leading_zeros()));
    ensure(bits <= limits::DECIMAL_BITS, Error::LimitExceeded)?;
    // log10(2) in 32 fractional bits, rounded up.
    Ok(((bits * 1_292_913_987) >> 32) as usize + 1)
}

fn write(limbs: impl DoubleEndedIterator<Item = u32> + ExactSizeIterator + Clone, text: &mut [u8]) -> Result<&str> {
    let text = output(text, length(limbs.clone())?)?;
    // The text first holds the digits of a larger base, one word each.
    let (stored, top) = to_digits(limbs.rev(), text.as_chunks_mut().0)?;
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

/// Fills `places` with the decimal digits of `value`, low first.
fn spell<'t>(mut value: usize, places: impl Iterator<Item = &'t mut u8>) {
    for place in places {
        *place = b'0' + (value % 10) as u8;
        value /= 10;
    }
}
