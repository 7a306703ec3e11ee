//! Reads a stream that holds one ladder on each line.

use super::Meaning;
use super::formats::records::{self, Columns};
use super::lines::Lines;
use super::prose;
use super::{Refusal, inline};
use crate::Ladder;
use std::io::Read;

/// An iterator over a stream with one ladder on each line. It leaves out comments, blank lines and headers.
///
/// Sorting the lines out is cheap and has to be done in order, while [`Item::read`] can run on any thread.
pub struct Batch<R> {
    lines: Lines<R>,
    title_allowed: bool,
    /// This is set from the first header of CSV on.
    columns: Option<Columns>,
}

/// A line of a [`Batch`] that has not been read yet.
pub struct Item {
    number: u64,
    content: Content,
}

enum Content {
    Ladder(String, Option<Columns>),
    Title,
    TooLong,
}

impl<R: Read> Batch<R> {
    /// Starts to read a stream of UTF-8 or UTF-16. This waits for its first line.
    pub fn new(bytes: R) -> Result<Self, Refusal> {
        Ok(Self { lines: Lines::new(bytes)?, title_allowed: true, columns: None })
    }

    fn content(&mut self, line: Option<String>) -> Option<Content> {
        let Some(mut line) = line else { return Some(Content::TooLong) };
        line.truncate(prose::without_comment_alone(&line).len());
        if prose::is_blank(&line) {
            None
        } else if let Some(columns) = Columns::of_header(&line) {
            (self.columns, self.title_allowed) = (Some(columns), false);
            None
        } else if self.title_allowed && prose::is_title(&line) {
            Some(Content::Title)
        } else {
            Some(Content::Ladder(line, self.columns))
        }
    }
}

impl<R: Read> Iterator for Batch<R> {
    type Item = Result<Item, Refusal>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let line = match self.lines.next()? {
                Ok(line) => line,
                Err(error) => return Some(Err(error.into())),
            };
            if let Some(content) = self.content(line.text) {
                self.title_allowed = false;
                return Some(Ok(Item { number: line.number, content }));
            }
        }
    }
}

impl Item {
    /// Gives the number of this line. The first line of the stream has the number 1.
    pub fn line(&self) -> u64 {
        self.number
    }

    /// Gives the ladder on this line, or `None` for the title.
    pub fn read(&self, meaning: Option<Meaning>) -> Result<Option<Ladder>, Refusal> {
        let (text, columns) = match &self.content {
            Content::Ladder(text, columns) => (text, columns),
            Content::Title => return Ok(None),
            Content::TooLong => return Err(Refusal::too_long(self.number)),
        };
        let given = match columns.or_else(|| Columns::of_record(text)) {
            Some(columns) if !records::is_json(text) => columns.read(text),
            _ => inline::read(text, meaning),
        };
        given.map(Some).map_err(|fault| Refusal::at(fault, text, Some(self.number)))
    }
}
