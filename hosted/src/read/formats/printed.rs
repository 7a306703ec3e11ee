//! Reads tables that are printed with blanks or bars between their cells.

use crate::read::fault::{Fault, Parsed};
use crate::read::table::{Layout, Table};
use crate::read::text::{RULE, after, filled_lines, trim, words};

pub const BARS: [char; 2] = ['|', '│'];

/// Tells whether a rule stands directly under the first line.
fn layout(text: &str) -> Layout {
    let mut lines =
        text.split('\n').filter(|line| *line == RULE || !trim(line).is_empty()).skip_while(|line| *line == RULE);
    if lines.nth(1) == Some(RULE) { Layout::Ruled } else { Layout::Printed }
}

/// Reads a table with blanks between its cells.
pub fn blanks(text: &str) -> Table<'_> {
    let mut table = Table::new(text, layout(text));
    filled_lines(text).for_each(|line| table.push_row(words(line)));
    table
}

/// Reads a table with bars between its cells. The bars at the sides may be left out.
pub fn bars(text: &str) -> Table<'_> {
    let (mut table, lines) = (Table::new(text, layout(text)), filled_lines(text).map(trim));
    let has_left_side = lines.clone().all(|line| line.starts_with(BARS));
    for line in lines {
        // An empty last column is removed later, so the bar on the right needs no care.
        table.push_row(line.split(BARS).skip(has_left_side.into()));
    }
    // Markdown wants a header, so a table without one has an empty header.
    if table.layout == Layout::Ruled && table.row(0).all(str::is_empty) {
        table.remove_first_row();
        table.layout = Layout::Printed;
    }
    table
}

/// Reads a data frame that pandas has wrapped into blocks. Each block has its part of the header, and
/// repeats the index. The header of every block but the last ends in a backslash.
pub fn wrapped_frame(text: &str) -> Parsed<'_, Table<'_>> {
    let lines: Vec<&str> = filled_lines(text).collect();
    let first_index = lines.get(1).and_then(|line| words(line).next());
    // The second block starts with its header, directly above the line that repeats the first label.
    let repeat = (3..lines.len()).find(|&i| words(lines[i]).next() == first_index && lines[i - 1].starts_with(' '));
    let Some(height) = repeat.map(|i| i - 1).filter(|&height| lines.len().is_multiple_of(height)) else {
        return Err(Fault::new(
            lines[0],
            "this table is wrapped, but its blocks are not all there or differ in height",
        ));
    };
    let last_header = lines[lines.len() - height].trim_end();
    if last_header.ends_with('\\') {
        return Err(Fault::new(last_header, "this table is wrapped, but the block after this one is missing"));
    }
    let mut table = Table::new(text, Layout::Printed);
    for i in 0..height {
        let label = words(lines[i]).next().filter(|_| i > 0);
        label.into_iter().for_each(|label| table.push(label));
        for line in lines.iter().skip(i).step_by(height) {
            let mut cells = words(line.trim_end().trim_end_matches('\\'));
            if i > 0 && cells.next() != label {
                return Err(Fault::new(
                    line,
                    "this row has another index than in the first block of the wrapped table",
                ));
            }
            cells.for_each(|cell| table.push(cell));
        }
        table.end_row();
    }
    Ok(table)
}

/// The line with which Julia starts the display of an array, such as `2×4 Matrix{Int64}:`.
pub struct JuliaHeading<'a> {
    line: &'a str,
    height: usize,
    /// A vector has no width.
    width: Option<usize>,
}

impl<'a> JuliaHeading<'a> {
    /// Gives the heading that `text` starts with, and what follows it.
    pub fn split(text: &'a str) -> Option<(Self, &'a str)> {
        let line = filled_lines(text).next()?.trim();
        let (size, _) = line.strip_suffix(':')?.split_once(' ')?;
        let (height, width) = match size.split_once(['×', 'x']) {
            Some((height, width)) => (height, Some(width.parse().ok()?)),
            None => (size.strip_suffix("-element")?, None),
        };
        Some((Self { line, height: height.parse().ok()?, width }, after(text, line)))
    }

    pub fn is_vector(&self) -> bool {
        self.width.is_none()
    }

    /// Checks that one line follows for each row.
    pub fn check_height(&self, body: &str) -> Parsed<'a> {
        let found = filled_lines(body).count();
        let cause = || format!("this line announces {} rows, but {found} lines follow", self.height);
        if found == self.height { Ok(()) } else { Err(Fault::new(self.line, cause())) }
    }

    /// Reads the matrix under the heading.
    pub fn matrix(&self, body: &'a str) -> Parsed<'a, Table<'a>> {
        if self.line.contains("Sparse") && body.contains('=') {
            return Err(Fault::new(self.line, "a list of stored entries is not read; display Matrix(A) instead"));
        }
        self.check_height(body)?;
        let mut table = blanks(body);
        table.layout = Layout::Entries;
        let Some(i) = table.rows().position(|row| Some(row.len()) != self.width) else { return Ok(table) };
        let cause = format!("this row has {} entries, which is not the size in the first line", table.row(i).len());
        Err(Fault::new(table.start_of(i), cause))
    }
}
