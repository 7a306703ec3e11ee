//! A ladder of any size, which remembers how it was given.

use crate::error::{Error, Result};
use crate::joined::joined;
use crate::read::Refusal;
use crate::work::memory::{collected, zeros};
use ladder_invariants::{Error as Cause, Pattern, Row, Workspace, limits, rows};
use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

/// A valid ladder, as the user gave it. It is parsed from any text that [`read::text`](crate::read::text)
/// takes, and displays as its rows.
///
/// ```
/// use ladder_hosted::Ladder;
///
/// let ladder = Ladder::new([3..=6, 1..=5, 4..=9])?;
/// assert_eq!(ladder.to_string(), "[1,5] [3,6] [4,9]");
/// assert_eq!(ladder, Ladder::from_shape(&[6, 4, 4], &[1, 1])?);
/// assert_eq!(ladder.rows(), "1-5, 3-6, 4-9".parse::<Ladder>()?.rows());
/// # Ok::<(), ladder_hosted::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ladder {
    pub(crate) rows: Vec<Row>,
    pub(crate) permutation: Option<Permutation>,
    pub(crate) copies: Option<u32>,
    /// These words of the ladder's text could be a number of copies.
    pub(crate) remark: Option<String>,
    pub(crate) notes: Vec<String>,
}

/// The order of a matrix's rows and columns that makes it a ladder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Permutation {
    /// These are the rows of the matrix, counted from 1.
    pub row_order: Vec<u32>,
    /// These are the columns of the matrix, counted from 1.
    pub column_order: Vec<u32>,
}

impl Ladder {
    /// Takes the first and the last column of each row, from 1. The rows may come in any order.
    ///
    /// # Errors
    /// [`Error::Row`] names the row at fault. No rows are [`Error::Invalid`], and too many [`Error::Limit`].
    pub fn new(rows: impl IntoIterator<Item: Into<Row>>) -> Result<Self> {
        let mut rows = collected(rows.into_iter().map(Into::into).take(limits::ROWS + 1))?;
        let given = if rows.is_sorted() { None } else { Some(collected(rows.iter().copied())?) };
        rows.sort_unstable();
        let Err(mut fault) = rows::validate(&rows) else { return Ok(Self::of_valid(rows)) };
        match fault.error {
            Cause::NoRows => Err(fault.error.into()),
            Cause::LimitExceeded => Err(Error::TOO_MANY_ROWS),
            _ => {
                let place = given.and_then(|given| given.iter().rposition(|&row| row == rows[fault.index]));
                fault.index = place.unwrap_or(fault.index);
                Err(Error::Row(fault))
            }
        }
    }

    /// Gives the ladder whose skew shape is λ/μ (Theorem 5.5). It has a row for each part of λ.
    ///
    /// # Errors
    /// [`Error::Invalid`] unless this is a skew shape, and [`Error::Limit`].
    pub fn from_shape(lambda: &[u32], mu: &[u32]) -> Result<Self> {
        let limit = || match lambda.len() {
            ..=limits::ROWS => ("columns", u32::MAX.into()),
            _ => ("rows", limits::ROWS as u64),
        };
        Self::new(rows::skew(lambda, mu).map_err(|error| Error::naming(error, limit))?)
    }

    /// Permutes a pattern of zeros into a ladder. The `entries` go row by row, and each that is not 0 stands for
    /// a variable of its own. A pattern that is a ladder already is left as it is.
    ///
    /// # Errors
    /// [`Error::Invalid`] if no permutation gives a ladder, [`Error::Limit`] and [`Error::OutOfMemory`].
    pub fn from_pattern(entries: &[u8], rows: usize, columns: usize) -> Result<Self> {
        let limit = || ("entries", limits::PATTERN_ENTRIES);
        let bytes = Pattern::workspace_size(rows, columns).map_err(|error| Error::naming(error, limit))?;
        let (pattern, mut memory) = (Pattern::new(entries, rows, columns)?, zeros(bytes)?);
        let (mut found, mut row_order, mut column_order) = (zeros(rows)?, zeros(rows)?, zeros(columns)?);
        pattern.recognize(&mut found, &mut row_order, &mut column_order, &mut Workspace::new(&mut memory))?;
        rows::validate(&found).map_err(Cause::from)?;
        row_order.iter_mut().chain(&mut column_order).for_each(|index| *index += 1);
        Ok(Self { permutation: Some(Permutation { row_order, column_order }), ..Self::of_valid(found) })
    }

    /// Takes rows that are known to be valid.
    pub(crate) fn of_valid(rows: Vec<Row>) -> Self {
        Self { rows, permutation: None, copies: None, remark: None, notes: Vec::new() }
    }

    pub(crate) fn with_notes(mut self, notes: impl IntoIterator<Item: Into<String>>) -> Self {
        self.notes.extend(notes.into_iter().map(Into::into));
        self
    }

    /// Gives the rows, which are sorted but not normalized.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// Gives the last column that has a variable.
    pub(crate) fn columns(&self) -> u32 {
        self.rows.last().map_or(0, |row| row.last)
    }

    /// Gives the permutation, if the ladder was given as a matrix.
    pub fn permutation(&self) -> Option<&Permutation> {
        self.permutation.as_ref()
    }

    /// Gives the number of copies, if the ladder's text had one.
    ///
    /// # Errors
    /// The text has words that could be that number or a remark, such as `r = 2` in its title. A caller who has the
    /// number from elsewhere need not ask.
    pub fn copies(&self) -> Result<Option<u32>> {
        self.remark.as_ref().map_or(Ok(self.copies), |words| Err(Refusal::of_remark(words).into()))
    }

    /// Gives remarks for the user on how the text was read, and which other reading is likely.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}

impl FromStr for Ladder {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Ok(crate::read::text(text, None)?)
    }
}

impl Display for Ladder {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        joined(&self.rows, " ").fmt(formatter)
    }
}
