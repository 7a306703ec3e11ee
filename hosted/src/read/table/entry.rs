//! Tells what one cell of a table holds.

use crate::read::text::{after_any, after_pattern, nesting};
use std::borrow::Cow;

const POINTS: &[&str] = &[".", "·", "⋅", r"\cdot"];
const STARS: &[&str] = &["*", "∗", "•", "×", r"\ast", r"\star", r"\bullet", r"\times"];
/// Programs print these where a value is missing. They are neither entries nor labels.
const MISSING: &[&str] = &["nan", "na", "n/a", "<na>", "inf", "none", "null", "nothing", "missing"];
const GREEK: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho \
                     sigma tau upsilon phi varphi chi psi omega";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    /// An empty cell or a dot stands for a zero.
    Blank,
    /// This is 0, 1, 2, …, however it is written. A number that is too great has the greatest value.
    Whole(u64),
    /// This number is negative or has a fraction, and so it is not zero.
    Number,
    Boolean(bool),
    Star,
    Variable,
    /// A word is no entry of a matrix, but it can name a row or a column.
    Word,
    Invalid,
}

impl Entry {
    pub fn of(cell: &str) -> Self {
        match cell.as_bytes() {
            [] => Self::Blank,
            &[digit @ b'0'..=b'9'] => Self::Whole((digit - b'0').into()),
            _ if POINTS.contains(&cell) => Self::Blank,
            _ if STARS.contains(&cell) => Self::Star,
            _ if cell.eq_ignore_ascii_case("true") => Self::Boolean(true),
            _ if cell.eq_ignore_ascii_case("false") => Self::Boolean(false),
            _ if is_run_together(cell) || MISSING.iter().any(|word| cell.eq_ignore_ascii_case(word)) => Self::Invalid,
            _ if split_variable(cell).is_some() => Self::Variable,
            _ if cell == "#" || cell.starts_with(char::is_alphabetic) => Self::Word,
            // R labels its rows and columns so.
            _ if after_pattern(&["[#,]", "[,#]"], cell) == Some("") => Self::Word,
            _ => number(cell).or_else(|| fraction(cell)).unwrap_or(Self::Invalid),
        }
    }

    pub fn is_zero(self) -> bool {
        matches!(self, Self::Blank | Self::Whole(0) | Self::Boolean(false))
    }

    /// Tells whether the entry marks the place of a variable without naming it.
    pub fn is_mark(self) -> bool {
        matches!(self, Self::Whole(1..) | Self::Number | Self::Boolean(true) | Self::Star)
    }

    pub fn is_name(self) -> bool {
        matches!(self, Self::Variable | Self::Word)
    }
}

/// Tells whether the cell looks like several entries with nothing between them, as `0111` and `***` do.
pub fn is_run_together(cell: &str) -> bool {
    let digits = cell.starts_with('0') && cell.bytes().all(|byte| byte.is_ascii_digit());
    cell.len() > 1 && (digits || cell.bytes().all(|byte| matches!(byte, b'*' | b'.')))
}

/// Reads a number, whose decimal point may be a comma.
fn number(cell: &str) -> Option<Entry> {
    let is_foreign = cell.contains([',', '−']) && !cell.starts_with(',') && !cell.ends_with(',');
    let cell = if is_foreign { Cow::from(cell.replace(',', ".").replace('−', "-")) } else { cell.into() };
    let value: f64 = cell.parse().ok()?;
    // The digits tell a zero, because a tiny number rounds to 0.0. `-inf` has no digits.
    let greatest_digit = cell.split(['e', 'E']).next()?.chars().filter(char::is_ascii_digit).max()?;
    Some(match greatest_digit {
        '0' => Entry::Whole(0),
        _ if value >= 1.0 && value == value.floor() => Entry::Whole(value as u64),
        _ => Entry::Number,
    })
}

/// Reads a fraction, such as `-1/3`, Julia's `1//3` or `\frac{1}{3}`.
fn fraction(cell: &str) -> Option<Entry> {
    let cell = cell.trim_start_matches(['-', '−']);
    let braced = || after_any(&[r"\frac{", r"\tfrac{", r"\dfrac{"], cell)?.strip_suffix('}')?.split_once("}{");
    let (above, below) = cell.split_once("//").or(cell.split_once('/')).or_else(braced)?;
    let is_nonzero = |part: &str| part.bytes().all(|c| c.is_ascii_digit()).then(|| part.bytes().any(|c| c != b'0'));
    let entry = if is_nonzero(above)? { Entry::Number } else { Entry::Whole(0) };
    (is_nonzero(below)? && !above.is_empty()).then_some(entry)
}

/// Splits a variable into its letter and its index of numbers. A longer name is no variable, because `xy`
/// could be a product.
fn split_variable(cell: &str) -> Option<(&str, &str)> {
    // Mathematica writes `Subscript[x, 1, 2]`, and some programs write `{x}_{1,2}` in LaTeX.
    let name = after_any(&["Subscript[", "{"], cell).unwrap_or(cell);
    let index = match name.strip_prefix('\\') {
        Some(command) => GREEK.split(' ').find_map(|letter| after_any(&[letter], command))?,
        None => name.strip_prefix(char::is_alphabetic)?,
    };
    // A comma outside brackets, as in `x1,2`, stands between digits.
    let (mut open, has_digits) =
        (i32::from(name.len() < cell.len()), index.split(',').all(|part| part.ends_with(is_digit)));
    let valid = index.chars().all(|c| {
        open += nesting(c);
        is_digit(c) || "_[](){}".contains(c) || (c == ',' && has_digits) || (matches!(c, ',' | ' ') && open > 0)
    });
    (valid && open == 0).then(|| name.split_at(name.len() - index.len()))
}

fn is_digit(c: char) -> bool {
    c.is_ascii_digit() || ('₀'..='₉').contains(&c)
}

/// Gives the letter of a variable and the numbers in its index, so that `x_1` and `x_{1}` are equal.
pub fn variable_name(cell: &str) -> (&str, Vec<&str>) {
    let (letter, index) = split_variable(cell).unwrap_or((cell, ""));
    (letter, index.split(|c| !is_digit(c)).filter(|number| !number.is_empty()).collect())
}
