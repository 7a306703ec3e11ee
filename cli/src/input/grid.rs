//! A matrix as text: a grid, nested lists, or LaTeX.

use super::entry::{self, Entry};
use super::{Fault, is_padding};
use std::collections::HashSet;
use std::ops::Range;

/// Where a matrix has variables.
#[derive(Debug, Default)]
pub struct Grid {
    /// Row after row, 1 for a variable.
    pub entries: Vec<u8>,
    /// The place of each row in the text.
    pub row_starts: Vec<usize>,
    pub columns: usize,
}

impl Grid {
    pub fn parse(text: &str) -> Result<Self, Fault> {
        let latex = text.contains('&') || text.contains(r"\\") || text.contains(r"\begin");
        let Range { start: mut at, end } = if latex { latex_body(text)? } else { list_start(text)..text.len() };
        let mut reader = Reader::default();
        // A spreadsheet puts semicolons between entries, and Julia between rows. The first one tells.
        let mut semicolons_end_rows = None;
        while let Some(c) = text[at..end].chars().next() {
            let (rest, mut len) = (&text[at..end], c.len_utf8());
            match c {
                '&' => {
                    reader.row_start.get_or_insert(at);
                    reader.end_cell();
                }
                '\\' if rest.starts_with(r"\\") => {
                    reader.end_row()?;
                    len = 2;
                }
                _ if latex && is_padding(c) => {}
                '\n' | ']' | ')' | '}' if !latex => reader.end_row()?,
                '[' | '(' | '{' | '|' if !latex => reader.forget_blanks(),
                ';' if !latex && *semicolons_end_rows.get_or_insert(reader.has_two_entries()) => reader.end_row()?,
                '\t' if text[..at].ends_with([',', ';']) => {}
                ',' | ';' | '\t' if !latex => reader.end_cell(),
                _ if is_padding(c) => {}
                _ => {
                    let word = entry::word(rest);
                    if latex && reader.cell_filled {
                        return Err(Fault::unexpected(at, word, r"`&` or `\\`"));
                    }
                    reader.push(word, at)?;
                    len = word.len();
                }
            }
            at += len;
        }
        reader.end_row()?;
        reader.finish(latex)
    }
}

/// The place after `X =` and `matrix`, where a script has them.
fn list_start(text: &str) -> usize {
    let named = text.split_once('=').filter(|(name, _)| name.trim().chars().all(char::is_alphanumeric));
    let rest = named.map_or(text, |(_, rest)| rest);
    text.len() - rest.trim_start().strip_prefix("matrix").unwrap_or(rest).len()
}

/// The inside of the one matrix or array environment, or all of a text that has none.
fn latex_body(text: &str) -> Result<Range<usize>, Fault> {
    let mut environments = text.match_indices(r"\begin{").filter_map(|(at, begin)| {
        let rest = &text[at + begin.len()..];
        let body = rest.trim_start_matches(char::is_alphabetic);
        let name = &rest[..rest.len() - body.len()];
        (name.ends_with("matrix") || name == "array").then_some((at, name, body.strip_prefix('}')?))
    });
    let Some((at, name, mut body)) = environments.next() else { return Ok(0..text.len()) };
    if let Some((second, ..)) = environments.next() {
        return Err(Fault::new(second, "this is a second matrix; keep one in the file"));
    }
    if name == "array" {
        body = after_group(body).ok_or_else(|| Fault::new(at, "this array lacks its columns, such as {ccc}"))?;
    }
    let start = text.len() - body.len();
    let len = body.find(r"\end{").ok_or_else(|| Fault::new(at, format!(r"this matrix has no \end{{{name}}}")))?;
    Ok(start..start + len)
}

/// What follows the braces that `text` starts with.
fn after_group(text: &str) -> Option<&str> {
    let (inside, mut depth) = (text.trim_start().strip_prefix('{')?, 1);
    let closes = |c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    };
    inside.split_once(closes).map(|(_, after)| after)
}

#[derive(Default)]
struct Reader {
    grid: Grid,
    row: Vec<u8>,
    /// Set by the row's first entry. Separators alone make no row.
    row_start: Option<usize>,
    cell_filled: bool,
    last_column_filled: bool,
    variables: HashSet<String>,
    first_repeat: Option<Fault>,
    first_constant: Option<usize>,
    first_number: Option<usize>,
}

impl Reader {
    fn has_two_entries(&self) -> bool {
        self.row.len() > 1 || !self.grid.row_starts.is_empty()
    }

    fn push(&mut self, word: &str, at: usize) -> Result<(), Fault> {
        let entry = Entry::parse(word, at)?;
        self.row.push((entry != Entry::Zero).into());
        self.row_start.get_or_insert(at);
        self.cell_filled = true;
        match entry {
            Entry::Zero => {}
            Entry::Mark | Entry::Number => {
                self.first_constant.get_or_insert(at);
                self.first_number = self.first_number.or((entry == Entry::Number).then_some(at));
            }
            Entry::Variable(name) => {
                if !self.variables.insert(name) && self.first_repeat.is_none() {
                    let cause = "the matrix repeats this variable, but the entries of a ladder are distinct";
                    self.first_repeat = Some(Fault::new(at, cause));
                }
            }
        }
        Ok(())
    }

    /// A blank cell is a zero.
    fn end_cell(&mut self) {
        if !std::mem::take(&mut self.cell_filled) {
            self.row.push(0);
        }
    }

    /// The comma in `], [` stands between rows, not after a blank cell.
    fn forget_blanks(&mut self) {
        if self.row_start.is_none() {
            self.row.clear();
        }
    }

    fn end_row(&mut self) -> Result<(), Fault> {
        self.last_column_filled |= self.cell_filled;
        self.end_cell();
        if let Some(at) = self.row_start.take() {
            let (found, expected) = (self.row.len(), self.grid.columns);
            if expected != 0 && found != expected {
                return Err(Fault::new(at, format!("the rows differ in length: {found} here, and {expected} above")));
            }
            self.grid.columns = found;
            self.grid.row_starts.push(at);
            self.grid.entries.append(&mut self.row);
        }
        self.row.clear();
        Ok(())
    }

    fn finish(mut self, latex: bool) -> Result<Grid, Fault> {
        // A separator at the end of every row starts no column.
        if !self.last_column_filled && self.grid.columns > 1 {
            let columns = self.grid.columns - 1;
            self.grid.entries =
                self.grid.entries.chunks(columns + 1).flat_map(|row| &row[..columns]).copied().collect();
            self.grid.columns = columns;
        }
        // One letter in every place, as in `x x 0`, is a mark and names nothing.
        let one_letter = self.variables.len() == 1 && self.variables.iter().all(|name| name.chars().count() == 1);
        let like_notation = !latex && (self.grid.columns <= 2 || self.grid.row_starts.len() == 1);
        if self.grid.row_starts.is_empty() {
            Err(Fault::new(0, "the matrix has no entries"))
        } else if let Some(at) = self.first_constant.filter(|_| !self.variables.is_empty()) {
            Err(Fault::new(at, "this entry is no variable, though others are; name all nonzero entries, or none"))
        } else if let Some(fault) = self.first_repeat.filter(|_| !one_letter) {
            Err(fault)
        } else if let Some(at) = self.first_number.filter(|_| like_notation) {
            Err(Fault::new(at, "this could be an entry or a column; write a matrix in 0 and 1, or intervals as [1,5]"))
        } else {
            Ok(self.grid)
        }
    }
}
