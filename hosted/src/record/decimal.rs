//! Writes big integers in decimal.
//!
//! A long number is cut in two by a power of ten, again and again. As 10ᵏ = 5ᵏ · 2ᵏ, a cut is a shift and a
//! division by 5ᵏ, which is shorter than 10ᵏ. The two halves can then go to different threads.

use crate::error::{Error, Result};
use crate::work::Control;
use dashu_int::UBig;
use dashu_int::ops::{BitTest, DivRem};
use ladder_invariants::Join;
use std::io::Write;

/// The big integers' own conversion is the quickest up to this many digits.
const SHORT: usize = 4_000;
/// A number with fewer digits than this is written before a thread could start.
const WORTH_A_THREAD: usize = 50_000;

/// Appends the digits of `number` to `text`, with at most this many `workers`.
pub fn append(text: &mut Vec<u8>, number: UBig, workers: usize) -> Result<()> {
    // The fraction is a little more than the decimal logarithm of 2.
    let most = (number.bit_len() as u64 * 30_103 / 100_000) as usize + 1;
    let cuts = most.div_ceil(SHORT).next_power_of_two().ilog2();
    let (start, piece) = (text.len(), most.div_ceil(1 << cuts));
    // The further byte is for a separator.
    text.try_reserve((piece << cuts) + 1).map_err(|_| Error::OutOfMemory)?;
    if let Ok(word) = u64::try_from(&number) {
        text.extend(itoa::Buffer::new().format(word).as_bytes());
        return Ok(());
    } else if cuts == 0 {
        return write!(text, "{number}").map_err(|_| Error::OutOfMemory);
    }
    let mut powers = vec![UBig::from(5u8).pow(piece)];
    (1..cuts as usize).for_each(|cut| powers.push(powers[cut - 1].sqr()));
    text.resize(start + (piece << cuts), b'0');
    Control::with_pool(workers, |pool| fill(&mut text[start..], number, &powers, pool));
    let zeros = text[start..].iter().take_while(|&&digit| digit == b'0').count();
    text.drain(start..start + zeros);
    Ok(())
}

/// Writes `number` at the end of `digits`, which are zeros. The last of the `powers` is 5ᵏ, where k is half
/// the number of digits, and each is the square of the one before.
fn fill(digits: &mut [u8], number: UBig, powers: &[UBig], pool: Option<&dyn Join>) {
    let Some((power, smaller)) = powers.split_last() else {
        let (text, len) = (number.to_string(), digits.len());
        return digits[len - text.len()..].copy_from_slice(text.as_bytes());
    };
    let half = digits.len() / 2;
    let (low_bits, high_bits) = number.split_bits(half);
    let (mut high, remainder) = high_bits.div_rem(power);
    let mut low = remainder << half | low_bits;
    let (front, back) = digits.split_at_mut(half);
    let mut write_front = || fill(front, std::mem::take(&mut high), smaller, pool);
    let mut write_back = || fill(back, std::mem::take(&mut low), smaller, pool);
    match pool {
        Some(pool) if 2 * half >= WORTH_A_THREAD => pool.join(&mut write_front, &mut write_back),
        _ => {
            write_front();
            write_back();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_are_those_of_the_text_that_was_parsed() {
        for len in [1, SHORT - 1, SHORT, SHORT + 1, 2 * SHORT, 2 * SHORT + 1, WORTH_A_THREAD + 7] {
            let mixed: String =
                (1..=len).map(|k| char::from(b'0' + (k * k / 7 % 9) as u8 + u8::from(k == 1))).collect();
            for expected in ["9".repeat(len), format!("1{}", "0".repeat(len)), format!("1{}1", "0".repeat(len)), mixed]
            {
                let mut text = b"0 ".to_vec();
                append(&mut text, expected.parse().unwrap(), 3).unwrap();
                assert!(text == format!("0 {expected}").as_bytes(), "{len} digits");
            }
        }
    }
}
