//! Writes the Hilbert polynomial, the Hilbert series and the Betti table for people. Each takes its numbers as
//! text with blanks between them.

use std::fmt::{self, Display, Formatter};
use std::iter::once;

/// A series whose numerator has more characters than this is not shown.
const MAX_NUMERATOR: usize = 200;
/// A Betti table with more rows than this is shown without its empty ones.
const MAX_ROWS: usize = 20;

/// A variable, and positive coefficients from the constant term up.
pub struct Polynomial<'a>(pub char, pub &'a str);

impl Display for Polynomial<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Self(variable, coefficients) = self;
        coefficients.split(' ').enumerate().try_for_each(|(power, coefficient)| {
            match (power, coefficient) {
                (0, _) => write!(formatter, "{coefficient}"),
                (_, "1") => write!(formatter, " + {variable}"),
                _ => write!(formatter, " + {coefficient}*{variable}"),
            }?;
            if power > 1 { write!(formatter, "^{power}") } else { Ok(()) }
        })
    }
}

/// Gives the Hilbert series as a fraction, if that is short.
pub fn series(h_vector: &str, dimension: u64) -> Option<String> {
    let numerator = (h_vector.len() <= MAX_NUMERATOR).then(|| Polynomial('t', h_vector).to_string());
    let numerator = numerator.filter(|text| text.len() <= MAX_NUMERATOR)?;
    let numerator = if h_vector.contains(' ') { format!("({numerator})") } else { numerator };
    Some(if dimension > 1 { format!("{numerator}/(1 - t)^{dimension}") } else { format!("{numerator}/(1 - t)") })
}

/// The Betti table of R/L in Macaulay2's layout, given the Betti numbers of L and the degree of its generators.
/// The resolution is linear, so they all stand in one row.
pub struct BettiTable<'a>(pub &'a str, pub usize);

impl Display for BettiTable<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Self(numbers, degree) = *self;
        let margin = "total".len().max(degree.to_string().len()) + 1;
        let mut line = |label: &str, cell: &dyn Fn(usize, &str) -> String| {
            write!(formatter, "{label:>margin$}")?;
            for (i, total) in once("1").chain(numbers.split(' ')).enumerate() {
                let (cell, width) = (cell(i, total), total.len().max(i.to_string().len()));
                write!(formatter, " {}{cell}", " ".repeat(width - cell.len()))?;
            }
            writeln!(formatter)
        };
        line("", &|i, _| i.to_string())?;
        line("total:", &|_, total| total.into())?;
        (0..degree).filter(|&row| degree <= MAX_ROWS || row == 0 || row == degree - 1).try_for_each(|row| {
            let is_filled = |i| row == if i == 0 { 0 } else { degree - 1 };
            line(&format!("{row}:"), &|i, total| if is_filled(i) { total } else { "." }.into())
        })
    }
}
