//! A ladder of any size, which remembers how it was given.

use ladder_invariants::Row;
use serde::Serialize;

/// A valid ladder, as the user gave it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ladder {
    pub(crate) rows: Vec<Row>,
    pub(crate) permutation: Option<Permutation>,
    pub(crate) copies: Option<u32>,
    pub(crate) notes: Vec<String>,
}

/// The order of a matrix's rows and columns that makes it a ladder.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Permutation {
    /// These are the rows of the matrix, counted from 1.
    pub row_order: Vec<u32>,
    /// These are the columns of the matrix, counted from 1.
    pub column_order: Vec<u32>,
}

impl Ladder {
    /// Takes rows that are known to be valid.
    pub(crate) fn of_valid(rows: Vec<Row>) -> Self {
        Self { rows, permutation: None, copies: None, notes: Vec::new() }
    }

    pub(crate) fn with_notes(mut self, notes: impl IntoIterator<Item: Into<String>>) -> Self {
        self.notes.extend(notes.into_iter().map(Into::into));
        self
    }

    /// Gives the rows, which are sorted but not normalized.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// Gives the permutation, if the ladder was given as a matrix.
    pub fn permutation(&self) -> Option<&Permutation> {
        self.permutation.as_ref()
    }

    /// Gives the number of copies, if the ladder's text had one.
    pub fn copies(&self) -> Option<u32> {
        self.copies
    }

    /// Gives remarks for the user on how the text was read, and which other reading is likely.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}
