//! The error of every reader.

use super::Fault;
use super::fault::{CONTEXT, excerpt, printable};
use super::lines::MAX_BYTES;
use super::text::offset;
use std::{error, fmt, io};

pub const ONLY_A_NAME: &str = "expected a ladder, not a name";

/// Why a text was not read. It displays as the place and the cause, above an excerpt with a caret.
#[derive(Debug)]
pub struct Refusal {
    line: Option<u64>,
    /// This is the column, and the excerpt that shows it.
    column: Option<(usize, String)>,
    cause: String,
    io_error: Option<io::Error>,
}

impl Refusal {
    pub(super) fn new(line: Option<u64>, cause: impl fmt::Display) -> Self {
        Self { line, column: None, cause: cause.to_string(), io_error: None }
    }

    pub(super) fn too_long(line: u64) -> Self {
        Self::new(Some(line), format_args!("a ladder can have at most {} MiB of text", MAX_BYTES >> 20))
    }

    pub(crate) fn of_remark(words: &str) -> Self {
        let advice = "give that number as an argument, or start a remark with #";
        Self::new(None, format_args!("`{words}` could be a remark or the number of copies; {advice}"))
    }

    /// Finds the place of a fault in `text`. If that comes from a stream, it starts on `first_line`.
    pub(super) fn at(fault: Fault<'_>, text: &str, first_line: Option<u64>) -> Self {
        let (before, after) = text.split_at(offset(text, fault.place));
        let line = first_line.or(text.contains('\n').then_some(1));
        let line = line.map(|first| first + before.matches('\n').count() as u64);
        let before = before.rsplit('\n').next().unwrap_or_default();
        let column = before.chars().count();
        let left = printable(before.chars().skip(column.saturating_sub(CONTEXT)));
        Self { column: Some((column + 1, left + &excerpt(after))), ..Self::new(line, fault.cause) }
    }

    /// Gives the line of the fault, counted from 1. A text of one line may have none.
    pub fn line(&self) -> Option<u64> {
        self.line
    }

    /// Gives the column of the fault, counted in characters from 1.
    pub fn column(&self) -> Option<usize> {
        self.column.as_ref().map(|(column, _)| *column)
    }

    /// Says what is wrong, without the place and the excerpt.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// Gives the error of the stream, if the text could not be read from it.
    pub fn io_error(&self) -> Option<&io::Error> {
        self.io_error.as_ref()
    }

    /// Tells whether [`line()`](super::line) refused the text because it looks like the name of something else.
    pub fn is_name(&self) -> bool {
        self.cause == ONLY_A_NAME
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(formatter, "line {line}{} ", if self.column.is_some() { ',' } else { ':' })?;
        }
        let Some((column, excerpt)) = &self.column else { return formatter.write_str(&self.cause) };
        write!(formatter, "column {column}: {}\n  {excerpt}\n  {}^", self.cause, " ".repeat(CONTEXT.min(column - 1)))
    }
}

impl error::Error for Refusal {}

impl From<io::Error> for Refusal {
    fn from(error: io::Error) -> Self {
        Self { cause: error.to_string(), io_error: Some(error), line: None, column: None }
    }
}
