//! Rows as they are given, before normalizing: how to check them, and the usual families.

use crate::error::{Error, Result, ensure};
use crate::limits;
use bytemuck::{Pod, Zeroable};
use core::fmt;
use core::ops::RangeInclusive;

/// The columns in which a row has variables: 1-based and inclusive, the paper's \[uᵢ, vᵢ\].
///
/// ```
/// use ladder_invariants::Row;
///
/// assert_eq!(Row::from(3..=6), Row::new(3, 6));
/// assert_eq!(Row::from((3, 6)).to_string(), "[3,6]");
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Pod, Zeroable)]
#[repr(C)]
pub struct Row {
    /// The first column with a variable, uᵢ.
    pub first: u32,
    /// The last column with a variable, vᵢ.
    pub last: u32,
}

impl Row {
    /// The row \[`first`, `last`\].
    pub const fn new(first: u32, last: u32) -> Self {
        Self { first, last }
    }

    /// Δ = v − u, the row's number of cells. The row must not be reversed.
    pub(crate) const fn delta(self) -> u32 {
        self.last - self.first
    }
}

impl From<(u32, u32)> for Row {
    fn from((first, last): (u32, u32)) -> Self {
        Self { first, last }
    }
}

impl From<RangeInclusive<u32>> for Row {
    fn from(columns: RangeInclusive<u32>) -> Self {
        columns.into_inner().into()
    }
}

impl fmt::Display for Row {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "[{},{}]", self.first, self.last)
    }
}

/// Why rows are no ladder, and where.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RowError {
    /// The cause.
    pub error: Error,
    /// The index of the first row at fault, from 0. It is 0 if there are no rows.
    pub index: usize,
}

impl fmt::Display for RowError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "row {}: {}", self.index + 1, self.error)
    }
}

impl core::error::Error for RowError {}

impl From<RowError> for Error {
    fn from(fault: RowError) -> Self {
        fault.error
    }
}

/// Checks that `rows` are a ladder with a maximal minor that does not vanish.
///
/// ```
/// use ladder_invariants::{Error, Row, rows};
///
/// rows::validate(&[Row::new(1, 5), Row::new(3, 6)])?;
/// let fault = rows::validate(&[Row::new(1, 5), Row::new(3, 4)]).unwrap_err();
/// assert_eq!((fault.error, fault.index), (Error::NotALadder, 1));
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
///
/// # Errors
/// [`Error::NoRows`], [`Error::LimitExceeded`] past [`limits::ROWS`], [`Error::ColumnZero`],
/// [`Error::ReversedRow`], [`Error::NotALadder`], and only without those, [`Error::ZeroIdeal`].
pub fn validate(rows: &[Row]) -> Result<(), RowError> {
    let check = |holds: bool, error: Error, index: usize| if holds { Ok(()) } else { Err(RowError { error, index }) };
    check(!rows.is_empty(), Error::NoRows, 0)?;
    check(rows.len() <= limits::ROWS, Error::LimitExceeded, limits::ROWS)?;
    let mut above = Row::new(0, 0);
    // Each row takes the leftmost free column. If one finds none, every maximal minor vanishes.
    let (mut taken, mut starved) = (0, None);
    for (index, &row) in rows.iter().enumerate() {
        check(row.first != 0 && row.last != 0, Error::ColumnZero, index)?;
        check(row.first <= row.last, Error::ReversedRow, index)?;
        check(above.first <= row.first && above.last <= row.last, Error::NotALadder, index)?;
        if taken < row.last {
            taken = row.first.max(taken + 1);
        } else {
            starved = starved.or(Some(index));
        }
        above = row;
    }
    starved.map_or(Ok(()), |index| check(false, Error::ZeroIdeal, index))
}

/// The rows of a generic matrix.
///
/// ```
/// use ladder_invariants::{Row, rows};
///
/// assert!(rows::generic(2, 4)?.eq([Row::new(1, 4); 2]));
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
///
/// # Errors
/// [`Error::NoRows`], [`Error::LimitExceeded`] past [`limits::ROWS`], and [`Error::ZeroIdeal`] for
/// more rows than columns.
pub fn generic(rows: usize, columns: u32) -> Result<impl ExactSizeIterator<Item = Row> + Clone> {
    ensure(rows > 0, Error::NoRows)?;
    ensure(rows as u64 <= columns.into(), Error::ZeroIdeal)?;
    ensure(rows <= limits::ROWS, Error::LimitExceeded)?;
    Ok(core::iter::repeat_n(Row::new(1, columns), rows))
}

/// The rows of the 2×m sparse form of Corollary 4.18: \[1, ε + s\] and \[ε + 1, m\].
/// `overlap` is s, the number of columns with two variables.
///
/// ```
/// use ladder_invariants::{Row, rows};
///
/// assert_eq!(rows::sparse(7, 2, 3)?, [Row::new(1, 5), Row::new(3, 7)]);
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
///
/// # Errors
/// [`Error::NotASparseForm`] unless ε < m and ε + s ≤ m, and [`Error::ZeroIdeal`] if the first row
/// is empty or there is one column.
pub fn sparse(columns: u32, epsilon: u32, overlap: u32) -> Result<[Row; 2]> {
    ensure(epsilon < columns && overlap <= columns - epsilon, Error::NotASparseForm)?;
    ensure(epsilon + overlap > 0 && columns > 1, Error::ZeroIdeal)?;
    Ok([Row::new(1, epsilon + overlap), Row::new(epsilon + 1, columns)])
}

/// The rows of the ladder with skew shape λ/μ (Theorem 5.5): one for each part of λ, zero or not.
///
/// μ may be shorter than λ, or end in zeros. An empty λ gives the 1×1 matrix.
///
/// ```
/// use ladder_invariants::{Row, rows};
///
/// assert!(rows::skew(&[6, 4, 4], &[1, 1])?.eq([Row::new(1, 5), Row::new(3, 6), Row::new(4, 9)]));
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
///
/// # Errors
/// [`Error::NotASkewShape`], and [`Error::LimitExceeded`] past [`limits::ROWS`] or `u32` columns.
pub fn skew<'a>(lambda: &'a [u32], mu: &'a [u32]) -> Result<impl ExactSizeIterator<Item = Row> + Clone + 'a> {
    ensure(lambda.len().max(mu.len()) <= limits::ROWS, Error::LimitExceeded)?;
    let part = |parts: &[u32], i: usize| parts.get(i).copied().unwrap_or(0);
    let falls = |parts: &[u32]| parts.is_sorted_by(|above, below| above >= below);
    let inside = mu.iter().enumerate().all(|(i, &inner)| inner <= part(lambda, i));
    ensure(falls(lambda) && falls(mu) && inside, Error::NotASkewShape)?;
    let count = lambda.len().max(1);
    ensure(part(lambda, 0).checked_add(count as u32).is_some(), Error::LimitExceeded)?;
    Ok((0..count).rev().map(move |i| {
        let shift = (count - i) as u32;
        Row::new(part(mu, i) + shift, part(lambda, i) + shift)
    }))
}
