//! Reads tables that are printed with blanks or bars between their cells.

use super::blocks;
use crate::read::text::{RULE, after, filled_lines, matched, mentions, trim, words};
use crate::read::{Layout, Parsed, Table, refuse_if};

pub const BARS: [char; 4] = ['|', '│', '┃', '║'];

/// Tells whether a rule stands directly under the first line.
fn layout(text: &str) -> Layout {
    let lines = text.split('\n').filter(|line| *line == RULE || !trim(line).is_empty());
    if lines.skip_while(|line| *line == RULE).nth(1) == Some(RULE) { Layout::Ruled } else { Layout::Printed }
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

/// If the text starts with the size and the type of an array, as in Julia's `2×4 Matrix{Int64}:` or MATLAB's
/// `2×4 logical array`, this gives the size and what follows. A vector has a height and no width.
pub fn under_heading(text: &str) -> Parsed<'_, Option<(Vec<usize>, &str)>> {
    let line = filled_lines(text).next().unwrap_or(text).trim();
    let is_type = |kind: &str| kind.starts_with(' ') && (kind.ends_with(':') || mentions(kind, &["array", "matrix"]));
    let heading = ["# × #", "# x #", "#-element"].iter().find_map(|pattern| matched(pattern, line));
    let Some((size, kind)) = heading.filter(|(_, kind)| is_type(kind)) else { return Ok(None) };
    let (rest, cause) =
        (after(text, line), "this type says that a shape follows, and no matrix; write it as 6,4,4/1,1");
    refuse_if(["Diagram", "Tableau", "Partition"].iter().any(|name| kind.contains(name)), line, cause)?;
    let cause = "a list of stored entries is not read; display Matrix(A) instead";
    refuse_if(kind.contains("Sparse") && rest.contains('='), line, cause)?;
    let found = filled_lines(super::complete(rest)?).count();
    let cause = format_args!("this line announces {} rows, but {found} lines follow", size[0]);
    refuse_if(found != size[0] && !blocks::is_printout(rest), line, cause).map(|()| Some((size, rest)))
}

/// Reads a matrix whose height and width are known.
pub fn sized<'a>(text: &'a str, size: &[usize]) -> Parsed<'a, Table<'a>> {
    let mut table = if blocks::is_printout(text) { blocks::read(text)? } else { blanks(text) };
    if table.layout == Layout::Labelled && size == [table.height() - 1, table.row(0).len()] {
        return Ok(table);
    }
    table.check_size(size[0], size[1]).map(|()| table)
}
