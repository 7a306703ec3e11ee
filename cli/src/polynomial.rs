//! Writes the Hilbert polynomial and the Hilbert series.

use dashu_int::UBig;
use dashu_int::ops::Gcd;
use std::fmt::{self, Display, Formatter};

/// A series whose numerator has more characters than this is not shown.
const MAX_NUMERATOR: usize = 200;

/// Divides positive integers, each of `width` limbs, by the first of them, and gives fractions in lowest terms.
pub fn over_first(limbs: &[u32], width: usize) -> Vec<String> {
    let integer =
        |limbs: &[u32]| UBig::from_le_bytes(&limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<_>>());
    let (first, numbers) = (integer(&limbs[..width]), limbs.chunks(width).map(integer));
    // Most of what cancels is often common to all. Taking it out first shortens each greatest common divisor.
    let common = numbers.clone().fold(first.clone(), |common, number| common.gcd(number));
    let denominator = first / &common;
    let fraction = |number: UBig| {
        let numerator = number / &common;
        let divisor = (&numerator).gcd(&denominator);
        let (above, below) = (numerator / &divisor, &denominator / &divisor);
        if below.is_one() { above.to_string() } else { format!("{above}/{below}") }
    };
    numbers.map(fraction).collect()
}

/// A variable, and positive coefficients from the constant term up.
pub struct Polynomial<'a>(pub char, pub &'a [String]);

impl Display for Polynomial<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Self(variable, coefficients) = self;
        coefficients.iter().enumerate().try_for_each(|(power, coefficient)| {
            match (power, coefficient.as_str()) {
                (0, _) => write!(formatter, "{coefficient}"),
                (_, "1") => write!(formatter, " + {variable}"),
                _ => write!(formatter, " + {coefficient}*{variable}"),
            }?;
            if power > 1 { write!(formatter, "^{power}") } else { Ok(()) }
        })
    }
}

/// Gives the Hilbert series as a fraction, if that is short.
pub fn series(h_vector: &[String], dimension: u64) -> Option<String> {
    let has_few_digits = h_vector.iter().map(String::len).sum::<usize>() <= MAX_NUMERATOR;
    let numerator = has_few_digits.then(|| Polynomial('t', h_vector).to_string());
    let numerator = numerator.filter(|text| text.len() <= MAX_NUMERATOR)?;
    let numerator = if h_vector.len() > 1 { format!("({numerator})") } else { numerator };
    Some(if dimension > 1 { format!("{numerator}/(1 - t)^{dimension}") } else { format!("{numerator}/(1 - t)") })
}
