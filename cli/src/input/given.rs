//! The option `--as`, and the answer of every reader.

use clap::ValueEnum;
use ladder_invariants::Row;
use serde::Serialize;

/// What the user says that bare numbers are. The doc comments are the help text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Meaning {
    /// The first and the last column of each row
    Intervals,
    /// A partition, or the two partitions lambda and mu
    Shape,
    /// The entries of the matrix
    Matrix,
}

/// A valid ladder, as the user gave it.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Given {
    /// The rows are sorted, but not normalized.
    pub rows: Vec<Row>,
    /// This is present if the input was a matrix.
    pub permutation: Option<Permutation>,
    /// This is present if the input was a record that has its number of copies.
    pub copies: Option<u32>,
    /// These tell the user how the text was read, and which other reading is likely.
    pub notes: Vec<String>,
}

/// The matrix's rows and columns, counted from 1, in the order that makes it a ladder.
#[derive(Debug, PartialEq, Eq, Serialize)]
pub struct Permutation {
    pub row_order: Vec<u32>,
    pub column_order: Vec<u32>,
}

impl Given {
    pub fn new(rows: Vec<Row>) -> Self {
        Self { rows, ..Self::default() }
    }

    pub fn with_notes(mut self, notes: impl IntoIterator<Item: Into<String>>) -> Self {
        self.notes.extend(notes.into_iter().map(Into::into));
        self
    }
}
