//! Reads a matrix as Singular prints it.
//!
//! The entries form one list, so every line but the last ends in a comma. A long row goes on in lines that
//! are indented by two blanks.

use super::delimited::split;
use crate::read::text::{filled_lines, matched};
use crate::read::{Fault, Layout, Parsed, Table};

const ASSIGNMENT: &str = " @[#, #] =";

/// Tells such a printout from CSV whose last cells are empty: its rows are wrapped, or equally long without
/// their last comma.
pub fn is_printout(text: &str) -> bool {
    let mut lines = filled_lines(text).map(str::trim_end);
    let (Some(last), Some(first)) = (lines.next_back(), lines.clone().next()) else { return false };
    let width = split(last, ',').count();
    lines.all(|line| line.ends_with(','))
        && !text.contains('"')
        && filled_lines(text).flat_map(entries).all(|entry| !entry.trim().is_empty())
        && !last.ends_with(',')
        && (filled_lines(text).all(|line| entries(line).count() == width)
            || filled_lines(text).any(|line| continues(first, line)))
}

pub fn read(text: &str) -> Table<'_> {
    let (mut table, first) = (Table::new(text, Layout::Entries), filled_lines(text).next().unwrap_or_default());
    for line in filled_lines(text) {
        if !continues(first, line) {
            table.end_row();
        }
        entries(line).for_each(|entry| table.push(entry));
    }
    table.end_row();
    table
}

fn entries(line: &str) -> impl Iterator<Item = &str> {
    split(line.trim_end().strip_suffix(',').unwrap_or(line), ',')
}

/// Singular wraps only lines that fill most of the screen, so a short `first` line is never continued.
fn continues(first: &str, line: &str) -> bool {
    let indent = |line: &str| line.len() - line.trim_start().len();
    first.len() >= 30 && indent(line) == indent(first) + 2
}

pub fn is_assignment(line: &str) -> bool {
    matched(ASSIGNMENT, line).is_some()
}

/// Reads lines such as `M[1,2]=x(2)`, which give every entry, row by row.
pub fn assignments(text: &str) -> Parsed<'_, Table<'_>> {
    let (mut table, mut previous) = (Table::new(text, Layout::Entries), vec![0, 0]);
    for line in filled_lines(text) {
        let next = [[previous[0] + 1, 1], [previous[0], previous[1] + 1]];
        let found = matched(ASSIGNMENT, line).filter(|(place, _)| next.iter().any(|next| place == next));
        let (place, entry) = found.ok_or_else(|| Fault::unexpected(line, "the next entry, row by row"))?;
        if place[1] == 1 {
            table.end_row();
        }
        table.push(entry.trim_end().trim_end_matches(';'));
        previous = place;
    }
    table.end_row();
    Ok(table)
}
