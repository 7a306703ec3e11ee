//! Draws a picture in characters.

use super::{Ink, Picture};
use crate::joined::joined;
use std::fmt::{self, Display, Formatter};

/// With a blank between characters, a picture fits 80 columns.
const MAX_WIDTH: u32 = 39;
const MAX_HEIGHT: usize = 20;

/// In a large picture, a character stands for a block of cells, and a tableau shows only its shape.
impl Display for Picture {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let (down, across) = (self.height().div_ceil(MAX_HEIGHT).max(1), self.width.div_ceil(MAX_WIDTH).max(1));
        let is_whole = (down, across) == (1, 1);
        if !is_whole {
            writeln!(formatter, "Each character stands for a block of {down} x {across}.")?;
        }
        let greatest = self.entries.iter().flatten().max().filter(|_| is_whole);
        let digits = greatest.map_or(1, |entry| entry.to_string().len());
        for (row, line) in self.raster(down, across).iter().take(self.height().div_ceil(down)).enumerate() {
            let cells = line.iter().enumerate().map(|(column, &ink)| match self.entry(row, column) {
                Some(entry) if is_whole => format!("{entry:>digits$}"),
                _ => format!("{:>digits$}", self.character(ink)),
            });
            writeln!(formatter, "  {}", joined(cells, " ").to_string().trim_end())?;
        }
        Ok(())
    }
}

impl Picture {
    fn character(&self, ink: Option<Ink>) -> char {
        match ink {
            None if self.is_matrix => '.',
            None => ' ',
            Some(Ink::Dropped | Ink::Excited) => 'o',
            Some(Ink::Variable) => 'x',
            Some(Ink::Inner) => '.',
            Some(Ink::Cell) => '#',
        }
    }
}
