//! Writes a listing with one item a line, up to a limit.

use crate::arguments::Length;
use crate::failure::Result;
use crate::output;
use crate::terminal::ProgressLine;
use serde::Serialize;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

pub struct Stream<'a, W> {
    out: &'a mut W,
    json: bool,
    length: Length,
    written: u64,
    progress: ProgressLine,
}

impl<'a, W: Write> Stream<'a, W> {
    pub fn new(out: &'a mut W, json: bool, length: Length) -> Self {
        // On a terminal, the lines themselves show the progress.
        let progress = if io::stdout().is_terminal() { ProgressLine::hidden() } else { ProgressLine::new() };
        Self { out, json, length, written: 0, progress }
    }

    pub fn wants_more(&self) -> bool {
        self.length.limit.is_none_or(|limit| self.written < limit)
    }

    pub fn item(&mut self, item: &(impl Display + Serialize)) -> io::Result<()> {
        if self.json { output::json(self.out, item).map(|()| self.count()) } else { self.line(item) }
    }

    pub fn line(&mut self, text: impl Display) -> io::Result<()> {
        writeln!(self.out, "{text}").map(|()| self.count())
    }

    /// Lets `write` make a line that may be too long to store. It is told whether JSON is wanted.
    pub fn line_in_pieces(&mut self, write: impl FnOnce(&mut W, bool) -> Result) -> Result {
        write(self.out, self.json)?;
        Ok(self.line("")?)
    }

    fn count(&mut self) {
        self.written += 1;
        self.progress.show(format_args!("lines written: {}", self.written));
    }
}
