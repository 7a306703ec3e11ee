//! Writes a listing, up to a limit: with one item a line, or as a sheet of pictures.

use crate::arguments::Length;
use crate::failure::{Failure, Result};
use crate::terminal::ProgressLine;
use ladder_hosted::Picture;
use serde::Serialize;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

/// A sheet is made in memory and a listing may have no end, so a sheet has at most this many pictures.
const MAX_PICTURES: usize = 1000;

pub struct Stream<'a, W> {
    pub out: &'a mut W,
    pub json: bool,
    pub length: Length,
}

impl<W: Write> Stream<'_, W> {
    /// Writes items that cannot fail.
    pub fn all(self, items: impl Iterator<Item: Display + Serialize>) -> Result {
        self.lines(items.map(Ok))
    }

    pub fn lines(self, items: impl Iterator<Item = Result<impl Display + Serialize>>) -> Result {
        // On a terminal, the lines themselves show the progress.
        let mut progress = if io::stdout().is_terminal() { ProgressLine::hidden() } else { ProgressLine::new() };
        for (count, item) in self.numbers().zip(items) {
            if self.json {
                serde_json::to_writer(&mut *self.out, &item?).map_err(io::Error::from)?;
                writeln!(self.out)?;
            } else {
                writeln!(self.out, "{}", item?)?;
            }
            progress.show(format_args!("lines written: {count}"));
        }
        Ok(())
    }

    pub fn sheet(self, pictures: impl Iterator<Item = Result<Picture>>) -> Result {
        let wanted = self.numbers().take(MAX_PICTURES + 1).zip(pictures).map(|(_, picture)| picture);
        let pictures = wanted.collect::<Result<Vec<_>>>()?;
        if pictures.len() > MAX_PICTURES {
            return Err(Failure::Refused(format!("a sheet holds {MAX_PICTURES} pictures; ask for fewer with --limit")));
        }
        Ok(writeln!(self.out, "{}", Picture::sheet(&pictures))?)
    }

    /// Numbers the items that are wanted, from 1.
    fn numbers(&self) -> impl Iterator<Item = u64> + use<W> {
        1..=self.length.limit.unwrap_or(u64::MAX)
    }
}
