//! Reads a stream that holds one ladder on each line.

use super::encoding::{Decoded, decoded};
use super::fault::NO_LADDER;
use super::lines::Lines;
use super::{Columns, Ladder, Meaning, Refusal, comments, copies, inline, records, title};
use std::io::Read;

/// An iterator over a stream with one ladder on each line. It leaves out comments, blank lines and headers.
///
/// Sorting the lines out is cheap and has to be done in order, while [`Item::read`] can run on any thread.
pub struct Batch<R> {
    lines: Lines<Decoded<R>>,
    is_at_start: bool,
    /// This is set from the first header of CSV on.
    columns: Option<Columns>,
    /// This is the line of a header or a title, as long as nothing has followed it.
    lone_header: Option<u64>,
    /// These words of the title could be the number of copies for every line.
    remark: Option<String>,
}

/// A line of a [`Batch`] that has not been read yet.
pub struct Item {
    number: u64,
    content: Content,
    remark: Option<String>,
}

enum Content {
    Ladder(String, Option<Columns>),
    Title(String),
    LoneHeader,
    TooLong,
}

impl<R: Read> Batch<R> {
    /// Starts to read a stream of UTF-8 or UTF-16. This waits for its first line.
    pub fn new(bytes: R) -> Result<Self, Refusal> {
        Ok(Self {
            lines: Lines::new(decoded(bytes)?),
            is_at_start: true,
            columns: None,
            lone_header: None,
            remark: None,
        })
    }

    fn content(&mut self, number: u64, mut line: String) -> Option<Content> {
        line.truncate(comments::without_comment(&line, true).len());
        if comments::is_blank(&line) {
            return None;
        }
        let header = Columns::of_header(&line);
        let is_title = std::mem::take(&mut self.is_at_start) && (header.is_some() || title::is_title_of_batch(&line));
        // The command itself writes its whole header for a batch with no ladders, and must read that back.
        self.lone_header = (is_title && !line.starts_with("rows,copies,analytic_spread,")).then_some(number);
        self.columns = header.or(self.columns);
        if is_title && header.is_none() {
            self.remark = copies::remark_in(&line, None);
        }
        header.is_none().then_some(if is_title { Content::Title(line) } else { Content::Ladder(line, self.columns) })
    }
}

impl<R: Read> Iterator for Batch<R> {
    type Item = Result<Item, Refusal>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (number, content) = match self.lines.next() {
                Some(Ok((number, Some(line)))) => (number, self.content(number, line)),
                Some(Ok((number, None))) => (number, Some(Content::TooLong)),
                Some(Err(error)) => return Some(Err(error.into())),
                None => (self.lone_header.take()?, Some(Content::LoneHeader)),
            };
            if let Some(content) = content {
                return Some(Ok(Item { number, content, remark: self.remark.clone() }));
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
        let (text, given) = match &self.content {
            Content::Ladder(text, columns) => match columns.or_else(|| Columns::of_record(text)) {
                Some(columns) if !records::is_json(text) => (text, columns.read(text).map(Some)),
                _ => (text, inline::read(text, meaning).map(Some)),
            },
            Content::Title(text) => (text, title::check_in_batch(text, meaning).map(|()| None)),
            Content::LoneHeader => return Err(Refusal::new(Some(self.number), NO_LADDER)),
            Content::TooLong => return Err(Refusal::too_long(self.number)),
        };
        let mut given = given.map_err(|fault| Refusal::at(fault, text, Some(self.number)))?;
        if let Some(given @ Ladder { copies: None, remark: None, .. }) = &mut given {
            given.remark.clone_from(&self.remark);
        }
        Ok(given)
    }
}
