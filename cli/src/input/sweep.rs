//! Reads a file that holds one ladder on each line.

use super::formats::records::{self, Columns};
use super::given::{Given, Meaning};
use super::lines::Lines;
use super::prose;
use super::source::Source;
use crate::failure::Result;
use std::io;

/// The lines that are more than a comment or a header. Sorting them out is cheap and has to be done in
/// order, while [`Item::read`] can run on any thread.
pub struct Sweep {
    lines: Lines,
    title_allowed: bool,
    /// This is set from the first header of CSV on.
    columns: Option<Columns>,
}

pub struct Item {
    pub number: u64,
    content: Content,
}

enum Content {
    Ladder(String, Option<Columns>),
    Title,
    TooLong,
}

impl Sweep {
    pub fn new(lines: Lines) -> Self {
        Self { lines, title_allowed: true, columns: None }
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

impl Iterator for Sweep {
    type Item = io::Result<Item>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let line = match self.lines.next()? {
                Ok(line) => line,
                Err(error) => return Some(Err(error)),
            };
            if let Some(content) = self.content(line.text) {
                self.title_allowed = false;
                return Some(Ok(Item { number: line.number, content }));
            }
        }
    }
}

impl Item {
    /// Gives the ladder on this line, or `None` for the title.
    pub fn read(&self, source: Source<'_>, said: Option<Meaning>) -> Result<Option<Given>> {
        let (text, columns) = match &self.content {
            Content::Ladder(text, columns) => (text, columns),
            Content::Title => return Ok(None),
            Content::TooLong => return Err(source.too_long(self.number)),
        };
        let given = match columns.or_else(|| Columns::of_record(text)) {
            Some(columns) if !records::is_json(text) => columns.read(text),
            _ => Given::from_line(text, said),
        };
        given.map(Some).map_err(|fault| source.refuse(text, self.number, &fault))
    }
}
