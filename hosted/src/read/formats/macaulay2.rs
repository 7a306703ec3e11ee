//! Reads a matrix as Macaulay2 prints it, or in a frame as Maxima does.
//!
//! Each row stands between two bars, after an optional degree such as `{-1}`. A wide matrix is cut into
//! blocks of columns with a rule between them, so that a row goes on in the same line of the next block.

use super::printed::BARS;
use crate::read::text::{RULE, filled_lines, trim, trim_start, words};
use crate::read::{Fault, Layout, Parsed, Table, refuse_at};

/// Gives what follows the degree and the bar that start a row.
pub fn after_left_bar(line: &str) -> Option<&str> {
    let line = trim_start(line);
    let is_in_degree = |c: char| c.is_ascii_digit() || matches!(c, '-' | ',' | ' ');
    let after_degree = || line.strip_prefix('{')?.trim_start_matches(is_in_degree).strip_prefix('}');
    trim_start(after_degree().unwrap_or(line)).strip_prefix(BARS)
}

pub fn read(text: &str) -> Parsed<'_, Table<'_>> {
    let (lines, mut table): (Vec<_>, _) = (filled_lines(text).collect(), Table::new(text, Layout::Entries));
    let is_wrapped = after_left_bar(lines[0]).is_some_and(|rest| !rest.contains(BARS));
    let mut blocks = text.split(RULE).filter(|block| is_wrapped && !trim(block).is_empty());
    let height = blocks.next().map_or(lines.len(), |block| filled_lines(block).count());
    let odd = blocks.find(|block| filled_lines(block).count() != height).map(trim);
    refuse_at(odd, format_args!("this block of a wrapped matrix should have {height} rows"))?;
    for i in 0..height {
        let start =
            after_left_bar(lines[i]).ok_or_else(|| Fault::unexpected(trim(lines[i]), "a row that starts with `|`"))?;
        let mut pieces: Vec<_> =
            [start].into_iter().chain(lines.iter().copied().skip(i + height).step_by(height)).collect();
        let last = trim(pieces.pop().unwrap_or(start));
        let cause = "this row has no closing `|`; the printout is cut short";
        pieces.push(last.strip_suffix(BARS).ok_or_else(|| Fault::new(last, cause))?);
        table.push_row(pieces.into_iter().flat_map(words));
    }
    let cut = table.cells().find(|cell| cell.ends_with(',') && cell.contains(['(', '{']));
    refuse_at(cut, "the printout is wrapped inside this entry; print it with printWidth = 0").map(|()| table)
}
