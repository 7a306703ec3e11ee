//! From an argument or a file to valid rows.

mod entry;
mod fault;
mod grid;
pub mod lines;
mod notation;
mod tokens;

pub use fault::Fault;

use crate::failure::{Failure, Result};
use crate::terminal;
use grid::Grid;
use ladder_invariants::{Error, Pattern, Row, Workspace, rows};
use lines::{Content, Lines, MAX_BYTES};
use notation::Notation;
use serde::Serialize;
use std::ffi::OsString;
use std::fs::File;
use std::io;
use std::path::Path;

/// A valid ladder, as the user gave it.
#[derive(Debug, PartialEq, Eq)]
pub struct Given {
    /// Sorted, and not normalized.
    pub rows: Vec<Row>,
    /// Present if the input was a matrix.
    pub permutation: Option<Permutation>,
}

/// The matrix's rows and columns, from 1, in the order that makes it a ladder.
#[derive(Debug, PartialEq, Eq, Serialize)]
pub struct Permutation {
    pub row_order: Vec<u32>,
    pub column_order: Vec<u32>,
}

impl Given {
    /// The words as a ladder; or, if one word is none, the file that it names.
    pub fn from_arguments(words: &[OsString]) -> Result<Self> {
        let text = words.iter().map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ");
        let refuse = |fault: Fault| Failure::Refused(fault.describe(&text, None));
        match (Notation::parse(&text), words) {
            (Ok(notation), _) => Self::from_rows(notation).map_err(refuse),
            (Err(_), [word]) if word == "-" || Path::new(word).exists() => {
                Self::from_lines(open(word.as_ref())?, word.as_ref())
            }
            (Err(Fault { at: 0, .. }), [_, ..])
                if text.starts_with(|c: char| c.is_alphabetic() || "./".contains(c)) =>
            {
                Err(refuse(Fault::new(0, "expected a ladder, a file that exists, or a command as the first argument")))
            }
            (Err(fault), _) => Err(refuse(fault)),
        }
    }

    /// Intervals, a size or a skew shape.
    pub fn from_notation(text: &str) -> Result<Self, Fault> {
        Self::from_rows(Notation::parse(text)?)
    }

    /// The one ladder or matrix in the file at `path`.
    pub fn from_lines(lines: Lines, path: &Path) -> Result<Self> {
        // Skipped lines stay as empty ones, so that a fault has the file's line number.
        let (mut text, mut number) = (String::new(), 1);
        for line in lines {
            let line = line.map_err(|error| unreadable(path, &error))?;
            let breaks = line.number - number;
            match line.content {
                Content::Title => terminal::note(title_note(path, line.number)),
                Content::Text(more) if (text.len() + more.len()) as u64 + breaks <= MAX_BYTES as u64 => {
                    text.extend((0..breaks).map(|_| '\n').chain(more.chars()));
                    number = line.number;
                }
                _ => return Err(Failure::Refused(too_long(path, line.number))),
            }
        }
        if text.is_empty() {
            return Err(Failure::Refused(format!("{} holds no ladder", name(path))));
        }
        Self::from_text(&text).map_err(|fault| refuse(path, &text, 1, &fault))
    }

    fn from_text(text: &str) -> Result<Self, Fault> {
        let as_notation = match Notation::parse(text) {
            Ok(notation) => return Self::from_rows(notation),
            Err(fault) => fault,
        };
        // The reading that came further is the one that was meant. Notation has no `\begin`.
        let further = |as_grid: &Fault| as_grid.at > as_notation.at || text.contains(r"\begin");
        let grid = Grid::parse(text).map_err(|as_grid| if further(&as_grid) { as_grid } else { as_notation.clone() });
        Self::from_grid(&grid?)
    }

    fn from_rows(notation: Notation) -> Result<Self, Fault> {
        Ok(Self { rows: notation.rows()?, permutation: None })
    }

    fn from_grid(grid: &Grid) -> Result<Self, Fault> {
        let (height, width) = (grid.row_starts.len(), grid.columns);
        let (mut rows, mut row_order, mut column_order) =
            (vec![Row::default(); height], vec![0; height], vec![0; width]);
        let mut recognize = || {
            let mut memory = vec![0; Pattern::workspace_size(height, width)?];
            let pattern = Pattern::new(&grid.entries, height, width)?;
            pattern.recognize(&mut rows, &mut row_order, &mut column_order, &mut Workspace::new(&mut memory))
        };
        recognize().map_err(|error: Error| {
            let zero_row = grid.entries.chunks(width).position(|row| !row.contains(&1));
            Fault::new(grid.row_starts[zero_row.unwrap_or(0)], error)
        })?;
        rows::validate(&rows)
            .map_err(|fault| Fault::new(grid.row_starts[row_order[fault.index] as usize], fault.error))?;
        row_order.iter_mut().chain(&mut column_order).for_each(|index| *index += 1);
        Ok(Self { rows, permutation: Some(Permutation { row_order, column_order }) })
    }
}

/// The lines of a file, or of standard input for `-`.
pub fn open(path: &Path) -> Result<Lines> {
    let lines = if path == Path::new("-") { Lines::new(io::stdin()) } else { File::open(path).and_then(Lines::new) };
    lines.map_err(|error| unreadable(path, &error))
}

/// What messages call a file.
pub fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
}

pub fn unreadable(path: &Path, error: &io::Error) -> Failure {
    Failure::Read(format!("cannot read {}: {error}", name(path)))
}

/// A fault in `text`, which starts on this `line` of a file.
pub fn refuse(path: &Path, text: &str, line: u64, fault: &Fault) -> Failure {
    Failure::Refused(format!("{}, {}", name(path), fault.describe(text, Some(line))))
}

pub fn title_note(path: &Path, line: u64) -> String {
    format!("{}, line {line}: skipped as a title", name(path))
}

pub fn too_long(path: &Path, line: u64) -> String {
    format!("{}, line {line}: a ladder can have at most {} MiB of text", name(path), MAX_BYTES >> 20)
}

/// Blanks, and what copying leaves around a formula: quotes, dollars and invisible marks.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '"' | '\'' | '“' | '”' | '‘' | '’' | '$' | '\u{1A}' | '\u{200B}' | '\u{FEFF}')
}
