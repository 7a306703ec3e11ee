//! Draws the matrix and the skew diagram in characters. In a large picture, a character stands for a block.

use crate::output::{abridged, joined};
use crate::ring::Ring;
use ladder_invariants::{LadderView, Row};
use std::io::{self, Write};
use std::ops::Range;

/// With a blank between characters, a picture fits 80 columns.
const MAX_WIDTH: u32 = 39;
const MAX_HEIGHT: u32 = 20;

pub fn matrix(ring: Ring<'_>, out: &mut impl Write) -> io::Result<()> {
    let ladder = ring.fiber.ladder();
    let columns = |row: &Row| row.first - 1..row.last;
    let mut canvas = Canvas::new(ring.rows.len(), ring.columns(), '.');
    canvas.paint('o', ring.rows.iter().map(columns));
    canvas.paint('x', ladder.rows().iter().map(columns));
    writeln!(out, "{} x {} ladder {}", ring.rows.len(), ring.columns(), abridged(ring.rows, " "))?;
    if ring.rows != ladder.rows() {
        writeln!(out, "Normalizing drops the entries o, and leaves {}", abridged(ladder.rows(), " "))?;
    }
    canvas.write(out)
}

pub fn diagram(ladder: LadderView<'_>, out: &mut impl Write) -> io::Result<()> {
    let (lambda, mu): (Vec<u32>, Vec<u32>) = (ladder.lambda().collect(), ladder.mu().collect());
    let cells = match ladder.cells() {
        1 => "1 cell".into(),
        count => format!("{count} cells"),
    };
    writeln!(out, "Skew shape ({})/({}) with {cells}", abridged(&lambda, ","), abridged(&mu, ","))?;
    let mut canvas = Canvas::new(lambda.iter().take_while(|&&part| part > 0).count(), lambda[0], ' ');
    canvas.paint('.', mu.iter().map(|&inner| 0..inner));
    canvas.paint('#', mu.iter().zip(&lambda).map(|(&inner, &outer)| inner..outer));
    canvas.write(out)
}

struct Canvas {
    lines: Vec<Vec<char>>,
    block_height: u32,
    block_width: u32,
}

impl Canvas {
    fn new(height: usize, width: u32, background: char) -> Self {
        let block_height = (height as u32).div_ceil(MAX_HEIGHT).max(1);
        let block_width = width.div_ceil(MAX_WIDTH).max(1);
        let line = vec![background; width.div_ceil(block_width) as usize];
        Self { lines: vec![line; height.div_ceil(block_height as usize)], block_height, block_width }
    }

    /// Marks every block that meets the columns of a row, which count from 0.
    fn paint(&mut self, mark: char, rows: impl Iterator<Item = Range<u32>>) {
        for (columns, row) in rows.zip(0..).filter(|(columns, _)| !columns.is_empty()) {
            let blocks = (columns.start / self.block_width) as usize..columns.end.div_ceil(self.block_width) as usize;
            self.lines[(row / self.block_height) as usize][blocks].fill(mark);
        }
    }

    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        if (self.block_height, self.block_width) != (1, 1) {
            writeln!(out, "Each character stands for a block of {} x {}.", self.block_height, self.block_width)?;
        }
        for line in &self.lines {
            writeln!(out, "  {}", joined(line, " ").to_string().trim_end())?;
        }
        writeln!(out)
    }
}
